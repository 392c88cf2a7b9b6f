// Where on a line its label sits.
//
//     yes                      │             A new label goes where the drawing's other labels are: over a level
//   ──────▶     ── yes ─▶      │ yes         leg or in it, and beside an upright one. One that is changed keeps its
//                              ▼             seat. The line is lengthened, or its neighbours moved off, as it needs.
import type { Figure } from '../../../drawing/figure/figure';
import { type Passage, type Route, boundsOf } from '../../../drawing/figure/model';
import { LABEL_REACH } from '../../../drawing/figure/passages';
import { LEVEL, type Rect, UPRIGHT, axisOf } from '../../../drawing/figure/sheet';
import { DOWN, LEFT, RIGHT, UP } from '../../../drawing/glyphs';
import type { Spot } from '../../../drawing/room/room';
import { type Board, FREE } from '../board';
import { type Leg, courseOf, legsOf } from '../lines/course';
import type { Obstacle } from '../model';
import type { Plan } from '../plan';
import type { Connector } from './pick';

/** The side of a seat that is on the line itself. */
export const ON = 0;

/** Where a label sits. */
export interface Seat {
  /** A place on the line. */
  readonly spot: Spot;
  readonly axis: number;
  /** The side of the line on which the label is, or `ON`. */
  readonly side: number;
  /** The spaces between the label and the line, on its row. */
  readonly gap: number;
  /** The first column and the width of the label that was there. One that is no wider needs no more room. */
  readonly had?: { readonly left: number; readonly width: number };
}

/** The rows of a label. */
export interface Wording {
  readonly rows: readonly string[];
  readonly width: number;
}

/** Room that a label needs, on one side of a cell of its line. */
interface Shortage extends Obstacle {
  readonly cell: number;
  readonly count: number;
}

/** The seat that a label has: at the nearest place of its line, and of those the one nearest to its middle. */
export function seatOf(figure: Figure, route: Route, label: Passage): Seat {
  const { sheet } = figure;
  const { top, bottom, left, right } = boundsOf(label);
  const seats = courseOf(figure, route).map(({ cell, from, to }) => {
    const spot = { row: sheet.rowOf(cell), column: sheet.columnOf(cell) };
    const rows = Math.max(0, top - spot.row, spot.row - bottom);
    const columns = Math.max(0, left - spot.column, spot.column - right);
    const [axis, offCentre] = [axisOf(from), Math.abs(spot.column - (left + right) / 2)];
    const beside = axis === LEVEL ? (spot.row < top ? DOWN : UP) : spot.column < left ? RIGHT : LEFT;
    const isAlong = from === to && (axis === LEVEL ? columns : rows) === 0;
    const isPadded = [left - 1, right + 1].some((column) => sheet.isBlank(sheet.at(spot.row, column)));
    const seat = rows + columns === 0 ? { side: ON, gap: Number(isPadded) } : { side: beside, gap: columns - 1 };
    const distance = (isAlong ? 0 : sheet.stride) + 2 * rows + columns + offCentre / sheet.stride;
    return { ...seat, spot, axis, had: { left, width: right - left + 1 }, distance };
  });
  return seats.reduce((best, seat) => (seat.distance < best.distance ? seat : best));
}

/** The legs of a line that no other route shares or crosses. */
export function ownLegsOf({ figure }: Plan, { net, routes }: Connector): Leg[] {
  const { strokes, runs } = figure.wiring;
  const courses = net.routes.map((route) => new Set(courseOf(figure, route).map(({ cell }) => cell)));
  const isOwn = (cell: number): boolean =>
    strokes.isOpen(cell) &&
    !runs.at[cell] &&
    !(strokes.ports[cell] & LEVEL && strokes.ports[cell] & UPRIGHT) &&
    net.routes.every((route, at) => courses[at].has(cell) === routes.includes(route));
  return legsOf(courseOf(figure, routes[0]), isOwn);
}

/** The seats to try, the best first: on the leg at the cursor, in the manner of the drawing's other labels. */
export function seatsOn(plan: Plan, connector: Connector): Seat[] {
  const { figure } = plan;
  const others = figure.routes.flatMap((route) => route.labels.map((label) => seatOf(figure, route, label)));
  const isAtCursor = ({ cells }: Leg): number => Number(cells.includes(connector.cell));
  const legs = ownLegsOf(plan, connector).sort(
    (a, b) => isAtCursor(b) - isAtCursor(a) || b.cells.length - a.cells.length,
  );
  return legs.flatMap(({ axis, cells }) => {
    const shaft = cells.filter((cell) => !figure.wiring.strokes.heads[cell]);
    const isPointedAt = axis === UPRIGHT && shaft.includes(connector.cell);
    const spot = plan.spotOf(isPointedAt ? connector.cell : (shaft[shaft.length >> 1] ?? cells[0]));
    const like = (side: number): Seat[] => others.filter((seat) => seat.axis === axis && seat.side === side);
    const sides = axis === LEVEL ? [UP, DOWN, ON].sort((a, b) => like(b).length - like(a).length) : [RIGHT, LEFT];
    return sides.map((side) => ({ spot, axis, side, gap: side === ON ? (like(ON)[0]?.gap ?? 1) : 1 }));
  });
}

