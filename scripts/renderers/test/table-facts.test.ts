// Each fact about tables, as a page and what its HTML holds if the fact is true.
import assert from 'node:assert/strict';
import { tableFactsOf } from '../../../shared/flavors/facts';
import { RENDERERS } from '../index.mjs';

const HEAD = '| a | b |\n|---|---|\n';

const TRIALS = {
  keepsCodeWhole: [`${HEAD}| \`x|y\` | 2 |\n`, /<code>x\|y</],
  keepsFormulasWhole: [`${HEAD}| $x|y$ | 2 |\n`, /x\|y/],
  interruptsParagraph: [`Text\n${HEAD}| 1 | 2 |\n`, /<table/],
};

describe('the facts about tables', () => {
  for (const { name, flavor, render } of RENDERERS) {
    it(`are those of ${name}`, () => {
      const rendered = render(Object.values(TRIALS).map(([page]) => page));
      const found = Object.entries(TRIALS).map(([fact, [, sign]], at) => [fact, sign.test(rendered[at])]);
      assert.deepEqual(Object.fromEntries(found), tableFactsOf({ flavor }));
    });
  }
});
