// The strokes that a longer or shorter word has pushed along their row.
//
//   ┌───────────┐
//   │ a ───┐    │
//   │ longer ──┘    │    The elbow and the wall are out by one distance, and words stand before them.
//   └───────────┘
//
// One stroke may be at any distance from a line by chance. It is no chance when all that follows it is as far out.
import type { Anchor } from '../../drawing/anchor';
import type { Comparison } from './comparison';

const LETTER = /[\p{L}\p{N}\ufffc]/u;

/** True for a stroke, as it was drawn, that is one of two or more which end their row and are all out alike. */
export function isPushed(comparison: Comparison, origin: Anchor): boolean {
  const { before, after } = comparison;
  const inLines = before.strokes[origin.row].flatMap((stroke) => {
    const result = comparison.resultOf(stroke);
    const line = result && after.lineOf(result);
    return line && line.strokes.length > 1 ? { stroke, offset: stroke.column - comparison.homeOf(line).column } : [];
  });
  const distance = inLines.at(-1)?.offset;
  const first = inLines.findLastIndex(({ offset }) => offset !== distance) + 1;
  const pushed = inLines.slice(first).map(({ stroke }) => stroke);
  if (distance === 0 || first === 0 || pushed.length < 2 || !pushed.includes(origin)) return false;
  const words = before.rows[origin.row].grid.slice(inLines[first - 1].stroke.column, pushed[0].column);
  return LETTER.test(words) && pushed.some((stroke) => comparison.isOnBox(stroke));
}
