// Draws an arrow from one box to another.
import type { FigureNode, Route } from '../../drawing/figure/model';
import { LEVEL, SIDES, UPRIGHT, axisOf } from '../../drawing/figure/sheet';
import { headOf } from '../../drawing/figure/strokes';
import { RIGHT, glyphInfo } from '../../drawing/glyphs';
import { displayWidth } from '../../text/width';
import { Board, penOfBox } from './board';
import { courseOf, isDashedRoute } from './lines/course';
import { type Ink, inkOf } from './lines/dashes';
import { type Fitting, PLACE_COST, branchAt, terminalsOn } from './lines/ends';
import { lay } from './lines/lift';
import { COST, type Terminal, findWay } from './lines/route';
import { Refused } from './model';
import { type Pen, isAscii, solidPen, turned } from './pen';
import {
  type Rearranged,
  type Plan,
  ancestorsOf,
  boxAfter,
  contains,
  cornerOf,
  followedBy,
  unchanged,
  wholeOf,
} from './plan';
import { boxName, prove, routeFact } from './proof';
import { widened } from './room';

/** Each way that is tried has the whole drawing read again. */
const MOST_WAYS = 4;
/** Enough for a head and a bend. */
const LANE = 2;

/** How an arrow is drawn. It leaves by a gate on the `gated` sides. */
export interface Fashion extends Ink {
  readonly gated: number;
  readonly tip: Fitting;
}

/** The sides on which an arrow like this one has a gate where it starts. ASCII has them in edges, and seldom in walls. */
export function gatedSides({ figure }: Plan, pen: Pen, arrow?: Route): number {
  if (arrow && figure.wiring.strokes.isOpen(arrow.from.cell)) return 0;
  return UPRIGHT | (isAscii(pen) ? 0 : LEVEL) | (arrow ? axisOf(arrow.from.side) : 0);
}

/** The fashion of an arrow or, without one, that which goes with a box. */
export function fashionOf(plan: Plan, box: FigureNode, arrow?: Route): Fashion {
  const usual = solidPen(penOfBox(plan, box));
  const ink = arrow
    ? inkOf(plan, courseOf(plan.figure, arrow), isDashedRoute(plan.figure, arrow), usual)
    : { pen: usual };
  const head = arrow?.cells.map((cell) => plan.sheet.glyph(cell)).findLast(headOf) ?? (isAscii(ink.pen) ? '>' : '▶');
  const isNarrow = SIDES.every((side) => displayWidth(turned(head, side), plan.options.ambiguousWide) === 1);
  return { ...ink, gated: gatedSides(plan, ink.pen, arrow), tip: { head: isNarrow ? turned(head, RIGHT) : '>' } };
}

/** How the arrows of a drawing are drawn, going by the nearest to a box that is not dashed. */
function fashionAt(plan: Plan, box: FigureNode): Fashion {
  const distance = ({ from }: Route): number => Math.abs(plan.sheet.rowOf(from.cell) - box.top);
  const arrow = plan.figure.routes
    .filter((route) => route.heads === 1 && !isDashedRoute(plan.figure, route) && plan.boxes.includes(route.from.node))
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
  return fashionOf(plan, box, arrow);
}

/** The places from which an arrow could branch off one that leaves a box already. */
function forksOf(board: Board, box: FigureNode, pen: Pen): Terminal[] {
  const { strokes } = board.plan.figure.wiring;
  const isOwn = ({ from, heads }: Route): boolean => heads === 1 && from.node === box;
  return board.plan.figure.nets
    .filter(({ routes }) => routes.every((route) => isOwn(route) && route.labels.length === 0))
    .flatMap(({ routes }) => routes.flatMap(({ cells }) => [...cells.entries()]))
    .filter(([, cell]) => strokes.isOpen(cell) && !strokes.heads[cell])
    .flatMap(([at, cell]) =>
      SIDES.filter((side) => !(strokes.ports[cell] & side)).map((side) =>
        branchAt(board, cell, side, pen, PLACE_COST.alongLine + 2 * at * COST.newCell),
      ),
    );
}

