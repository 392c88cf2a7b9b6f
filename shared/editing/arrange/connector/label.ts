// Sets, changes or removes the label of a line. A change takes the old label away, and seats the new one where it was.
import { type Passage, boundsOf, quoted } from '../../../drawing/figure/model';
import { LEVEL, type Rect } from '../../../drawing/figure/sheet';
import { displayWidth } from '../../../text/width';
import { Board, FREE, TEXT } from '../board';
import { courseOf, legsOf } from '../lines/course';
import { inkOfRoute, redash } from '../lines/dashes';
import { Refused } from '../model';
import { type Rearranged, type Plan, contains, followedBy, unchanged } from '../plan';
import { prove, joinedWords, wordsIn } from '../proof';
import { widenedAt } from '../room';
import { type Connector, type LineOutcome, connectorAt } from './pick';
import { ON, type Seat, type Wording, fitInSeat, ownLegsOf, padded, seatOf, seatsOn } from './seats';
import { withShaft } from './shaft';

/** A leg may have to be lengthened, and then a neighbour moved off on each row of the label. */
const MOST_ROOMS = 3;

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

function seated(start: Plan, seat: Seat, wording: Wording, mostRooms: number): LineOutcome | undefined {
  let state: Rearranged | undefined = unchanged(start);
  for (let rooms = 0; state; rooms++) {
    const { plan, map }: Rearranged = state;
    const spot = map(seat.spot);
    const had = seat.had && { ...seat.had, left: seat.had.left + spot.column - seat.spot.column };
    const connector = connectorAt(plan.figure, spot);
    const leg = connector && ownLegsOf(plan, connector).find(({ cells }) => cells.includes(plan.cellOf(spot)));
    if (!connector || !leg) return undefined;
    const board = new Board(plan);
    const found = fitInSeat(board, leg, { ...seat, spot, had }, wording);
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
    lostWords: wordsIn(joinedWords(label)),
    revised: (route, said) => ({ ...said, labels: route.labels.filter((one) => one !== label).map(joinedWords) }),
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

/** Gives a line one more label. `old` is the one that it replaces, which had the seat `own`. */
export function addLabel(plan: Plan, connector: Connector, text: string, old?: Passage, own?: Seat): LineOutcome {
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
export function labelLine(plan: Plan, connector: Connector, typed: string): LineOutcome {
  const text = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  const old = connector.labels.at(0);
  if (!old && text === '') throw new Refused('This line has no label to remove.');
  if (!old) return addLabel(plan, connector, text);
  if (text === joinedWords(old)) return { ...unchanged(plan), spot: { row: old[0].row, column: old[0].start } };
  const seat = seatOf(plan.figure, connector.routes[0], old);
  const bare = withoutLabel(plan, connector, old);
  if (text === '') return { ...unchanged(bare), spot: seat.spot };
  const again = connectorAt(bare.figure, seat.spot);
  if (!again) throw new Refused('Two lines cross at this label, so it was left as it is.');
  return addLabel(bare, again, text, old, seat);
}
