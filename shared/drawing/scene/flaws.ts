// What is plainly crooked in a scene.
//
//   ┌───┐      │       ┌───┐
//   │ a  │      │      │ a │ │
//   └───┘       ▼      └───┘
//   open      kink     second wall
import { DOWN, FILL_CLASS, LEFT, RIGHT_HEADS, UP } from '../glyphs';
import { type Anchor, lastOf } from '../anchor';
import { type Grid, NEED, type Side, landingAt, needOf, portAt, reachBetween } from '../read/ends';
import { anchorAt } from '../read/joints';
import type { DrawnBox } from './drawn-boxes';
import type { Scene } from './scene';
import { FIRM, doubtAbout, firmnessOf } from './vouch';

export type Flaw =
  | { readonly kind: 'open'; readonly box: DrawnBox; readonly at: Anchor }
  | { readonly kind: 'kink'; readonly upper: Anchor; readonly at: Anchor }
  | { readonly kind: 'second-wall'; readonly wall: Anchor; readonly at: Anchor };

const ENDS_IN_ARROW = new RegExp(`[${FILL_CLASS}][${RIGHT_HEADS}]? ?$`);

/** How far a stroke that may be text can be from a line, and still be taken for the next stroke of it. */
export const NEAR_MISS = 2;

/** True where `weak`, one of two ends that may be text, is so near the other, and that so loose, that it is not. */
export const isNearMiss = (rows: Grid, upper: Anchor, lower: Anchor, weak: Anchor, distance: number): boolean =>
  lower.row === upper.row + 1 &&
  distance <= NEAR_MISS &&
  doubtAbout(rows, weak) === 'text' &&
  Math.min(needOf(rows, upper, 1), needOf(rows, lower, -1)) >= NEED.some;

function isLoose(scene: Scene, stroke: Anchor, side: Side): boolean {
  const { strokes } = scene.lineOf(stroke);
  if (!(stroke.ports & portAt(side))) return false;
  // A bar that a label seems to cover may as well be torn there.
  const next = anchorAt(scene.strokes[stroke.row + side], stroke.column);
  return next ? scene.lineOf(next).strokes !== strokes : true;
}

/** `●───┤` in no line but of others like it: the end of a range, which may be anywhere. */
export const endsRange = (scene: Scene, stroke: Anchor): boolean =>
  scene.lineOf(stroke).strokes.every(({ kind, ports }) => kind === 'junction' && (ports & (UP | DOWN)) === (UP | DOWN));

function isKink(scene: Scene, upper: Anchor, lower: Anchor): boolean {
  const { rows } = scene;
  const distance = Math.abs(upper.column - lower.column);
  if (distance > reachBetween(rows, upper, lower) || (upper.kind === 'plus' && lower.kind === 'plus')) return false;
  if (endsRange(scene, upper) && endsRange(scene, lower)) return false;
  const firmness = [upper, lower].map((end) => firmnessOf(rows, scene.lineOf(end).strokes));
  if (firmness[0] + firmness[1] < FIRM) return false;
  const weak = [upper, lower][firmness.indexOf(0)] as Anchor | undefined;
  return !weak || isNearMiss(rows, upper, lower, weak, distance);
}

function kinksAbove(scene: Scene, row: number): Flaw[] {
  const ends = [
    ...scene.strokes[row - 1].filter(({ ports }) => ports & portAt(1)),
    ...scene.strokes[row].filter(({ ports }) => ports & portAt(-1)),
  ].sort((a, b) => a.column - b.column);
  const isEnd = (end: Anchor): boolean => isLoose(scene, end, end.row < row ? 1 : -1);
  const kinks: Flaw[] = [];
  for (let at = 1; at < ends.length; at++) {
    const [upper, lower] = ends[at].row === row ? [ends[at - 1], ends[at]] : [ends[at], ends[at - 1]];
    if (upper.row === lower.row || !isEnd(upper) || !isEnd(lower) || !isKink(scene, upper, lower)) continue;
    kinks.push({ kind: 'kink', upper, at: lower });
    at++;
  }
  return kinks;
}

