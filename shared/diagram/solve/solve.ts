// Places the rails. Each wants its target column and needs room from its neighbours on the left. These are
// difference constraints, so one longest-path pass from the left meets them all: overflow, nesting and pushed
// neighbours are the same thing here.
import { type Anchor, type Drawing, type Rail, isWall, railOf } from '../model';
import { Gap } from './gaps';
import { findSlips } from './margins';
import { orderRails } from './order';
import { type Columns, chooseTargets, errorOf } from './targets';

/** `rail` must be at least `distance` columns right of `after`, or of the left edge of the page. */
export interface Constraint {
  readonly after: Rail | undefined;
  readonly rail: Rail;
  readonly distance: number;
  /** A gap that may make the distance less by shrinking. It is asked only where the rail would have to move. */
  readonly unless?: Gap;
}

export interface Layout {
  readonly targets: Columns;
  readonly columns: Columns;
  /** For each row, the gap before each of its anchors. */
  readonly gaps: readonly (readonly Gap[])[];
  /** Spaces to add or remove just after an anchor. */
  readonly margins: ReadonlyMap<Anchor, number>;
}

/** What tidying asks for, on top of a straight drawing. */
export interface Wishes {
  readonly columns?: Columns;
  readonly margins?: ReadonlyMap<Anchor, number>;
  readonly constraints?: readonly Constraint[];
}

/** Columns left between boxes that had them, and between a box and its parent. */
const BETWEEN_BOXES = 2;
const INSIDE_PARENT = 1;

function readGaps({ rows, anchors }: Drawing, targets: Columns, margins: ReadonlyMap<Anchor, number>): Gap[][] {
  return anchors.map((inRow, row) => {
    const errors = inRow.map((anchor) => errorOf(targets, anchor));
    const shifted = errors[0] !== 0 && errors.every((error) => error === errors[0]);
    return inRow.map((to, at) => {
      const from = inRow[at - 1] as Anchor | undefined;
      return new Gap(rows[row].grid, from, to, shifted, Math.max(0, -((from && margins.get(from)) ?? 0)));
    });
  });
}

function roomFor(gap: Gap, targets: Columns, margin: number): Constraint {
  const { from, to, text } = gap;
  const after = from && railOf(from);
  const rail = railOf(to);
  const isEmpty = after !== undefined && text.trim() === '';
  let room = text.length + Math.max(0, margin);
  if (!isEmpty && !to.missing) return { after, rail, distance: room + (after ? 1 : 0), unless: gap };
  if (isEmpty) {
    const wanted = (targets.get(rail) as number) - (targets.get(after) as number) - 1;
    const comfort = to.role === 'right' ? INSIDE_PARENT : BETWEEN_BOXES;
    room = Math.min(comfort, wanted < 0 ? text.length : wanted);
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
    let cell: Anchor | undefined;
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
  const margins = wishes.margins ?? findSlips(drawing, targets);
  for (const [rail, column] of wishes.columns ?? []) targets.set(rail, column);
  const gaps = readGaps(drawing, targets, margins);
  const constraints = keepShapes(drawing, targets).concat(wishes.constraints ?? []);
  for (const inRow of gaps)
    for (const gap of inRow) constraints.push(roomFor(gap, targets, (gap.from && margins.get(gap.from)) ?? 0));
  const columns = push(order, targets, constraints);
  return { targets, columns, gaps, margins };
}
