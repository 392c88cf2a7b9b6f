// Fills the rows that a wall or divider skips: with a wall to add, or with the mark that stands in for it.
import { DOWN, FILL_CLASS, RIGHT_HEADS, STAND_INS, UP, isBlank, isFill, isOneOf, portsOf } from '../../drawing/glyphs';
import { createAnchor } from '../../drawing/anchor';
import { type LinkedBox, type LinkedAnchor, type Rail, type Role, hasHoles, railOf, unlinked, wallOf } from './model';
import { hasDashedEdge } from '../../drawing/read/exempt';
import type { Row } from '../../drawing/read/row';
import { isArrowTip } from './pushed';

/** A row that trails off in dots is open on purpose. */
const TRAILS_OFF = /(?:\.\.\.|…|⋯)$/;
/** An arrow whose tip is at the wall. */
const LEAVES = new RegExp(`[${FILL_CLASS}][${RIGHT_HEADS}]`);
const LINE = new RegExp(`[${FILL_CLASS}]{2}`);

interface Hole {
  readonly grid: string;
  /** Where the wall would be, given the drift of the row. */
  readonly column: number;
  /** How far out the last stroke is that was drawn before the hole. */
  readonly drift: number;
  readonly before: LinkedAnchor | undefined;
  readonly after: LinkedAnchor | undefined;
}

type WallSlot = { column: number; width: 0 | 1 } | undefined;

const driftOf = (anchor: LinkedAnchor | undefined): number => (anchor ? anchor.column - railOf(anchor).home : 0);

/** The column of a mark that takes the wall's place. The tip of an arrow may have been pushed along with what follows it. */
function standInOf({ grid, column, after }: Hole, { home }: Rail): number | undefined {
  if (isOneOf(STAND_INS, grid[column]) && !/\w/.test(grid[column - 1] ?? '')) return column;
  const pushed = home + driftOf(after);
  return after && isArrowTip(grid, pushed) ? pushed : undefined;
}

/** A wall was either overwritten with a space, or dropped, so that the rest of the row moved left. */
function inBlank({ column, drift, after, grid }: Hole): WallSlot {
  const dropped = column >= grid.length || (after !== undefined && driftOf(after) < drift);
  return { column: Math.min(column, grid.length), width: dropped ? 0 : 1 };
}

/** True for a label that stands on one leg of a fan-out. Legs that meet again look like a box. */
function isOnLeg({ grid, column, before }: Hole, box: LinkedBox): boolean {
  const from = (before as LinkedAnchor).column + 1;
  const written = grid.slice(from, column + 1).trimEnd();
  const start = from + written.lastIndexOf('  ') + 2;
  return from + written.length > column - 2 && start > (box.left.home + column) / 2 && start > from + 2;
}

/**
 * In the blank where the wall was, or else after the words that have run over it.
 *
 *   │ text      │ text overflows      │ ───────→ outside
 *   └──────┘    └──────┘              └──────┘
 */
function placeRightWall(hole: Hole, box: LinkedBox, drawnElsewhere: boolean): WallSlot {
  const { grid, column, before, after } = hole;
  const from = (before as LinkedAnchor).column + 1;
  const rest = grid.slice(from, after?.column).trimEnd();
  if (TRAILS_OFF.test(rest) && from + rest.length > column - 2) return undefined;
  // The row is one of a label outside the box.
  if (before?.role === 'left' && !after && rest !== '' && rest.search(/\S/) + from >= column) return undefined;
  const atWall = grid.slice(Math.max(from, column - 2), Math.max(from, column + 2));
  if (column >= from && isFill(grid[column]) && !/\w-\w/.test(atWall)) return undefined;
  if (LEAVES.test(atWall) || /[\\/]/.test(atWall.slice(1).replace(/\w\/\w?|\/\w/, ''))) return undefined;
  const isFan = box.topEdge.some(({ ports, kind }) => kind === 'junction' && ports & UP);
  const runsOver = !isBlank(grid[column]) || (!isBlank(grid[column - 1]) && !isBlank(grid[column + 1]));
  if (column >= from && !runsOver) return isFan && isOnLeg(hole, box) ? undefined : inBlank(hole);
  if (!drawnElsewhere || (column >= from && box.topEdge.length > 2 && isOnLeg(hole, box))) return undefined;
  const spill = Math.max(column, from);
  const end = spill + grid.slice(spill, after?.column).search(/ {2}| ?$/);
  // What runs over the wall may be a line, or a label with an arrow, on its way to the next box: `HTTP->|`.
  const isLine = after !== undefined && (LINE.test(grid.slice(spill, end)) || LEAVES.test(grid.slice(end - 2, end)));
  return isLine ||
    (isBlank(grid[Math.max(column, from) - 1]) && column >= from && grid.slice(from, column).trim() === '')
    ? undefined
    : { column: end, width: 0 };
}

function placeLeftWall(hole: Hole): WallSlot {
  const { grid, column, after } = hole;
  const arrives = isFill(grid[column + 1]) || isOneOf(RIGHT_HEADS, grid[column - 1]);
  if (isBlank(grid[column])) return arrives ? undefined : inBlank(hole);
  const dropped = driftOf(after) < hole.drift && isBlank(grid[column - 1]) && !isFill(grid[column]);
  return dropped ? { column, width: 0 } : undefined;
}

