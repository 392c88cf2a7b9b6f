import assert from 'node:assert/strict';
import { STAGE } from '../engine/types';
import { Engine, resolveOptions } from '../host';

const engineWith = (checkers, options = {}) => new Engine({ checkers, options: resolveOptions(options) });

/** A checker of the whole document, which makes a problem of each match of a pattern. */
const matching = (pattern, make) => ({
  stage: STAGE.structure,
  checkDocument: ({ text }) =>
    make(
      Array.from(text.toString().matchAll(pattern), ({ index: start, 0: found }) => {
        const extent = { start, end: start + found.length };
        return { message: found, ...extent, extent };
      }),
    ),
});

describe('problems that share a fix', () => {
  const pair = (second = {}) =>
    matching(/one|two/g, (found) => {
      const edits = found.map(({ extent, message }) => ({ ...extent, text: message.toUpperCase() }));
      const fixes = [{ title: '', confidence: 1, edits }];
      return found.map((one, at) => ({
        ...one,
        fixes,
        ...(at ? { rule: 'fence-stray', ...second } : { rule: 'fence-length' }),
      }));
    });
  const text = 'one\n\ntwo\n';

  it('are mended together, even where only one is selected', () => {
    assert.equal(engineWith([pair()]).format(text, { ranges: [{ start: 0, end: 1 }] }).text, 'ONE\n\nTWO\n');
  });

  it('are all suggestions if one is, or has its rule off', () => {
    for (const engine of [
      engineWith([pair({ suggestOnly: true })]),
      engineWith([pair()], { rules: { 'fence-stray': 'off' } }),
    ]) {
      assert.equal(engine.check(text)[0].kind, 'suggestion');
      assert.equal(engine.format(text).text, text);
    }
  });

  it('are all left if one is ignored, or is being typed in', () => {
    const marked = 'one\n\n<!-- boxwright-ignore -->\n\ntwo\n';
    assert.equal(engineWith([pair()]).format(marked).text, marked);
    assert.equal(engineWith([pair()]).format(text, { leave: [{ start: 6, end: 6 }] }).text, text);
  });
});
