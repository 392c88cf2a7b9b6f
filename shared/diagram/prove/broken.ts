// Something was broken: strokes are brought into one line only if a box, a grid or the line itself vouches for them.
import { type Anchor, lastOf } from '../model';
import { NEED, landingAt, needOf, reachBetween } from '../read/ends';
import { isMet } from '../read/joints';
import { NEAR_MISS, isNearMiss } from '../scene/flaws';
import type { Line } from '../scene/lines';
import type { Scene } from '../scene/scene';
import { FIRM, doubtAbout, firmnessOf } from '../scene/vouch';
import type { Change } from './change';
import type { Objection } from './objection';

/** The strokes of a line that are a wall of a closed box, or that divide one from edge to edge. */
export function framingStrokes(scene: Scene, { strokes, column }: Line): Set<Anchor> {
  const framing = new Set(strokes.filter((stroke) => scene.boxWalledBy(stroke)));
  let cell: Anchor[] | undefined = landingAt(scene.rows[strokes[0].row - 1]?.grid, column) === 'edge' ? [] : undefined;
  const close = (): void => {
    const isDivider = cell?.some(({ row, kind }) => kind === 'wall' && scene.holderOf(row, column));
    if (isDivider) cell?.forEach((stroke) => framing.add(stroke));
  };
  const crossesBox = ({ edge, row }: Anchor): boolean =>
    scene.boxesOn(row).some(({ left, right }) => [left, right].every((at) => edge?.some((one) => one.column === at)));
  let isHung = false;
  for (const stroke of strokes) {
    cell?.push(stroke);
    if (!crossesBox(stroke)) continue;
    close();
    [cell, isHung] = [[stroke], true];
  }
  if (isHung && landingAt(scene.rows[lastOf(strokes).row + 1]?.grid, column) === 'edge') close();
  return framing;
}

/**
 * True for a stroke that is no wall of the box next to it, but lands on it from outside, with nothing written beside it.
 *
 *   +-----+-----+
 *   |           |
 *   +---+    +-----+
 */
function isLeg(scene: Scene, upper: Anchor, lower: Anchor): boolean {
  const [leg, corner, side] =
    upper.kind === 'wall' ? [upper, lower, 'top' as const] : [lower, upper, 'bottom' as const];
  const box = corner.kind === 'plus' && leg.kind === 'wall' ? scene.boxWalledBy(corner) : undefined;
  if (box?.[side] !== corner.row || Math.abs(leg.column - corner.column) <= NEAR_MISS) return false;
  return scene.runsOn(leg.row).length === 0 && landingAt(scene.rows[corner.row].grid, leg.column) === 'edge';
}

/** The ticks of a ruler look like junctions: `+--+--+--+` over `| a   |b|`. Most of them lead nowhere. */
function isTick({ strokes }: Scene, stroke: Anchor): boolean {
  const inner = stroke.kind === 'plus' ? (stroke.edge?.slice(1, -1) ?? []) : [];
  return inner.includes(stroke) && 2 * inner.filter((tick) => isMet(strokes, tick)).length < inner.length;
}

function unvouched(change: Change, line: Line, inGrid: ReadonlySet<Anchor>): Anchor[] {
  const { before, after } = change;
  const { rows } = before;
  const pieces = change.piecesOf(line);
  if (pieces.length < 2) return [];
  const framing = framingStrokes(after, line);
  const resultOf = (origin: Anchor): Anchor => change.resultOf(origin) as Anchor;
  const isHeld = (origin: Anchor): boolean => inGrid.has(origin) || framing.has(resultOf(origin));
  const firmness = pieces.map((piece) => (piece.some(isHeld) ? FIRM : firmnessOf(rows, piece)));
  const isLine =
    firmness.reduce((sum, one) => sum + one) >= FIRM &&
    line.strokes.some(({ kind }) => kind !== 'plus') &&
    (firmness.some((one) => one > 1) || pieces.length > FIRM);
  const [firstFirm, lastFirm] = [firmness.findIndex(Boolean), firmness.findLastIndex(Boolean)];
  const columns = pieces.map(([{ column }]) => column);
  return pieces.slice(1).flatMap(([lower], above) => {
    const upper = lastOf(pieces[above]);
    if (isLeg(before, upper, lower) || [upper, lower].some((one) => isTick(after, resultOf(one))))
      return [upper, lower];
    if (isHeld(upper) && isHeld(lower)) return [];
    const own = change.ownMoveOf(resultOf(upper)) - change.ownMoveOf(resultOf(lower));
    // Their rows were out, and have brought them together.
    if ([upper, lower].every((one) => change.ownMoveOf(resultOf(one)) === 0)) return [];
    if (!isLine) return [upper, lower];
    const distance = Math.min(Math.abs(own), Math.abs(upper.column - lower.column));
    const needs = [needOf(rows, upper, 1), needOf(rows, lower, -1)];
    // The line comes back to a column that it left: the strokes between fill a hole in it.
    const fillsHole = columns.slice(0, above + 1).some((column) => columns.includes(column, above + 1));
    if (
      fillsHole &&
      upper.kind === 'wall' &&
      lower.kind === 'wall' &&
      above + 1 > firstFirm &&
      above < lastFirm &&
      !needs.includes(NEED.none)
    )
      return [];
    const weak = [upper, lower][[firmness[above], firmness[above + 1]].indexOf(0)] as Anchor | undefined;
    const isLifeline =
      [above, above + 1].every((at) => pieces[at].every(({ kind }) => kind === 'wall')) && firmness.includes(FIRM);
    if (!weak)
      return (isLifeline && lower.row === upper.row + 1) || distance <= reachBetween(rows, upper, lower)
        ? []
        : [upper, lower];
    const isBeside = Math.max(firmness[above], firmness[above + 1]) > 1;
    return isBeside && isNearMiss(rows, upper, lower, weak, distance) ? [] : [upper, lower];
  });
}

export function objectToNeedless(change: Change, inGrid: ReadonlySet<Anchor>): Objection[] {
  return [...change.touched].flatMap((line) => {
    const strokes = unvouched(change, line, inGrid);
    const suspect = strokes.find((stroke) => doubtAbout(change.before.rows, stroke));
    return strokes.length > 0 ? { strokes, suspect, reason: 'unvouched' } : [];
  });
}