function placeDivider(hole: Hole): WallSlot {
  const { grid, column, before, after } = hole;
  if (!before || !after || !isBlank(grid[column]) || !isBlank(grid[column - 1])) return undefined;
  // A heading across the columns has text on one side only, or words with one space between them.
  const left = grid.slice(before.column + 1, column);
  const right = grid.slice(column, after.column);
  return left.trim() !== '' && right.trim() !== '' ? inBlank(hole) : undefined;
}

const isIn = (inner: LinkedBox | undefined, box: LinkedBox): boolean =>
  inner !== undefined && (inner === box || isIn(inner.parent, box));

const holdsText = (rows: readonly Row[], { top, bottom, left, right }: LinkedBox): boolean =>
  rows.slice(top + 1, bottom).some(({ grid }) => /[\w\ufffc\u00c0-\u1fff]/.test(grid.slice(left.home, right.home)));

/**
 *   +-----+------+
 *   | a   |           The outline steps in: the row ends at an inner wall, which has no field to its right on any
 *   +-----+------+    row. A right wall there would make a field that nobody drew.
 */
function endsAtStep(grid: string, last: LinkedAnchor | undefined, rowsWithWall: ReadonlySet<number>): boolean {
  if (last?.role !== 'divider' || grid.trimEnd().length > last.column + 1) return false;
  return railOf(last).anchors.every(({ row, edge }) => edge !== undefined || !rowsWithWall.has(row));
}

export function addMissingWalls(
  rows: readonly Row[],
  anchors: LinkedAnchor[][],
  boxes: readonly LinkedBox[],
  rails: readonly Rail[],
): void {
  const added: LinkedAnchor[] = [];
  const fill = (
    rail: Rail,
    row: number,
    role: Role,
    box: LinkedBox,
    glyph: string,
    place: (hole: Hole) => WallSlot,
  ): void => {
    const inRow = anchors[row];
    let at = inRow.findIndex((anchor) => railOf(anchor).home >= rail.home && anchor.rail !== box.left);
    if (at < 0) at = inRow.length;
    if (role === 'right') at = Math.max(at, inRow.findLastIndex((anchor) => isIn(anchor.box, box)) + 1);
    const before = inRow[at - 1] as LinkedAnchor | undefined;
    const after = inRow.at(at);
    const drift = driftOf(inRow.slice(0, at).findLast(({ missing, width }) => !missing || width > 0));
    const hole: Hole = { grid: rows[row].grid, column: rail.home + drift, drift, before, after };
    if ((role === 'right' && !before) || hole.column < 0) return;
    const standIn = standInOf(hole, rail);
    const spot = standIn === undefined ? place(hole) : { column: standIn, width: 1 as const };
    if (!spot || (before && spot.column < before.column + before.width)) return;
    if (after && spot.column + spot.width > after.column) return;
    const anchor = unlinked(
      standIn !== undefined
        ? createAnchor(row, spot.column, hole.grid[standIn], 'stand-in', UP | DOWN)
        : createAnchor(row, spot.column, glyph, 'wall', UP | DOWN, spot.width),
    );
    Object.assign(anchor, { rail, role, box });
    inRow.splice(at, 0, anchor);
    added.push(anchor);
  };

  for (const box of boxes) {
    if (!hasHoles(box) || hasDashedEdge(rows[box.top])) continue;
    const walls = { left: wallOf(box, 'left'), right: wallOf(box, 'right') };
    for (const [side, other] of [
      ['left', 'right'],
      ['right', 'left'],
    ] as const) {
      const present = new Set(walls[side].map(({ row }) => row));
      const model = walls[side].find(({ kind }) => kind === 'wall');
      // With no wall at all on one side, it may be a bracket. Only text inside, after a left wall, makes it a box.
      const mayLackWall = !model && side === 'right' && holdsText(rows, box);
      for (const { row, kind, glyph } of walls[other]) {
        if (present.has(row) || kind === 'stand-in') continue;
        const like = model?.glyph ?? (kind === 'wall' && mayLackWall ? glyph : undefined);
        if (like === undefined || (side === 'right' && endsAtStep(rows[row].grid, anchors[row].at(-1), present)))
          continue;
        fill(box[side], row, side, box, like, (hole) =>
          side === 'left' ? placeLeftWall(hole) : placeRightWall(hole, box, model !== undefined),
        );
      }
    }
  }

  for (const rail of rails) {
    for (let index = 1; index < rail.anchors.length; index++) {
      const above = rail.anchors[index - 1];
      const below = rail.anchors[index];
      if (below.role !== 'divider' || !below.box || below.row !== above.row + 2) continue;
      // Between two ASCII edges, a row without the divider is a cell that spans the columns.
      const model = [above, below].find(({ kind }) => kind === 'wall');
      const glyph =
        model?.glyph ??
        (portsOf(above.glyph) ? anchors[above.row + 1].find(({ kind }) => kind === 'wall')?.glyph : undefined);
      if (glyph) fill(rail, above.row + 1, 'divider', below.box, glyph, placeDivider);
    }
  }

  for (const anchor of added) railOf(anchor).anchors.push(anchor);
  for (const rail of new Set(added.map(railOf))) rail.anchors.sort((a, b) => a.row - b.row);
}
