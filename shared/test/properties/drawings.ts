// Draws random sound diagrams, and spoils them as careless writers do. It shares no code with the engine.
import fc from 'fast-check';
import stringWidth from 'string-width';

const STYLES = ['─│┌┐└┘├┤┬┴┼', '═║╔╗╚╝╠╣╦╩╬', '━┃┏┓┗┛┣┫┳┻╋', '─│╭╮╰╯├┤┬┴┼', '-|+++++++++'];
const WORDS = [
  'api',
  'Queue',
  'load balancer',
  'x',
  '--flag',
  'a - b',
  'C++',
  '42',
  'v2.1',
  '数据库',
  'キャッシュ',
  '서버',
  '✅ ok',
  '👩‍💻',
  'café',
];

/** A picture is a list of rows, and a row a list of cells, each with a text and maybe a role. */
const cell = (text, role) => ({ text, role });
const spaces = (count) => Array.from({ length: count }, () => cell(' '));
const WIDTHS = new Map(WORDS.map((word) => [word, stringWidth(word)]));
const widthOf = (row) => row.reduce((sum, { text }) => sum + (WIDTHS.get(text) ?? 1), 0);
const widest = (rows) => Math.max(...rows.map(widthOf));
const padded = (row, width) => [...row, ...spaces(width - widthOf(row))];

function drawBox({ style, columns, margin, slack }) {
  const [fill, wall, topLeft, topRight, bottomLeft, bottomRight, teeRight, teeLeft, teeDown, teeUp, cross] = style;
  const bands = Math.min(...columns.map((column) => column.length));
  const pictures = columns.map((column) => column.slice(0, bands).map(draw));
  const widths = pictures.map((column) => margin + Math.max(...column.map(widest)) + 1 + slack);
  const edge = (left, middle, right, role) => [
    cell(left),
    ...widths.flatMap((width, at) => [
      ...Array.from({ length: width }, () => cell(fill, 'fill')),
      at === widths.length - 1 ? cell(right, role) : cell(middle),
    ]),
  ];
  const rows = [edge(topLeft, teeDown, topRight, 'corner')];
  for (let band = 0; band < bands; band++) {
    if (band > 0) rows.push(edge(teeRight, cross, teeLeft, 'corner'));
    for (let row = 0; row < Math.max(...pictures.map((column) => column[band].length)); row++) {
      rows.push([
        cell(wall, 'left'),
        ...pictures.flatMap((column, at) => [
          ...padded([...spaces(margin), ...(column[band][row] ?? [])], widths[at]),
          cell(wall, 'wall'),
        ]),
      ]);
    }
  }
  return [...rows, edge(bottomLeft, teeUp, bottomRight, 'corner')];
}

function drawBeside({ boxes, gap, arrows }) {
  const pictures = boxes.map(drawBox);
  const [fill, head] = boxes[0].style[0] === '-' ? '->' : '─▶';
  return Array.from({ length: Math.max(...pictures.map(({ length }) => length)) }, (_, row) =>
    pictures.flatMap((picture, at) => {
      const between =
        at === 0
          ? []
          : arrows && row === 1 && gap > 2
            ? [...Array.from({ length: gap - 1 }, () => cell(fill)), cell(head)]
            : spaces(gap);
      return [...between, ...padded(picture[row] ?? [], widest(picture))];
    }),
  );
}

function drawStacked({ upper, lower, length }) {
  const [above, below] = [drawBox(upper), drawBox(lower)];
  const ascii = upper.style[0] === '-';
  above.at(-1)[2] = cell(upper.style[8]);
  const shaft = Array.from({ length }, () => [...spaces(2), cell(upper.style[1], 'connector')]);
  return [...above, ...shaft, [...spaces(2), cell(ascii ? 'v' : '▼')], ...below];
}

function draw(node) {
  if (node.lines) return node.lines.map((line) => [cell(line)]);
  return node.boxes ? drawBeside(node) : node.upper ? drawStacked(node) : drawBox(node);
}

function nodes(style) {
  const text = fc.record({ lines: fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 3 }) });
  const boxOf = (content) =>
    fc.record({
      style,
      columns: fc.array(fc.array(content, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
      margin: fc.integer({ min: 1, max: 2 }),
      slack: fc.integer({ min: 1, max: 3 }),
    });
  const figureOf = (content) =>
    fc.oneof(
      boxOf(content),
      fc.record({
        boxes: fc.array(boxOf(content), { minLength: 2, maxLength: 3 }),
        gap: fc.integer({ min: 2, max: 6 }),
        arrows: fc.boolean(),
      }),
      fc.record({ upper: boxOf(content), lower: boxOf(content), length: fc.integer({ min: 1, max: 2 }) }),
    );
  const mostly = (common, rare) => fc.oneof({ arbitrary: common, weight: 4 }, { arbitrary: rare, weight: 1 });
  return figureOf(mostly(text, figureOf(mostly(text, boxOf(text)))));
}

const [LINES, ASCII] = [fc.constantFrom(...STYLES.slice(0, 4)), fc.constant(STYLES[4])];

export const pictures = fc.oneof(nodes(LINES), nodes(ASCII)).map(draw);

export const render = (rows) =>
  rows
    .map((row) =>
      row
        .map(({ text }) => text)
        .join('')
        .trimEnd(),
    )
    .join('\n');

export const spoils = fc.record({
  kind: fc.constantFrom('wall', 'wall', 'edge', 'open', 'connector'),
  pick: fc.nat(),
  by: fc.constantFrom(-1, 1, 2, 3),
});

/** The picture with one fault, or as it is if it has no place for that kind. */
export function spoil(rows, { kind, pick, by }) {
  const isLast = (row, at) => row.slice(at + 1).every(({ text }) => text === ' ');
  const fits = {
    wall: (row, at) => row[at].role === 'wall',
    edge: (row, at) => row[at].role === 'corner',
    open: (row, at) => row[at].role === 'wall' && isLast(row, at),
    connector: (row, at) => row[at].role === 'connector' && by === 1,
  }[kind];
  const places = rows.flatMap((row, index) => row.flatMap((_, at) => (fits(row, at) ? [[index, at]] : [])));
  if (places.length === 0) return rows;
  const [index, at] = places[pick % places.length];
  const row = [...rows[index]];
  if (kind === 'open') row.length = at;
  else if (by < 0) row.splice(at - 1, 1);
  else row.splice(at, 0, ...Array.from({ length: by }, () => row[at - 1]));
  return rows.with(index, row);
}
