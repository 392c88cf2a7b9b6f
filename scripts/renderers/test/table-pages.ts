// Random tables, with what each renderer reads in its own way: in the cells, in the padding, and around the table.
import fc from 'fast-check';

const PLAIN = [
  'a',
  'fig',
  '12',
  'two words',
  '**bold**',
  '`code`',
  '日本語',
  '✅',
  '$5',
  '[a](b)',
  'x'.repeat(24),
  'long '.repeat(9).trim(),
];
const ODD = [
  '',
  '-',
  '`a|b`',
  '`a\\|b`',
  '$a|b$',
  'a\\|b',
  'a\\\\',
  '`',
  '$',
  '5$',
  '<b title="a|b">c</b>',
  '<code>a|b</code>',
  '<!-- c -->',
  '===',
];
const ABOVE = ['Text\n', '# Heading\n', '```\nx\n```\n', '<!-- c -->\n', '{: .wide}\n', '| top | row |\n', '<div>\n\n'];
const BELOW = [
  'Text\n',
  '# Heading\n',
  '- item\n',
  '<!-- c -->\n',
  '{: .wide}\n',
  ':::\n',
  '\n: Caption {#tbl-a}\n',
  'Table: Caption\n',
  '     | far | in |\n',
  '|---|---|\n| x | y |\n',
  '| short |\n',
  '| one | too | many | to | show |\n',
];

const mostly = (usual, others) =>
  fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: fc.constantFrom(...others), weight: 1 });

/** Rows are padded to the widest cell or not at all, so that some tables are aligned, some mostly, and some never. */
function written({ cells, dashes, space, pipes, stray, isAligned }) {
  const widths = dashes.map((_, at) =>
    Math.max(3, ...cells.filter((_, row) => row !== stray).map((row) => row[at].length)),
  );
  const line = (texts, [first, last]) => `${first}${texts.map((text) => space + text + space).join('|')}${last}`.trim();
  const [header, ...body] = cells.map((row, at) =>
    line(
      isAligned && at !== stray ? row.map((text, column) => text.padEnd(widths[column])) : row,
      pipes[at === stray ? 1 : 0],
    ),
  );
  const rule = dashes.map(
    ([left, length, right], at) =>
      left + '-'.repeat(isAligned ? widths[at] - left.length - right.length : length) + right,
  );
  return `${[header, line(rule, pipes[0]), ...body].join('\n')}\n`;
}

function tablesOf(cell, pipes, columnCounts) {
  const colon = fc.constantFrom('', '', ':');
  return columnCounts
    .chain((columns) => {
      const each = (one) => fc.array(one, { minLength: columns, maxLength: columns });
      return fc.record({
        cells: fc.array(each(cell), { minLength: 2, maxLength: 6 }),
        dashes: each(fc.tuple(colon, fc.constantFrom(2, 3, 3, 7, 30), colon)),
        space: fc.constantFrom(' ', ' ', ''),
        pipes: fc.tuple(pipes, pipes),
        stray: fc.nat(4),
        isAligned: fc.boolean(),
      });
    })
    .map(written);
}

const ENCLOSED = fc.constant(['|', '|']);

/** Tables of two columns that every renderer reads alike, but for their widths. */
export const SOUND_TABLES = tablesOf(fc.constantFrom(...PLAIN), ENCLOSED, fc.constant(2));

export const TABLE_PAGES = fc
  .tuple(
    mostly(fc.constant(''), ABOVE),
    tablesOf(
      mostly(fc.constantFrom(...PLAIN), ODD),
      mostly(ENCLOSED, [
        ['', ''],
        ['|', ''],
        ['', '|'],
      ]),
      fc.integer({ min: 2, max: 4 }),
    ),
    mostly(fc.constant(''), BELOW),
    mostly(fc.constant(['', '']), [
      ['', '> '],
      ['', '  '],
      ['-   Item\n\n', '    '],
    ]),
  )
  .map(([above, table, below, [opening, prefix]]) => opening + (above + table + below).replace(/^(?=[^])/gm, prefix));
