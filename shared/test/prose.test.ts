import assert from 'node:assert/strict';
import { check, format } from './helpers';

describe('footnotes', () => {
  const REFUSALS = [
    ['It is fast.1\n', /does not end with a numbered list/],
    ['It is fast 1.\n\n1. Measured.\n', /no bare number after punctuation/],
    ['It is fast.1\n\n1. Measured.\n2. Guessed.\n', /nothing refers to item 2/],
    ['It is fast.1\n\n[^1]: An old note.\n\n1. Measured.\n', /footnote \[\^1\] already/],
    ['It is fast.1\n\n1.\tMeasured.\n', /indented with tabs/],
  ];
  for (const [text, reason] of REFUSALS)
    it(`say why they are not made: ${reason.source}`, () => {
      const [{ kind, severity, message }, ...others] = check(text, { footnotes: true });
      assert.deepEqual([kind, severity, others], ['notice', 'hint', []]);
      assert.match(message, reason);
      assert.equal(format(text, { footnotes: true }), text);
    });

  it('say nothing of a document that has neither numbers nor a list', () =>
    assert.deepEqual(check('It is fast.\n', { footnotes: true }), []));
});

describe('an MDX comment', () => {
  it('is left on both sides of a heading that it holds', () => {
    const text = '{/* to do\n\n* one\n\n# Later\n\n* two\n*/}\n';
    assert.equal(format(`${text}\nText\n\n* three\n`, { lists: true }), `${text}\nText\n\n- three\n`);
  });
});
