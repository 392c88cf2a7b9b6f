// Places the rails. Each wants its target column and needs room from its neighbours on the left. These are
// difference constraints, so one longest-path pass from the left meets them all: overflow, nesting and pushed
// neighbours are the same thing here.
import { type Drawing, type LinkedAnchor, type Rail, isWall, railOf } from '../link/model';
import { Gap, type TextSlip } from './gaps';
import { findIndents } from './indent';
import { findSlips } from './margins';
import { orderRails } from './order';
import { type Columns, chooseTargets } from './targets';
import { grow } from './grow/grow';
import { findTextSlips, readLabels } from './labels';
import type { Constraint, Layout } from './layout';

export type { Constraint, Layout };

/** What a repair or tidying asks for, on top of a straight drawing. */
export interface Wishes {
  readonly columns?: Columns;
  readonly margins?: ReadonlyMap<LinkedAnchor, number>;
  readonly constraints?: readonly Constraint[];
  /** Text that is out of its column by as much as the wall after it goes back with that wall. */
  readonly keepsColumns?: boolean;
}

/** Columns left between boxes that had them, and between a box and its parent. */
const BETWEEN_BOXES = 2;
const INSIDE_PARENT = 1;

function readGaps(
  drawing: Drawing,
  targets: Columns,
  margins: ReadonlyMap<LinkedAnchor, number>,
  textSlips?: ReadonlyMap<LinkedAnchor, TextSlip>,
): Gap[][] {
  const indentOf = findIndents(drawing, targets);
  return drawing.anchors.map((inRow, row) =>
    inRow.map((to, at) => {
      const from = inRow[at - 1] as LinkedAnchor | undefined;
      const margin = (from && margins.get(from)) ?? 0;
      return new Gap(
        drawing.rows[row].grid,
        from,
        to,
        indentOf,
        Math.max(0, -margin),
        margin === 0 ? textSlips?.get(to) : undefined,
      );
    }),
  );
}

/** The right walls that some row draws up against the stroke before them. */
const touchedWalls = (gaps: readonly (readonly Gap[])[]): Set<Rail> =>
  new Set(gaps.flatMap((inRow) => inRow.flatMap(({ from, to, text }) => (from && text === '' ? railOf(to) : []))));

const hasMargin = ({ grid, to }: Gap): boolean => to.box !== undefined && grid[to.box.left.home + 1] === ' ';

function roomFor(gap: Gap, targets: Columns, margin: number, touched: ReadonlySet<Rail>): Constraint {
  const { from, to, text } = gap;
  const after = from && railOf(from);
  const rail = railOf(to);
  const isEmpty = after !== undefined && text.trim() === '';
  let room = text.length + Math.max(0, margin);
  if (!isEmpty && !to.missing) return { after, rail, distance: room + (after ? 1 : 0), unless: gap };
  if (isEmpty) {
    const wanted = (targets.get(rail) as number) - (targets.get(after) as number) - 1;
    const comfort = to.role === 'right' ? INSIDE_PARENT : BETWEEN_BOXES;
    // If no row has a stroke right against this wall, some space stays before it, even if the targets leave none.
    const keepsMargin = to.role === 'right' && !touched.has(rail) && !to.missing;
    room = Math.min(comfort, wanted < 0 || keepsMargin ? text.length : wanted);
    // A line that passes by a box would seem a part of it, if they came to touch.
    if (room === 0 && text !== '' && [from?.role, to.role].includes('connector')) room = 1;
    // A wall that is added after a child keeps the margin that the other wall has.
    if (to.missing && from?.role === 'right' && wanted < INSIDE_PARENT && hasMargin(gap)) room = INSIDE_PARENT;
  } else room -= gap.slack();
  // A wall that is added after text keeps a space from it, as its text keeps one from the other wall.
  if (to.missing && to.kind === 'wall' && to.width === 0 && text.startsWith(' ') && !text.endsWith(' ')) {
    if (after && (targets.get(rail) as number) - (targets.get(after) as number) - 1 < room) room++;
  }
  return { after, rail, distance: room + (after ? 1 : 0) };
}

/** No box or cell shrinks, and whatever is in a box or on its edges moves with its left wall. */
function keepShapes({ anchors }: Drawing, targets: Columns): Constraint[] {
  const constraints: Constraint[] = [];
  const keep = (after: Rail, rail: Rail): void => {
    constraints.push({ after, rail, distance: (targets.get(rail) as number) - (targets.get(after) as number) });
  };
  for (const inRow of anchors) {
    let cell: LinkedAnchor | undefined;
    for (const anchor of inRow) {
      const { role, box } = anchor;
      const holder = role === 'left' ? box?.parent : box;
      if (holder && holder.left !== anchor.rail) keep(holder.left, railOf(anchor));
      if (cell?.role === 'divider' && cell.box === holder) keep(railOf(cell), railOf(anchor));
      if (isWall(anchor) || role === 'divider') cell = anchor;
    }
  }
  return constraints;
}

/** The leftmost columns, at or past the wanted ones, that meet the constraints. */
function push(order: readonly Rail[], wanted: Columns, constraints: readonly Constraint[]): Columns {
  const byRail = new Map<Rail, Constraint[]>(order.map((rail) => [rail, []]));
  for (const constraint of constraints) byRail.get(constraint.rail)?.push(constraint);
  const columns = new Map(wanted);
  for (const rail of order) {
    let column = wanted.get(rail) as number;
    for (const { after, distance, unless } of byRail.get(rail) as Constraint[]) {
      const needed = (after ? (columns.get(after) as number) : 0) + distance;
      if (needed > column) column = Math.max(column, needed - (unless?.slack() ?? 0));
    }
    columns.set(rail, column);
  }
  return columns;
}

/** Gives nothing if two rails cross. */
export function solve(drawing: Drawing, wishes: Wishes = {}): Layout | undefined {
  const order = orderRails(drawing);
  if (!order) return undefined;
  const targets = chooseTargets(drawing, order);
  for (const [rail, column] of wishes.columns ?? []) targets.set(rail, column);
  const textSlips = wishes.keepsColumns ? findTextSlips(drawing, targets) : undefined;
  const place = (margins: Layout['margins']): [Omit<Layout, 'labels'>, Constraint[]] => {
    const gaps = readGaps(drawing, targets, margins, textSlips);
    const touched = touchedWalls(gaps);
    const constraints = keepShapes(drawing, targets).concat(wishes.constraints ?? []);
    for (const gap of gaps.flat())
      constraints.push(roomFor(gap, targets, (gap.from && margins.get(gap.from)) ?? 0, touched));
    return [{ targets, columns: push(order, targets, constraints), gaps, margins, ties: [] }, constraints];
  };
  let [tight, constraints] = place(wishes.margins ?? findSlips(drawing, targets));
  const isPushed = (rail: Rail): boolean => tight.columns.get(rail) !== targets.get(rail);
  // A wall that looked as if it had slipped may have to move after all, because its cell is too narrow. Then the text
  // after it has to move with it, so the rails are placed again without that slip.
  const slips = [...tight.margins].filter(([anchor]) => wishes.margins ?? !isPushed(railOf(anchor)));
  if (slips.length < tight.margins.size) [tight, constraints] = place(new Map(slips));
  const isGrowing = order.some(isPushed);
  const layout = { ...tight, labels: readLabels(drawing, tight, isGrowing) };
  return isGrowing ? grow(drawing, layout, constraints, wishes.margins !== undefined) : layout;
}
