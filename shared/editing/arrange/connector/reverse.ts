// Turns an arrow round. The ends of the line swap their heads and gates, and its course and labels stay.
//
//   │ a ├──▶│ b │      │ a │◀──┤ b │      A branch cannot run against its trunk, so it is drawn anew, on its own.
import type { End, Route } from '../../../drawing/figure/model';
import { LEVEL, across, axisOf, opposite, sidesIn } from '../../../drawing/figure/sheet';
import type { Spot } from '../../../drawing/room/room';
import { Board, SOLID } from '../board';
import { connect, fashionOf, gatedSides } from '../connect';
import { courseOf } from '../lines/course';
import { inkOfRoute, redash } from '../lines/dashes';
import { holdAt } from '../lines/tails';
import { type Obstacle, Refused } from '../model';
import { glyphOf, turned } from '../pen';
import { type Rearranged, type Plan, boxAfter, followedBy, unchanged, wholeOf } from '../plan';
import { prove, joinedWords } from '../proof';
import { widened } from '../room';
import { addLabel } from './label';
import { type Connector, type LineOutcome, connectorAt } from './pick';
import { deleteLine } from './remove';
import { withShaft } from './shaft';

/** An end that has no room for a head. */
interface Cramped extends Obstacle {
  readonly end: End;
}

/** A head needs a cell, and one of shaft between it and a bend or a label. */
const MOST_ROOMS = 2;

/** The drawing with the heads and gates of a line swapped. Nothing if it is then read as another line. */
function swapEnds(plan: Plan, { routes }: Connector): Plan | Cramped | undefined {
  const { figure } = plan;
  const { strokes, runs } = figure.wiring;
  const board = new Board(plan);
  const [model] = routes;
  const ink = inkOfRoute(plan, model);
  const { pen } = ink;
  const head = board.textAt(model.cells.findLast((cell) => strokes.heads[cell]) as number);
  const putHead = (cell: number, side: number): void =>
    board.put({ ...board.markAt(cell), text: turned(head, side), ports: board.ports[cell] || axisOf(side) });
  const oneForEach = (side: 'from' | 'to'): Route[] => [
    ...new Map(routes.map((route) => [route[side], route])).values(),
  ];
  const wallOf = (end: End): number | undefined => {
    const { berth } = holdAt(plan, end, end.node);
    return berth?.gap === 0 ? plan.cellOf(berth.spot) : undefined;
  };
  const isGate = ({ cell }: End): boolean => !strokes.isOpen(cell);
  const isHeadInWall = isGate(model.to) && strokes.heads[model.to.cell] > 0;
  const gated = gatedSides(plan, pen, model);

  // Each head at an end becomes a stroke, with a gate if the start had one. A head on the way is turned round.
  for (const route of oneForEach('to')) {
    const { to, cells } = route;
    const tip = cells.at(isGate(to) && !strokes.heads[to.cell] ? -2 : -1);
    for (const { cell, from } of courseOf(figure, route).filter(({ cell }) => strokes.heads[cell])) {
      if (cell !== tip || !to.hasHead) putHead(cell, opposite(from));
      else if (board.kinds[cell] === SOLID) board.erase(cell, to.side);
      else board.put({ ...board.markAt(cell), text: glyphOf(pen, strokes.ports[cell]) });
    }
    const wall = wallOf(to);
    if (wall !== undefined && gated & to.side && board.strokeAt(wall) === across(to.side))
      board.draw(wall, opposite(to.side), pen);
  }
  // Each start loses its gate, and gets a head.
  for (const route of model.to.hasHead ? oneForEach('from') : []) {
    const { from } = route;
    const wall = wallOf(from);
    if (wall === from.cell) board.erase(wall, opposite(from.side));
    if (wall !== undefined && isHeadInWall) {
      putHead(wall, from.side);
      continue;
    }
    const [first, second] = courseOf(figure, route).slice(Number(isGate(from)));
    const isPlain = first && strokes.ports[first.cell] === axisOf(from.side) && strokes.isOpen(first.cell);
    const needsShaft = second && axisOf(from.side) === LEVEL && !strokes.ports[second.cell] && !ink.dashes;
    if (!isPlain || needsShaft || (second && runs.at[second.cell])) return { end: from, side: opposite(from.side) };
    putHead(first.cell, from.side);
  }
  for (const route of routes) redash(board, courseOf(figure, route), ink);
  return prove(plan, board.lines(), {
    revised: (route, said) => (routes.includes(route) ? { ...said, from: said.to, to: said.from } : said),
  });
}

/** Swaps the ends, with room made wherever a head needs it. */
function inPlace(start: Plan, connector: Connector): LineOutcome | undefined {
  const spot = start.spotOf(connector.cell);
  let state: Rearranged | undefined = unchanged(start);
  for (let rooms = 0; state && rooms <= MOST_ROOMS; rooms++) {
    const { plan, map }: Rearranged = state;
    const now = connectorAt(plan.figure, map(spot));
    const result = now && swapEnds(plan, now);
    if (!result || !('end' in result)) return result && { plan: result, map, spot: map(spot) };
    const room = widened(plan, wholeOf(result.end.node), result);
    state = room && followedBy(state, room);
  }
  return undefined;
}

/** Deletes an arrow between two boxes, and draws one the other way with its ink and its labels. */
function redrawn(plan: Plan, connector: Connector): LineOutcome {
  const [route] = connector.routes;
  const [from, to] = [route.to, route.from].map(({ node }) => wholeOf(node));
  const bare = deleteLine(plan, connector, false);
  let state = connect(bare.plan, boxAfter(bare, from), boxAfter(bare, to), fashionOf(plan, to, route));
  /** Near the start of the new line, which is where the old one had its own stretch. */
  const placeOn = (now: Rearranged): Spot => {
    const [start, end] = [from, to].map((box) => boxAfter(now, box));
    const { routes, wiring } = now.plan.figure;
    const isPlain = (cell: number): boolean =>
      wiring.strokes.isOpen(cell) && sidesIn(wiring.strokes.ports[cell]).length === 2;
    const isNew = (one: Route): boolean =>
      one.heads === 1 && wholeOf(one.from.node) === start && wholeOf(one.to.node) === end;
    return now.plan.spotOf(routes.find(isNew)?.cells.find(isPlain) as number);
  };
  for (const label of connector.allLabels.map(joinedWords))
    state = followedBy(state, addLabel(state.plan, connectorAt(state.plan.figure, placeOn(state)) as Connector, label));
  return { ...state, spot: placeOn(state) };
}

export function reverseLine(plan: Plan, connector: Connector): LineOutcome {
  const { net, routes } = connector;
  const [{ heads, from, to }] = routes;
  if (heads !== 1)
    throw new Refused(`This line has ${heads ? 'a head at each end' : 'no head'}, so it has no direction to reverse.`);
  const isWhole = routes.length === net.routes.length;
  const reversed = isWhole ? inPlace(plan, connector) : undefined;
  if (reversed) return reversed;
  const longer = isWhole ? withShaft(plan, connector) : undefined;
  const turnedLonger = longer && inPlace(longer.plan, longer.connector);
  if (turnedLonger) return { ...turnedLonger, ...followedBy(longer, turnedLonger) };
  if (routes.length === 1 && [from, to].every(({ node }) => plan.boxes.includes(wholeOf(node))))
    return redrawn(plan, connector);
  throw new Refused(
    isWhole
      ? 'Turned round, this line would not read as the same line.'
      : 'This branch cannot run against the line that it shares. Reverse them all from the shared part.',
  );
}
