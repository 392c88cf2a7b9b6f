// The edges that a net stands for.
//
//   a ─┬─▶ b     a ─┐   ┌─▶ c     a ─┬─▶ c      One end may lead to many, and many to one. Many lead to many only
//      └─▶ c        ├───┤            │          through one shared stretch, or over one bus. In the third,
//                b ─┘   └─▶ d     b ─┴─▶ d      nothing says whether b leads to c.
import { addTo } from '../../text/groups';
import { isOneOf } from '../drawing';
import { requireWithin } from '../limits';
import { Unreadable, quoted } from '../refusal';
import { LEVEL, SIDES, UPRIGHT, axisOf, opposite } from '../sheet';
import { type Edge, type Weight, firstLineOf, isInside } from './model';
import type { Knot, Net } from './nets';
import { type Wiring, isForward } from './wiring';

type NetEnd = Net['ends'][number];

const DASHED = '┄┅┈┉╌╍┆┇┊┋╎╏.·…:¦⋮~';
const THICK = '━┃═║=‖';

const nameOf = ({ part }: NetEnd): string => quoted(firstLineOf(part.text));

/** The knots that can be reached from an end without going against a head, each with the one before it. */
function walk({ strokes }: Wiring, from: NetEnd, heedsHeads: boolean): Map<Knot, Knot | undefined> {
  const before = new Map<Knot, Knot | undefined>([[from.knot, undefined]]);
  for (const knot of before.keys()) {
    for (const { side, knot: next } of knot.links) {
      const isAgainst = heedsHeads && strokes.heads[next.cell] === opposite(side);
      if (!isAgainst && !before.has(next)) before.set(next, knot);
    }
  }
  return before;
}

function pathTo(before: ReadonlyMap<Knot, Knot | undefined>, { knot }: NetEnd): number[] {
  const cells: number[] = [];
  for (let at: Knot | undefined = knot; at; at = before.get(at)) cells.push(at.cell);
  return cells.reverse();
}

function edgesFrom(wiring: Wiring, from: NetEnd, targets: readonly NetEnd[], heads: Edge['heads']): Edge[] {
  const before = walk(wiring, from, heads === 1);
  return targets
    .filter(({ knot }) => before.has(knot))
    .map((to) => ({ from, to, heads, cells: pathTo(before, to), labels: [], weight: 'plain' }));
}

const unclear = (wiring: Wiring, { ends }: Net): Unreadable =>
  new Unreadable(`The lines at ${nameOf(ends[0])} do not show what leads to what`, wiring.sheet.rowOf(ends[0].cell));

/** Where all ends are alike, a trunk is known by facing away from its branches, or by lying across them. */
function evenEdges(wiring: Wiring, net: Net, heads: 0 | 2): Edge[] {
  const facing = SIDES.map((side) => net.ends.filter((end) => end.side === side)).filter(({ length }) => length > 0);
  const isPair = net.ends.length === 2;
  const [trunk] = isPair
    ? [...net.ends].sort((a, b) => Number(isForward(a.side)) - Number(isForward(b.side)) || a.cell - b.cell)
    : (facing.length === 2 && facing.find(({ length }) => length === 1)) || [];
  if (!trunk) throw unclear(wiring, net);
  const branches = net.ends.filter((end) => end !== trunk);
  const edges = edgesFrom(wiring, trunk, branches, heads);
  if (isPair || !isForward(trunk.side)) return edges;
  return edges.map((edge) => ({ ...edge, from: edge.to, to: edge.from, cells: [...edge.cells].reverse() }));
}

function sharesStretch(edges: readonly Edge[]): boolean {
  const uses = new Map<number, number>();
  for (const { cells } of edges) for (const cell of cells) uses.set(cell, (uses.get(cell) ?? 0) + 1);
  return [...uses.values()].includes(edges.length);
}

