// Linking will match a wall across any distance, so it can make a box of strokes that were never one. A crooked
// box is still mostly right; these are the signs that a supposed one is not.
import { lastOf, sameEdge } from '../../drawing/anchor';
import { type LinkedBox, type LinkedAnchor, wallOf } from './model';

/** How far miscounting moves a left wall, which has no text before it to be miscounted, and a right wall. */
const LEFT_SLIP = 3;
const RIGHT_SLIP = 2;

/** The two walls between one edge and the next, each with the anchor on the lower edge last. */
interface Band {
  readonly left: LinkedAnchor[];
  readonly right: LinkedAnchor[];
}

function bandsOf(left: readonly LinkedAnchor[], right: readonly LinkedAnchor[]): Band[] {
  const bands: Band[] = [];
  let band: Band = { left: [], right: [] };
  let next = 1;
  for (const anchor of left.slice(1)) {
    band.left.push(anchor);
    while (next < right.length && right[next].row <= anchor.row) band.right.push(right[next++]);
    if (anchor.kind !== 'wall' && sameEdge(anchor, band.right.at(-1))) {
      bands.push(band);
      band = { left: [], right: [] };
    }
  }
  return bands;
}

/** The least distance from any of the anchors to a column in which the wall has been seen. */
function distance(anchors: readonly LinkedAnchor[], seen: ReadonlySet<number>): number {
  let least = Infinity;
  for (const { column } of anchors) {
    if (seen.has(column)) return 0;
    for (const other of seen) least = Math.min(least, Math.abs(column - other));
  }
  return least;
}

const isStraight = (anchors: readonly LinkedAnchor[]): boolean =>
  anchors.every(({ column }) => column === anchors[0].column);

/** The last row down to which a supposed box is believable. Its top row, if it is not at all. */
export function credibleBottom(box: LinkedBox): number {
  const left = wallOf(box, 'left');
  const right = wallOf(box, 'right');
  if (!cornersAreCredible(left, right, box.bottom - box.top)) return box.top;
  const ascii = left[0].kind === 'plus';
  const seen = { left: new Set([left[0].column, box.left.home]), right: new Set([right[0].column, box.right.home]) };
  let bottom = box.top;
  for (const band of bandsOf(left, right)) {
    const offLeft = distance(band.left, seen.left);
    const offRight = distance(band.right, seen.right);
    if (offLeft > LEFT_SLIP && (ascii || box.parent === undefined) && offRight > 0) break;
    if (ascii) {
      const hasWalls = band.left.length > 1 || band.right.length > 1;
      if (offLeft > LEFT_SLIP || (!hasWalls && offLeft + offRight > 0)) break;
      // `+---+` also serves as the top of the next box down, which may be of another width.
      const ownShape =
        (offLeft > 0 && (isStraight(band.left) || offRight > 0)) || (offRight > RIGHT_SLIP && isStraight(band.right));
      if (bottom > box.top && ownShape) break;
    }
    for (const { column } of band.left) seen.left.add(column);
    for (const { column } of band.right) seen.right.add(column);
    bottom = band.left[band.left.length - 1].row;
  }
  return bottom;
}

/** A box may lack one corner: at the end of a wall that is there, or under the top right one, with all its wall. */
function cornersAreCredible(left: readonly LinkedAnchor[], right: readonly LinkedAnchor[], height: number): boolean {
  const lacking = [left, right].filter((wall) => wall.some(({ missing }) => missing));
  if (lacking.length === 0) return true;
  const drawn = lacking[0].filter(({ missing }) => !missing).length;
  const lacksWall =
    lacking[0] === right && drawn === 1 && !right[0].missing && right[0].column === lastOf(right).column;
  return lacking.length === 1 && ((drawn === height && drawn >= 2) || lacksWall);
}
