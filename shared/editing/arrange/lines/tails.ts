// The stretch of each line that has to change when a box does: from the box to the line's other end or first junction.
//
//   │ box ├──────┬──▶ a
//           tail └──▶ b
import { sideOf } from '../../../drawing/figure/boxes';
import type { Net, FigureNode, Port } from '../../../drawing/figure/model';
import { LEVEL, UPRIGHT, axisOf, opposite, sidesIn } from '../../../drawing/figure/sheet';
import { portsOfStroke } from '../pen';
import { type Plan, contains, wholeOf } from '../plan';
import { between } from './course';
import type { Berth, Fitting } from './ends';
import type { RouteStep } from './route';

/** What holds an end of a tail. One with neither a box nor a junction has to stay in its cell. */
export interface Hold extends Fitting {
  readonly box?: FigureNode;
  readonly berth?: Berth;
  readonly joint?: number;
}

export interface Tail {
  readonly net: Net;
  /** From the box outwards, without gates. */
  readonly steps: readonly RouteStep[];
  readonly near: Hold;
  readonly far: Hold;
}

/** The hold of a line whose last stroke meets a node on one side. */
export function holdAt(plan: Plan, { cell, side }: Port, node: FigureNode | undefined): Hold {
  const { sheet, figure } = plan;
  const { outline } = figure.boxes;
  const glyph = sheet.glyph(cell);
  if (!node || !plan.boxes.includes(wholeOf(node))) return {};
  const isGate = outline[cell] === wholeOf(node);
  const { cell: wall, gap } = isGate ? { cell, gap: 0 } : sheet.look(cell, side, sheet.stride);
  const box = outline[wall];
  if (box !== wholeOf(node) || sideOf(sheet, box, wall) !== opposite(side)) return {};
  // A line that goes on inside the box, as from a word or a divider, has to keep its place.
  if (isGate && (portsOfStroke(glyph) & side || portsOfStroke(sheet.glyph(sheet.next(cell, side))) === axisOf(side)))
    return {};
  return { box, berth: { side: opposite(side), spot: plan.spotOf(wall), gap }, gate: isGate ? glyph : undefined };
}

/** Follows a line from a cell, in which it is going one way. */
function follow(plan: Plan, net: Net, first: Port): { steps: RouteStep[]; far: Hold } {
  const { sheet, figure } = plan;
  const { wiring } = figure;
  const isCrossing = (cell: number): boolean =>
    wiring.strokes.ports[cell] === (LEVEL | UPRIGHT) &&
    figure.nets.some((other) => other !== net && other.cells.includes(cell));
  const steps: RouteStep[] = [];
  for (let { cell, side: from } = first; steps.length <= sheet.cells.length;) {
    const arms = isCrossing(cell) ? [from] : sidesIn(wiring.strokes.ports[cell] & ~opposite(from));
    if (arms.length > 1) return { steps, far: { joint: cell } };
    const [to = from] = arms;
    const contact = wiring.contact({ cell, side: to });
    const far = holdAt(plan, { cell, side: to }, contact.kind === 'node' ? contact.node : undefined);
    if (contact.kind === 'stroke' || wiring.strokes.isOpen(cell)) steps.push({ cell, from, to });
    if (contact.kind !== 'stroke') return { steps, far };
    steps.push(...between(sheet, cell, contact.cell, to));
    [cell, from] = [contact.cell, to];
  }
  return { steps, far: {} };
}

/** The tails of a net at a box: those that end at it, and those that pass through its outline. */
export function tailsOf(plan: Plan, net: Net, box: FigureNode): Tail[] {
  const { wiring, boxes } = plan.figure;
  const isIn = (cell: number): boolean => contains(box, plan.spotOf(cell));
  const holdOn = (port: Port, node: FigureNode | undefined): Hold =>
    node && wholeOf(node) === box ? holdAt(plan, port, node) : {};
  const meeting = net.ends
    .filter(({ cell, node }) => !isIn(cell) && isIn(plan.sheet.at(node.top, node.left)))
    .map((end) => ({
      net,
      near: holdOn(end, end.node),
      ...follow(plan, net, { cell: end.cell, side: opposite(end.side) }),
    }));
  const leaving = net.cells
    .filter(isIn)
    .flatMap((cell) => wiring.portsAt(cell))
    .flatMap(({ cell, side }) => {
      const contact = wiring.contact({ cell, side });
      if (contact.kind !== 'stroke' || isIn(contact.cell)) return [];
      const end = net.ends.find((one) => one.cell === cell && boxes.outline[cell] === box);
      const { steps, far } = follow(plan, net, { cell: contact.cell, side });
      const passed = between(plan.sheet, cell, contact.cell, side).filter((step) => !isIn(step.cell));
      return { net, near: end ? holdOn(end, end.node) : {}, steps: [...passed, ...steps], far };
    });
  return [...meeting, ...leaving];
}
