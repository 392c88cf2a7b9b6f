// Typing between brackets or quotes that the editor has closed by itself.
import type { Change } from '../../shared/editing';
import { applyEdits, replacement } from '../../shared/host';
import type { Backlog } from './backlog';

/** The editor may have put one of these in by itself. It types over that, unless an edit has rewritten it. */
const CLOSER = /[)\]}>'"`]/;

/**
 * A change in a box, as edits that leave the closer after the cursor alone, and take the cursor along by themselves.
 * Nothing where the cursor has no closer after it, or does not stay in front of it.
 */
export function sparingCloser(
  { document, cursor, sentTo, help }: Backlog,
  { edits, selection }: Required<Change>,
): Change | undefined {
  const before = document.getText();
  const isInPair = help.isHolding && !sentTo && cursor.start === cursor.end && CLOSER.test(before.charAt(cursor.end));
  if (!isInPair || selection.start < selection.end) return undefined;
  const after = applyEdits(before, edits);
  const around = [
    ...replacement(0, before.slice(0, cursor.end), after.slice(0, selection.end)),
    ...replacement(cursor.end, before.slice(cursor.end), after.slice(selection.end)),
  ];
  return after[selection.end] === before[cursor.end] && around.length > 0 ? { edits: around } : undefined;
}
