// Lines that the figure follows, and that a person could read as other edges. A box command keeps such lines as they
// are drawn, but Mermaid would publish one reading of them.
import { RIGHT, UP, glyphInfo } from '../../drawing/glyphs';
import { type End, type Net, type Route, quoted } from '../../drawing/figure/model';
import { routesByCell, weightOf } from '../../drawing/figure/routes';
import { LEVEL, UPRIGHT } from '../../drawing/figure/sheet';
import type { Wiring } from '../../drawing/figure/wiring';
import { groupBy } from '../../text/groups';
import { Unreadable } from '../refusal';

/** Finds the stroke that shows one kind of doubt about a net. */
type NetTest = (net: Net, wiring: Wiring) => number | undefined;

const isBoxed = ({ node }: End): boolean => node.kind === 'box' || node.kind === 'group';

/**
 *   a ◀─┬─▶ b     ┌─▶ yes     Nothing says where the first starts, or whether b and c are joined.
 *       └─▶ c     └─▶ no      The second is a fork without its trunk as likely as an edge with two heads.
 */
const allHeads: NetTest = ({ ends }) => {
  const isFork = ends.length > 2 || (ends[0].side === ends[1].side && !ends.every(isBoxed));
  return isFork && ends.every(({ hasHead }) => hasHead) ? ends[0].cell : undefined;
};

/** Where a branch of a fork comes back to its start, a label may be meant for that loop, for the rest, or for both. */
const labelledLoop: NetTest = ({ routes }) =>
  routes.find(({ from, to, labels }) => routes.length > 1 && from.node === to.node && labels.length > 0)?.to.cell;

/** Where two branches of a fork end at one node, one of them may have missed the node beside it. */
const arrivesTwice: NetTest = ({ routes }) => {
  const areTwins = (a: Route, b: Route): boolean => a !== b && a.from === b.from && a.to.node === b.to.node;
  return routes.find((route) => routes.some((other) => areTwins(route, other)))?.to.cell;
};

/**
 *   a
 *   ├── b     ├── b       With no head, b may lead into the line, or hang from it as in a tree.
 *   ▼         └─▶ c
 */
const twigOrStart: NetTest = ({ routes, ends }) => {
  const isTrunk = routes.some(({ from, to, heads }) => heads === 1 && (from.side === UP || to.side === RIGHT));
  return routes.find(({ from }) => isTrunk && ends.length > 2 && from.side === RIGHT && !isBoxed(from))?.from.cell;
};

/**
 *      ▼
 *   ┌──┐┌──┐     The line lands on a corner, and may be meant for the box that touches it.
 */
const landsBetween: NetTest = ({ ends }, { sheet, boxes }) =>
  ends.find(({ cell, side, node }) => {
    const landing = sheet.next(cell, side);
    const isOther = (next: number): boolean => ![undefined, node, node.parent].includes(boxes.outline[next]);
    return side & UPRIGHT && boxes.outline[landing] === node && (isOther(landing - 1) || isOther(landing + 1));
  })?.cell;

/**
 *   a ╌╌┬╌╌▶ b     The dashes on the shared stretch suggest that the plain line does not come from a.
 *       └──▶ c
 */
const changesStyle: NetTest = ({ routes }, wiring) => {
  const routesAt = routesByCell(routes);
  const sharedBy = ({ cells }: Route): number[] => cells.filter((cell) => routesAt.get(cell)?.length !== 1);
  return routes.find((route) => route.weight === 'plain' && weightOf(wiring, sharedBy(route)) !== 'plain')?.to.cell;
};

/**
 *   ▲   ▲   ▲
 *   ├───┼───┘     The line from b may pass the fork from a, or join it.
 *   a   b
 */
function crossesFork({ sheet }: Wiring, nets: readonly Net[]): NetTest {
  const isJunction = (cell: number): boolean => glyphInfo(sheet.glyph(cell))?.ports === (UPRIGHT | LEVEL);
  const netsAt = groupBy(
    nets.flatMap(({ cells }) => [...new Set(cells)].filter(isJunction)),
    (cell) => cell,
  );
  return ({ cells, ends }) => cells.find((cell) => ends.length > 2 && netsAt.get(cell)?.length === 2);
}

export function requireClearLines(wiring: Wiring, nets: readonly Net[]): void {
  const doubts = [
    allHeads,
    labelledLoop,
    arrivesTwice,
    twigOrStart,
    landsBetween,
    changesStyle,
    crossesFork(wiring, nets),
  ];
  for (const net of nets.filter(({ routes }) => routes.length > 0)) {
    const cell = doubts.map((doubt) => doubt(net, wiring)).find((found) => found !== undefined);
    if (cell === undefined) continue;
    const reason = `The lines at ${quoted(net.routes[0].from.node.text)} could be read in two ways`;
    throw new Unreadable(reason, wiring.sheet.rowOf(cell));
  }
}
