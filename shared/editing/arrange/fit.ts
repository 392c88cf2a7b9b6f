// Makes a box as wide as its text, with a space on each side.
import type { FigureNode } from '../../drawing/figure/model';
import { LEVEL, UPRIGHT, axisOf } from '../../drawing/figure/sheet';
import { BOX_CLASS, FILL_CLASS, RIGHT, headsTo } from '../../drawing/glyphs';
import type { Spot } from '../../drawing/room/room';
import { repairAs } from '../box/canvas';
import { type LiftedCell, SOLID } from './board';
import { type Mapping, type Obstacle, Refused } from './model';
import { portsOfStroke } from './pen';
import { type Rearranged, type Plan, unchanged, wholeOf } from './plan';
import { relocate } from './relocate';
import { withRoom } from './room';

const EDGE_RUN = `[${FILL_CLASS}+${BOX_CLASS}${headsTo(UPRIGHT, ['triangle'])}]+`;
/** The strokes of an edge on each side of its title. */
const EDGE_ENDS = new RegExp(`^${EDGE_RUN}|${EDGE_RUN}$`, 'g');

const isRule = ({ top, bottom, dividers }: FigureNode, row: number): boolean =>
  row === top || row === bottom || dividers.includes(row);

const isFill = ({ text }: LiftedCell): boolean => portsOfStroke(text) === LEVEL;

/** The columns of a box's text, and how many it needs between its walls. */
function measure({ sheet }: Plan, box: FigureNode): { start: number; width: number } {
  const insides = sheet.grids.slice(box.top, box.bottom + 1).map((grid) => grid.slice(box.left + 1, box.right));
  const written = insides.filter((inside, at) => !isRule(box, box.top + at) && inside.trim() !== '');
  const start = Math.min(box.right - box.left, ...written.map((inside) => inside.search(/\S/)));
  const text = Math.max(1, ...written.map((inside) => inside.trimEnd().length - start));
  // A title needs a stroke on each side.
  const titles = insides
    .filter((_, at) => isRule(box, box.top + at))
    .map((inside) => inside.replace(EDGE_ENDS, '').length);
  return { start: written.length > 0 ? start : 1, width: Math.max(text, ...titles) + 2 };
}

/** The inside of an edge at another length. The longer of the runs at its ends gives, so a title stays where it is. */
function resized(inside: readonly LiftedCell[], width: number): LiftedCell[] {
  const marks = [...inside];
  const runAt = (from: readonly LiftedCell[]): number =>
    [...from, undefined].findIndex((mark) => !mark || !isFill(mark));
  while (marks.length > width) marks.splice(runAt(marks) > runAt(marks.toReversed()) ? 0 : -1, 1);
  while (marks.length < width) marks.push(marks.findLast(isFill) ?? marks[marks.length - 1]);
  return marks;
}

function refit(plan: Plan, box: FigureNode, isDesperate: boolean): Rearranged | Obstacle {
  const { start, width } = measure(plan, box);
  const columns = plan.figure.nets
    .flatMap(({ ends }) => ends.filter(({ node, side }) => wholeOf(node) === box && axisOf(side) === UPRIGHT))
    .map(({ cell }) => plan.sheet.columnOf(cell));
  // It closes in on the lines above and below it, and never leaves the place that it had on the left.
  const centred = ((Math.min(...columns) + Math.max(...columns)) >> 1) - ((width + 2) >> 1);
  const left = columns.length > 0 ? Math.max(box.left, Math.min(centred, box.right - width - 1)) : box.left;
  const rect = { ...box, left, right: left + width + 1 };
  const map: Mapping = ({ row, column }) => {
    if (column <= box.left) return { row, column: column + left - box.left };
    if (column >= box.right) return { row, column: column + rect.right - box.right };
    const inText = Math.min(rect.right - 1, Math.max(left + 1, column - box.left - start + left + 1));
    return { row, column: row <= box.top || row >= box.bottom ? column : inText };
  };
  const redraw = (marks: readonly LiftedCell[]): LiftedCell[] =>
    Array.from({ length: box.bottom - box.top + 1 }, (_, at) => {
      const row = marks.filter(({ cell }) => plan.sheet.rowOf(cell) === box.top + at);
      const inside = row.slice(1, -1);
      const space = { cell: 0, text: ' ', kind: SOLID, ports: 0 };
      const text = Array.from({ length: width }, (_, column) => inside[start + column - 1] ?? space);
      return [row[0], ...(isRule(box, box.top + at) ? resized(inside, width) : text), row[row.length - 1]].map(
        (mark, column) => ({ ...mark, cell: plan.sheet.at(box.top + at, left + column) }),
      );
    }).flat();
  return relocate(plan, { box, rect, map, redraw, heading: RIGHT }, isDesperate);
}

/** The drawing with the box at a cursor straightened, if nothing else is crooked: its text has just been changed. */
export function withTextHeld(plan: Plan, cursor: Spot): Plan {
  const { lines, options } = plan;
  const rows: number[] = [];
  const repaired = repairAs(lines, lines, options, ({ faults, firstRow, confidence }) => {
    rows.push(...faults.flatMap(({ spots }) => spots.map(({ row }) => firstRow + row)));
    return confidence >= options.minScore;
  });
  const held = plan.redrawn(repaired);
  const box = held.boxAt(cursor);
  return box && rows.every((row) => row >= box.top && row <= box.bottom) ? held : plan;
}

/** `isRepaired` says that the drawing has just been straightened for this, which may have done all that is needed. */
export function fit(plan: Plan, box: FigureNode, isRepaired: boolean): Rearranged {
  if (box.kind === 'grid') throw new Refused('A box that has several columns cannot be fitted to its text.');
  if (measure(plan, box).width === box.right - box.left - 1) {
    if (isRepaired) return unchanged(plan);
    throw new Refused('This box fits its text already.');
  }
  const fitted =
    withRoom(plan, box, (...now) => refit(...now, false)) ?? withRoom(plan, box, (...now) => refit(...now, true));
  if (!fitted) throw new Refused('This box cannot change its width and keep its lines and their labels.');
  return fitted;
}
