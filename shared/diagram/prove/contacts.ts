// Each line joins what it joined: whatever a stroke touched, above, below or beside it, it touches afterwards.
import { type Anchor, lastOf, sameEdge } from '../../drawing/anchor';
import {
  BOX_CLASS,
  DOWN,
  LEFT,
  RIGHT,
  SLANT,
  UP,
  headsTo,
  isBlank,
  isFill,
  isOneOf,
  portsOf,
} from '../../drawing/glyphs';
import { NEED, type Side, goesOn, landingAt, needOf, portAt } from '../../drawing/read/ends';
import { anchorAt, isMet } from '../../drawing/read/joints';
import { NEAR_MISS } from '../../drawing/scene/flaws';
import type { DrawnBox } from '../../drawing/scene/drawn-boxes';
import type { Line } from '../../drawing/scene/lines';
import type { Scene } from '../../drawing/scene/scene';
import { FIRM, doubtAbout } from '../../drawing/scene/vouch';
import type { Comparison } from './comparison';
import type { Objection } from './objection';
import { isPushed } from './pushed';

/** The share of a stroke's length that has text over it, if it is an underline. */
const UNDERLINED = 0.7;
/** How far to each side a junction with no other on its stroke is taken to reach. */
const ARM = 2;

const DRAWN = new RegExp(`[|${BOX_CLASS}]`);
const SIDE_ARROWS = headsTo(LEFT | RIGHT, ['arrow']);

const SIDES = [-1, 1] as const;

/** True when the change brings to a line some stroke of this row that was loose. */
const mendsRow = (comparison: Comparison, row: number): boolean =>
  comparison.after.strokes[row].some((result) => {
    const origin = comparison.originOf(result);
    return !origin || (!isMet(comparison.before.strokes, origin) && isMet(comparison.after.strokes, result));
  });

/** Two strokes of a straight line move as one, unless a crooked row had put one of them there by chance. */
function staysInLine(comparison: Comparison, { strokes }: Line, upper: Anchor, lower: Anchor): boolean {
  const { after, before } = comparison;
  const [top, bottom] = [comparison.resultOf(upper), comparison.resultOf(lower)];
  if (!top || !bottom || top.column === bottom.column) return true;
  if (isPushed(comparison, upper) !== isPushed(comparison, lower)) return true;
  if (strokes.length < FIRM && [upper, lower].some((stroke) => doubtAbout(before.rows, stroke) === 'text')) return true;
  const isWhole = (end: Anchor, side: Side): boolean =>
    goesOn(after.rows, end, side) ||
    needOf(after.rows, end, side) < (lower.row > upper.row + 1 ? NEED.full : NEED.some) ||
    doubtAbout(after.rows, end) === 'text' ||
    (end.kind === 'plus' && isMet(after.strokes, end));
  return (
    isWhole(top, 1) &&
    isWhole(bottom, -1) &&
    [-1, 0, 1, 2].some((by) => before.rows[top.row + by] && mendsRow(comparison, top.row + by))
  );
}

/**
 *   order.items().first()
 *   ──┬── ───┬───            A stroke under a row of text points at that text.
 */
function isOnUnderline({ rows }: Scene, stroke: Anchor): boolean {
  const { row, column, kind, ports, edge = [stroke] } = stroke;
  const isTee = (sides: number): boolean => (sides & (LEFT | RIGHT)) === (LEFT | RIGHT);
  if (kind !== 'junction' || row === 0 || (edge.length === 1 && !isTee(ports))) return false;
  if (edge.some((one) => (one.ports & UP ? isTee(one.ports) : !isTee(one.ports) && one.ports & DOWN))) return false;
  const [from, to] = [Math.min(edge[0].column, column - ARM), Math.max(lastOf(edge).column, column + ARM) + 1];
  const above = rows[row - 1].grid.slice(Math.max(0, from), to);
  return !DRAWN.test(above) && above.replaceAll(' ', '').length >= UNDERLINED * (to - from);
}

/** True for an end that points at a place: a slant, a lone `+` or arrow, underlined text, or as a tick at a corner. */
function isOnMark({ before, after }: Comparison, { strokes }: Line, end: Anchor, side: Side): boolean {
  const [row, { column }] = [end.row + side, end];
  if (side < 0 && isOnUnderline(before, end)) return !after.boxesOn(end.row).some(({ bottom }) => bottom === end.row);
  if (!(end.ports & portAt(side))) return false;
  const met = anchorAt(before.strokes[row], column);
  if (met) return met.edge !== undefined && strokes.length === 1 && end.kind === 'wall';
  const { grid } = before.rows[row];
  const isAlone = isBlank(grid[column - 1]) && isBlank(grid[column + 1]);
  const landing = landingAt(grid, column);
  if (grid[column] === '+') return isAlone || (landing === 'edge' && end.kind !== 'plus');
  return (
    end.kind !== 'plus' && strokes.length > 1 && (landing === 'mark' || (isAlone && isOneOf(SIDE_ARROWS, grid[column])))
  );
}

