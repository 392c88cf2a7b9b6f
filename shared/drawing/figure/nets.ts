// Strokes that touch, as trees with an end at each leaf.
//
//        │              │          Where four arms meet, two lines cross if each makes sense alone.
//    ────┼───▶      ┌───┼───┐      The second has a line with no start, which bends the same way at both ends:
//        ▼          ▼   ▼   ▼      that is a fork.
import { glyphInfo } from '../glyphs';
import { LEVEL, SIDES, UPRIGHT, axisOf } from './sheet';
import type { End, Port, Tip } from './model';
import type { Wiring } from './wiring';

/** A stroke in a net. A crossing is two of them. */
export interface Knot {
  readonly cell: number;
  readonly links: { readonly side: number; readonly knot: Knot }[];
}

/** A net with the links between its strokes. */
export interface Tree {
  readonly knots: Knot[];
  readonly ends: (End & { readonly knot: Knot })[];
  readonly loose: Tip[];
  /** A stroke at which it may cross another net or join it. */
  doubt?: number;
}

function traceNets(wiring: Wiring, crossings: ReadonlySet<number>): Tree[] {
  const known = new Map<number, Knot>();
  const keyOf = ({ cell, side }: Port): number => cell * 2 + Number(crossings.has(cell) && axisOf(side) === LEVEL);
  const nets: Tree[] = [];
  for (const start of wiring.cells.flatMap((cell) => wiring.portsAt(cell))) {
    if (known.has(keyOf(start))) continue;
    const net: Tree = { knots: [], ends: [], loose: [] };
    const axes: number[] = [];
    const knotAt = (port: Port): Knot => {
      let knot = known.get(keyOf(port));
      if (knot) return knot;
      known.set(keyOf(port), (knot = { cell: port.cell, links: [] }));
      net.knots.push(knot);
      axes.push(crossings.has(port.cell) ? axisOf(port.side) : UPRIGHT | LEVEL);
      return knot;
    };
    knotAt(start);
    for (const [at, knot] of net.knots.entries()) {
      for (const port of wiring.portsAt(knot.cell).filter(({ side }) => side & axes[at])) {
        const contact = wiring.contact(port);
        if (contact.kind === 'stroke')
          knot.links.push({ side: port.side, knot: knotAt({ ...port, cell: contact.cell }) });
        else if (contact.kind !== 'node') net.loose.push({ ...port, hasHead: wiring.points(port) });
        else net.ends.push({ ...port, node: contact.node, hasHead: wiring.points(port), knot });
      }
    }
    nets.push(net);
  }
  return nets;
}

const hasDirection = ({ ends }: Tree): boolean => ends.some((end) => end.hasHead) && ends.some((end) => !end.hasHead);
const isComb = ({ ends }: Tree): boolean => ends.every(({ side }) => side === ends[0].side);

/** A line that both gathers and spreads, as in `├───┼───┤`, takes in whatever crosses it. */
function isBus({ ends }: Tree): boolean {
  const counts = SIDES.map((side) => ends.filter((end) => end.side === side).length).filter((count) => count > 0);
  return counts.length === 2 && counts.every((count) => count >= 2);
}

export function readTrees(wiring: Wiring): Tree[] {
  const crossings = new Set(wiring.cells.filter((cell) => wiring.strokes.ports[cell] === (UPRIGHT | LEVEL)));
  const apart = traceNets(wiring, crossings);
  if (crossings.size === 0) return apart;
  const netsAt = new Map([...crossings].map((cell): [number, Tree[]] => [cell, []]));
  const directed = new Set(apart.filter(hasDirection));
  const forks = new Set(apart.filter((net) => isBus(net) || (isComb(net) && !directed.has(net))));
  for (const net of apart) for (const { cell } of net.knots) netsAt.get(cell)?.push(net);
  const doubts = new Set<number>();
  for (const [cell, nets] of netsAt) {
    const isDrawnApart = glyphInfo(wiring.sheet.glyph(cell))?.ports !== (UPRIGHT | LEVEL);
    if (nets.some((net) => forks.has(net))) crossings.delete(cell);
    else if (!isDrawnApart && !nets.every((net) => directed.has(net) || net.loose.length > 0)) doubts.add(cell);
  }
  const trees = traceNets(wiring, crossings);
  for (const tree of trees) tree.doubt = tree.knots.find(({ cell }) => doubts.has(cell))?.cell;
  return trees;
}
