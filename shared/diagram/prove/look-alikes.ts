// In ASCII every corner and junction is the same `+`, so strokes that are no box can be made into one that closes.
import { type Anchor, lastOf } from '../model';
import { FAR, landingAt } from '../read/ends';
import { isMet } from '../read/joints';
import { NEAR_MISS } from '../scene/flaws';
import type { Scene } from '../scene/scene';
import { isLegend } from '../scene/vouch';
import type { Change } from './change';

/**
 *   +-----+-----+
 *   |           |      The leg of a fork lands on a box from outside, with nothing written beside it.
 *   +---+    +-----+
 */
function isLeg(scene: Scene, leg: Anchor, corner: Anchor): boolean {
  const box = corner.kind === 'plus' && leg.kind === 'wall' ? scene.boxWalledBy(corner) : undefined;
  if (box?.[leg.row < corner.row ? 'top' : 'bottom'] !== corner.row) return false;
  return (
    Math.abs(leg.column - corner.column) > NEAR_MISS &&
    scene.runsOn(leg.row).length === 0 &&
    landingAt(scene.rows[corner.row].grid, leg.column) === 'edge'
  );
}

/**
 *   +--+--+--+--+    The ticks of a ruler look like junctions. Most of them lead nowhere.
 *   | offset  |F|
 */
function isTick(change: Change, origin: Anchor, bar: Anchor): boolean {
  const { strokes } = change.after;
  const stroke = change.resultOf(origin) as Anchor;
  // Where the last wall of the bar's row is out too, the row is crooked, and the ruler is what puts it right.
  if (change.moveOf(stroke) === 0 && change.moveOf(lastOf(strokes[bar.row])) !== 0) return false;
  const inner = stroke.kind === 'plus' ? (stroke.edge?.slice(1, -1) ?? []) : [];
  return inner.includes(stroke) && 2 * inner.filter((tick) => isMet(strokes, tick)).length < inner.length;
}

/**
 *   ----+---------+    A left wall has no text of its box before it, so it is never far off.
 *        either | or
 */
function isFarLeftWall(change: Change, bar: Anchor, other: Anchor): boolean {
  const result = change.resultOf(bar) as Anchor;
  const isLeftWall = change.after.boxWalledBy(result)?.left === result.column;
  return bar.glyph === '|' && isLeftWall && change.distanceBetween(bar, other) > FAR;
}

/**
 *   +------+
 *   |    |      A blank block under a wider one has no text to miscount. It is drawn to size.
 *   |    |
 *   +----+
 */
function isBlockOfItsOwn({ before }: Change, bar: Anchor, corner: Anchor): boolean {
  if (bar.kind !== 'wall' || corner.kind !== 'plus') return false;
  const { strokes } = before.lineOf(bar);
  const bars = strokes.filter(({ kind }) => kind === 'wall');
  return bars.length > 1 && bars.length < strokes.length && bars.every(({ row }) => before.runsOn(row).length === 0);
}

/**
 *   +------+
 *   | +--+ +--+    The wall of a child that sticks out is not its parent's.
 */
function isWallOfAnother(change: Change, stroke: Anchor, other: Anchor): boolean {
  const was = change.before.boxWalledBy(stroke);
  const result = change.resultOf(other) as Anchor;
  const box = change.after.boxWalledBy(result);
  return was?.left === stroke.column && box?.right === result.column && box.top < was.top && box.bottom > was.bottom;
}

/** True for two strokes, as they were drawn, that only look like parts of one wall. */
export function isLookAlike(change: Change, upper: Anchor, lower: Anchor): boolean {
  return [
    [upper, lower],
    [lower, upper],
  ].some(
    ([one, other]) =>
      isLegend(change.before.rows[one.row].grid) ||
      isLeg(change.before, one, other) ||
      isTick(change, one, other) ||
      isFarLeftWall(change, one, other) ||
      isWallOfAnother(change, one, other) ||
      (change.after.boxWalledBy(change.resultOf(one) as Anchor) !== undefined &&
        change.moveOf(change.resultOf(one) as Anchor) !== 0 &&
        isBlockOfItsOwn(change, one, other)),
  );
}