interface RouteWishes {
  /** Where the arrow would best leave. */
  readonly side?: number;
  readonly mostCost?: number;
  /** Where it is not to be drawn like the others. It then branches off none of them. */
  readonly fashion?: Fashion;
}

/** The drawing with an arrow between two boxes, if there is a way for one. */
export function drawArrow(
  plan: Plan,
  from: FigureNode,
  to: FigureNode,
  { side, mostCost = Infinity, fashion }: RouteWishes,
): Plan | undefined {
  const { gated, tip, ...ink } = fashion ?? fashionAt(plan, from);
  const { pen } = ink;
  const { sheet } = plan;
  const [start, end] = [from, to].map((box) => boxName(cornerOf(box)));
  const isBroken = ink.dashes !== undefined || glyphInfo(pen[0])?.isDashed === true;
  const gained = [routeFact({ from: start, to: end, heads: 1, labels: [], isDashed: isBroken })];
  /** The ends of ways that were not read as meant. */
  const failed = new Set<number>();
  const isUntried = ({ cell }: Terminal): boolean => !failed.has(cell);
  for (let tries = 0; tries < MOST_WAYS; tries++) {
    const board = new Board(plan);
    const gates = [
      ...terminalsOn(board, from, { gate: pen[1] }, pen).filter((one) => one.side & gated),
      ...terminalsOn(board, from, {}, pen).filter((one) => !(one.side & gated)),
    ].map((one) => (side && one.side !== side ? { ...one, cost: one.cost + PLACE_COST.otherSide } : one));
    const way = findWay(board, {
      starts: [...gates, ...(tries === 0 && !fashion ? forksOf(board, from, pen) : [])].filter(isUntried),
      goals: terminalsOn(board, to, tip, pen).filter(isUntried),
      area: { top: 0, left: 0, bottom: sheet.height - 1, right: sheet.stride - 2 },
      old: new Set(),
      groups: new Set([from, to].flatMap(ancestorsOf)),
      mostCost,
    });
    if (!way) return undefined;
    lay(board, way, ink);
    const proven = prove(plan, board.lines(), { gained });
    if (proven) return proven;
    failed.add((tries % 2 ? way.goal : way.start).cell);
  }
  return undefined;
}

/** The side of a box on which there is most space between it and another. A row is as high as two columns are wide. */
function facing(box: FigureNode, other: FigureNode): number {
  const gaps = [
    box.top - other.bottom,
    other.top - box.bottom,
    (box.left - other.right) / 2,
    (other.left - box.right) / 2,
  ];
  return SIDES[gaps.indexOf(Math.max(...gaps))];
}

export function connect(plan: Plan, from: FigureNode, to: FigureNode, fashion?: Fashion): Rearranged {
  if (contains(from, cornerOf(to)) || contains(to, cornerOf(from)))
    throw new Refused('A box cannot be connected to itself, or to one inside or around it.');
  const isThere = (route: Route): boolean =>
    route.heads > 0 && wholeOf(route.from.node) === from && wholeOf(route.to.node) === to;
  if (plan.figure.routes.some(isThere)) throw new Refused('There is an arrow to that box already.');
  // Lanes are opened between the boxes first, and then all round them.
  const lanes = [
    { box: from, side: facing(from, to) },
    { box: to, side: facing(to, from) },
    ...SIDES.flatMap((side) => [from, to].map((box) => ({ box, side }))),
  ];
  let state = unchanged(plan);
  let drawn = drawArrow(plan, from, to, { fashion });
  for (const { box, side } of lanes) {
    const room = drawn ? undefined : widened(state.plan, boxAfter(state, box), { side }, LANE);
    if (!room) continue;
    state = followedBy(state, room);
    drawn = drawArrow(state.plan, boxAfter(state, from), boxAfter(state, to), { fashion });
  }
  if (!drawn) throw new Refused('There is no way for a line between these boxes that would read clearly.');
  return { ...state, plan: drawn };
}
