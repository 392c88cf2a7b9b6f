// Text that stands next to a line is its label.
//
//    request        Each label goes to the nearest line. One that is as near to two
//   ─────────▶      goes to the line that has no other.
//    response
//   ◀─────────
import { DOWN, LEFT, RIGHT, UP } from '../glyphs';
import { LEVEL, UPRIGHT } from './sheet';
import { type Route, type Passage, type WordRun, boundsOf } from './model';
import { LABEL_REACH } from './passages';
import type { Stops } from './stops';
import type { Wiring } from './wiring';

interface LabelClaim {
  readonly routes: readonly Route[];
  /** The way from the text to the line. */
  readonly side: number;
  readonly gap: number;
  readonly cell: number;
}

export type RoutesAt = ReadonlyMap<number, readonly Route[]>;

/** Labels keep one or two spaces from their line, so that much of a difference says nothing. */
const CLOSE = 2;

const areSame = (a: LabelClaim, b: LabelClaim): boolean =>
  a.routes.length === b.routes.length && a.routes.every((route, at) => route === b.routes[at]);

/** The upright line that passes a run on one side, at most `reach` spaces away. */
export function claimBeside(
  { runs, strokes }: Wiring,
  routesAt: RoutesAt,
  run: WordRun,
  side: number,
  reach: number,
): LabelClaim | undefined {
  const { cell, gap } = runs.look(run, side, reach);
  const routes = strokes.ports[cell] & UPRIGHT && strokes.isOpen(cell) && routesAt.get(cell);
  return routes ? { routes, side, gap, cell } : undefined;
}

function claimsBeside(wiring: Wiring, routesAt: RoutesAt, passage: Passage, reach: number): LabelClaim[] {
  return [LEFT, RIGHT].flatMap((side) => {
    const claims = passage.flatMap((run) => claimBeside(wiring, routesAt, run, side, reach) ?? []);
    return claims.sort((a, b) => a.gap - b.gap).slice(0, 1);
  });
}

/** The horizontal lines right above and below a passage, each where it is nearest to the middle of the text. */
function claimsAlong({ sheet, strokes, runs }: Wiring, routesAt: RoutesAt, passage: Passage): LabelClaim[] {
  const { top, bottom, left, right } = boundsOf(passage);
  const middle = (left + right) / 2;
  const columns = Array.from({ length: right - left + 1 }, (_, at) => left + at);
  columns.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle));
  return [UP, DOWN].flatMap((side) => {
    const cells = columns.map((column) => sheet.at(side === UP ? top - 1 : bottom + 1, column));
    const cell = cells.find((at) => strokes.ports[at] === LEVEL && strokes.isOpen(at) && routesAt.has(at));
    // Text over the first name of a row is the heading of that row.
    const isHeading =
      side === DOWN &&
      cells.includes(sheet.at(bottom + 1, sheet.grids[bottom + 1]?.search(/\S/))) &&
      runs.neighbours(passage[passage.length - 1], 1).length > 0;
    return cell === undefined || isHeading ? [] : [{ routes: routesAt.get(cell) as Route[], side, gap: 1, cell }];
  });
}

/** The lines to which a passage may belong, the nearest first. */
function claimsOn(wiring: Wiring, routesAt: RoutesAt, passage: Passage): LabelClaim[] {
  const beside = claimsBeside(wiring, routesAt, passage, LABEL_REACH);
  const along = claimsAlong(wiring, routesAt, passage);
  // With `yes │ no` over a fork, each word belongs to the branch below it.
  const isFlanked = ({ cell, side, routes }: LabelClaim): boolean =>
    routes.length > 1 && along.length > 0 && wiring.strokes.isText(wiring.sheet.look(cell, side, LABEL_REACH).cell);
  const close = beside.filter((claim) => claim.gap <= CLOSE && !isFlanked(claim));
  const claims = close.length > 0 ? close : along.length > 0 ? along : beside;
  return claims
    .filter((claim, at) => !claims.slice(0, at).some((other) => areSame(claim, other)))
    .sort((a, b) => a.gap - b.gap);
}

const give = (passage: Passage, { routes }: LabelClaim): void => routes.forEach(({ labels }) => labels.push(passage));

/** Gives each label that covers a line to the routes under it. Returns those under which there is none. */
export function placeCovers(wiring: Wiring, routesAt: RoutesAt, covers: Stops['labels']): Passage[] {
  const upright = new Set<Route>();
  return covers.flatMap(({ cells, passage }) => {
    const [first, last] = [cells[0], cells[cells.length - 1]];
    const under = (routesAt.get(first) ?? []).filter((route) => routesAt.get(last)?.includes(route));
    for (const route of under) {
      route.labels.push(passage);
      if (wiring.sheet.rowOf(first) === wiring.sheet.rowOf(last)) continue;
      // Several texts down one line are steps as likely as labels. So is one, where steps have no outline or arrow.
      const isAmongWords = route.heads === 0 && [route.from, route.to].some(({ node }) => node.kind === 'words');
      if (upright.has(route) || isAmongWords) wiring.doubt(passage, 'could be a node or a label');
      upright.add(route);
    }
    return under.length === 0 ? [passage] : [];
  });
}

/** Gives each label to its routes. Returns the passages that are none. */
export function placeLabels(wiring: Wiring, routesAt: RoutesAt, passages: readonly Passage[]): Passage[] {
  const claimed = passages.map((passage) => ({ passage, claims: claimsOn(wiring, routesAt, passage) }));
  for (const { passage, claims } of claimed) if (claims.length === 1) give(passage, claims[0]);
  const isFree = ({ routes }: LabelClaim): boolean => routes.some(({ labels }) => labels.length === 0);
  const settle = ({ passage, claims }: (typeof claimed)[number]): boolean => {
    const free = claims.filter(isFree);
    if (free.length === 1) give(passage, free[0]);
    return free.length === 1;
  };
  // What one label settles passes on to its neighbour, in reading order or against it.
  const contested = claimed.filter(({ claims }) => claims.length > 1).filter((entry) => !settle(entry));
  for (const { passage, claims } of contested.reverse().filter((entry) => !settle(entry))) {
    if (claims[0].gap === claims[1].gap) wiring.doubt(passage, 'could be the label of either of two lines');
    give(passage, claims[0]);
  }
  return claimed.filter(({ claims }) => claims.length === 0).map(({ passage }) => passage);
}

/** Spaces between a line and a label that has nothing else on its rows to belong to. */
export const FAR_REACH = 10;

/** Gives a passage to the only line that passes it at some distance. */
export function placeFarLabel(wiring: Wiring, routesAt: RoutesAt, passage: Passage, reach: number): boolean {
  const [nearest, other] = claimsBeside(wiring, routesAt, passage, reach).sort((a, b) => a.gap - b.gap);
  if (!nearest || (other && other.gap < 2 * nearest.gap && !areSame(nearest, other))) return false;
  give(passage, nearest);
  return true;
}
