// How sure a repair that has passed its proof is. Small moves are sure; adding strokes or moving far is less so.
import { type Drawing, type LinkedAnchor, isWall } from '../link/model';
import type { Layout } from '../solve/solve';
import { errorOf } from '../solve/targets';

const SURE = 0.95;
/** Something is added, or moves a long way. */
export const LIKELY = 0.75;
/** Below the default threshold. */
export const DOUBTFUL = 0.35;

/** A move of up to this many columns is the kind that miscounting causes. */
export const MISCOUNT = 3;

/** An anchor that is out of place by more than its row's drift explains. */
interface Culprit {
  readonly anchor: LinkedAnchor;
  readonly distance: number;
}

function findCulprits({ anchors }: Drawing, layout: Layout): Culprit[] {
  const culprits: Culprit[] = [];
  for (const inRow of anchors) {
    let drift = 0;
    for (const anchor of inRow) {
      const error = anchor.missing ? drift : errorOf(layout.targets, anchor);
      const distance = Math.min(Math.abs(error - drift), Math.abs(error));
      if (distance > 0 || anchor.missing) culprits.push({ anchor, distance });
      drift = error;
    }
  }
  return culprits;
}

/** Some fonts give one column to an emoji made with a variation selector, and some give two. */
const followsUnsteadyEmoji = ({ rows }: Drawing, { row, column }: LinkedAnchor): boolean =>
  rows[row].text.slice(0, rows[row].indexAt(column)).includes('\ufe0f');

/**
 * True where only connectors are out of line, and either a sound box would have to move for them, or the cause is an
 * emoji on whose width fonts disagree. A box is not sound if a connector's row has pushed its wall out too.
 */
function doubtsConnectors(drawing: Drawing, { columns, targets }: Layout, culprits: readonly Culprit[]): boolean {
  if (culprits.length === 0 || culprits.some(({ anchor }) => anchor.role !== 'connector')) return false;
  const rails = [...new Set(culprits.map(({ anchor }) => anchor.rail))];
  const movesBox = drawing.rails.some((rail) => columns.get(rail) !== targets.get(rail) && rail.anchors.some(isWall));
  const pushesWall = ({ anchor }: Culprit): boolean =>
    drawing.anchors[anchor.row].some((one) => one.role === 'right' && errorOf(targets, one) < -MISCOUNT);
  return (
    (movesBox && !culprits.some(pushesWall)) ||
    rails.every((rail) => rail?.anchors.some((anchor) => followsUnsteadyEmoji(drawing, anchor)))
  );
}

/** Drawings in comments are mostly made by hand, and then a long move or an added wall spoils what was meant. */
export function confidenceOf(drawing: Drawing, layout: Layout, isInComment: boolean): number {
  const culprits = findCulprits(drawing, layout);
  if (doubtsConnectors(drawing, layout, culprits)) return DOUBTFUL;
  const isBold = culprits.some(({ anchor, distance }) => anchor.missing || distance > MISCOUNT);
  return isBold ? (isInComment ? DOUBTFUL : LIKELY) : SURE;
}
