import type { Edit } from '../shared/host';

export const growthOf = (edits: readonly Edit[]): number =>
  edits.reduce((sum, { start, end, text }) => sum + text.length - (end - start), 0);

/** Where a cursor is after the edits. What is inserted at it goes behind it. */
export function cursorAfter(edits: readonly Edit[], cursor: number): number {
  const before = edits.filter(({ start, end }) => start < cursor && end <= cursor);
  const around = edits.find(({ start, end }) => start < cursor && cursor < end);
  return (around ? Math.min(cursor, around.start + around.text.length) : cursor) + growthOf(before);
}
