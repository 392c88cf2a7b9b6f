// The boxes that a line joined are still joined by one.
import type { Anchor } from '../../drawing/anchor';
import type { Rect } from '../../drawing/figure/sheet';
import { NEAR_MISS } from '../../drawing/scene/flaws';
import type { Comparison } from './comparison';
import type { Objection } from './objection';

const placeOf = ({ top, left }: Rect): string => `${top} ${left}`;

export function keepsRoutes(comparison: Comparison): boolean {
  const joined = comparison.after.figure.nets.map(({ ends }) => new Set(ends.map(({ node }) => placeOf(node))));
  const placeAfter = (box: Rect): string => placeOf({ ...box, left: comparison.columnAfter(box.top, box.left) ?? -1 });
  return comparison.before.figure.routes.every(({ from, to }) => {
    const nodes = [from.node, to.node];
    return (
      nodes.some(({ kind }) => kind !== 'box') || joined.some((net) => nodes.every((box) => net.has(placeAfter(box))))
    );
  });
}

/** Following every line is costly, so it is done only where a connector moves by more than a slip. */
export function objectToRerouting(comparison: Comparison): Objection[] {
  const strokes = [...comparison.touched].flatMap((line) => {
    const isFar = (origin: Anchor): boolean =>
      !comparison.isOnBox(origin) && comparison.distanceBetween(origin, comparison.homeOf(line)) > NEAR_MISS;
    return comparison.piecesOf(line).flat().filter(isFar);
  });
  return strokes.length === 0 || keepsRoutes(comparison) ? [] : [{ reason: 'parts', strokes }];
}
