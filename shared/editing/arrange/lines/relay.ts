// Lays a tail again once its box has a new place.
//
//     │         │         │           A straight line stays straight for as long as it meets the same side.
//     ▼         ▼         └──┐        Then it bends, and goes to the middle.
//   ┌───┐      ┌───┐         ▼
//                          ┌───┐
import type { FigureNode } from '../../../drawing/figure/model';
import { type Rect, UPRIGHT, axisOf, opposite } from '../../../drawing/figure/sheet';
import type { Board } from '../board';
import type { Mapping } from '../model';
import { type Plan, ancestorsOf } from '../plan';
import { type Berth, PLACE_COST, middleOf, spotsOn, terminalsNear, terminalsOn, withHead } from './ends';
import { type Lifted, lay } from './lift';
import { COST, type RouteStep, type Terminal, findWay } from './route';

/** How far beyond its ends and its old way a line may stray. */
const REACH = 3;

/** `- - -` is the shortest line that is read as dashed. */
const FEWEST_GAPS = 2;

/** Where a box has gone. */
export interface Placement {
  readonly box: FigureNode;
  readonly rect: Rect;
  /** Where whatever was on the box or came with it has gone. */
  readonly map: Mapping;
}

function areaAround(plan: Plan, cells: readonly number[]): Rect {
  const spots = cells.map((cell) => plan.spotOf(cell));
  const [rows, columns] = [spots.map(({ row }) => row), spots.map(({ column }) => column)];
  return {
    top: Math.max(0, Math.min(...rows) - REACH),
    bottom: Math.min(plan.sheet.height - 1, Math.max(...rows) + REACH),
    left: Math.max(0, Math.min(...columns) - REACH),
    right: Math.min(plan.sheet.stride - 2, Math.max(...columns) + REACH),
  };
}

/** Where a tail would best meet its box now. A wide gap takes up the move, and leaves the line as it is. */
function homeOf(board: Board, { steps, far }: Lifted, { side, spot, gap }: Berth, { rect, map }: Placement): Berth {
  const along = axisOf(side) === UPRIGHT ? 'column' : 'row';
  const moved = map(spot);
  // A branch goes along with its box, unless it is in line with the trunk.
  const isBranch = far.joint !== undefined && !(board.ports[far.joint] & side);
  const isStraight = !isBranch && steps.every(({ from, to }) => from === to);
  const wanted = (isStraight ? spot : moved)[along];
  const closer = along === 'row' ? (moved.column - spot.column) * (moved.column === rect.left ? -1 : 1) : 0;
  return {
    side,
    spot: spotsOn(rect, side).find((one) => one[along] === wanted) ?? middleOf(rect, side),
    gap: gap > 1 ? Math.max(1, gap - closer) : gap,
  };
}

/** False if the tail cannot be laid, or if that takes a detour and things are not desperate. */
export function relay(board: Board, tail: Lifted, placement: Placement, isDesperate: boolean): boolean {
  const { plan } = board;
  const { steps, near, far, pen, looks } = tail;
  const [first, last] = [steps[0], steps[steps.length - 1]];
  const fixed = (cell: number, side: number, { from, to }: RouteStep, head?: string): Terminal[] => [
    withHead(board, { cell, side, cost: 0, isStraight: from === to }, head),
  ];
  const starts = near.berth
    ? terminalsOn(board, placement.rect, near, pen, homeOf(board, tail, near.berth, placement))
    : fixed(plan.cellOf(placement.map(plan.spotOf(first.cell))), first.from, first, near.head);
  let goals = fixed(last.cell, opposite(last.to), last, far.head);
  if (far.box) goals = terminalsOn(board, far.box, far, pen, far.berth);
  if (far.joint !== undefined)
    goals = terminalsNear(board, far.joint, opposite(last.to), pen).map((one) => withHead(board, one, far.head));

  const isCrossing = (cell: number): boolean => (looks.get(cell)?.under ?? ' ') !== ' ';
  const oldCost = steps.reduce(
    (sum, { cell, from, to }) => sum + (isCrossing(cell) ? COST.crossing : from === to ? COST.newCell : COST.bend),
    0,
  );
  // A straight line keeps to its sides of the boxes.
  const mayTurn = isDesperate || steps.some(({ from, to }) => from !== to);
  const cells = steps.map(({ cell }) => cell);
  const way = findWay(board, {
    starts: starts.filter(({ side }) => mayTurn || side === first.from),
    goals: goals.filter(({ side }) => mayTurn || side === opposite(last.to)),
    area: areaAround(plan, [...cells, ...[...starts, ...goals].map(({ cell }) => cell)]),
    old: new Set(cells),
    groups: new Set([...ancestorsOf(placement.box), ...cells.flatMap((cell) => plan.figure.boxes.outline[cell] ?? [])]),
    // A line that would get too short pushes instead.
    mayBeShort: steps.length === 1 || far.joint !== undefined,
    mostCost: oldCost + PLACE_COST.slide + COST.bend * (isDesperate ? 5 : 1),
  });
  if (!way) return false;
  lay(board, way, tail, looks);
  // A dashed line that would get too short to show its pattern pushes instead.
  const gap = tail.dashes?.at(-1);
  const had = steps.filter(({ cell }) => plan.glyphAt(cell) === gap).length;
  return way.steps.filter(({ cell }) => board.textAt(cell) === gap).length >= Math.min(had, FEWEST_GAPS);
}
