import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { format } from '../../shared';
import { Lines, applyEdits } from '../../shared/host';
import { holds } from '../../shared/test/properties/settings';
import rules from '../markdownlint';
import { hunksOf } from '../markdownlint/line-fixes';
import { BROKEN_FENCE, BROKEN_NEST, CROOKED, MENDED_FENCE, MENDED_NEST, STRAIGHT, project } from './helpers';

describe('the markdownlint rules', () => {
  let lint, applyFixes, plain;
  before(async () => {
    [{ lint }, { applyFixes }] = await Promise.all([import('markdownlint/sync'), import('markdownlint')]);
    plain = project().at('a.md');
  });
  const errorsIn = (text, name = plain, config = {}) =>
    lint({ strings: { [name]: text }, customRules: rules, config: { default: false, boxwright: true, ...config } })[
      name
    ];
  const fixed = (text, ...rest) => applyFixes(text, errorsIn(text, ...rest));

  it('report a fault at its line, under its subject', () => {
    assert.deepEqual(
      errorsIn(`---\ntitle: a\n---\n\n${CROOKED}`).map((error) => [
        error.lineNumber,
        error.ruleNames[0],
        error.errorDetail,
      ]),
      [[7, 'boxwright-diagrams', 'Right wall is 1 column left of its corners (diagram-box)']],
    );
  });

  it('report a warning that has no fix, and no suggestion', () => {
    assert.deepEqual(
      errorsIn('| a |\n|---|\n| 1 | 2 |\n').map(({ fixInfo }) => fixInfo),
      [null],
    );
    assert.deepEqual(errorsIn(CROOKED, project({ '.boxwright.json': '{ "minScore": 1 }' }).at('a.md')), []);
  });

  it('fix in one pass what takes several rounds', () => {
    const crlf = (text) => `${text}\n${CROOKED}`.replaceAll('\n', '\r\n');
    assert.equal(fixed(crlf(BROKEN_NEST)), crlf(MENDED_NEST).replace('a  |', 'a   |'));
  });

  it('can be turned off one by one', () =>
    assert.equal(
      fixed(`${CROOKED}\n${BROKEN_FENCE}`, plain, { 'boxwright-diagrams': false }),
      `${CROOKED}\n${MENDED_FENCE}`,
    ));

  it('see the ignore markers that markdownlint blots out, and obey excludes', () => {
    const marked = `<!-- boxwright-ignore -->\n${CROOKED}\n`;
    assert.equal(fixed(marked + CROOKED), marked + STRAIGHT);
    assert.deepEqual(errorsIn(CROOKED, project({ '.boxwright.json': '{ "exclude": ["*.md"] }' }).at('a.md')), []);
  });

  it("lose no word where another rule's fix is on the same line", () => {
    const name = project({ '.boxwright.json': '{ "wrap": true }' }).at('a.md');
    const result = fixed('One\ntwo ** three ** four\nfive\n', name, { MD037: true });
    assert.deepEqual(result.match(/\w+/g), ['One', 'two', 'three', 'four', 'five']);
  });

  it('fix each fixture as the library does', () => {
    const root = path.join(__dirname, '../../test-fixtures');
    for (const topic of ['fences', 'tables', 'prose', 'ignore']) {
      for (const name of fs.readdirSync(path.join(root, topic)).filter((file) => file.endsWith('.input.md'))) {
        const read = (file) => fs.readFileSync(path.join(root, topic, file), 'utf8');
        const optionsFile = name.replace('input.md', 'options.json');
        const { language, ...options } = fs.existsSync(path.join(root, topic, optionsFile))
          ? JSON.parse(read(optionsFile))
          : {};
        if (language) continue;
        const file = project({ '.boxwright.json': JSON.stringify(options) }).at('a.md');
        assert.equal(fixed(read(name), file), format(read(name), options), name);
      }
    }
  });

  it('turn any edits into fixes with the same result', () => {
    const words = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), maxLength: 8 });
    const property = fc.property(fc.array(fc.tuple(words, words, words), { maxLength: 5 }), (parts) => {
      let text = '\n';
      const edits = parts.map(([kept, old, next]) => {
        text += `${kept}c${old}`;
        return { start: text.length - old.length, end: text.length, text: next };
      });
      const fixes = hunksOf(new Lines(text), edits).flatMap((hunk) => hunk.fixes);
      const errors = fixes.map(({ line, ...fixInfo }) => ({ lineNumber: line + 1, fixInfo }));
      assert.equal(applyFixes(text, errors), applyEdits(text, edits));
    });
    holds(property);
  });
});
