import assert from 'node:assert/strict';
import { ALL_CHECKERS } from '../checkers/all';
import { STAGE } from '../engine/types';
import { Engine, applyEdits, resolveOptions } from '../host';

const engineWith = (checkers, options = {}) => new Engine({ checkers, options: resolveOptions(options) });

/** A checker of the whole document, which makes a problem of each match of a pattern. */
const matching = (pattern, make) => ({
  stage: STAGE.structure,
  checkDocument: ({ text }) =>
    make(
      Array.from(text.matchAll(pattern), ({ index: start, 0: found }) => {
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

describe('formatting that does not settle', () => {
  const replacing = (pattern, by, stage = STAGE.structure) => ({
    ...matching(pattern, (found) =>
      found.map((one) => ({
        ...one,
        rule: 'fence-stray',
        fixes: [{ title: '', confidence: 1, edits: [{ ...one.extent, text: by(one.message) }] }],
      })),
    ),
    stage,
  });
  const [ragged, aligned] = ['| a | b |\n|-|-|\n', '| a   | b   |\n| --- | --- |\n'];
  const pageOf = (table) => `${table}\nsee tick here\n\n${table}\nsee ping here\n\n${table}`;
  const flipping = replacing(/tick|clock/g, (word) => (word === 'tick' ? 'clock' : 'tick'));
  const growing = replacing(/pi+ng/g, (word) => word.replace('i', 'ii'), STAGE.finish);
  const covered = (text, findings) => findings.map(({ rule, extent }) => [rule, text.slice(extent.start, extent.end)]);

  it('costs the stretches that keep changing, which are reported, and nothing else', () => {
    const engine = engineWith([flipping, growing, ...ALL_CHECKERS]);
    const { text, edits, limits, unsettled } = engine.format(pageOf(ragged));
    assert.equal(text, pageOf(aligned));
    assert.equal(applyEdits(pageOf(ragged), edits), text);
    const stretches = [
      ['limit', 'tick'],
      ['limit', 'ping'],
    ];
    assert.deepEqual(covered(text, limits), stretches);
    assert.deepEqual(covered(pageOf(ragged), unsettled), stretches);
    assert.match(limits[0].message, /^Left untouched: past the settling limit/);
    assert.equal(engine.format(text).text, text);
  });

  it('undoes the earlier changes to such a stretch too', () => {
    const engine = engineWith([replacing(/tock/g, () => 'tick', STAGE.fences), flipping]);
    assert.equal(engine.format('a tock\n').text, 'a tock\n');
  });

  it('leaves the whole text if a new stretch starts whenever one is left', () => {
    let attempt = 0;
    const roaming = {
      stage: STAGE.structure,
      checkDocument({ text }) {
        if (text === input) attempt++;
        return replacing(new RegExp(`${attempt}x*`, 'g'), (found) => `${found}x`).checkDocument({ text });
      },
    };
    const input = '1 2 3 4 5 6 7 8 9';
    const { text, limits } = engineWith([roaming]).format(input);
    assert.deepEqual([text, covered(text, limits)], [input, [['limit', input]]]);
  });
});
