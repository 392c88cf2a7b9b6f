// Lines whose level legs repeat a pattern keep it when they stretch or bend.
//
//   - - ->     ─ ─ ─▶     -.-.->     - - -+          A leg starts and ends on a dash, so one of an even
//                                         :          length has its last dash doubled: `- - -->`.
//                                         +- - ->
import type { Route } from '../../../drawing/figure/model';
import { LEVEL, MARGIN } from '../../../drawing/figure/sheet';
import { headOf } from '../../../drawing/figure/strokes';
import { Row } from '../../../drawing/read/row';
import type { Room } from '../../../drawing/room/room';
import { type Board, FREE, LINE, penOfBox } from '../board';
import { type Pen, brokenPen, penOf, solidPen } from '../pen';
import type { Plan } from '../plan';
import { type Leg, courseOf, isDashedRoute, legsOf } from './course';
import { type RouteStep, portsOfStep } from './route';

/** How a line is drawn. */
export interface Ink {
  readonly pen: Pen;
  /** What its level legs repeat, where that is more than the pen's one stroke: `- ` or `-.`. */
  readonly dashes?: string;
}

/** A dash, something else, and the same dash again. */
const PATTERN = /((\S)\2{0,2})((?!\2).)\1/;

/** `- - -`. With gaps, fewer cells than this are read as a line only if they touch something at both ends. */
const SHORTEST_FREE_LEG = 5;

/** The level legs of some steps that are bare line, without heads, junctions, crossings and labels. */
function bareLegsOf({ figure }: Plan, steps: readonly RouteStep[]): Leg[] {
  const { strokes, runs } = figure.wiring;
  const isBare = (cell: number): boolean =>
    strokes.isOpen(cell) && (strokes.ports[cell] & ~LEVEL) === 0 && !strokes.heads[cell] && !runs.at[cell];
  return legsOf(steps, isBare).filter(({ axis }) => axis === LEVEL);
}

/** The ink of some steps of a line. `usual` decides what their strokes leave open. */
export function inkOf(plan: Plan, steps: readonly RouteStep[], isBroken: boolean, usual: Pen): Ink {
  const { strokes } = plan.figure.wiring;
  const own = steps.filter((step) => strokes.isOpen(step.cell) && strokes.ports[step.cell] === portsOfStep(step));
  const glyphs = own.map(({ cell }) => plan.glyphAt(cell));
  const pen = penOf(glyphs, isBroken ? usual : solidPen(usual));
  if (!isBroken) return { pen };
  const legs = bareLegsOf(plan, steps).map(({ cells }) => cells.map((cell) => plan.glyphAt(cell)).join(''));
  const [, dash, , gap] = PATTERN.exec(legs.join(MARGIN)) ?? [];
  // In `-+` over `:`, the leg is too short to show the gaps that go with a broken upright stroke.
  const hidesGaps = pen[0] === solidPen(pen)[0] && legs.every(({ length }) => length < SHORTEST_FREE_LEG);
  const dashes = dash ? dash + gap : hidesGaps ? `${pen[0]} ` : undefined;
  return { pen: dashes ? brokenPen(pen) : pen, dashes };
}

export function inkOfRoute(plan: Plan, route: Route): Ink {
  const box = plan.boxes.find((one) => one === route.from.node) ?? plan.boxes.at(0);
  const head = route.cells.map((cell) => plan.glyphAt(cell)).find(headOf) ?? '';
  const usual = penOf(/[<>^v]/i.test(head) ? ['+'] : [], box && penOfBox(plan, box));
  return inkOf(plan, courseOf(plan.figure, route), isDashedRoute(plan.figure, route), usual);
}

/** Draws the pattern of a line afresh on those of its level legs that are not as the plan has them. */
export function redash(board: Board, steps: readonly RouteStep[], { dashes }: Ink): void {
  if (!dashes) return;
  const { kinds, ports, plan } = board;
  const isBare = (cell: number): boolean =>
    kinds[cell] === FREE || (kinds[cell] === LINE && ports[cell] === LEVEL && !headOf(board.textAt(cell)));
  for (const leg of legsOf(steps, isBare).filter(({ axis }) => axis === LEVEL)) {
    // The spaces between the line and a label or a wall are no gaps of its pattern.
    const [start, end] = [leg.cells[0], leg.cells[leg.cells.length - 1]];
    const drawn = leg.cells.filter((cell) => board.textAt(cell) !== ' ');
    const first = kinds[start - 1] === LINE ? start : drawn[0];
    const last = kinds[end + 1] === LINE ? end : drawn[drawn.length - 1];
    const cells = leg.cells.filter((cell) => cell >= first && cell <= last);
    const ends = [first - 1, last + 1];
    if (cells.length === 0 || [...cells, ...ends].every((cell) => board.textAt(cell) === plan.glyphAt(cell))) continue;
    const isHeld = ends.every((cell) => board.textAt(cell) !== ' ');
    const text = dashed(isHeld || cells.length >= SHORTEST_FREE_LEG ? dashes : dashes.trim(), cells.length);
    cells.forEach((cell, at) => board.put({ cell, text: text[at], kind: LINE, ports: LEVEL }));
  }
}

/** A leg of some length in a pattern. */
const dashed = (dashes: string, length: number): string => ''.padEnd(length, dashes).replace(/ $/, dashes[0]);

/**
 * Makes room in a drawing whose dashed legs are drawn solid meanwhile, since a seam would cut a pattern anywhere, and
 * takes dots for text. Each leg then gets its pattern back, at its new length.
 */
export function withDashesKept(plan: Plan, makeRoom: (lines: readonly string[]) => Room | undefined): Room | undefined {
  const legs = plan.figure.routes
    .filter((route) => isDashedRoute(plan.figure, route))
    .flatMap((route) => {
      const { pen, dashes = pen[0] } = inkOfRoute(plan, route);
      return bareLegsOf(plan, courseOf(plan.figure, route)).map(({ cells }) => ({
        ...plan.spotOf(cells[0]),
        text: cells.map((cell) => plan.glyphAt(cell)).join(''),
        dashes,
      }));
    });
  const overwrite = (lines: string[], row: number, column: number, text: string): void => {
    const line = new Row(lines[row], plan.options.ambiguousWide);
    lines[row] = line.with([line.splice(column, text.length, text)]).text;
  };
  const solid = [...plan.lines];
  const fill = plan.options.ambiguousWide ? '-' : '─';
  for (const { row, column, text } of legs) overwrite(solid, row, column, fill.repeat(text.length));
  const room = makeRoom(solid);
  if (!room) return undefined;
  const { lines, map } = room;
  for (const { row, column, text, dashes } of legs) {
    const [before, after] = [column - 1, column + text.length].map((at) => map({ row, column: at }));
    const length = after.column - before.column - 1;
    overwrite(
      lines,
      map({ row, column }).row,
      before.column + 1,
      length === text.length ? text : dashed(dashes, length),
    );
  }
  return room;
}
