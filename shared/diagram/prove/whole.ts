// What a repair touches ends whole.
import { DOWN, LEFT, RIGHT, UP } from '../../drawing/glyphs';
import { type Side, landingAt, portAt } from '../../drawing/read/ends';
import { anchorAt, isMet } from '../../drawing/read/joints';
import type { Anchor } from '../../drawing/anchor';
import { type Flaw, NEAR_MISS } from '../../drawing/scene/flaws';
import { type DrawnBox, encloses } from '../../drawing/scene/drawn-boxes';
import type { Line } from '../../drawing/scene/lines';
import type { Comparison } from './comparison';
import type { Objection } from './objection';

const strokesOf = (flaw: Flaw): readonly Anchor[] =>
  flaw.kind === 'open' ? flaw.box.corners : [flaw.kind === 'kink' ? flaw.upper : flaw.wall, flaw.at];

/** True for a box that is partly in another, or that stands outside it on the middle of its wall. */
const straddles = (box: DrawnBox, other: DrawnBox): boolean =>
  new Set(box.corners.map(({ row, column }) => encloses(other, row, column))).size > 1 ||
  (box.left === other.right && box.top > other.top && box.bottom < other.bottom);

/** `└───┘` that hangs from nothing at one end is a stray edge, and no better for being stretched to meet a bar. */
function isOnStrayEdge(comparison: Comparison, stroke: Anchor): boolean {
  const { rows, strokes } = comparison.after;
  const { edge } = stroke;
  const isOnNothing = ({ row, column }: Anchor, side: Side): boolean =>
    landingAt(rows[row + side]?.grid, column) === 'open' || anchorAt(strokes[row + side], column) !== undefined;
  const isTorn = (end: Anchor): boolean => {
    const through = end.kind === 'plus' ? LEFT | RIGHT : UP | DOWN;
    const sides = ([-1, 1] as const).filter((side) => end.ports & portAt(side));
    const isCorner = !end.missing && (end.ports & through) !== through;
    return isCorner && !isMet(strokes, end) && sides.every((side) => isOnNothing(end, side));
  };
  return edge?.length === 2 && comparison.ownMoveOf(stroke) !== 0 && edge.some(isTorn);
}

export function objectToHalfDone(comparison: Comparison, flaws: readonly Flaw[]): Objection[] {
  const { after, before, touched } = comparison;
  const objections: Objection[] = [];
  const object = (lines: readonly Line[], suspect?: Anchor): void => {
    const strokes = lines.flatMap((line) => comparison.piecesOf(line).flat());
    objections.push({ strokes, suspect, reason: 'half-done' });
  };
  for (const flaw of flaws) {
    const lines = strokesOf(flaw).flatMap((stroke) => (stroke.missing ? [] : after.lineOf(stroke)));
    // A lone stroke that its row carried along is no more crooked than it was.
    const isMended = (line: Line): boolean =>
      touched.has(line) &&
      (line.strokes.length > 1 ||
        flaw.kind !== 'kink' ||
        line.strokes[0].edge !== undefined ||
        comparison.ownMoveOf(line.strokes[0]) !== 0);
    const isOld = flaw.kind === 'second-wall' && comparison.moveOf(flaw.wall) === 0 && comparison.moveOf(flaw.at) === 0;
    if (flaw.kind === 'open') {
      const { top, bottom, left, corners } = flaw.box;
      const right = Math.max(corners[1].column, corners[3].column);
      const isInside = ({ row, column }: Anchor): boolean =>
        row >= top && row <= bottom && column >= left && column <= right + NEAR_MISS;
      lines.push(
        ...[...touched].filter(({ strokes }) =>
          strokes.some((one) => comparison.moveOf(one) !== 0 && [one, comparison.originOf(one) ?? one].some(isInside)),
        ),
      );
    }
    if (lines.some(isMended) && !(isOld && flaw.at.column === flaw.wall.column + 1))
      object(lines, flaw.kind === 'second-wall' ? comparison.originOf(flaw.wall) : undefined);
  }
  for (const line of touched) if (line.strokes.some((one) => isOnStrayEdge(comparison, one))) object([line]);
  const overlaps = (scene: typeof after, box: DrawnBox): boolean =>
    [box.top, box.bottom].some((row) => scene.boxesOn(row).some((other) => straddles(box, other))) ||
    scene.boxes.some((other) => other.left === box.right && straddles(other, box));
  for (const box of after.boxes) {
    const walls = [after.lineOf(box.corners[0]), after.lineOf(box.corners[1])];
    if (!walls.some((wall) => touched.has(wall)) || !overlaps(after, box)) continue;
    const corner = comparison.originOf(box.corners[0]);
    const was = corner && before.boxWalledBy(corner);
    if (!was || !overlaps(before, was)) object(walls);
  }
  return objections;
}
