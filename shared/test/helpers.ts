import assert from 'node:assert/strict';
import { ALL_CHECKERS } from '../checkers/all';
import { Engine, applyEdits, resolveOptions } from '../host';

/** An engine with every checker. `language` may stand among the options. A checker that throws fails the test. */
export function engineFor({ language, ...options } = {}) {
  return new Engine({ checkers: ALL_CHECKERS, options: resolveOptions(options), language });
}

export const check = (text, options) => engineFor(options).check(text);

export const rulesIn = (text, options) => check(text, options).map(({ rule }) => rule);

/** Formats a text, and asserts that the edits give the same text and that a second pass changes nothing. */
export function format(text, options, request) {
  const result = engineFor(options).format(text, request);
  assert.equal(applyEdits(text, result.edits), result.text, 'the edits give the formatted text');
  assert.deepEqual(result.unsettled, [], 'formatting settles');
  if (!request?.ranges) assert.equal(engineFor(options).format(result.text, request).text, result.text, 'second pass');
  return result.text;
}

/** A template tag that drops the first line break and the common indentation, so that tests read like the page. */
export function page(strings, ...values) {
  const lines = String.raw({ raw: strings }, ...values)
    .replace(/^\n/, '')
    .replace(/ +$/, '')
    .split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/[^ ]/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}
