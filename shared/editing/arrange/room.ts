// Makes room on one side of a box, and tries again, for as long as something is in the way.
import { type FigureNode, createNode } from '../../drawing/figure/model';
import { LEVEL, type Rect, axisOf } from '../../drawing/figure/sheet';
import { isForward } from '../../drawing/figure/wiring';
import { LEFT, UP } from '../../drawing/glyphs';
import { type Area, type Room, type Spot, makeRoom } from '../../drawing/room/room';
import type { LineRange } from '../../markdown/blocks';
import { withDashesKept } from './lines/dashes';
import { type Mapping, type Obstacle, stepped } from './model';
import { type Rearranged, type Plan, ancestorsOf, boxAfter, cornerOf, followedBy, unchanged } from './plan';
import { prove } from './proof';

/** The rows around a box, up to a blank one on each side. Columns go in there only, and leave other drawings alone. */
export function bandOf({ lines }: Plan, { top, bottom }: Rect): LineRange {
  const end = lines.findIndex((line, row) => row > bottom && line.trim() === '');
  return {
    start: lines.findLastIndex((line, row) => row < top && line.trim() === '') + 1,
    end: end < 0 ? lines.length : end,
  };
}

function seamAt(
  plan: Plan,
  lines: readonly string[],
  box: FigureNode,
  { side, spot, attached }: Obstacle,
  count: number,
  whole: readonly Area[],
  band: LineRange,
): Room | undefined {
  const { options } = plan;
  const { start, end } = band;
  const inBand = ({ row, column }: Spot): Spot => ({ row: row - start, column });
  const [own, other] = [attached ? [cornerOf(box), attached] : [cornerOf(box)], spot ? [spot] : []].map((spots) =>
    spots.map(inBand),
  );
  const corner = isForward(side) ? { row: box.bottom + 1, column: box.right + 1 } : cornerOf(box);
  plan.spend((end - start) * plan.sheet.stride);
  const room = makeRoom(
    lines.slice(start, end),
    {
      axis: axisOf(side) === LEVEL ? 'columns' : 'rows',
      count,
      at: axisOf(side) === LEVEL ? corner.column : corner.row - start,
      stay: isForward(side) ? own : other,
      move: isForward(side) ? other : own,
      whole: whole.map((area) => ({ ...area, top: area.top - start, bottom: area.bottom - start })),
    },
    options.ambiguousWide,
  );
  if (!room) return undefined;
  const map: Mapping = (place) => {
    if (place.row < start || place.row >= end) return place;
    const { row, column } = room.map(inBand(place));
    return { row: row + start, column };
  };
  return { lines: lines.toSpliced(start, end - start, ...room.lines), map };
}

/** True where the rows around a box have a blank column on their left, or a blank row above. */
export function hasMargin(plan: Plan, box: FigureNode, side: number): boolean {
  const { start, end } = bandOf(plan, box);
  return side === UP ? start > 0 : side === LEFT && plan.lines.slice(start, end).every((line) => line.startsWith(' '));
}

/** Room that was made on the left or above has moved the box. This takes it back, and what is before it into the margin. */
function intoMargin(plan: Plan, box: FigureNode, side: number, { lines, map }: Room): Room {
  const { start, end } = bandOf(plan, box);
  const isMoved = (row: number): boolean => row >= start && (side === UP || row < end);
  return {
    lines: side === UP ? lines.toSpliced(start - 1, 1) : lines.map((line, row) => line.slice(Number(isMoved(row)))),
    map: (spot) => stepped(map(spot), side, Number(isMoved(spot.row))),
  };
}

/** The drawing with more room on one side of a box. Other boxes keep their size if they can, and groups grow first. */
export function widened(
  plan: Plan,
  box: FigureNode,
  obstacle: Obstacle,
  count = 1,
  pushes = false,
): Rearranged | undefined {
  const around = ancestorsOf(box);
  const others = plan.boxes.filter((other) => !around.includes(other));
  const leaves = others.filter((other) => other === box || other.kind !== 'group');
  const all = { start: 0, end: plan.lines.length };
  const band = axisOf(obstacle.side) === LEVEL ? bandOf(plan, box) : all;
  const tried = new Set<string>();
  for (const whole of [others, leaves, [box]]) {
    for (const rows of band.end - band.start < all.end ? [band, all] : [all]) {
      const seam = withDashesKept(plan, (lines) => seamAt(plan, lines, box, obstacle, count, whole, rows));
      if (!seam || tried.has(seam.lines.join('\n'))) continue;
      tried.add(seam.lines.join('\n'));
      const room = pushes && hasMargin(plan, box, obstacle.side) ? intoMargin(plan, box, obstacle.side, seam) : seam;
      const proven = prove(plan, room.lines, room);
      if (proven) return { plan: proven, map: room.map };
    }
  }
  return undefined;
}

/** The same, on one side of a cell of a line. */
export function widenedAt(plan: Plan, cell: number, obstacle: Obstacle, count: number): Rearranged | undefined {
  const { row, column } = plan.spotOf(cell);
  const rect = { top: row, bottom: row, left: column, right: column };
  return widened(plan, createNode('note', rect, plan.figure.boxes.holder[cell]), obstacle, count);
}

/** A step needs a row or column ahead, and each line that has to bend needs up to two. */
const MOST_TRIES = 6;

export const isObstacle = (result: Rearranged | Obstacle): result is Obstacle => 'side' in result;

/** Does something to a box, with room made wherever that asks for it. `heading` is the way in which the box pushes. */
export function withRoom(
  plan: Plan,
  box: FigureNode,
  attempt: (plan: Plan, box: FigureNode) => Rearranged | Obstacle,
  heading?: number,
): (Rearranged & { readonly hasPushed: boolean }) | undefined {
  let state: Rearranged | undefined = unchanged(plan);
  let hasPushed = false;
  for (let tries = 0; state && tries < MOST_TRIES; tries++) {
    const now = boxAfter(state, box);
    const result = attempt(state.plan, now);
    if (!isObstacle(result)) return { ...followedBy(state, result), hasPushed };
    hasPushed ||= result.side === heading;
    const room = widened(state.plan, now, result, 1, result.side === heading);
    state = room && followedBy(state, room);
  }
  return undefined;
}
