import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as prettier from 'prettier';
import stringWidth from 'string-width';
import { applyEdits, composeEdits, mapSpan, replacement } from '../text/edits';
import { Lines } from '../text/lines';
import { displayWidth, expandTabs } from '../text/width';
import { holds } from './properties/settings';

describe('display width', () => {
  it('agrees with string-width on every assigned code point, alone and as an emoji', () => {
    for (let code = 0xa0; code < 0x1fb00; code++) {
      const glyph = String.fromCodePoint(code);
      if (/\p{Cn}|\p{Cs}|\p{Co}/u.test(glyph) || (code > 0x3400 && code < 0xd700 && code % 50 > 0)) continue;
      if (/[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2]/.test(glyph)) continue;
      for (const text of /\p{Emoji}/u.test(glyph) ? [glyph, `${glyph}\ufe0f`] : [glyph])
        assert.equal(displayWidth(text), stringWidth(text), code.toString(16));
    }
  });

  it('agrees with string-width on sequences', () => {
    for (const text of ['👨‍👩‍👧 x', '🇯🇵🇫🇷', '1️⃣ go', '👍🏽', 'e\u0301a', 'ภาษาไทย', '한', 'ｶﾞ', '│ 漢 │'])
      assert.equal(displayWidth(text), stringWidth(text), text);
  });

  it('counts each letter of a grapheme in the scripts of India and South-East Asia, as glibc and Prettier do', () => {
    const widths = { ทำงาน: 5, น้ำ: 2, ຄຳ: 2, हिन्दी: 5, क्षत्रिय: 6, नमस्ते: 4, ភាសាខ្មែរ: 8, ខ្ញុំ: 2, বন্ধু: 3, '\u0600١': 2 };
    for (const [text, width] of Object.entries(widths))
      assert.deepEqual([displayWidth(text), prettier.util.getStringWidth(text)], [width, width], text);
  });

  it('takes ambiguous characters as wide on request, but never box drawing', () => {
    assert.deepEqual([displayWidth('→①'), displayWidth('→①', true), displayWidth('┌─┐', true)], [2, 4, 3]);
  });

  it('expands tabs by display column', () => assert.equal(expandTabs('漢\ta\tb', 4), '漢  a   b'));
});

describe('lines', () => {
  it('end at LF, CRLF and CR, each keeping its own ending', () => {
    const lines = new Lines('a\r\nb\rc\nd');
    assert.deepEqual(
      [0, 1, 2, 3].map((line) => lines.at(line) + lines.newline(line)),
      ['a\r\n', 'b\r', 'c\n', 'd\n'],
    );
  });
});

describe('edits', () => {
  it('never cut a surrogate pair or a CRLF', () => {
    assert.deepEqual(replacement(0, 'a😀', 'a😁'), [{ start: 1, end: 3, text: '😁' }]);
    assert.deepEqual(replacement(0, 'a\r\nb', 'a\nb'), [{ start: 1, end: 3, text: '\n' }]);
  });

  it('move a span past earlier ones, and grow it over those inside it', () => {
    const edits = [
      { start: 0, end: 1, text: 'xyz' },
      { start: 5, end: 6, text: '' },
      { start: 20, end: 21, text: '' },
    ];
    assert.deepEqual(mapSpan({ start: 4, end: 8 }, edits), { start: 6, end: 9 });
  });

  it('compose into one list with the effect of two', () => {
    const steps = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.constantFrom('', 'X', 'YY')));
    const editsFor = (text, parts) => {
      let end = 0;
      return parts
        .map(([skip, length, insert]) => ({ start: end + skip, end: (end += skip + length), text: insert }))
        .filter((edit) => edit.end <= text.length);
    };
    holds(
      fc.property(steps, steps, (one, two) => {
        const text = 'abcdefghijklmnop';
        const first = editsFor(text, one);
        const between = applyEdits(text, first);
        const second = editsFor(between, two);
        assert.equal(applyEdits(text, composeEdits(first, between, second)), applyEdits(between, second));
      }),
    );
  });
});
