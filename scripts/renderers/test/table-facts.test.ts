// Works out each fact about tables from what the renderers make of small pages.
import assert from 'node:assert/strict';
import { factsOf } from '../../../shared/flavors/facts';
import { RENDERERS } from '../index.mjs';

const HEAD = '| a | b |\n|---|---|\n';
const TABLE = `${HEAD}| 1 | 2 |\n`;

const withCell = (text) => `${HEAD}| ${text} | 2 |\n`;

/** The cells of each row of the tables in some HTML, as `a,b/1,2`. */
const cellsOf = (html) =>
  (html.match(/<tr\b[^]*?<\/tr>/g) ?? [])
    .map((row) => Array.from(row.matchAll(/<t[dh]\b[^>]*>([^]*?)<\/t[dh]>/g), ([, text]) => text.trim()).join())
    .join('/');

const INLINES = {
  'code span': '`x|y`',
  formula: '$x|y$',
  tag: '<b title="x|y">z</b>',
  'code element': '<code>x|y</code>',
};
const BLOCKS = { text: 'Text\n', heading: '# H\n', fence: '```\nx\n```\n', break: '***\n', html: '<!-- c -->\n' };
const IN_ITEM = `-   x\n\n${TABLE.replace(/^(?=.)/gm, '    ')}`;

function factsFrom(html) {
  const cells = (page) => cellsOf(html(page));
  const isSound = (page) => cells(page) === 'a,b/1,2';
  const namesWhere = (texts, test) => Object.keys(texts).filter((name) => test(texts[name]));
  const firstOf = (answers) => namesWhere(answers, Boolean)[0];
  const opensUnder = (header) => cells(`${header}\n--|--\n| 1 | 2\n`).endsWith('/1,2');
  const widths = Array.from({ length: 30 }, (_, at) => 60 + at);
  const setWidths = widths.filter((width) => html(withCell('x'.repeat(width - '|  | 2 |'.length))).includes('<col '));
  return {
    keepsWhole: namesWhere(INLINES, (text) => /^a,b\/.*x\|y.*,2$/.test(cells(withCell(text)))),
    unescapesPipes: !cells(withCell('$x\\|y$')).includes('\\|'),
    firstPipeNeeds: firstOf({
      nothing: opensUnder('a | b'),
      'an outer pipe': opensUnder('a | b |'),
      'a first pipe': opensUnder('| a | b'),
    }),
    showsSurplus: cells(`${HEAD}| 1 | 2 | 3 |\n`).endsWith('3'),
    unevenDelimiter: { '': 'no table', 'a/1': 'sets the columns', 'a,b/1,2': 'does no harm' }[
      cells('| a | b |\n|---|\n| 1 | 2 |\n')
    ],
    allowsPlusInDelimiter: isSound('| a | b |\n|---+---|\n| 1 | 2 |\n'),
    allowsNoHeader: isSound('| a | b |\n| 1 | 2 |\n'),
    hasSeparatorRows: cells(`${TABLE}|---|---|\n| 3 | 4 |\n|===|===|\n| 5 | 6 |\n`) === 'a,b/1,2/3,4/5,6',
    hasAttributeLines: [`{: .c}\n${TABLE}`, `${TABLE}{: .c}\n`]
      .map(html)
      .every((one) => one.includes('<table class="c"')),
    allowsUnevenIndent: isSound(`${HEAD}      | 1 | 2 |\n`),
    needsFourSpaces: !/<\/table>\s*<\/li>/.test(html(`- x\n\n${TABLE.replace(/^(?=.)/gm, '  ')}`)),
    needsBlankAbove: namesWhere({ ...BLOCKS, definition: '[a]: b\n' }, (text) => !isSound(text + TABLE)),
    needsBlankBelow: [
      ...namesWhere({ ...BLOCKS, list: '- x\n' }, (text) => !isSound(TABLE + text)),
      ...(isSound(`${IN_ITEM}-   y\n`) ? [] : ['next item']),
    ],
    textBelow: { 'a,b/1,2/Text,': 'is a row', 'a,b/1,2': 'is a paragraph', '': 'spoils the table' }[
      cells(`${TABLE}Text\n`)
    ],
    tableInHtml: firstOf({
      always: isSound(`<div>\n${TABLE}</div>\n`),
      'after a blank line': isSound(`<div>\n\n${TABLE}\n</div>\n`),
      'with a markdown attribute': isSound(`<div markdown="1">\n\n${TABLE}\n</div>\n`),
    }),
    widthsFromDashesPast: Math.min(...setWidths) - 1,
    hasDrawnTables: ['+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n+---+---+\n', 'a    b\n---  ---\n1    2\n']
      .map(isSound)
      .every(Boolean),
  };
}

describe('the facts about tables', () => {
  for (const { name, flavor, render } of RENDERERS) {
    it(`are those of ${name}`, () => {
      // A dry run collects the pages, so that they can be rendered in one batch.
      const pages = [];
      factsFrom((page) => (pages.push(page), ''));
      const rendered = render(pages);
      const found = factsFrom((page) => rendered[pages.indexOf(page)]);
      const stated = factsOf({ flavor });
      assert.deepEqual(found, Object.fromEntries(Object.keys(found).map((fact) => [fact, stated[fact]])));
    });
  }
});
