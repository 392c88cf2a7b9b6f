// The table rules, Tab and the table commands, held against each renderer.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { tableCommand, tableKey } from '../../../shared/editing';
import { applyEdits } from '../../../shared/host';
import { engineFor, format } from '../../../shared/test/helpers';
import { RENDERERS } from '../index.mjs';
import { SOUND_TABLES, TABLE_PAGES } from './table-pages';

const FIXTURES = path.join(__dirname, '../../../test-fixtures');
const SAMPLE = {
  seed: Number(process.env.PROPERTY_SEED ?? 20261225),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 600),
};
const STYLES = [
  { tableStyle: 'aligned' },
  { tableStyle: 'compact' },
  { tableStyle: 'consistent' },
  { tableMaxWidth: 40 },
];

/** Each part of each fixture that has tables, so that a fault in one part hides none in the next. */
const FIXTURE_PAGES = fs
  .readdirSync(FIXTURES, { recursive: true })
  .filter((name) => /^tables.*\.md$/.test(name))
  .flatMap((name) => fs.readFileSync(path.join(FIXTURES, name), 'utf8').split(/^(?=# )/m));

/** The HTML with one space for each run of them, as a browser shows it outside `pre`. */
const asShown = (html) =>
  html.replace(/(<pre[^]*?<\/pre>)|\s+/g, (_, code) => code ?? ' ').replace(/ ?(<\/?t[dh]\b[^>]*>) ?/g, '$1');

/** Fails if the HTML of the two pages of any pair differs in what `view` takes from it. */
function assertAlike(render, pairs, view = asShown) {
  const pages = [...new Set(pairs.flat())];
  const rendered = new Map(render(pages).map((html, at) => [pages[at], view(html)]));
  const differing = pairs.filter(([before, after]) => rendered.get(before) !== rendered.get(after));
  const shortest = differing.sort((a, b) => a[0].length - b[0].length).slice(0, 3);
  const shown = shortest.flat().map((page) => `${page}${rendered.get(page)}`);
  assert.equal(differing.length, 0, [`${differing.length} of ${pairs.length} differ, such as:`, ...shown].join('\n\n'));
}

function layoutPairs(pages, flavor) {
  return STYLES.flatMap((style) => {
    const engine = engineFor({ flavor, only: ['tables'], ...style });
    return pages.flatMap((page) =>
      engine
        .check(page)
        .filter(({ kind }) => kind === 'layout')
        .map(({ fixes }) => [page, applyEdits(page, fixes[0].edits)]),
    );
  });
}

/** The page after each of some keys or commands, each with the cursor in the header's first cell. */
function edited(page, options, names) {
  const engine = engineFor(options);
  return names.reduce((text, name) => {
    const start = /^[| ]*/.exec(text)[0].length;
    const edit = name === 'next' ? tableKey : tableCommand;
    return applyEdits(text, edit(engine.parse(text), { start, end: start }, name, engine.context)?.edits ?? []);
  }, page);
}

const CLEAN = '| Day | Leaves |\n| --- | ------ |\n| Mon | 08:10 |\n| Tue | 09:30 |\n';
const indented = (text, by) => text.replace(/^(?=.)/gm, ' '.repeat(by));
/** Pages that hold the table above, with a fault for one renderer or more. */
const FAULTY = [
  ...['Text:\n', '# Heading\n', '```\nx\n```\n', '***\n', '<!-- note -->\n', '$$\nx\n$$\n', '- item\n'].map(
    (above) => above + CLEAN,
  ),
  ...['Some text.\n', '# Heading\n', '```\nx\n```\n', '***\n', '<!-- note -->\n', '- item\n', '> quote\n'].map(
    (below) => CLEAN + below,
  ),
  `1. Times:\n${indented(CLEAN, 3)}2. Fares\n`,
  `- Times:\n${indented(CLEAN, 2)}`,
  `> Times:\n${CLEAN.replace(/^(?=.)/gm, '> ')}> All are local.\n`,
  ...['| --- |', '| --- | --- | --- |', '|---+---|', '| — | — |', '+---+---+'].map((row) =>
    CLEAN.replace(/^\| -.*/m, row),
  ),
  CLEAN.replace('| Tue', '      | Tue'),
  CLEAN.replace('| Tue |', '| Tue\n|'),
  CLEAN.replaceAll('|\n|', '| |'),
  `${CLEAN}|-----|-----|\n`,
  `|-----|-----|\n${CLEAN}`,
];

const cellsOf = (html) => String(html.match(/(?<=<t[dh]\b[^>]*>)[^]*?(?=<\/t[dh]>)/g));

/** Single letters, `title` and `Table` are left out: they are markup, which shows as text only until the repair. */
const wordsOf = (html) => html.replace(/<[^>]*>|&\w+;|title|Table/g, ' ').match(/[\p{L}\d]{2,}/gu) ?? [];

for (const { name, flavor, render } of RENDERERS) {
  describe(`tables in ${name}`, () => {
    it('render the same after layout, in the fixtures', () => {
      const pairs = layoutPairs(FIXTURE_PAGES, flavor);
      assert.ok(pairs.length > 100, `only ${pairs.length} were laid out`);
      assertAlike(render, pairs);
    });

    it('render the same after layout, where they are generated', () => {
      const pairs = layoutPairs(fc.sample(TABLE_PAGES, SAMPLE), flavor);
      assert.ok(pairs.length > SAMPLE.numRuns / 4, `only ${pairs.length} were laid out`);
      assertAlike(render, pairs);
    });

    it('render the same after Tab, and after a column is moved there and back', () => {
      const pages = fc.sample(SOUND_TABLES, { ...SAMPLE, numRuns: SAMPLE.numRuns / 6 });
      const pairs = [...STYLES, { tableStyle: 'preserve' }].flatMap((style) =>
        [['next'], ['moveColumnRight', 'moveColumnRight']].flatMap((names) =>
          pages.map((page) => [page, edited(page, { flavor, ...style }, names)]),
        ),
      );
      assert.ok(pairs.filter(([before, after]) => before !== after).length > pages.length);
      assertAlike(render, pairs);
    });

    it('lose no word from the page through a repair, where they are generated', () => {
      const engine = engineFor({ flavor, only: ['tables'], tableStyle: 'preserve' });
      const pairs = fc.sample(TABLE_PAGES, SAMPLE).map((page) => [page, engine.format(page).text]);
      const repaired = pairs.filter(([before, after]) => before !== after);
      assert.ok(repaired.length > SAMPLE.numRuns / 50, `only ${repaired.length} were repaired`);
      const words = render(repaired.flat()).map((html) => wordsOf(html));
      const harmed = repaired.filter((_, at) => words[2 * at].some((word) => !words[2 * at + 1].includes(word)));
      assert.deepEqual(harmed.sort((a, b) => a[0].length - b[0].length).slice(0, 4), []);
    });

    it('have just their own cells after each repair', () =>
      assertAlike(
        render,
        FAULTY.map((page) => [CLEAN, format(page, { flavor })]),
        cellsOf,
      ));

    it('are not repaired where they render well', () => {
      const [clean, ...rendered] = render([CLEAN, ...FAULTY]);
      // Text that is left over, such as a top border, shows its pipes.
      const sound = FAULTY.filter((_, at) => cellsOf(rendered[at]) === cellsOf(clean) && !rendered[at].includes('|'));
      for (const page of sound) assert.equal(format(page, { flavor, only: ['tables'], tableStyle: 'preserve' }), page);
    });
  });
}
