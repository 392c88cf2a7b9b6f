// Undoes links that the proof has objected to, so that the rest of a drawing can be repaired without them.
import { lastOf } from '../../drawing/anchor';
import { type LinkedBox, type Drawing, type LinkedAnchor, type Rail, hasHoles, isBent, wallOf } from './model';

type Linked = Pick<Drawing, 'rails' | 'boxes'>;

/** Cuts a rail where it bends, or only at the bends between two of the anchors named. */
function cut({ anchors }: Rail, between?: ReadonlySet<LinkedAnchor>): Rail[] {
  const pieces: Rail[] = [];
  anchors.forEach((anchor, index) => {
    const previous = anchors[index - 1] as LinkedAnchor | undefined;
    const isNamed = !between || (between.has(anchor) && between.has(previous as LinkedAnchor));
    if (!previous || (anchor.column !== previous.column && isNamed)) pieces.push({ anchors: [], home: anchor.column });
    (anchor.rail = lastOf(pieces)).anchors.push(anchor);
  });
  return pieces;
}

/** The crooked boxes that have one of these anchors in a wall. Boxes that share a wall stand or fall together. */
function boxesToDrop(boxes: readonly LinkedBox[], leave: ReadonlySet<LinkedAnchor>): Set<LinkedBox> {
  const isLeft = (box: LinkedBox, side: 'left' | 'right'): boolean =>
    wallOf(box, side).some((anchor) => leave.has(anchor)) && (isBent(box[side]) || hasHoles(box));
  const walls = new Set(
    boxes.flatMap((box) => (isLeft(box, 'left') || isLeft(box, 'right') ? [box.left, box.right] : [])),
  );
  return new Set(boxes.filter(({ left, right }) => walls.has(left) || walls.has(right)));
}

/** Leaves some anchors' rails as they are drawn. A box that has such a wall is no box. */
export function release({ rails, boxes }: Linked, leave: ReadonlySet<LinkedAnchor>): Linked {
  const dropped = boxesToDrop(boxes, leave);
  const standing = (box: LinkedBox | undefined): LinkedBox | undefined =>
    box && dropped.has(box) ? standing(box.parent) : box;
  const kept = boxes.filter((box) => !dropped.has(box));
  const walls = new Set(kept.flatMap(({ left, right }) => [left, right]));
  for (const box of kept) box.parent = standing(box.parent);
  const pieces = rails.flatMap((rail) => {
    const wasFraming = rail.anchors.some(({ box, role }) => role !== 'connector' && dropped.has(box as LinkedBox));
    for (const anchor of rail.anchors) {
      if (anchor.box && dropped.has(anchor.box)) [anchor.role, anchor.box] = ['connector', standing(anchor.box)];
      if (wasFraming && anchor.missing) anchor.rail = undefined;
    }
    rail.anchors = rail.anchors.filter((anchor) => anchor.rail);
    if (walls.has(rail)) return rail;
    if (wasFraming) return cut(rail);
    return rail.anchors.some((anchor) => leave.has(anchor)) ? cut(rail, leave) : rail;
  });
  return { rails: pieces, boxes: kept };
}
