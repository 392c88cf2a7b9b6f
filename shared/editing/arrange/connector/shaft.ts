// Gives a shaft to an arrow that is little more than its head, so that it can carry a label or point the other way.
//
//   │ a │ → │ b │        │ a │ ──→ │ b │
import { LEVEL, axisOf } from '../../../drawing/figure/sheet';
import { Board, FREE } from '../board';
import { inkOfRoute } from '../lines/dashes';
import { stepped } from '../model';
import type { Rearranged, Plan } from '../plan';
import { prove } from '../proof';
import { widenedAt } from '../room';
import { type Connector, connectorAt } from './pick';

/** `->` is the longest arrow that a seam does not take for a line. */
const LONGEST_BARE_ARROW = 2;

/** Nothing for a line that has a shaft already. */
export function withShaft(plan: Plan, { routes }: Connector): (Rearranged & { connector: Connector }) | undefined {
  const [route] = routes;
  const { cell, side } = route.from;
  const isBare = routes.length === 1 && route.heads === 1 && route.cells.length <= LONGEST_BARE_ARROW;
  if (!isBare || !plan.figure.wiring.strokes.isOpen(cell)) return undefined;
  const count = axisOf(side) === LEVEL ? 2 : 1;
  const room = widenedAt(plan, cell, { side }, count);
  if (!room) return undefined;
  const [board, tail] = [new Board(room.plan), room.map(plan.spotOf(cell))];
  for (let by = 1; by <= count; by++) {
    const behind = room.plan.cellOf(stepped(tail, side, by));
    if (board.kinds[behind] === FREE) board.draw(behind, axisOf(side), inkOfRoute(plan, route).pen);
  }
  const drawn = prove(room.plan, board.lines(), {});
  const connector = drawn && connectorAt(drawn.figure, tail);
  return connector && { plan: drawn, map: room.map, connector };
}
