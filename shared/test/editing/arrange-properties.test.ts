// Random charts under random runs of commands. What each should show is kept here as a graph, beside the drawing.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { Trail, boxCommand } from '../../editing';
import { sceneOf } from '../../editing/box/canvas';
import { applyEdits } from '../../host';
import { engineFor } from '../helpers';
import { holds } from '../properties/settings';

const STYLES = ['-|++++++>v', '─│┌┐└┘├┬▶▼', '─│╭╮╰╯├┬▶▼', '═║╔╗╚╝╠╦▶▼', '━┃┏┓┗┛┣┳▶▼'];
const NAMES = ['api', '数据库', 'Queue', '서버', 'load balancer', 'café'];
const OPPOSITES = { left: 'right', right: 'left', up: 'down', down: 'up' };
const LEADS = [
  ['markdown', '```text\n', '', '```\n'],
  ['markdown', '> - ```\n', '>   ', '>   ```\n'],
  ['javascript', 'run();\n', '// ', 'run();\n'],
];

/** Boxes in a grid, each of which may have an arrow to the next and to the one below, and all may be in a group. */
const charts = fc.record({
  style: fc.constantFrom(...STYLES),
  columns: fc.integer({ min: 1, max: 3 }),
  gap: fc.integer({ min: 0, max: 2 }),
  isGrouped: fc.boolean(),
  lead: fc.constantFrom(...LEADS),
  boxes: fc.array(
    fc.record({
      margin: fc.integer({ min: 1, max: 3 }),
      right: fc.constantFrom(undefined, '', '', 'yes'),
      down: fc.constantFrom(undefined, '', '', 'no'),
    }),
    { minLength: 1, maxLength: NAMES.length },
  ),
});

function draw({ style, columns, gap, isGrouped, boxes }) {
  const [fill, wall, topLeft, topRight, bottomLeft, bottomRight, teeRight, teeDown, toRight, toBelow] = style;
  const [pitch, inset] = [{ rows: 5 + gap, columns: 30 + gap }, isGrouped ? 2 : 0];
  const grid = [];
  const put = (row, column, text) => {
    for (const glyph of text) {
      (grid[row] ??= [])[column++] = glyph;
      if (stringWidth(glyph) === 2) grid[row][column++] = '';
    }
  };
  const outline = (top, left, height, width) => {
    put(top, left, topLeft + fill.repeat(width - 2) + topRight);
    for (let row = top + 1; row < top + height - 1; row++)
      for (const at of [left, left + width - 1]) put(row, at, wall);
    put(top + height - 1, left, bottomLeft + fill.repeat(width - 2) + bottomRight);
  };
  const graph = { boxes: [], edges: [] };
  boxes.forEach(({ margin, right, down }, at) => {
    const [top, left] = [inset + Math.floor(at / columns) * pitch.rows, inset + (at % columns) * pitch.columns];
    const width = stringWidth(NAMES[at]) + 2 * margin + 2;
    outline(top, left, 3, width);
    put(top + 1, left + 1 + margin, NAMES[at]);
    graph.boxes.push(NAMES[at]);
    if (right !== undefined && (at + 1) % columns > 0 && at + 1 < boxes.length) {
      put(top + 1, left + width - 1, teeRight + fill.repeat(pitch.columns - width - 1) + toRight);
      if (right) put(top + 1, left + width + 2, right);
      graph.edges.push([NAMES[at], NAMES[at + 1], right]);
    }
    if (down !== undefined && at + columns < boxes.length) {
      for (let row = 2; row < pitch.rows; row++)
        put(top + row, left + 3, row === 2 ? teeDown : row === pitch.rows - 1 ? toBelow : wall);
      if (down) put(top + 3, left + 5, down);
      graph.edges.push([NAMES[at], NAMES[at + columns], down]);
    }
  });
  if (isGrouped) outline(0, 0, grid.length + 1, Math.max(...grid.flatMap((row) => row.length)) + 2);
  return { graph, rows: Array.from(grid, (row = []) => Array.from(row, (glyph = ' ') => glyph).join('')) };
}

const commands = fc.record({
  name: fc.constantFrom(
    'move',
    'move',
    'move',
    'add',
    'connect',
    'delete',
    'fit',
    'labelLine',
    'reverseLine',
    'deleteLine',
  ),
  direction: fc.constantFrom(...Object.keys(OPPOSITES)),
  count: fc.integer({ min: 1, max: 4 }),
  box: fc.nat(),
  other: fc.nat(),
});

class Page {
  trail = new Trail();

  constructor(chart) {
    const [language, before, lead, after] = chart.lead;
    const { graph, rows } = draw(chart);
    Object.assign(this, { graph, before, lead, after, engine: engineFor({ language }) });
    this.text = before + rows.map((row) => `${(lead + row).trimEnd()}\n`).join('') + after;
  }

  get rows() {
    assert.ok(this.text.startsWith(this.before) && this.text.endsWith(this.after), 'what is around it stays');
    const lines = this.text.slice(this.before.length, -this.after.length - 1).split('\n');
    for (const line of lines) assert.ok(`${line}   `.startsWith(this.lead), 'each row has its lead');
    return lines.map((line) => line.slice(this.lead.length));
  }

