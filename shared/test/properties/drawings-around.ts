// Draws what is not a box: text that looks like strokes, and grids, lifelines and stacks. It shares no code with the
// engine. Each generator gives lines; those that can be spoiled give them both `sound` and `spoiled`.
import fc from 'fast-check';

const word = fc.constantFrom('id', 'name', 'queue', 'x1', 'timeout', 'read only', 'v2', 'postgres');
const size = (min, max) => fc.integer({ min, max });
const several = (item, minLength = 2, maxLength = 4) => fc.array(item, { minLength, maxLength });
const indent = (count, text) => ' '.repeat(count) + text;
const ASCII = { bar: '|', fill: '-', cross: '+', corners: '++++' };
const LINES = { bar: '│', fill: '─', cross: '┼', corners: '┌┐└┘' };
const style = fc.constantFrom(ASCII, LINES);

function box({ bar, fill, corners }, texts, width) {
  const edge = (left, right) => left + fill.repeat(width + 2) + right;
  return [
    edge(corners[0], corners[1]),
    ...texts.map((text) => `${bar} ${text.padEnd(width)} ${bar}`),
    edge(corners[2], corners[3]),
  ];
}

const carets = fc
  .tuple(word, word, size(0, 6), size(2, 5))
  .map(([a, b, at, apart]) => [`[${a}, 7 | ${b}]`, indent(at, `^${indent(apart, '^')}`), `[7, ${b} | ${a}]`]);

const timeLines = fc
  .tuple(style, several(fc.tuple(size(0, 5), size(1, 4))))
  .map(([{ bar, fill }, rows]) =>
    rows.map(([at, count], row) => `t${row}: ${indent(at, `${fill}${fill}e`.repeat(count))}${fill}${fill}${bar}`),
  );

const barChart = fc
  .tuple(style, several(size(2, 9)))
  .map(([{ bar }, lengths]) => lengths.map((length, row) => `q${row} ${bar}${'█'.repeat(length)}${bar}`));

const alternatives = several(several(word, 2, 3)).map((rows) =>
  rows.map((words, row) => `+-- ${row}: ${words.join(row % 2 ? ' || ' : ' | ')}`),
);

const legend = fc
  .tuple(fc.shuffledSubarray(['┌─┐│└┘', '╔═╗║╚╝', '╭─╮│╰╯', '┏ ┓ ┗ ┛ ┃'], { minLength: 2 }), several(word, 4, 4))
  .map(([sets, names]) => sets.map((set, row) => `* ${names[row]}: ${set}`));

const fork = fc.tuple(size(7, 10), size(4, 6), size(2, 3)).map(([arm, width, gap]) => {
  const [left, right] = [box(ASCII, ['a'], width), box(ASCII, ['b'], 2 * arm)];
  const arms = `+${'-'.repeat(arm)}+${'-'.repeat(arm)}+`;
  return [
    indent(arm + 1, '|'),
    arms,
    `|${indent(2 * arm + 1, '|')}`,
    ...left.map((line, row) => line + indent(gap, right[row])),
  ];
});

const labelledRule = fc.tuple(size(8, 12), word).map(([width, label]) => {
  const [top, upper, middle] = box(ASCII, ['upper'], width);
  return [top, upper, `${middle}--- ${label} ------`, ...box(ASCII, ['lower'], width).slice(1)];
});

const leavingArrow = fc.tuple(style, size(8, 14), word).map(([drawn, width, target]) => {
  const [top, text, bottom] = box(drawn, ['timer'], width);
  return [top, text, `${drawn.bar}${drawn.fill.repeat(width + 3)}> ${target}`, bottom];
});

const trend = fc.tuple(word, fc.constantFrom('↑', '↓')).map((parts) => parts.join(' '));
const trends = several(several(trend, 2, 3)).map((rows) => rows.map((row) => row.join(' | ')));

const unpaddedTable = several(several(fc.oneof(word, trend), 3, 3), 3, 6).map(([head, ...body]) => [
  `| ${head.join(' | ')} |`,
  `|${head.map((cell) => '-'.repeat(cell.length + 2)).join('|')}|`,
  ...body.map((cells) => `| ${cells.join(' | ')} |`),
]);

