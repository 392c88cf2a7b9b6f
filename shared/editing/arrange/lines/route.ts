// The cheapest way for a line over a board: round boxes and text, with few bends, and where it was before if it can.
import type { FigureNode } from '../../../drawing/figure/model';
import { LEVEL, MARGIN, type Rect, SIDES, across, axisOf, opposite } from '../../../drawing/figure/sheet';
import { LABEL_REACH } from '../../../drawing/figure/passages';
import { type Board, FREE, LINE, SOLID, TEXT } from '../board';

/** A cell of a line, with the ways in which the line is going as it comes in and as it leaves. */
export interface RouteStep {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
}

/** A place at which a line may end: its last cell, and the way from there along the line. */
export interface Terminal {
  readonly cell: number;
  readonly side: number;
  readonly cost: number;
  /** True where the line may not bend in that cell, as under a head. */
  readonly isStraight: boolean;
  /** Draws what the line needs at this end, once it is laid. */
  readonly finish?: () => void;
}

export interface RouteSearch {
  readonly starts: readonly Terminal[];
  readonly goals: readonly Terminal[];
  /** The line keeps within this. */
  readonly area: Rect;
  /** The cells that it had before. */
  readonly old: ReadonlySet<number>;
  /** The groups through whose outlines it may pass. */
  readonly groups: ReadonlySet<FigureNode | undefined>;
  /** True where one cell will do. Otherwise it has at least two, as a head and its shaft. */
  readonly mayBeShort?: boolean;
  readonly mostCost: number;
}

export interface Way {
  readonly steps: readonly RouteStep[];
  readonly start: Terminal;
  readonly goal: Terminal;
}

/** A bend is worth a detour of a dozen cells, and a crossing more than two bends. Text that a line comes near would seem to be its label. All are whole numbers. */
export const COST = { oldCell: 2, newCell: 3, alongside: 2, cramped: 9, labelled: 25, bend: 40, crossing: 100 };

export const portsOfStep = ({ from, to }: RouteStep): number => opposite(from) | to;

/** What a line pays for whatever it has on one side. It never touches a wall or a word that it did not touch before. */
function costBeside(board: Board, cell: number, side: number, isOld: boolean): number {
  const { kinds, plan } = board;
  const isLevel = axisOf(side) === LEVEL;
  let [beside, gap] = [plan.sheet.next(cell, side), 0];
  const { strokes } = plan.figure.wiring;
  const isNewWall = kinds[beside] === SOLID && (strokes.isOpen(beside) || strokes.ports[cell] & side);
  if (isOld && !isNewWall) return 0;
  for (; isLevel && gap < LABEL_REACH && kinds[beside] === FREE; gap++) beside = plan.sheet.next(beside, side);
  if (!kinds[beside] || plan.sheet.glyph(beside) === MARGIN) return 0;
  if (isLevel && gap === 0) return kinds[beside] === LINE ? COST.cramped : Infinity;
  if (kinds[beside] === TEXT) return COST.labelled;
  return gap === 0 ? COST.alongside : 0;
}

/** What it costs to pass through each cell, going in and out by some sides. Infinite where a line may not. */
function costsOn(board: Board, { old, groups }: RouteSearch): (cell: number, from: number, to: number) => number {
  const { kinds, plan } = board;
  /** For each side of each cell, what it costs to have that side as a flank. -1 until that is asked. */
  const flanks = new Float32Array(SIDES.length * kinds.length).fill(-1);
  return (cell, from, to) => {
    if (kinds[cell] !== FREE) {
      const isCrossable =
        kinds[cell] === LINE ? !plan.figure.wiring.strokes.heads[cell] : groups.has(plan.figure.boxes.outline[cell]);
      return isCrossable && from === to && board.strokeAt(cell) === across(from) ? COST.crossing : Infinity;
    }
    const [isOld, ports] = [old.has(cell), opposite(from) | to];
    let cost = (from === to ? 0 : COST.bend) + (isOld ? COST.oldCell : COST.newCell);
    for (let at = 0; at < SIDES.length; at++) {
      const flank = cell * SIDES.length + at;
      if (ports & SIDES[at]) continue;
      if (flanks[flank] < 0) flanks[flank] = costBeside(board, cell, SIDES[at], isOld);
      cost += flanks[flank];
    }
    return cost;
  };
}

export function findWay(board: Board, search: RouteSearch): Way | undefined {
  const { sheet } = board.plan;
  const { starts, goals, area, mostCost } = search;
  const costOf = costsOn(board, search);
  // A state is a cell and the way in which the line comes into it, as one number.
  const stateOf = (cell: number, side: number): number => cell * 16 + side;
  const reached = new Map<number, { cost: number; before?: number; start: Terminal }>();
  const byCost: number[][] = [];
  const reach = (state: number, cost: number, start: Terminal, before?: number): void => {
    if (cost > mostCost || cost >= (reached.get(state)?.cost ?? Infinity)) return;
    reached.set(state, { cost, before, start });
    (byCost[cost] ??= []).push(state);
  };
  const isInArea = (cell: number): boolean => {
    const [row, column] = [sheet.rowOf(cell), sheet.columnOf(cell)];
    return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
  };
  const isPassable = ({ cell, side }: Terminal): boolean =>
    SIDES.some((to) => to !== opposite(side) && costOf(cell, side, to) < Infinity);
  // With every goal blocked, the search would go over the whole area for nothing.
  if (!goals.some((goal) => isInArea(goal.cell) && isPassable(goal))) return undefined;
  const goalAt = new Map(goals.toReversed().map((goal) => [stateOf(goal.cell, opposite(goal.side)), goal]));
  for (const start of starts) if (isInArea(start.cell)) reach(stateOf(start.cell, start.side), start.cost, start);

  let best: { cost: number; state: number; goal: Terminal } | undefined;
  for (let cost = 0; cost < Math.min(byCost.length, best?.cost ?? Infinity); cost++) {
    for (const state of byCost[cost] ?? []) {
      const entry = reached.get(state);
      if (entry?.cost !== cost) continue;
      board.plan.spend(1);
      const [cell, from] = [state >> 4, state & 15];
      const mayBend = entry.before !== undefined || !entry.start.isStraight;
      for (const to of SIDES) {
        if (to === opposite(from) || (to !== from && !mayBend)) continue;
        const total = cost + costOf(cell, from, to);
        if (total > mostCost || total === Infinity) continue;
        const goal = (search.mayBeShort || entry.before !== undefined) && goalAt.get(stateOf(cell, to));
        if (goal && (to === from || !goal.isStraight) && total + goal.cost < (best?.cost ?? mostCost))
          best = { cost: total + goal.cost, state, goal };
        const next = sheet.next(cell, to);
        if (isInArea(next)) reach(stateOf(next, to), total, entry.start, state);
      }
    }
  }
  if (!best) return undefined;

  const steps: RouteStep[] = [];
  let [state, to]: [number | undefined, number] = [best.state, opposite(best.goal.side)];
  for (; state !== undefined; [state, to] = [reached.get(state)?.before, state & 15])
    steps.unshift({ cell: state >> 4, from: state & 15, to });
  // The search does not know where the line has been.
  if (new Set(steps.map(({ cell }) => cell)).size < steps.length) return undefined;
  return { steps, start: reached.get(best.state)?.start as Terminal, goal: best.goal };
}
