// Sets, changes or removes the label of a line.
//
//     yes                      │             A new label goes where the drawing's other labels are: over a level
//   ──────▶     ── yes ─▶      │ yes         leg or in it, and beside an upright one. One that is changed keeps its
//                              ▼             seat. The line is lengthened, or its neighbours moved off, as it needs.
import type { Figure } from '../../../drawing/figure/figure';
import { type Passage, type Route, boundsOf, quoted } from '../../../drawing/figure/model';
import { LABEL_REACH } from '../../../drawing/figure/passages';
import { LEVEL, type Rect, UPRIGHT, axisOf } from '../../../drawing/figure/sheet';
import { DOWN, LEFT, RIGHT, UP } from '../../../drawing/glyphs';
import type { Spot } from '../../../drawing/room/room';
import { displayWidth } from '../../../text/width';
import { Board, FREE, TEXT } from '../board';
import { type Leg, courseOf, legsOf } from '../lines/course';
import { inkOfRoute, redash } from '../lines/dashes';
import { type Obstacle, Refused } from '../model';
import { type Outcome, type Plan, contains, followedBy, unchanged } from '../plan';
import { prove, textOf, wordsIn } from '../proof';
import { widenedAt } from '../room';
import { type Connector, connectorAt } from './pick';
import { withShaft } from './shaft';

/** The side of a seat that is on the line itself. */
const ON = 0;

/** Where a label sits. */
interface Seat {
  /** A place on the line. */
  readonly spot: Spot;
  readonly axis: number;
  /** The side of the line on which the label is, or `ON`. */
  readonly side: number;
  /** The spaces between the label and the line, on its row. */
  readonly gap: number;
  /** The size of the label that has been there, which needs no more room. */
  readonly had?: { readonly left: number; readonly width: number };
}

/** The rows of a label. */
interface Wording {
  readonly rows: readonly string[];
  readonly width: number;
}

/** Room that a label needs, on one side of a cell of its line. */
interface Shortage extends Obstacle {
  readonly cell: number;
  readonly count: number;
}

export interface Labelled extends Outcome {
  /** The start of the label or, without one, a place on the line. */
  readonly spot: Spot;
}

/** A leg may have to be lengthened, and then a neighbour moved off on each row of the label. */
const MOST_ROOMS = 3;