/** The first cell of a rectangle that is not free, and is not the line's own. */
function blockerIn(board: Board, rect: Rect, { cells }: Leg): Spot | undefined {
  const { plan } = board;
  const onSheet = { ...rect, left: Math.max(0, rect.left), right: Math.min(rect.right, plan.sheet.stride - 2) };
  const taken = plan.cellsIn(onSheet).filter((cell) => board.kinds[cell] !== FREE && !cells.includes(cell));
  const away = (cell: number): number => Math.abs(plan.spotOf(cell).column - plan.spotOf(cells[0]).column);
  return taken.length > 0 ? plan.spotOf(taken.reduce((a, b) => (away(b) < away(a) ? b : a))) : undefined;
}

const rectAt = (top: number, left: number, { rows, width }: Wording): Rect => ({
  top,
  left,
  bottom: top + rows.length - 1,
  right: left + width - 1,
});

export const padded = (rect: Rect, left: number, right = left): Rect => ({
  ...rect,
  left: rect.left - left,
  right: rect.right + right,
});

/** Where a label goes on a level leg: in its middle, with some line to spare at each end. */
function alongLeg(board: Board, leg: Leg, { spot, side, gap, had }: Seat, wording: Wording): Rect | Shortage {
  const { plan } = board;
  const cells = leg.cells.filter((cell) => side !== ON || !plan.figure.wiring.strokes.heads[cell]);
  const spare = cells.length - wording.width - (side === ON ? 2 * (gap + (had ? 1 : 2)) : 2);
  const fits = had !== undefined && wording.width <= had.width;
  const cell = plan.cellOf(spot);
  if (spare < 0 && !fits) return { cell, side: cell === leg.cells.at(-1) ? LEFT : RIGHT, count: -spare };
  const [start, length] = fits ? [had.left, had.width] : [plan.spotOf(cells[0]).column, cells.length];
  const top = spot.row + (side === UP ? -wording.rows.length : side === DOWN ? 1 : 0);
  const rect = rectAt(top, start + ((length - wording.width) >> 1), wording);
  if (top < 0) return { cell, side: UP, count: -top };
  const blocker = side === ON ? undefined : blockerIn(board, padded(rect, fits ? 0 : 1), leg);
  return blocker ? { cell, side, spot: blocker, count: 1 } : rect;
}

/** Where a label goes at an upright leg. It keeps further from all else on its rows than from its own line. */
function besideLeg(board: Board, leg: Leg, { spot, side, gap, had }: Seat, wording: Wording): Rect | Shortage {
  const { plan } = board;
  const cell = plan.cellOf(spot);
  const { width, rows } = wording;
  if (rows.length > leg.cells.length && !had) return { cell, side: DOWN, count: rows.length - leg.cells.length };
  const top = Math.max(plan.spotOf(leg.cells[0]).row, spot.row - (rows.length >> 1));
  const left = spot.column + (side === RIGHT ? gap + 1 : side === LEFT ? -gap - width : -((width - 1) >> 1));
  const rect = rectAt(had ? spot.row : top, left, wording);
  if (left < 0) return { cell, side: LEFT, count: -left };
  const clear = had && width <= had.width ? 0 : LABEL_REACH;
  const around = padded(rect, side === RIGHT ? gap : clear, side === LEFT ? gap : clear);
  const blocker = blockerIn(board, around, leg);
  if (!blocker) return rect;
  return blocker.column > spot.column
    ? { cell, side: RIGHT, spot: blocker, count: around.right + 1 - blocker.column }
    : { cell, side: LEFT, spot: blocker, count: blocker.column + 1 - around.left };
}

/** Where a label goes in a seat on a leg, or the room that it needs first. */
export const fitInSeat = (board: Board, leg: Leg, seat: Seat, wording: Wording): Rect | Shortage =>
  (leg.axis === LEVEL ? alongLeg : besideLeg)(board, leg, seat, wording);
