// The routes that a net stands for.
//
//   a ─┬─▶ b     a ─┐   ┌─▶ c     a ─┬─▶ c      One end may lead to many, and many to one. Many lead to many only
//      └─▶ c        ├───┤            │          through one shared stretch, or over one bus. In the third,
//                b ─┘   └─▶ d     b ─┴─▶ d      nothing says whether b leads to c.
import { addTo } from '../../text/groups';
import { glyphsWhere, isOneOf } from '../glyphs';
import { LEVEL, SIDES, UPRIGHT, opposite } from './sheet';
import { ROUTES, pastLimit } from './limits';
import { type Net, type Route, type Weight, isInside, quoted } from './model';
import type { Knot, Tree } from './nets';
import { type Wiring, isForward } from './wiring';

type NetEnd = Tree['ends'][number];

const DASHED = glyphsWhere(({ isDashed }) => isDashed);
const THICK = glyphsWhere(({ ports, level }) => (ports === LEVEL || ports === UPRIGHT) && level !== 'light');

/** The knots that can be reached from an end without going against a head, each with the one before it. */
function walk({ strokes }: Wiring, from: NetEnd): Map<Knot, Knot | undefined> {
  const before = new Map<Knot, Knot | undefined>([[from.knot, undefined]]);
  for (const knot of before.keys()) {
    for (const { side, knot: next } of knot.links) {
      if (strokes.heads[next.cell] !== opposite(side) && !before.has(next)) before.set(next, knot);
    }
  }
  return before;
}

function pathTo(before: ReadonlyMap<Knot, Knot | undefined>, { knot }: NetEnd): number[] {
  const cells: number[] = [];
  for (let at: Knot | undefined = knot; at; at = before.get(at)) cells.push(at.cell);
  return cells.reverse();
}

function routesFrom(wiring: Wiring, from: NetEnd, targets: readonly NetEnd[], heads: Route['heads']): Route[] {
  const before = walk(wiring, from);
  return targets
    .filter(({ knot }) => before.has(knot))
    .map((to) => ({ from, to, heads, cells: pathTo(before, to), labels: [], weight: 'plain' }));
}

/** Where all ends are alike, a trunk is known by facing away from its branches, or by lying across them. */
function evenRoutes(wiring: Wiring, net: Tree, heads: 0 | 2): Route[] {
  const facing = SIDES.map((side) => net.ends.filter((end) => end.side === side)).filter(({ length }) => length > 0);
  const isPair = net.ends.length === 2;
  const [trunk] = isPair
    ? [...net.ends].sort((a, b) => Number(isForward(a.side)) - Number(isForward(b.side)) || a.cell - b.cell)
    : (facing.length === 2 && facing.find(({ length }) => length === 1)) || [];
  if (!trunk) return [];
  const branches = net.ends.filter((end) => end !== trunk);
  const routes = routesFrom(wiring, trunk, branches, heads);
  if (isPair || !isForward(trunk.side)) return routes;
  return routes.map((route) => ({ ...route, from: route.to, to: route.from, cells: [...route.cells].reverse() }));
}

function sharesStretch(routes: readonly Route[]): boolean {
  return [...routesByCell(routes).values()].some(({ length }) => length === routes.length);
}

function directedRoutes(wiring: Wiring, net: Tree): Route[] {
  const { heads } = wiring.strokes;
  const isSource = (end: NetEnd): boolean =>
    !end.hasHead && [...walk(wiring, end).keys()].some(({ cell }) => heads[cell]);
  const sources = net.ends.filter(isSource);
  const targets = net.ends.filter((end) => !sources.includes(end));
  if (pastLimit(ROUTES, sources.length * targets.length)) return [];
  const routes = sources.flatMap((source) => routesFrom(wiring, source, targets, 1));
  const isUsed = (end: NetEnd): boolean => routes.some(({ from, to }) => from === end || to === end);
  // A branch of a fork that has lost its head looks like one more source.
  const isBareBranch = (end: NetEnd): boolean =>
    targets.some(({ side }) => side === end.side) && sources.some(({ side }) => side !== end.side);
  // In `├◀──`, a line both leaves and arrives.
  const isOnTee = ({ cell }: NetEnd): boolean => wiring.boxes.outline[cell] !== undefined && !heads[cell];
  const isTwoWay = targets.some(isOnTee) && !targets.every(isOnTee);
  // An arrow that joins a line with no head of its own could lead to either end.
  const isAimless = targets.some((end) => !end.hasHead && end.side !== targets[0].side);
  // With several sources, a node that is met twice may only be passed.
  const isDoubled = (end: NetEnd): boolean => net.ends.some((other) => other !== end && other.node === end.node);
  const isUnclear =
    sources.length > 1 && (sources.some(isDoubled) || sources.some(isBareBranch) || !sharesStretch(routes));
  return isUnclear || isTwoWay || isAimless || !net.ends.every(isUsed) ? [] : routes;
}

