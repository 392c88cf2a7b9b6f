import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../host';
import { engineFor, format } from '../helpers';
import { changed, changes, documents, options } from './documents';
import { pictures, render, spoil, spoils } from './drawings';
import { holds } from './settings';

const fenced = (rows) => `\`\`\`text\n${render(rows)}\n\`\`\`\n`;

function assertOrdered(edits, length) {
  edits.forEach(({ start, end }, at) =>
    assert.ok(
      start >= (edits[at - 1]?.end ?? 0) && end >= start && end <= length,
      'edits are in order and do not overlap',
    ),
  );
}

describe('a random sound diagram', function () {
  this.timeout(0);

  it('is untouched, and has no findings', () =>
    holds(fc.property(pictures, (rows) => assert.deepEqual(engineFor().check(fenced(rows)), []))));

  it('is restored after it is spoiled', () =>
    holds(
      fc.property(pictures, spoils, (rows, fault) => {
        const spoiled = fenced(spoil(rows, fault));
        assert.equal(format(spoiled), fenced(rows), spoiled);
      }),
    ));
});

describe('any text', function () {
  this.timeout(0);

  it('under any options: no exception, no overlapping edits, and a second pass changes nothing', () =>
    holds(
      fc.property(documents, options, (text, chosen) => {
        for (const { fixes } of engineFor(chosen).check(text))
          for (const { edits } of fixes) assertOrdered(edits, text.length);
        assertOrdered(engineFor(chosen).format(text).edits, text.length);
        format(text, chosen);
      }),
      60,
    ));

  it('under the defaults, loses no word', () =>
    holds(
      fc.property(documents, (text) => {
        const words = (some) => some.match(/[\p{L}\p{N}\p{Extended_Pictographic}]+/gu) ?? [];
        const isPartOf = (some, all) =>
          all.reduce((found, word) => found + Number(word === some[found]), 0) === some.length;
        // The language on a closing fence, which may be whatever an opener has, is all that a repair may remove.
        const seen = new Set();
        const required = words(
          text.replace(/^(.*?(?:```+|~~~+))(.*)$/gm, (line, fence, info) => {
            const isLanguage = /^[a-z][\w+#.-]*$/.test(info.trim()) || seen.has(info.trim());
            seen.add(info.trim());
            return isLanguage && /^[ \t>]*[`~]+$/.test(fence) ? fence : line;
          }),
        );
        const result = words(format(text));
        assert.ok(isPartOf(required, result), 'no word is lost');
        assert.ok(isPartOf(result, words(text)), 'no word is added or moved');
      }),
      100,
    ));

  it('gives the same results after random edits as when it is read afresh', () =>
    holds(
      fc.property(documents, fc.array(changes, { minLength: 1, maxLength: 5 }), (first, edits) => {
        const engine = engineFor();
        const summary = (findings, text) =>
          findings.map(({ fixes, ...finding }) => ({
            ...finding,
            fixed: fixes.map((fix) => applyEdits(text, fix.edits)),
          }));
        engine.check(first);
        edits.reduce((before, change) => {
          const text = changed(before, change);
          assert.deepEqual(summary(engine.check(text), text), summary(engineFor().check(text), text));
          assert.equal(engine.format(text).text, engineFor().format(text).text);
          return text;
        }, first);
      }),
      20,
    ));
});