function directedEdges(wiring: Wiring, net: Net): Edge[] {
  const { heads, ports } = wiring.strokes;
  const isSource = (end: NetEnd): boolean =>
    !end.hasHead && [...walk(wiring, end, true).keys()].some(({ cell }) => heads[cell]);
  const sources = net.ends.filter(isSource);
  const targets = net.ends.filter((end) => !sources.includes(end));
  requireWithin('edges', sources.length * targets.length);
  const edges = sources.flatMap((source) => edgesFrom(wiring, source, targets, 1));
  const isUsed = (end: NetEnd): boolean => edges.some(({ from, to }) => from === end || to === end);
  // A branch of a fork that has lost its head looks like one more source.
  const isBareBranch = (end: NetEnd): boolean =>
    targets.some(({ side }) => side === end.side) && sources.some(({ side }) => side === opposite(end.side));
  // In `├◀──`, a line both leaves and arrives.
  const isOnTee = ({ cell, side }: NetEnd): boolean => {
    const gate = wiring.boxes.outline[cell] && !heads[cell] && ports[cell] === axisOf(side);
    return Boolean(gate) && wiring.sheet.glyph(cell) !== '+';
  };
  const isTwoWay = targets.length > 1 && targets.some(isOnTee) && !targets.every(isOnTee);
  const isMesh = sources.length > 1 && targets.length > 1 && !sharesStretch(edges);
  // An arrow that joins a line with no head of its own could lead to either end.
  const isAimless = targets.length > 1 && targets.some((end) => !end.hasHead && end.side !== targets[0].side);
  const isDoubled = sources.length > 1 && new Set(sources.map(({ part }) => part)).size === 1;
  if (!net.ends.every(isUsed) || isDoubled || sources.some(isBareBranch) || isTwoWay || isMesh || isAimless)
    throw unclear(wiring, net);
  return edges;
}

/** An end at a tee has its head one stroke further out. */
function withHead(wiring: Wiring, end: NetEnd): NetEnd {
  const isGate = wiring.boxes.outline[end.cell] !== undefined;
  const pointsIn = isGate && end.knot.links.some(({ knot }) => wiring.points({ cell: knot.cell, side: end.side }));
  return pointsIn ? { ...end, hasHead: true } : end;
}

function edgesOf(wiring: Wiring, traced: Net): Edge[] {
  const net = { ...traced, ends: traced.ends.map((end) => withHead(wiring, end)) };
  const row = wiring.sheet.rowOf((net.loose[0] ?? net.knots[0]).cell);
  if (net.loose.length > 0 || net.ends.length < 2)
    throw new Unreadable(
      net.ends.length > 0 ? `A line from ${nameOf(net.ends[0])} leads nowhere` : 'A line joins nothing',
      row,
    );
  requireWithin('edges', net.ends.length);
  const links = net.knots.reduce((sum, { links }) => sum + links.length, 0) / 2;
  if (links >= net.knots.length) throw new Unreadable('Lines form a ring, or a box that is not closed', row);
  if (net.ends.every(({ hasHead }) => hasHead)) return evenEdges(wiring, net, 2);
  return net.knots.some(({ cell }) => wiring.strokes.heads[cell])
    ? directedEdges(wiring, net)
    : evenEdges(wiring, net, 0);
}

function weightOf({ sheet, strokes }: Wiring, cells: readonly number[]): Weight {
  const shafts = cells.filter((cell) => strokes.isOpen(cell) && [LEVEL, UPRIGHT].includes(strokes.ports[cell]));
  const has = (glyphs: string): boolean => shafts.some((cell) => isOneOf(glyphs, sheet.glyph(cell)));
  const gaps = cells.filter(
    (cell, at) => Math.abs(cell - cells[at + 1]) === 2 && sheet.isBlank((cell + cells[at + 1]) / 2),
  );
  return has(DASHED) || gaps.length > 1 ? 'dashed' : has(THICK) ? 'thick' : 'plain';
}

/** For each stroke, the edges that pass through it. */
export function edgesByCell(edges: readonly Edge[]): Map<number, Edge[]> {
  const edgesAt = new Map<number, Edge[]>();
  for (const edge of edges) for (const cell of edge.cells) addTo(edgesAt, cell, edge);
  return edgesAt;
}

export function readEdges(wiring: Wiring, nets: readonly Net[]): Edge[] {
  const edges: Edge[] = [];
  for (const net of nets) {
    requireWithin('edges', edges.push(...edgesOf(wiring, net)));
  }
  const edgesAt = edgesByCell(edges);
  for (const edge of edges) {
    const { from, to, cells } = edge;
    const row = wiring.sheet.rowOf(from.cell);
    if (isInside(from.part, to.part) || isInside(to.part, from.part))
      throw new Unreadable(`A line joins ${quoted(firstLineOf(from.part.text))} to a box inside or around it`, row);
    if (from.part === to.part && (edge.heads === 0 || from.part.kind !== 'box'))
      throw new Unreadable(`A line from ${quoted(firstLineOf(from.part.text))} leads nowhere`, row);
    const own = cells.filter((cell) => edgesAt.get(cell)?.length === 1);
    edge.weight = weightOf(wiring, own.length > 0 ? own : cells);
  }
  return edges;
}
