import assert from 'node:assert/strict';
import { applyEdits } from '../../host';
import { engineFor } from '../helpers';

/** Takes the `‸` cursor, or two of them around a selection, out of a text. */
export function marked(source) {
  const start = source.indexOf('‸');
  return { text: source.replaceAll('‸', ''), start, end: Math.max(start, source.lastIndexOf('‸') - 1) };
}

/** The text after a change, with its selection marked. */
export function shown(text, { edits, selection }) {
  edits.forEach((edit, at) => assert.ok(edit.start <= edit.end && edit.start >= (edits[at - 1]?.end ?? 0), 'in order'));
  const result = applyEdits(text, edits);
  if (!selection) return result;
  const { start, end } = selection;
  return `${result.slice(0, start)}‸${result.slice(start, end)}${end > start ? '‸' : ''}${result.slice(end)}`;
}

/** Runs something on a marked text. Gives the marked result, the refusal, or nothing. */
export function run(source, options, work) {
  const { text, ...selection } = marked(source);
  const engine = engineFor(options);
  const result = work(engine.parse(text), selection, engine.context);
  return result && (result.refusal ?? shown(text, result));
}

export const unmarked = (source) => source.replaceAll('‸', '');
