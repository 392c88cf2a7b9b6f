// Random runs of rows, pieces of rows and text.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../host';
import { check, format } from '../helpers';
import { render } from '../rendering';
import { assertForetold } from './foretold';
import { holds } from './settings';

const HEADS = ['| Id | Name | Note |\n|---|---|---|', '| Id | Name | Note |\n|:--|:--|', 'Id | Name\n---|---'];
const ROWS = ['| 1 | Ann | first |', '| 2 | Bo | second |', '| 3 | `a|b` | third |', '| 4 | Cy | x | y |'];
const PIECES = [
  '| **Label** |',
  '| 5 | 6 |',
  '| Di | last |',
  '| 7 | Ed and',
  '| 8 | Flo | one',
  'Gus | more |',
  'two |',
];
const OTHERS = ['', '', 'A sentence follows.', '- an item', '|---|---|---|'];

const anyLine = fc.oneof(
  { arbitrary: fc.constantFrom(...HEADS), weight: 1 },
  ...[ROWS, PIECES, OTHERS].map((lines) => ({ arbitrary: fc.constantFrom(...lines), weight: 4 })),
);
const tables = fc
  .tuple(fc.constantFrom(...HEADS), fc.array(anyLine, { maxLength: 10 }), fc.constantFrom('', '', '> '))
  .map(([head, rest, prefix]) => `${[head, ...rest].join('\n').replace(/^/gm, prefix)}\n`);

const flavors = fc.constantFrom('github', 'pandoc', 'mkdocs', 'kramdown');

describe('any jumble of rows', function () {
  this.timeout(0);

  it('settles, and keeps its words', () =>
    holds(
      fc.property(tables, fc.boolean(), (text, unsafe) =>
        assert.deepEqual(format(text, { unsafe }).match(/\w+/g), text.match(/\w+/g)),
      ),
    ));

  it('settles, and keeps its words, in each flavor and style', () =>
    holds(
      fc.property(tables, flavors, fc.constantFrom('aligned', 'consistent'), (text, flavor, tableStyle) =>
        assert.deepEqual(format(text, { flavor, tableStyle }).match(/\w+/g), text.match(/\w+/g)),
      ),
    ));

  it('renders the same after each fix that is called layout', () =>
    holds(
      fc.property(tables, (text) => {
        for (const { kind, fixes } of check(text))
          if (kind === 'layout') assert.equal(render(applyEdits(text, fixes[0].edits)), render(text));
      }),
    ));

  it('is formatted as its check says', () => holds(fc.property(tables, (text) => assertForetold(text))));
});
