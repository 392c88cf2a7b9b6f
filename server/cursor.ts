import { type Edit, growthOf } from '../shared/host';

/** Where a cursor is after the edits. What is inserted at it goes behind it. */
export function cursorAfter(edits: readonly Edit[], cursor: number): number {
  const before = edits.filter(({ start, end }) => start < cursor && end <= cursor);
  const around = edits.find(({ start, end }) => start < cursor && cursor < end);
  return (around ? Math.min(cursor, around.start + around.text.length) : cursor) + growthOf(before);
}
