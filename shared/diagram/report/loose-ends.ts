// Ends that join nothing while a partner lies near. No reading has to be trusted to see these, and none is repaired here.
//
//     │            │      ┌─────┐      │ ┌───┐  │     ┌────┐
//   ──────┘     ┌──┐ ▼    │ box │ ▼    │ │ a ││ │     │ a  │
//               │  │      └─────┘      │ └───┘  │     └──
//   misses      beside an edge         doubled        unfinished
import { type Anchor, lastOf } from '../../drawing/anchor';
import {
  DOWN,
  FILL_CLASS,
  LEFT,
  LEFT_HEADS,
  LINE_BARS,
  RIGHT,
  RIGHT_HEADS,
  UP,
  headsTo,
  isFill,
  isOneOf,
  shaped,
} from '../../drawing/glyphs';
import { FAR, type Side, goesOn, isTip, isTwig, landingAt, portAt } from '../../drawing/read/ends';
import { anchorAt, isMet } from '../../drawing/read/joints';
import type { Reading } from '../../drawing/read/reading';
import { NEAR_MISS, endsRange } from '../../drawing/scene/flaws';
import type { Scene } from '../../drawing/scene/scene';
import { FIRM, doubtAbout, firmnessOf } from '../../drawing/scene/vouch';

export type LooseEnd =
  | { readonly kind: 'misses'; readonly at: Anchor; readonly partner: Anchor }
  | { readonly kind: 'beside'; readonly at: Anchor; readonly partner: Anchor }
  | { readonly kind: 'doubled' | 'unfinished' | 'overrun' | 'floats' | 'slid'; readonly at: Anchor };

/** How far a corner that leads nowhere is searched for the line that it was meant for. */
const REACH = 2 * FAR;

/** `wash --> dry --> fold`: arrows that are written between words, like words. */
const STEPS = new RegExp(`\\w ([${FILL_CLASS}]{1,2}[${RIGHT_HEADS}]) [^|${LINE_BARS}]*\\w \\1 \\w`);

/** Unlike `v` and `↓`, these are never text. */
const DOWN_TRIANGLES = headsTo(DOWN, ['triangle']);
/** A bottom edge that stops with no corner. */
const BARE_FLOOR = new RegExp(`^[+${shaped(UP | RIGHT)}][${FILL_CLASS}]+$`);

const SLID_RIGHT = new RegExp(`^ [${FILL_CLASS}]{3,}[${RIGHT_HEADS}]`);
const SLID_LEFT = new RegExp(`[${LEFT_HEADS}][${FILL_CLASS}]{3,} $`);

/** A row of nothing but bars and arrowheads. None of them is text, however close they stand. */
const isWordless = ({ rows, strokes }: Scene, row: number): boolean =>
  rows[row].grid.replaceAll(' ', '').length === strokes[row].length;

/** True for a stroke that leads to this side, and meets no stroke there. */
function isFree({ rows, strokes }: Scene, stroke: Anchor, side: Side): boolean {
  if (!(stroke.ports & portAt(side)) || goesOn(rows, stroke, side) || isTwig(stroke)) return false;
  return stroke.kind !== 'plus' || !isMet(strokes, stroke);
}

const isSurelyDrawn = (scene: Scene, stroke: Anchor): boolean =>
  isOneOf(DOWN_TRIANGLES, stroke.glyph) ||
  !doubtAbout(scene.rows, stroke) ||
  (isWordless(scene, stroke.row) && stroke.glyph !== '^');

const endsInAir = ({ rows }: Scene, { row, column }: Anchor, side: Side): boolean =>
  [-1, 0, 1].every((by) => !/[\w\ufffc]/.test(rows[row + side].grid[column + by] ?? '')) &&
  landingAt(rows[row + side].grid, column) === 'open';

/** How far from a torn end another may be, and still look as if it was meant for it. */
function reachOf(scene: Scene, end: Anchor, other: Anchor): number {
  const isAlone = isWordless(scene, other.row) && scene.lineOf(other).strokes.length === 1;
  if (end.kind === 'junction') return endsRange(scene, end) ? 0 : REACH;
  if (end.kind === 'plus') {
    const isCorner = end === end.edge?.[0] || end === end.edge?.at(-1);
    return other.kind === 'plus' ? 0 : isCorner ? REACH : isAlone && other.kind === 'head' ? FAR : 0;
  }
  if (end.kind === 'head') return 0;
  const isPieceOfAxis = isAlone && scene.strokes[other.row].length === 1 && scene.lineOf(end).strokes.length >= FIRM;
  return isPieceOfAxis ? FAR : isSurelyDrawn(scene, end) && other.kind !== 'plus' ? NEAR_MISS : 0;
}

