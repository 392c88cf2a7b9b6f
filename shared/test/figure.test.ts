import assert from 'node:assert/strict';
import fc from 'fast-check';
import { firstLineOf } from '../drawing/figure/model';
import { read } from '../drawing/read/reading';
import { Scene } from '../drawing/scene/scene';
import { holds } from './properties/settings';

const figureOf = (...rows) => new Scene(read(rows, false)).figure;
const nameOf = ({ node }) => firstLineOf(node.text);
const routesIn = ({ routes }) =>
  routes.map(({ from, to, heads, labels }) => [nameOf(from), nameOf(to), heads, ...labels.map(firstLineOf)]);
const placeOf = ({ sheet }, cell) => [sheet.rowOf(cell), sheet.columnOf(cell)];

describe('the figure of a drawing', () => {
  it('has its parts, the routes between them, and the text that is left', () => {
    const figure = figureOf(
      '┌────┐  asks  ┌───┐',
      '│ 店 ├───────▶│   │',
      '└─┬──┘        └───┘',
      '  └── [till]',
      '',
      'A remark',
    );
    assert.deepEqual(
      figure.nodes.map(({ kind, text }) => [kind, ...text]),
      [
        ['box', { row: 1, start: 2, end: 4, text: '店' }],
        ['box'],
        ['name', { row: 3, start: 6, end: 12, text: '[till]' }],
      ],
    );
    assert.deepEqual(routesIn(figure), [
      ['店', '', 1, 'asks'],
      ['店', '[till]', 0],
    ]);
    assert.equal(figure.routes[0].cells.map((cell) => figure.sheet.glyph(cell)).join(''), '├───────▶');
    assert.deepEqual([figure.text.map(firstLineOf), figure.unread], [['A remark'], []]);
  });

  it('names a line with a loose end, and reads the rest', () => {
    const figure = figureOf(
      '┌───┐   ┌───┐', //
      '│ a │──▶│ b │──▶',
      '└───┘   └───┘',
    );
    const { ends, loose, routes } = figure.nets[1];
    assert.deepEqual(routesIn(figure), [['a', 'b', 1]]);
    assert.deepEqual([ends.map(nameOf), routes], [['b'], []]);
    assert.deepEqual(
      loose.map(({ cell, hasHead }) => [...placeOf(figure, cell), hasHead]),
      [[1, 15, true]],
    );
    assert.deepEqual(
      figure.unread.map(({ reason, cells }) => [reason, ...placeOf(figure, cells[0])]),
      [['A line from "b" leads nowhere', 1, 15]],
    );
  });

  it('gives the loose ends of a crooked box', () => {
    const figure = figureOf(
      '┌───┐', //
      '│ a  │',
      '└───┘',
    );
    assert.deepEqual(figure.boxes.nodes, []);
    assert.ok(figure.nets.some(({ loose }) => loose.some(({ cell }) => `${placeOf(figure, cell)}` === '1,5')));
  });

  it('says that a drawing is too large to read', () => {
    const { nodes, unread } = figureOf(`[a] ${'-'.repeat(100_000)}> [b]`);
    assert.deepEqual(nodes, []);
    assert.match(unread[0].reason, /100,000 rows times columns/);
  });

  it('reads any scrawl, and has a reason for each line with ends and no route', () => {
    const row = fc.string({ unit: fc.constantFrom(...'    ──││┌┐└┘├┤┬┴┼+-|<>v^▶▼[]a店'), maxLength: 14, size: 'max' });
    holds(
      fc.property(fc.array(row, { maxLength: 8 }), (rows) => {
        const { nets, unread } = figureOf(...rows);
        for (const { ends, routes, cells } of nets)
          if (ends.length > 0 && routes.length === 0) assert.ok(unread.some((one) => one.cells.includes(cells[0])));
      }),
      500,
    );
  });
});
