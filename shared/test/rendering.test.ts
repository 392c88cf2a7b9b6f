import assert from 'node:assert/strict';
import { tests } from 'commonmark-spec';
import fc from 'fast-check';
import * as prettier from 'prettier';
import { check, format } from './helpers';
import { holds } from './properties/settings';
import { EVERYTHING, INVISIBLE_STYLES, render, renderLoosely } from './rendering';

const EXAMPLES = tests.map(({ number, markdown }) => ({ number, text: markdown.replaceAll('→', '\t') }));

/** The examples whose HTML formatting changes, with the rule that is reported and why. */
const REPAIRED = {
  121: ['fence-length', 'two backticks on lines of their own are a code span, but read as a fence'],
  126: ['fence-stray', 'a fence with nothing to open or close'],
  137: ['fence-unclosed', 'the closing fence is indented by four spaces'],
  161: ['fence-in-html', 'a fence directly under a tag is raw HTML'],
  335: ['fence-length', 'as in 121'],
  336: ['fence-length', 'as in 121'],
};

describe('the CommonMark examples', () => {
  it('render the same after formatting, except where a repair is reported', () => {
    const changed = EXAMPLES.filter(({ text }) => render(format(text)) !== render(text));
    assert.deepEqual(
      changed.map(({ number }) => String(number)),
      Object.keys(REPAIRED),
    );
    for (const { number, text } of changed)
      assert.ok(
        check(text).some(({ rule, kind }) => rule === REPAIRED[number][0] && kind === 'repair'),
        String(number),
      );
  });

  for (const style of INVISIBLE_STYLES) {
    it(`render the same, apart from white space, with ${JSON.stringify(style)}`, () => {
      for (const { number, text } of EXAMPLES)
        assert.equal(
          renderLoosely(format(text, { only: ['prose'], ...style })),
          renderLoosely(text),
          `example ${number}`,
        );
    });
  }

  it('keep their front matter, and settle in one pass, with every rule on', () => {
    const front = '---\ntitle: Wait... a long line that is a good deal wider than twenty\nlist:\n* a\n1. b\n...\n';
    for (const { text } of EXAMPLES) assert.ok(format(front + text, { ...EVERYTHING, width: 20 }).startsWith(front));
  });
});

describe('GFM tables', () => {
  /** Each with the repair that changes its HTML, if there is one. */
  const CASES = [
    ['| a | b |\n|:-|-:|\n| `c` | **d** |\n'],
    ['a | b\n-:|:-:\nccc | d\\|e\n'],
    ['| a |\n|-|\n| b |\ntrailing text\n', 'table-run-on'],
    ['| a | b |\n|-|-|\n> quote\n'],
    ['| a | b |\n|-|-|\n| short |\n'],
    ['| a | b |\n|-|-|\n| 1 | 2 | surplus |\n'],
    ['| a | b |\n|-|-|\n'],
    ['| a\\\\ | b |\n|-|-|\n| \\ | \u00a0 |\n'],
    ['1. | a | b |\n   |-|-|\n   | cc | d |\n2. next\n'],
    ['| a | b |\n|-|\n| 1 | 2 |\n', 'table-delimiter'],
    ['| a | b |\n|-|-|\n| `x|y` | 2 |\n', 'table-code-pipe'],
    ['| a | b |\n|-|-|\n\n| 1 | 2 |\n', 'table-blank-line'],
    ['| a | b |\n|-|-|\n| 1 | two\nlines |\n', 'table-wrapped-row'],
    ['| a | b | |-|-| | 1 | 2 |\n', 'table-collapsed'],
  ];
  for (const [text, repair] of CASES) {
    it(`${JSON.stringify(text)} ${repair ? `changes for ${repair}` : 'renders the same'}`, () => {
      assert.equal(render(format(text)) !== render(text), repair !== undefined);
      if (repair) assert.equal(check(text).find(({ kind }) => kind === 'repair').rule, repair);
    });
  }

  const cell = fc.constantFrom(
    '',
    'a',
    'a longer cell',
    '`x`',
    '**b**',
    'a \\| b',
    '漢字',
    '✅',
    '⚠️',
    '👩‍💻',
    'é',
    '1.5',
  );
  const table = (cells) =>
    fc.integer({ min: 1, max: 4 }).chain((columns) => {
      const rowOf = (item) =>
        fc.array(item, { minLength: columns, maxLength: columns }).map((row) => `| ${row.join(' | ')} |\n`);
      return fc
        .tuple(rowOf(cells), rowOf(fc.constantFrom('-', ':-', '-:', ':-:')), fc.array(rowOf(cells), { maxLength: 3 }))
        .map((rows) => rows.flat().join(''));
    });

  it('come out as Prettier prints them, unless they line up already', () =>
    holds(
      fc.asyncProperty(table(cell), async (text) => {
        if (check(text).length > 0) assert.equal(format(text), await prettier.format(text, { parser: 'markdown' }));
      }),
    )).timeout(0);

  it('are left alone after Prettier, even in scripts that it measures otherwise', () =>
    holds(
      fc.asyncProperty(
        table(fc.oneof(cell, fc.constantFrom('क्षत्रिय', 'ภาษาไทย', 'a\u200bb', '✔', '©'))),
        async (text) => {
          assert.deepEqual(check(await prettier.format(text, { parser: 'markdown' })), []);
        },
      ),
    )).timeout(0);
});
