import { type Edit, growthOf, replacement } from '../shared/host';

/** Where a cursor is after the edits. What is inserted at it goes behind it. */
export function cursorAfter(edits: readonly Edit[], cursor: number): number {
  const before = edits.filter(({ start, end }) => start < cursor && end <= cursor);
  const around = edits.find(({ start, end }) => start < cursor && cursor < end);
  return (around ? Math.min(cursor, around.start + around.text.length) : cursor) + growthOf(before);
}

/** The edits from one text to another. None spans the cursor, so the editor takes that from `from` to `to` by itself. */
export const editsAround = (before: string, from: number, after: string, to: number): Edit[] => [
  ...replacement(0, before.slice(0, from), after.slice(0, to)),
  ...replacement(from, before.slice(from), after.slice(to)),
];