/** An end at a tee has its head one stroke further out. */
function withHead(wiring: Wiring, end: NetEnd): NetEnd {
  const isGate = wiring.boxes.outline[end.cell] !== undefined;
  const pointsIn = isGate && end.knot.links.some(({ knot }) => wiring.points({ cell: knot.cell, side: end.side }));
  return pointsIn ? { ...end, hasHead: true } : end;
}

/** Why a net has no routes, and the stroke that shows it. */
interface NetFault {
  readonly reason: string;
  readonly cell: number;
}

function routesOf(wiring: Wiring, net: Tree): Route[] | NetFault {
  const { ends, loose, knots, doubt } = net;
  const fault = (reason: string, { cell }: { cell: number } = loose[0] ?? knots[0]): NetFault => ({ reason, cell });
  if (doubt !== undefined) return fault('Two lines could cross or join', { cell: doubt });
  if (ends.length === 0) return fault('A line joins nothing');
  const name = quoted(ends[0].node.text);
  if (loose.length > 0 || ends.length < 2) return fault(`A line from ${name} leads nowhere`);
  if (knots.reduce((sum, { links }) => sum + links.length, 0) >= 2 * knots.length)
    return fault('Lines form a ring, or a box that is not closed');
  const excess = pastLimit(ROUTES, ends.length);
  if (excess) return fault(excess);
  const hasHead = knots.some((knot) => wiring.strokes.heads[knot.cell]);
  const isEven = !hasHead || ends.every((end) => end.hasHead);
  const routes = isEven ? evenRoutes(wiring, net, hasHead ? 2 : 0) : directedRoutes(wiring, net);
  for (const { from, to, heads } of routes) {
    if (isInside(from.node, to.node) || isInside(to.node, from.node))
      return fault(`A line joins ${quoted(from.node.text)} to a box inside or around it`, from);
    if (from.node === to.node && (heads === 0 || from.node.kind !== 'box'))
      return fault(`A line from ${quoted(from.node.text)} leads nowhere`, from);
  }
  return routes.length > 0 ? routes : fault(`The lines at ${name} do not show what leads to what`, ends[0]);
}

export function weightOf({ sheet, strokes }: Wiring, cells: readonly number[]): Weight {
  const shafts = cells.filter((cell) => strokes.isOpen(cell));
  const has = (glyphs: string): boolean => shafts.some((cell) => isOneOf(glyphs, sheet.glyph(cell)));
  const gaps = cells.filter(
    (cell, at) => Math.abs(cell - cells[at + 1]) === 2 && sheet.isBlank((cell + cells[at + 1]) / 2),
  );
  return has(DASHED) || gaps.length > 1 ? 'dashed' : has(THICK) ? 'thick' : 'plain';
}

/** For each stroke, the routes that pass through it. */
export function routesByCell(routes: readonly Route[]): Map<number, Route[]> {
  const routesAt = new Map<number, Route[]>();
  for (const route of routes) for (const cell of route.cells) addTo(routesAt, cell, route);
  return routesAt;
}

/** An underline or a rule: straight, with no head, meeting nothing and crossing nothing. */
const isRule = ({ strokes }: Wiring, { ends, knots }: Tree): boolean =>
  ends.length === 0 && knots.every(({ cell }) => strokes.ports[cell] === LEVEL && !strokes.heads[cell]);

const isShaft = ({ strokes }: Wiring, cell: number): boolean =>
  [LEVEL, UPRIGHT].includes(strokes.ports[cell]) && !strokes.heads[cell] && strokes.isOpen(cell);

export function netOf(wiring: Wiring, tree: Tree): Net {
  const ends = tree.ends.map((end) => withHead(wiring, end));
  const net = { cells: tree.knots.map(({ cell }) => cell), ends, loose: tree.loose, routes: [] };
  const found = isRule(wiring, tree) ? [] : routesOf(wiring, { ...tree, ends });
  if ('reason' in found) {
    wiring.report(found.reason, [found.cell, ...net.cells]);
    return net;
  }
  const routesAt = routesByCell(found);
  for (const route of found) {
    // A branch that is only a corner and a head has the weight of its trunk.
    const own = route.cells.filter((cell) => routesAt.get(cell)?.length === 1 && isShaft(wiring, cell));
    route.weight = weightOf(wiring, own.length > 0 ? own : route.cells);
  }
  return { ...net, routes: found };
}
