// Gives a box another place or size, with its lines attached.
import { type Net, type FigureNode, type Passage, boundsOf } from '../../drawing/figure/model';
import { MARGIN, type Rect, axisOf } from '../../drawing/figure/sheet';
import { boxAlong, boxBeside } from '../../mermaid/flow/captions';
import { Board, FREE, type LiftedCell, SOLID } from './board';
import { cutAtLabels } from './lines/labels';
import { type Lifted, liftTail } from './lines/lift';
import { type Placement, relay } from './lines/relay';
import { tailsOf } from './lines/tails';
import type { Mapping, Obstacle } from './model';
import { type Rearranged, type Plan, contains, cornerOf } from './plan';
import { prove } from './proof';

export interface Relocation extends Placement {
  /** The way in which it goes, or grows. */
  readonly heading: number;
  /** What its cells become, where they do not simply go as `map` says. */
  readonly redraw?: (marks: readonly LiftedCell[]) => LiftedCell[];
}

/** What is written beside a box, or close over or under it. Text that starts flush with it is the page's own. */
function captionsOf({ figure }: Plan, box: FigureNode): Passage[] {
  const isCaption = (passage: Passage): boolean => {
    const { top, bottom, left, right } = boundsOf(passage);
    if (top >= box.top && bottom <= box.bottom) return boxBeside(figure.wiring, passage) === box;
    return left > box.left && right <= box.right && boxAlong(figure.wiring, passage) === box;
  };
  return [...box.captions, ...figure.text.filter(isCaption)];
}

/** The first thing that some marks would cover or, if they were clear of it before, run up against. */
function obstacleTo(board: Board, lifted: readonly LiftedCell[], marks: readonly LiftedCell[]): number | undefined {
  const near = new Set(lifted.flatMap(({ cell }) => [cell - 1, cell + 1]));
  const isTaken = (cell: number): boolean => board.kinds[cell] !== FREE && board.plan.sheet.glyph(cell) !== MARGIN;
  const cells = marks.map(({ cell }) => cell);
  return (
    cells.find(isTaken) ??
    cells.flatMap((cell) => [cell - 1, cell + 1]).find((cell) => isTaken(cell) && !near.has(cell))
  );
}

/** The room that a tail asks for. A dashed one needs it between its own dashes, and not in a gap before its box. */
function roomFor(plan: Plan, { steps, dashes }: Lifted): Obstacle {
  const side = steps[0].from;
  const beyond = steps.find(({ to }) => to !== side) ?? steps[steps.length - 1];
  if (!dashes || beyond === steps[0]) return { side };
  return { side, attached: plan.spotOf(steps[0].cell), spot: plan.spotOf(beyond.cell) };
}

export function relocate(plan: Plan, relocation: Relocation, isDesperate: boolean): Rearranged | Obstacle {
  const { box, heading, redraw, map } = relocation;
  const { sheet, figure } = plan;
  const board = new Board(plan);
  const isIn = (node: Rect): boolean => contains(box, cornerOf(node));
  const isLoop = ({ ends, loose }: Net): boolean =>
    ends.length > 1 && loose.length === 0 && ends.every(({ node }) => isIn(node));
  const loops = figure.nets.filter(isLoop);
  const whole = figure.nets.filter((net) => !isLoop(net)).flatMap((net) => tailsOf(plan, net, box));
  // A gate that touches what it leads to has no line to stretch, until there is room for one.
  const bare = whole.find(({ steps }) => steps.length === 0);
  if (bare) return { side: bare.near.berth?.side ?? heading };
  const cuts = whole.map((tail) => cutAtLabels(plan, tail, redraw ? undefined : heading));
  const tails = cuts.map(({ tail }) => liftTail(board, tail, box));

  const labels = loops.flatMap(({ routes }) => routes.flatMap((route) => route.labels));
  const carried = [
    ...loops.flatMap(({ cells }) => cells),
    ...cuts.flatMap((cut) => cut.carried),
    ...sheet.cellsOf([...labels, ...(redraw ? [] : captionsOf(plan, box))].flat()),
  ];
  const own = board.lift(plan.cellsIn(box)).map((mark) => ({ ...mark, kind: mark.kind || SOLID }));
  const others = board.lift(carried.filter((cell) => !contains(box, plan.spotOf(cell))));
  const shifted = (marks: readonly LiftedCell[]): LiftedCell[] =>
    marks.map((mark) => ({ ...mark, cell: plan.cellOf(map(plan.spotOf(mark.cell))) }));
  const isOff = ({ cell }: LiftedCell): boolean => Math.min(...Object.values(map(plan.spotOf(cell)))) < 0;
  if (Math.min(relocation.rect.top, relocation.rect.left) < 0 || others.some(isOff)) return { side: heading };
  const marks = [...(redraw ?? shifted)(own), ...shifted(others)];
  const blocker = obstacleTo(board, [...own, ...others], marks);
  if (blocker !== undefined) return { side: heading, spot: plan.spotOf(blocker) };
  for (const mark of marks) board.put(mark);

  const stuck = tails.find((tail) => !relay(board, tail, relocation, isDesperate));
  if (stuck) return roomFor(plan, stuck);
  const moved: Mapping = (spot) => (contains(box, spot) ? map(spot) : spot);
  const proven = prove(plan, board.lines(), { map: moved });
  if (proven) return { plan: proven, map: moved };
  // What is not read as meant is mostly a bend that has too little room.
  const isBent = ({ steps }: Lifted): boolean => steps.some(({ cell }) => board.textAt(cell) !== plan.glyphAt(cell));
  const bent = tails.find((tail) => axisOf(tail.steps[0].from) !== axisOf(heading) && isBent(tail));
  return { side: bent?.steps[0].from ?? heading };
}
