// Takes a line off the board, and draws one on it.
import type { FigureNode } from '../../../drawing/figure/model';
import { opposite } from '../../../drawing/figure/sheet';
import { type Board, penOfBox } from '../board';
import { penOf } from '../pen';
import { isDashedRoute } from './course';
import { type Ink, inkOf, redash } from './dashes';
import { type Way, portsOfStep } from './route';
import type { Tail } from './tails';

/** A step as it was drawn, and what its cell holds without it. */
interface StepLook {
  readonly ports: number;
  readonly text: string;
  readonly under: string;
}

/** A tail that is off the board. */
export interface Lifted extends Tail, Ink {
  /** By cell. Heads belong to the ends, and are not among these. */
  readonly looks: ReadonlyMap<number, StepLook>;
}

export function liftTail(board: Board, tail: Tail, box: FigureNode): Lifted {
  const { plan } = board;
  const { steps, near, far, net } = tail;
  const { strokes } = plan.figure.wiring;
  const [first, last] = [steps[0], steps[steps.length - 1]];
  const glyphsOf = (cells: readonly number[]): string[] =>
    cells.filter((cell) => strokes.isOpen(cell)).map((cell) => plan.glyphAt(cell));
  const routes = net.routes.filter(({ cells }) => steps.some(({ cell }) => cells.includes(cell)));
  const isBroken = routes.length > 0 && routes.every((route) => isDashedRoute(plan.figure, route));
  const ink = inkOf(plan, steps, isBroken, penOf(glyphsOf(net.cells), penOfBox(plan, box)));
  const headAt = (cell: number, side: number): string | undefined =>
    strokes.heads[cell] & side ? board.textAt(cell) : undefined;
  const heads = [headAt(first.cell, opposite(first.from)), headAt(last.cell, last.to)];

  const looks = new Map<number, StepLook>();
  for (const step of steps) {
    const [text, ports] = [board.textAt(step.cell), portsOfStep(step)];
    if (strokes.ports[step.cell]) board.erase(step.cell, ports);
    if (!strokes.heads[step.cell]) looks.set(step.cell, { ports, text, under: board.textAt(step.cell) });
  }
  for (const { gate, berth } of [near, far]) if (gate && berth) board.erase(plan.cellOf(berth.spot), berth.side);
  if (far.joint !== undefined) board.erase(far.joint, opposite(last.to));
  return { ...tail, near: { ...near, head: heads[0] }, far: { ...far, head: heads[1] }, looks, ...ink };
}

/** Where a line runs as it did, it gets back the glyphs that it had. */
export function lay(board: Board, { steps, start, goal }: Way, ink: Ink, looks?: Lifted['looks']): void {
  for (const step of steps) {
    const { cell } = step;
    const look = looks?.get(cell);
    const isAsItWas = look?.ports === portsOfStep(step) && look.under === board.textAt(cell);
    board.draw(cell, portsOfStep(step), ink.pen);
    if (isAsItWas) board.put({ ...board.markAt(cell), text: look.text });
  }
  start.finish?.();
  goal.finish?.();
  redash(board, steps, ink);
}