/** A bar that ends its row, has a box's right wall before it, and leads nowhere, nor does any line that it is part of. */
function secondWallOn(scene: Scene, row: number): Flaw[] {
  const inRow = scene.strokes[row];
  const [wall, bar] = [inRow.at(-2), inRow.at(-1)];
  const box = wall?.kind === 'wall' && bar?.kind === 'wall' ? scene.boxWalledBy(wall) : undefined;
  const { grid } = scene.rows[row];
  if (!wall || !bar || box?.right !== wall.column || grid.trimEnd().length > bar.column + 1) return [];
  const { strokes } = scene.lineOf(bar);
  const [above, below] = [strokes[0].row - 1, lastOf(strokes).row + 1];
  if (above < box.top || below > box.bottom || strokes.some(({ kind }) => kind !== 'wall')) return [];
  const leadsOn = [above, below].some((end) => landingAt(scene.rows[end].grid, bar.column) !== 'open');
  const between = grid.slice(wall.column + 1, bar.column);
  // A shadow is bars with nothing before them, and a lifeline may have a message before it.
  const isOwn = strokes.length > 1 && between.trim() === '';
  return leadsOn || isOwn || ENDS_IN_ARROW.test(between) ? [] : [{ kind: 'second-wall', wall, at: bar }];
}

/**
 *   +-----+------+
 *   | a   |           An outline that steps in. Each row that lacks the right wall ends at an inner wall,
 *   +-----+------+    and that wall has no field to its right on any row.
 */
function isStepped(scene: Scene, { top, bottom, right, corners }: DrawnBox): boolean {
  const { rows, strokes } = scene;
  const reachesRight = ({ row }: Anchor): boolean => anchorAt(strokes[row], right) !== undefined;
  const endsAtStep = (last: Anchor | undefined): boolean => {
    if (!last || last.column >= right || rows[last.row].grid.trimEnd().length > last.column + 1) return false;
    const line = scene.lineOf(last).strokes;
    const isInner = line[0].edge?.slice(1, -1).includes(line[0]) ?? false;
    return isInner && reachesRight(line[0]) && line.every((one) => one.edge !== undefined || !reachesRight(one));
  };
  const short = strokes.slice(top + 1, bottom).filter((inRow) => !anchorAt(inRow, right));
  return corners[3].column === right && short.length > 0 && short.every((inRow) => endsAtStep(inRow.at(-1)));
}

/** An outline that is open on the right is a box, and not a bracket or the legs of a fork, if most of its rows have a right wall somewhere. */
function isMeantToClose(scene: Scene, { top, bottom, left, corners }: DrawnBox): boolean {
  const { strokes } = scene;
  // In ASCII, a line that leaves a box by its wall starts like a top edge.
  if (corners[3].column <= left || corners[0].ports & LEFT || scene.boxWalledBy(corners[0])?.right === left)
    return false;
  // A floor that turns down at its end runs on into a branch.
  if (!(corners[3].ports & UP)) return false;
  const isFan = corners[0].edge?.some(({ kind, ports }) => kind === 'junction' && ports & UP);
  if (isFan && scene.boxWalledBy(corners[2])) return false;
  const inside = strokes.slice(top + 1, bottom);
  const walled = inside.filter((inRow) => inRow.length > 0 && lastOf(inRow).column > left + 1).length;
  const isFork = corners[0].kind === 'plus' && corners.slice(0, 2).some(({ edge }) => (edge?.length ?? 0) > 2);
  return 2 * walled >= inside.length && !corners[3].missing && !(isFork && inside.length < 2);
}

export function findFlaws(scene: Scene): Flaw[] {
  const flaws: Flaw[] = scene.openBoxes
    .filter((box) => isMeantToClose(scene, box) && !isStepped(scene, box))
    .map((box) => ({ kind: 'open', box, at: box.corners[1] }));
  for (let row = 1; row < scene.rows.length; row++) flaws.push(...kinksAbove(scene, row), ...secondWallOn(scene, row));
  return flaws;
}