/** The nearer of the two strokes on either side of an end, on the next row, that pass a test. */
function nearest(
  scene: Scene,
  end: Anchor,
  side: Side,
  passes: (other: Anchor, distance: number) => boolean,
): Anchor | undefined {
  const next = scene.strokes[end.row + side];
  const distanceTo = ({ column }: Anchor): number => Math.abs(column - end.column);
  return [next.findLast(({ column }) => column < end.column), next.find(({ column }) => column > end.column)]
    .filter((other) => other !== undefined)
    .filter((other) => passes(other, distanceTo(other)))
    .sort((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/** The nearest free end on the next row that faces a torn one, with no line between them. */
function partnerOf(scene: Scene, end: Anchor, side: Side): Anchor | undefined {
  const faces = (other: Anchor): boolean => isFree(scene, other, -side as Side) && !isTip(other, -side as Side);
  return nearest(
    scene,
    end,
    side,
    (other, distance) => faces(other) && distance <= reachOf(scene, end, other) && isSurelyDrawn(scene, other),
  );
}

/** A box-drawing bar that just misses a corner or a tee is meant for it, whatever is written around the two. */
function barBeside({ rows, strokes }: Scene, end: Anchor, side: Side): Anchor | undefined {
  if (end.kind !== 'junction' || end.ports & portAt(-side as Side)) return undefined;
  return strokes[end.row + side].find(
    (bar) =>
      isOneOf(LINE_BARS, bar.glyph) &&
      Math.abs(bar.column - end.column) <= NEAR_MISS &&
      !goesOn(rows, bar, -side as Side),
  );
}

/** The corner, on the next row, just past which a line stops. */
function cornerBeside(scene: Scene, end: Anchor, side: Side): Anchor | undefined {
  const { strokes } = scene.lineOf(end);
  if (end.edge || firmnessOf(scene.rows, strokes) < 2 || strokes.some(isTwig)) return undefined;
  // `▼ Heading` is a bullet.
  if (strokes.length === 1 && /^ *\S \w/.test(scene.rows[end.row].grid) && end === scene.strokes[end.row][0])
    return undefined;
  // A line may start or stop beside a box that it runs along.
  const runsAlong = (corner: Anchor): boolean => goesOn(scene.rows, corner, -side as Side);
  const isOutside = (corner: Anchor): boolean => corner === corner.edge?.at(corner.column < end.column ? -1 : 0);
  return nearest(scene, end, side, (corner, distance) => isOutside(corner) && distance <= FAR && !runsAlong(corner));
}

function looseEndAt(scene: Scene, at: Anchor, side: Side): LooseEnd | undefined {
  if (!scene.rows[at.row + side] || !isFree(scene, at, side)) return undefined;
  const near = barBeside(scene, at, side);
  if (near) return { kind: 'misses', at, partner: near };
  if (!endsInAir(scene, at, side)) return undefined;
  const partner = partnerOf(scene, at, side);
  if (partner) return { kind: 'misses', at, partner };
  const corner = cornerBeside(scene, at, side);
  return corner && { kind: 'beside', at, partner: corner };
}

/** A bar right after a box's right wall, like it, in a line that leads nowhere. A shadow runs on past the box's edge. */
export function isDoubled(scene: Scene, bar: Anchor): boolean {
  const wall = anchorAt(scene.strokes[bar.row], bar.column - 1);
  const box = wall?.kind === 'wall' && wall.glyph === bar.glyph ? scene.boxWalledBy(wall) : undefined;
  const { strokes } = scene.lineOf(bar);
  return (
    box?.right === bar.column - 1 &&
    strokes.every(({ kind, row }) => kind === 'wall' && row > box.top && row < box.bottom) &&
    [strokes[0].row - 1, lastOf(strokes).row + 1].every((row) => landingAt(scene.rows[row].grid, bar.column) === 'open')
  );
}

/** True for the end of a right wall that stops in the air, where the left wall goes on to an edge that stops too. */
function isUnfinished(scene: Scene, end: Anchor): boolean {
  const [corner] = scene.lineOf(end).strokes;
  const [start] = corner.edge ?? [corner];
  const isTop = corner.kind === 'plus' || (corner.ports === (DOWN | LEFT) && start.ports === (DOWN | RIGHT));
  if (end.kind !== 'wall' || start === corner || start.missing || !isTop || goesOn(scene.rows, end, 1)) return false;
  const foot = lastOf(scene.lineOf(start).strokes);
  const isBare = BARE_FLOOR.test(scene.rows[foot.row].grid.slice(foot.column).trimEnd());
  return foot.row > end.row && isBare;
}

/** The left walls after which words run out of a box that has all its corners. An arrow among them is a word too. */
function overruns({ boxes, openBoxes, strokes, rows }: Scene): LooseEnd[] {
  const squared = [...boxes, ...openBoxes].filter(({ corners, right }) => corners[3].column === right);
  return squared.flatMap(({ top, bottom, left, right }) =>
    strokes.slice(top + 1, bottom).flatMap((inRow): LooseEnd | [] => {
      const at = anchorAt(inRow, left);
      if (!at || lastOf(inRow) !== at || rows[at.row].grid.trimEnd().length <= right) return [];
      const { grid } = rows[at.row];
      const isText = /\w\w/.test(grid.slice(right - 1, right + 2)) || STEPS.test(grid.slice(left, right + FAR));
      return isText ? { kind: 'overrun', at } : [];
    }),
  );
}

/** `│ a │  ├──▶`: a tee that meets nothing above or below, with its back to the outside of a wall. */
function floatsOffWall(scene: Scene, tee: Anchor): boolean {
  const step = tee.ports === (UP | DOWN | RIGHT) ? -1 : tee.ports === (UP | DOWN | LEFT) ? 1 : 0;
  if (
    step === 0 ||
    tee.edge ||
    !([-1, 1] as const).every((side) => scene.rows[tee.row + side] && endsInAir(scene, tee, side))
  )
    return false;
  const inRow = scene.strokes[tee.row];
  const wall = inRow[inRow.indexOf(tee) + step] as Anchor | undefined;
  const box = wall?.kind === 'wall' ? scene.boxWalledBy(wall) : undefined;
  if (!wall || (step < 0 ? box?.right : box?.left) !== wall.column) return false;
  const between = scene.rows[tee.row].grid.slice(
    Math.min(wall.column, tee.column) + 1,
    Math.max(wall.column, tee.column),
  );
  return between.length <= FAR && between.trim() === '';
}

/**
 *   │        │
 *   │ ───────>      A message has slid by a column: its tail has left one lifeline, and its head covers the next.
 *   │        │      `bar` is the stroke of the lifeline that it has left.
 */
function hasSlidFrom({ rows, strokes }: Scene, bar: Anchor): boolean {
  const { row, column } = bar;
  const { grid } = rows[row];
  if (!isFill(grid[column - 2]) && !isFill(grid[column + 2])) return false;
  const [right, left] = [SLID_RIGHT.exec(grid.slice(column + 1)), SLID_LEFT.exec(grid.slice(0, column))];
  const tips = [right && column + right[0].length, left && column - left[0].length];
  const isBarAt = (at: number, tip: number): boolean => anchorAt(strokes[at], tip)?.kind === 'wall';
  return tips.some((tip) => tip !== null && isBarAt(row - 1, tip) && isBarAt(row + 1, tip));
}

/** A quick test for the one loose end that a drawing can have although all its lines meet: `↓` beside an edge. */
export const hasArrowInAir = ({ rows, anchors }: Reading): boolean =>
  anchors.some((inRow, row) =>
    inRow.some(
      ({ kind, column }) =>
        kind === 'head' &&
        [row - 1, row + 1].some((next) => anchors[next]?.[0]?.edge && landingAt(rows[next].grid, column) === 'open'),
    ),
  );

export function findLooseEnds(scene: Scene): LooseEnd[] {
  const found: LooseEnd[] = overruns(scene);
  const named = new Set<Anchor>();
  for (const at of scene.strokes.flat()) {
    if (isDoubled(scene, at)) found.push({ kind: 'doubled', at });
    else if (isUnfinished(scene, at)) found.push({ kind: 'unfinished', at });
    else if (floatsOffWall(scene, at)) found.push({ kind: 'floats', at });
    else if (at.kind === 'wall' && !scene.boxWalledBy(at) && hasSlidFrom(scene, at)) found.push({ kind: 'slid', at });
    else if (!named.has(at)) {
      const end = looseEndAt(scene, at, -1) ?? looseEndAt(scene, at, 1);
      if (end) found.push(end);
      if (end?.kind === 'misses') named.add(end.partner);
    }
  }
  return found;
}
