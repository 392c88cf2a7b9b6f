// Each fact about fences, lists and paragraphs, as a page and what its HTML holds if the fact is true. Only
// `runsCells` is not tried: Quarto and R Markdown run the cells before Pandoc sees the page.
import assert from 'node:assert/strict';
import { dialectOf } from '../../../shared/markdown/dialect';
import { RENDERERS } from '../index.mjs';

const TRIALS = {
  isCommonMark: ['one\ntwo\n===\n', /<h1[^>]*>one/],
  hasAdmonitions: ['!!! note\n\n    Text\n', /<p>Text/],
  hasDivs: ['::: note\nText\n:::\n', /<div class="note"/],
  hasDrawnTables: ['Fruit  Price\n-----  -----\nfig    2\n', /<table/],
  needsExactCloser: ['```\ncode\n  ```\n', /^(?![^]*<pre)/],
  fenceClingsToText: ['Text\n    ```\n    code\n    ```\n', /<pre/],
  listInterrupts: ['Text\n- one\n', /<li/],
  countsWithBracket: ['1) one\n', /<li/],
  needsFourSpaces: ['- one\n  - two\n', /^(?![^]*<ul[^]*<ul)/],
  dropsClosingHash: ['# C#\n', />C</],
  allowsNoHeader: ['fig | late\n', /<table/],
};

/** Lines that one renderer or another takes for the start of a block, each with a page in which that shows. */
const OPENERS = {
  'a. two': '- one\n  @\n',
  '(iv) two': '- one\n  @\n',
  '(@good) two': '- one\n  @\n',
  '7. two': '- one\n  @\n',
  ': two': 'one\n@\n',
  '~ two': 'one\n@\n',
  '*[two]: three': '@\n',
  '^': 'one\n@\n',
  '#two': 'one\n@\n',
  '{ .two }': 'one\n@\n',
  'plain words': '- one\n  @\n',
};

describe('the facts about blocks', () => {
  for (const { name, flavor, render } of RENDERERS) {
    const { facts } = dialectOf({ flavor });

    it(`are those of ${name}`, () => {
      const rendered = render(Object.values(TRIALS).map(([page]) => page));
      const found = Object.entries(TRIALS).map(([fact, [, sign]], at) => [fact, sign.test(rendered[at])]);
      // We read admonitions in GitHub's flavor on purpose: see the comment on that fact.
      const claimed = { ...facts, hasAdmonitions: facts.hasAdmonitions && flavor !== 'github' };
      assert.deepEqual(
        found,
        Object.keys(TRIALS).map((fact) => [fact, claimed[fact]]),
      );
    });

    it(`say whether ${name} needs a blank line between a tag and a fence`, () => {
      const [tight, apart] = render(['\n', '\n\n'].map((gap) => `<div>${gap}\`\`\`\ncode\n\`\`\`${gap}</div>\n`));
      assert.equal(!tight.includes('<pre') && apart.includes('<pre'), facts.tagHidesFence);
    });

    it(`name the lines that open a block in ${name}`, () => {
      const lines = Object.keys(OPENERS);
      const rendered = render(lines.map((line) => OPENERS[line].replace('@', line)));
      assert.deepEqual(
        lines.filter((line) => facts.otherOpener?.test(line)),
        lines.filter((line, at) => !rendered[at].includes(line)),
      );
    });
  }
});
