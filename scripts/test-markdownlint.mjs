// `npm run test:markdownlint -- [FOLDER]`: holds our rules against MD060 in the newest markdownlint, which `npm test`
// does not have because it asks for Node 22. It runs on Node 20 all the same. FOLDER is a project that has it installed.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { require as requireTs } from 'tsx/cjs/api';
import { cacheFolder, installOnce } from './on-demand.mjs';

const folder = path.resolve(process.argv[2] ?? cacheFolder('markdownlint'));
if (!process.argv[2]) installOnce(folder, { markdownlint: '0.42.2' });
const load = (name) => import(pathToFileURL(createRequire(path.join(folder, 'package.json')).resolve(name)));
const [{ lint }, { applyFixes }] = await Promise.all([load('markdownlint/sync'), load('markdownlint')]);
const customRules = requireTs('../adapters/markdownlint/index.ts', import.meta.url);

const SETTINGS = [
  false,
  { style: 'any' },
  { style: 'aligned' },
  { style: 'compact' },
  { style: 'tight' },
  { style: 'compact', aligned_delimiter: true },
];
/** The most runs of `--fix` after which a table may still change. */
const RUNS = 3;

const errorsIn = (text, MD060, ours) =>
  lint({ strings: { 'a.md': text }, customRules, config: { default: false, boxwright: true, MD060, ...ours } })['a.md'];

/** The text before and after each run of `--fix` that changes it. */
function runsOver(text, setting) {
  const texts = [text];
  for (;;) {
    const fixed = applyFixes(texts.at(-1), errorsIn(texts.at(-1), setting));
    if (fixed === texts.at(-1)) return texts;
    assert.ok(texts.push(fixed) <= RUNS + 1, `It does not settle:\n${texts.join('\n')}`);
  }
}

const cell = fc.constantFrom('a', 'fig', 'pomegranate', '`x`', 'a \\| b', '梨');
const padding = fc.constantFrom(['', ''], [' ', ' '], [' ', ' '], [' ', '    '], ['', ' ']);
const row = (columns, cells) =>
  fc
    .tuple(fc.array(cells, { minLength: columns, maxLength: columns }), padding)
    .map(([texts, [left, right]]) => `|${texts.map((text) => left + text + right).join('|')}|`);
const tables = fc
  .tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom('', '', '> '))
  .chain(([columns, margin]) =>
    fc
      .tuple(row(columns, cell), row(columns, fc.constantFrom('---', ':-:')), fc.array(row(columns, cell)))
      .map((rows) => `${margin}${rows.flat().join(`\n${margin}`)}\n`),
  );

const markdown = new MarkdownIt();
const GROWN = '| Fruit | Note  |\n| ----- | ----- |\n| fig   | late  |\n| plum  | early |\n| pomegranate | red |\n';
const ALIGNED = [
  '| Fruit       | Note  |',
  '| ----------- | ----- |',
  '| fig         | late  |',
  '| plum        | early |',
  '| pomegranate | red   |\n',
].join('\n');

for (const setting of SETTINGS) {
  const hasOwnFix = ['compact', 'tight'].includes(setting.style);
  const property = fc.property(tables, (table) => {
    const texts = runsOver(table, setting);
    for (const text of texts) assert.equal(markdown.render(text), markdown.render(table));
    const left = errorsIn(texts.at(-1), setting).map(({ ruleNames }) => ruleNames[0]);
    // MD060 reports pipes that are out of line, and has no fix for them.
    const allowed = hasOwnFix && !setting.aligned_delimiter ? [] : ['MD060'];
    assert.deepEqual(
      left.filter((name) => !allowed.includes(name)),
      [],
    );
  });
  fc.assert(property, { numRuns: 100, seed: 60 });
  if (!hasOwnFix) assert.deepEqual(runsOver(GROWN, setting), [GROWN, ALIGNED]);
  console.log(`With MD060 set to ${JSON.stringify(setting)}, tables settle and render as they did.`);
}

const COMPACT = '| Fruit | Note |\n| --- | --- |\n| fig | late |\n| plum | early |\n| pomegranate | red |\n';
assert.deepEqual(errorsIn(COMPACT, true), []);
assert.equal(applyFixes(COMPACT, errorsIn(COMPACT, false, { 'boxwright-tables': { align_all: true } })), ALIGNED);
console.log('A compact table is left to MD060, unless align_all is set.');