/** The seat that a label has. */
function seatOf(figure: Figure, route: Route, label: Passage): Seat {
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
function ownLegsOf({ figure }: Plan, { net, routes }: Connector): Leg[] {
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
function seatsOn(plan: Plan, connector: Connector): Seat[] {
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

const padded = (rect: Rect, left: number, right = left): Rect => ({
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

/** The drawing with a label in a seat, if it is read as the line's. */
function written(board: Board, { routes }: Connector, seat: Seat, rect: Rect, { rows }: Wording): Plan | undefined {
  const { plan } = board;
  const isInLeg = seat.side === ON && seat.axis === LEVEL;
  if (isInLeg) board.putRows(padded(rect, seat.gap), [' '.repeat(rect.right - rect.left + 1 + 2 * seat.gap)], TEXT);
  board.putRows(rect, rows, TEXT);
  if (isInLeg) redash(board, courseOf(plan.figure, routes[0]), inkOfRoute(plan, routes[0]));
  const label = rows.join(' ');
  return prove(plan, board.lines(), {
    gained: wordsIn(label),
    revised: (route, said) => (routes.includes(route) ? { ...said, labels: [...said.labels, label] } : said),
  });
}

function seated(start: Plan, seat: Seat, wording: Wording, mostRooms: number): Labelled | undefined {
  let state: Outcome | undefined = unchanged(start);
  for (let rooms = 0; state; rooms++) {
    const { plan, map }: Outcome = state;
    const spot = map(seat.spot);
    const had = seat.had && { ...seat.had, left: seat.had.left + spot.column - seat.spot.column };
    const connector = connectorAt(plan.figure, spot);
    const leg = connector && ownLegsOf(plan, connector).find(({ cells }) => cells.includes(plan.cellOf(spot)));
    if (!connector || !leg) return undefined;
    const board = new Board(plan);
    const found = (leg.axis === LEVEL ? alongLeg : besideLeg)(board, leg, { ...seat, spot, had }, wording);
    if (!('count' in found)) {
      const after = written(board, connector, seat, found, wording);
      return after && { plan: after, map, spot: { row: found.top, column: found.left } };
    }
    if (rooms === mostRooms) return undefined;
    const room = widenedAt(plan, found.cell, found, found.count);
    state = room && followedBy(state, room);
  }
  return undefined;
}

/** The drawing without a label. Where it covered its line, the line is drawn through. */
function withoutLabel(plan: Plan, { routes }: Connector, label: Passage): Plan {
  const { figure, sheet } = plan;
  const board = new Board(plan);
  board.lift(sheet.cellsOf(label));
  const [course, ink] = [courseOf(figure, routes[0]), inkOfRoute(plan, routes[0])];
  const holes = legsOf(course, (cell) => board.kinds[cell] === FREE).filter(({ cells }) =>
    cells.some((cell) => contains(boundsOf(label), plan.spotOf(cell))),
  );
  for (const { axis, cells } of holes) for (const cell of cells) board.draw(cell, axis, ink.pen);
  if (holes.length > 0) redash(board, course, ink);
  const proven = prove(plan, board.lines(), {
    lostWords: wordsIn(textOf(label)),
    revised: (route, said) => ({ ...said, labels: route.labels.filter((one) => one !== label).map(textOf) }),
  });
  if (!proven) throw new Refused(`Without ${quoted(label)}, the rest of the drawing would not read as it does now.`);
  return proven;
}

/** A label that had several rows is broken at the width that it had. */
function wordingOf(text: string, old: Passage | undefined, { options }: Plan): Wording {
  const widthOf = (row: string): number => displayWidth(row, options.ambiguousWide);
  const { top = 0, bottom = 0, left = 0, right = 0 } = old ? boundsOf(old) : {};
  const rows: string[] = [];
  for (const word of text.split(' ')) {
    const longer = `${rows.at(-1)} ${word}`;
    const isLastRow = rows.length === bottom - top + 1;
    if (rows.length > 0 && (isLastRow || widthOf(longer) <= right - left + 1)) rows[rows.length - 1] = longer;
    else rows.push(word);
  }
  return { rows, width: Math.max(...rows.map(widthOf)) };
}

/** Gives a line one more label. */
export function addLabel(plan: Plan, connector: Connector, text: string, old?: Passage, own?: Seat): Labelled {
  const wording = wordingOf(text, old, plan);
  const seats = seatsOn(plan, connector);
  const [best] = own ? [own] : seats;
  // Lengthening a level leg is less of a change than another manner of label. Moving a neighbour off is more of one.
  const tries = [
    ...(best ? [{ seat: best, rooms: own ? MOST_ROOMS : Number(best.axis === LEVEL) }] : []),
    ...[0, 1, MOST_ROOMS].flatMap((rooms) => seats.map((seat) => ({ seat, rooms }))),
  ];
  for (const { seat, rooms } of tries) {
    const labelled = seated(plan, seat, wording, rooms);
    if (labelled) return labelled;
  }
  const longer = withShaft(plan, connector);
  const [seat] = longer ? seatsOn(longer.plan, longer.connector) : [];
  const labelled = longer && seat && seated(longer.plan, seat, wording, MOST_ROOMS);
  if (labelled) return { ...labelled, ...followedBy(longer, labelled) };
  throw new Refused(`There is no place where ${quoted(text)} would be read as the label of this line.`);
}

/** Puts a text in the place of the label that is nearest to the cursor. An empty one removes that label. */
export function labelLine(plan: Plan, connector: Connector, typed: string): Labelled {
  const text = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const old = connector.labels.at(0);
  if (!old && text === '') throw new Refused('This line has no label to remove.');
  if (!old) return addLabel(plan, connector, text);
  if (text === textOf(old)) return { ...unchanged(plan), spot: { row: old[0].row, column: old[0].start } };
  const seat = seatOf(plan.figure, connector.routes[0], old);
  const bare = withoutLabel(plan, connector, old);
  if (text === '') return { ...unchanged(bare), spot: seat.spot };
  const again = connectorAt(bare.figure, seat.spot);
  if (!again) throw new Refused('Two lines cross at this label, so it was left as it is.');
  return addLabel(bare, again, text, old, seat);
}