/** Nothing in these is to be moved. */
export const lookAlikes = fc.oneof(
  carets,
  timeLines,
  barChart,
  alternatives,
  legend,
  fork,
  labelledRule,
  leavingArrow,
  trends,
  unpaddedTable,
);

/** Puts `by` more spaces before the nth bar of a line. */
const pushed = (line, bar, nth, by) =>
  line
    .split(bar)
    .map((cell, at) => (at === nth ? cell + ' '.repeat(by) : cell))
    .join(bar);

const grid = fc
  .tuple(style, fc.boolean(), several(several(word, 3, 3), 4, 6), fc.nat(), size(0, 1), size(1, 5))
  .map(([{ bar, fill, cross, corners }, isOnBox, cells, pick, nth, by]) => {
    const rows = cells.map((row) => row.map((text) => ` ${text.padEnd(10)} `).join(bar));
    rows.splice(1, 0, [0, 1, 2].map(() => fill.repeat(12)).join(isOnBox ? bar : cross));
    const at = 2 + (pick % (rows.length - 2));
    const edge = (left, right) => left + fill.repeat(rows[0].length) + right;
    const finish = (lines) =>
      isOnBox
        ? [edge(corners[0], corners[1]), ...lines.map((line) => bar + line + bar), edge(corners[2], corners[3])]
        : lines.map((line) => line.trimEnd());
    return { sound: finish(rows), spoiled: finish(rows.with(at, pushed(rows[at], bar, nth, by))) };
  });

const lifelines = fc
  .tuple(style, several(word, 2, 4), fc.nat(), size(1, 14))
  .map(([{ bar, fill }, messages, pick, by]) => {
    const row = (text) => `  ${bar}${text.padEnd(20)}${bar}`;
    const sound = [
      'Client               Store',
      row(''),
      row(`${fill.repeat(19)}>`),
      ...messages.flatMap((text) => [row(` ${text}`), row('')]),
    ];
    const at = 3 + 2 * (pick % messages.length);
    return { sound, spoiled: sound.with(at, pushed(sound[at], bar, 1, by)) };
  });

/** A stack of boxes of one width with notes beside them, in which one label has outgrown its box. */
const stack = fc.tuple(style, several(word), fc.nat(), size(1, 8)).map(([drawn, texts, pick, by]) => {
  const labels = texts.with(pick % texts.length, 'w'.repeat(9 + by));
  const draw = (width) =>
    labels.flatMap((label, at) => [
      ...(at > 0 ? ['    ↓'] : []),
      ...box(drawn, [label], width).map((line, row) => (row === 1 ? `${line}  # ${at}` : line)),
    ]);
  return { sound: draw(9 + by), spoiled: draw(9) };
});

const lostSide = fc.tuple(style, several(word), fc.constantFrom('doubled', 'lost')).map(([drawn, texts, fault]) => {
  const sound = box(drawn, texts, 10);
  const spoiled =
    fault === 'doubled'
      ? sound.with(1, sound[1] + drawn.bar)
      : sound.map((line, row) => (row === 0 ? line : line.slice(0, -1).trimEnd()));
  return { sound, spoiled };
});

/** Bars and arrows in the text of a box stay as they are when its wall goes back. */
const pipelines = fc
  .tuple(style, several(several(fc.oneof(word, trend), 2, 3), 3, 5), fc.nat(), size(1, 3))
  .map(([drawn, rows, pick, by]) => {
    const sound = box(
      drawn,
      rows.map((words) => words.join(' | ')),
      44,
    );
    const at = 1 + (pick % rows.length);
    return { sound, spoiled: sound.with(at, sound[at].slice(0, -1) + indent(by, drawn.bar)) };
  });

/** A row of an inner box has lost its right wall, and has a link from one child to the next. */
const linkedChildren = fc.tuple(word, word, size(2, 10), size(0, 3)).map(([above, below, at, by]) => {
  const children = [...box(LINES, [above], 20), indent(at, '│'), ...box(LINES, [below], 20)];
  const sound = box(LINES, box(LINES, children, 24), 28);
  return { sound, spoiled: sound.with(5, sound[5].slice(0, -3) + indent(2 + by, '│')) };
});

export const mendables = fc.oneof(grid, lifelines, stack, lostSide, pipelines, linkedChildren);