  get figure() {
    return sceneOf(this.rows, this.engine.context.options).figure;
  }

  /** Gives the change, or nothing if it was refused. */
  run(name, command) {
    return this.runAt(this.text.indexOf(name), command);
  }

  runAt(at, command) {
    const document = this.engine.parse(this.text);
    const change = boxCommand(document, { start: at, end: at }, command, this.engine.context, this.trail);
    if (change.refusal) return undefined;
    this.text = applyEdits(this.text, change.edits);
    return change;
  }

  /** The same for the line between two boxes, with the cursor on its head. */
  runOnLine([from, to], command) {
    const { figure, rows } = this;
    const said = ({ node }) => node.text.map((run) => run.text).join(' ');
    const { cells } = figure.routes.find((route) => said(route.from) === from && said(route.to) === to);
    const head = cells.findLast((cell) => figure.wiring.strokes.heads[cell]);
    const row = figure.sheet.rowOf(head);
    const above = rows.slice(0, row).reduce((text, line) => text + `${(this.lead + line).trimEnd()}\n`, this.before);
    return this.runAt(
      above.length + this.lead.length + figure.sheet.rows[row].indexAt(figure.sheet.columnOf(head)),
      command,
    );
  }

  verify() {
    const { graph, text, engine, figure } = this;
    assert.deepEqual(engine.check(text), [], `it is straight:\n${text}`);
    assert.equal(engine.format(text).text, text);
    const said = (passage) => passage.map((run) => run.text).join(' ');
    const edges = figure.routes.map(({ from, to, heads, labels }) => {
      assert.equal(heads, 1);
      return [said(from.node.text), said(to.node.text), labels.map(said).join()];
    });
    assert.deepEqual(edges.sort(), graph.edges.toSorted(), `its graph is as asked:\n${text}`);
    assert.deepEqual(figure.unread, []);
    const wordsOf = (rows) => (rows.join(' ').match(/[\p{L}\d]+/gu) ?? []).filter((word) => word !== 'v').sort();
    assert.deepEqual(wordsOf(this.rows), wordsOf([...graph.boxes, ...graph.edges.map((edge) => edge[2])]));
    for (const name of graph.boxes) assert.ok(figure.boxes.nodes.some((node) => said(node.text) === name));
  }
}

describe('random commands on a random chart', () => {
  it('leave it straight, with its words, and its graph changed just as asked', () => {
    const counts = { done: 0, refused: 0 };
    holds(
      fc.property(charts, fc.array(commands, { minLength: 1, maxLength: 6 }), (chart, run) => {
        const page = new Page(chart);
        const { graph } = page;
        page.verify();
        run.forEach(({ name, direction, count, box, other }, turn) => {
          if (graph.boxes.length === 0) return;
          const [from, to] = [box, other].map((pick) => graph.boxes[pick % graph.boxes.length]);
          const steps = Array(count).fill(direction);
          const edge = name.endsWith('Line') ? graph.edges[box % graph.edges.length] : null;
          if (edge === undefined) return;
          const text = ['', 'ok', '成功', 'only if ready'][count - 1];
          const change = edge
            ? page.runOnLine(edge, { name, text, labels: 'delete' })
            : page.run(from, { name, direction, steps, to: page.text.indexOf(to) });
          counts[change ? 'done' : 'refused']++;
          if (!change) return;
          if (name === 'add') {
            const label = `n${turn}x`;
            page.text = applyEdits(page.text, [{ ...change.selection, text: label }]);
            graph.boxes.push(label);
            graph.edges.push([from, label, '']);
          }
          if (name === 'labelLine') edge[2] = text;
          if (name === 'reverseLine') [edge[0], edge[1]] = [edge[1], edge[0]];
          if (name === 'deleteLine') graph.edges = graph.edges.filter((one) => one !== edge);
          if (name === 'connect') graph.edges.push([from, to, '']);
          if (name === 'delete') {
            graph.boxes = graph.boxes.filter((one) => one !== from);
            graph.edges = graph.edges.filter((edge) => !edge.includes(from));
          }
          page.verify();
        });
      }),
      40,
    );
    assert.ok(counts.done > 2 * counts.refused, `most are carried out: ${JSON.stringify(counts)}`);
  });

  it('come back to the same bytes after moves that pushed nothing, and their opposites', () => {
    let returns = 0;
    holds(
      fc.property(charts, commands, (chart, { direction, count, box }) => {
        const page = new Page(chart);
        const name = page.graph.boxes[box % page.graph.boxes.length];
        const others = () =>
          page.figure.boxes.nodes
            .filter(({ text }) => text[0]?.text !== name)
            .map(({ top, bottom, left, right }) => [top, bottom, left, right])
            .join();
        const start = page.text;
        let taken = 0;
        for (; taken < count; taken++) {
          const before = others();
          if (!page.run(name, { name: 'move', steps: [direction] })) break;
          if (others() !== before) return;
        }
        for (let step = 0; step < taken; step++) page.run(name, { name: 'move', steps: [OPPOSITES[direction]] });
        assert.equal(page.text, start);
        returns += Number(taken > 0);
      }),
      40,
    );
    assert.ok(returns > 5);
  });
});
