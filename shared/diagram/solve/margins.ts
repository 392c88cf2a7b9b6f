// A wall that slipped sideways took the space from one side of it and left it on the other:
//
//   │ a    │ b │
//   │ c   │  d │   The text after the wall is already where it belongs, and must not move with the wall.
import { type Anchor, type Drawing, type Rail, railOf } from '../model';
import { type Columns, errorOf } from './targets';

/** The spaces after an anchor, or nothing if no text follows it before the next. */
function marginAfter({ rows, anchors }: Drawing, anchor: Anchor): number | undefined {
  const inRow = anchors[anchor.row];
  const text = rows[anchor.row].grid.slice(anchor.column + anchor.width, inRow[inRow.indexOf(anchor) + 1]?.column);
  return text.trim() === '' ? undefined : text.length - text.trimStart().length;
}

/** For each anchor that slipped, the spaces to add after it; negative for spaces to remove. */
export function findSlips(drawing: Drawing, targets: Columns): Map<Anchor, number> {
  const slips = new Map<Anchor, number>();
  const usual = new Map<Rail, Set<number | undefined>>();
  for (const inRow of drawing.anchors) {
    inRow.forEach((anchor, at) => {
      const before = errorOf(targets, inRow[at - 1]);
      const next = inRow.at(at + 1);
      const slip = errorOf(targets, anchor) - before;
      if (slip === 0 || anchor.role === 'left' || anchor.missing || (next && errorOf(targets, next) !== before)) return;
      const margin = marginAfter(drawing, anchor);
      if (margin === undefined || margin === 0 || margin - slip < 1) return;
      const rail = railOf(anchor);
      if (!usual.has(rail)) {
        usual.set(
          rail,
          new Set(
            rail.anchors.filter((peer) => errorOf(targets, peer) === 0).map((peer) => marginAfter(drawing, peer)),
          ),
        );
      }
      const margins = usual.get(rail) as Set<number | undefined>;
      const fits = margins.has(margin - slip);
      // With a straight rail after it, one slip explains the row; otherwise only the other rows can tell.
      if (next ? (fits || !margins.has(margin)) && (fits || Math.abs(slip) === 1) : fits && !margins.has(margin))
        slips.set(anchor, -slip);
    });
  }
  return slips;
}