/** The end of a line that stopped at a mark, at text, or on the outside of a box's edge, still stops there. */
function staysOn(comparison: Comparison, line: Line, end: Anchor, side: Side): boolean {
  const { before, after } = comparison;
  const result = comparison.resultOf(end);
  const [row, { column }] = [end.row + side, end];
  if (!result || !before.rows[row] || goesOn(after.rows, result, side)) return true;
  if (end.kind !== 'plus' && after.boxWalledBy(result)) return true;
  if (isOnMark(comparison, line, end, side)) return comparison.columnAfter(row, column) === result.column;
  if (end.edge || !(end.ports & portAt(side))) return true;
  const [was, is] = [landingAt(before.rows[row].grid, column), landingAt(after.rows[row].grid, result.column)];
  if (was === 'text') return is !== 'open' || Math.abs(comparison.ownMoveOf(result)) <= NEAR_MISS;
  const edge = before.strokes[row].findLast((one) => one.column < column)?.edge;
  const corner = edge && lastOf(edge).column > column ? comparison.resultOf(edge[0]) : undefined;
  const box = corner && after.boxWalledBy(corner);
  if (!box || row !== (side < 0 ? box.bottom : box.top)) return true;
  return box.left < result.column && result.column < box.right;
}

/** A stroke is still read as one, still has the line that came to it, and has not come to touch another. */
function keepsNeighbours(comparison: Comparison, origin: Anchor, previous: Anchor | undefined): boolean {
  const { before, after } = comparison;
  const result = comparison.resultOf(origin);
  if (!result) return false;
  const [was, is] = [before.rows[origin.row].grid[origin.column - 1], after.rows[origin.row].grid[result.column - 1]];
  if (origin.kind !== 'wall' && isFill(was) && !isFill(is) && portsOf(is) === 0 && is !== '+') return false;
  const left = previous && comparison.resultOf(previous);
  if (!left || result.column > left.column + 1 || origin.column === previous.column + 1) return true;
  return sameEdge(left, result) || (!!after.boxWalledBy(left) && !!after.boxWalledBy(result));
}

/** True unless a column that was on an edge of a row, or on one of its junctions, has at `now` come off it. */
function staysOnEdge(comparison: Comparison, row: number, column: number, now: number): boolean {
  const edge = comparison.before.strokes[row]?.findLast((one) => one.column <= column)?.edge;
  if (!edge || lastOf(edge).column < column) return true;
  const junction = anchorAt(edge, column);
  const [left, right] = [junction ?? edge[0], junction ?? lastOf(edge)].map(
    (end) => comparison.resultOf(end)?.column ?? now,
  );
  return left <= now && now <= right;
}

/** A slant stays on the edge that it led to. It moves with those that go on from it, or else with the stroke before it. */
function keepsSlants(comparison: Comparison, row: number): boolean {
  const { rows, strokes } = comparison.before;
  return Array.from(rows[row].grid.matchAll(SLANT)).every(({ 0: slant, index }) => {
    const previous = strokes[row].findLast(({ column }) => column < index);
    const move = (comparison.columnAfter(row, index) ?? index) - index;
    const lean = slant === '╱' || slant === '/' ? 1 : -1;
    const ahead = (steps: number): number[][] => SIDES.map((side) => [row + side, index - side * lean * steps]);
    const isCarried = previous !== undefined && comparison.resultOf(previous)?.column === previous.column + move;
    // Behind a wall that has drifted, it is at an edge only by chance.
    const followsWall = isCarried && comparison.isOnBox(previous);
    if (!followsWall && !ahead(1).every(([next, at]) => staysOnEdge(comparison, next, at, at + move))) return false;
    const sequels = [...ahead(1), ...ahead(2)].filter(([next, at]) => rows[next]?.grid[at] === slant);
    if (sequels.length > 0) return sequels.every(([next, at]) => comparison.columnAfter(next, at) === at + move);
    const isAmongSlants = SIDES.some((side) =>
      rows[row + side]?.grid.slice(Math.max(0, index - 1), index + 2).includes(slant),
    );
    return !isAmongSlants || !previous || isCarried;
  });
}

/** A closed box is still one. In ASCII, it may have become a cell of one. */
function staysClosed(comparison: Comparison, { corners }: DrawnBox): boolean {
  const [left, right, bottom] = corners.map((corner) => comparison.resultOf(corner));
  if (!left || !right || !bottom) return false;
  return comparison.after
    .boxesOn(left.row)
    .some(
      (box) =>
        box.left <= left.column &&
        box.right >= right.column &&
        box.bottom >= bottom.row &&
        (left.edge ?? []).some(({ column }) => column === box.left),
    );
}

export function objectToParting(comparison: Comparison): Objection[] {
  const { before } = comparison;
  const objections: Objection[] = [];
  const demand = (holds: boolean, ...strokes: Anchor[]): void => {
    const suspect = holds ? undefined : strokes.find((stroke) => !comparison.resultOf(stroke));
    if (!holds) objections.push({ strokes, suspect, reason: 'parts' });
  };
  for (const line of before.lines()) {
    const { strokes } = line;
    strokes
      .slice(1)
      .forEach((lower, at) => demand(staysInLine(comparison, line, strokes[at], lower), strokes[at], lower));
    demand(staysOn(comparison, line, strokes[0], -1), strokes[0]);
    demand(staysOn(comparison, line, lastOf(strokes), 1), lastOf(strokes));
  }
  for (const box of before.boxes) demand(staysClosed(comparison, box), ...box.corners);
  before.strokes.forEach((inRow, row) => {
    const edited = [row - 1, row, row + 1].filter((near) => comparison.edits[near]?.length > 0);
    if (edited.length > 0 && !keepsSlants(comparison, row))
      demand(false, ...edited.flatMap((near) => before.strokes[near]));
    if (!edited.includes(row)) return;
    inRow.forEach((origin, at) =>
      demand(keepsNeighbours(comparison, origin, inRow[at - 1]), ...inRow.slice(Math.max(0, at - 1), at + 1)),
    );
  });
  return objections;
}
