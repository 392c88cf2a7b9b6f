// Draws a flow of boxes with a layout to keep, and measures that layout. It shares no code with the engine.
//
//   ┌───────────────────────────────┐
//   │             Title             │
//   │  ┌─────┐   ┌─────┐   ┌─────┐  │
//   │  │ aaa │──▶│ bbb │──▶│ ccc │  │
//   │  └─────┘   └──┬──┘   └─────┘  │
//   │               ▼               │
//   │            ┌─────┐            │
import fc from 'fast-check';

const STYLES = ['─│┌┐└┘┬▶▼', '═║╔╗╚╝╦▶▼', '━┃┏┓┗┛┳▶▼', '─│╭╮╰╯┬▶▼', '-|+++++>v'];
const spaces = (count) => ' '.repeat(count);
const centred = (text, width) => (spaces((width - text.length) >> 1) + text).padEnd(width);

export const flows = fc.record({
  style: fc.constantFrom(...STYLES),
  lengths: fc.array(fc.integer({ min: 3, max: 9 }), { minLength: 3, maxLength: 4 }),
  padding: fc.integer({ min: 1, max: 2 }),
  arrow: fc.integer({ min: 3, max: 7 }),
  margin: fc.integer({ min: 1, max: 3 }),
  isOnBox: fc.boolean(),
  /** The box from which a line leads down, and the one whose label is lengthened, which may be the one under it. */
  stem: fc.nat(),
  pick: fc.nat(),
  extra: fc.integer({ min: 2, max: 12 }),
});

/** The rows of a flow after someone has typed in one of its labels, and that label. */
export function drawLengthened({ style, lengths, padding, arrow, margin, isOnBox, stem, pick, extra }) {
  const [fill, wall, topLeft, topRight, bottomLeft, bottomRight, tee, head, downHead] = style;
  const labels = [...lengths, 1].map((length, at) => 'abcde'[at].repeat(length));
  const box = (label, hasStem) => {
    const edge = fill.repeat(label.length + 2 * padding);
    const floor = hasStem ? [...edge].with(edge.length >> 1, tee).join('') : edge;
    return [topLeft + edge + topRight, wall + centred(label, edge.length) + wall, bottomLeft + floor + bottomRight];
  };
  const from = 1 + (stem % (lengths.length - 2));
  const boxes = labels.slice(0, -1).map((label, at) => box(label, at === from));
  let rows = [0, 1, 2].map((row) =>
    boxes.map((one) => one[row]).join(row === 1 ? fill.repeat(arrow - 1) + head : spaces(arrow)),
  );
  const trunk = boxes.slice(0, from).reduce((sum, [top]) => sum + top.length + arrow, boxes[from][0].length >> 1);
  const under = box(labels.at(-1), false).map((row) => spaces(trunk - (row.length >> 1)) + row);
  rows = [...rows, spaces(trunk) + wall, spaces(trunk) + downHead, ...under];
  if (isOnBox) {
    const width = rows[0].length + 2 * margin;
    const inside = [centred('TITLE', width), ...rows.map((row) => (spaces(margin) + row).padEnd(width))];
    const edge = fill.repeat(width);
    rows = [topLeft + edge + topRight, ...inside.map((row) => wall + row + wall), bottomLeft + edge + bottomRight];
  }
  const picked = labels[pick % labels.length];
  const label = picked + picked[0].repeat(extra + padding - 1);
  return { rows: rows.map((row) => row.replace(picked, label)), label };
}

/** What the layout of a straight flow comes to. An offset is twice the distance from a middle. */
export function measure(rows, { style, isOnBox }) {
  const wall = style[1];
  const inner = isOnBox ? rows.slice(2, -1).map((row) => row.slice(1, -1)) : rows;
  const cellsOf = (row) =>
    Array.from(row.matchAll(/(?<=[│║┃|])( *)([a-e]+)( *)(?=[│║┃|])/g), ({ 0: all, 1: lead, 3: trail, index }) => ({
      left: index - 1,
      right: index + all.length,
      paddings: [lead.length, trail.length],
    }));
  const cells = [...cellsOf(inner[1]), ...cellsOf(inner[6])];
  const trunk = inner[3].indexOf(wall);
  const title = rows[1].indexOf('TITLE');
  return {
    arrows: inner[1].match(/[─═━-]+[▶>]/g).map(({ length }) => length),
    paddings: cells.flatMap(({ paddings }) => paddings),
    lineOffsets: cells
      .filter(({ left, right }) => left < trunk && trunk < right)
      .map(({ left, right }) => 2 * trunk - left - right),
    margins: isOnBox ? [inner[0].search(/\S/), inner[0].length - inner[0].trimEnd().length] : [],
    titleOffset: isOnBox ? 2 * title + 'TITLE'.length - rows[1].length : 0,
  };
}
