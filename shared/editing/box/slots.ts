// Where the text of a box may stand. Each row of it has a slot, which leaves out the padding and any line that leaves.
//
//   ┌─ Title ───┐      ┌─ ░░░░░░░ ─┐     The slots are shaded. A title is a text of its own, in one slot.
//   │ one       │      │ ▒▒▒▒▒▒▒▒▒ │
//   │ two ──────┼─▶    │ ▒▒▒ ──────┼─▶
//   └───────────┘      └───────────┘
import { type Anchor, sameEdge } from '../../drawing/anchor';
import { BOX_CLASS, FILL_CLASS, LEFT, LINE_FILLS, RIGHT, headsTo, isFill } from '../../drawing/glyphs';
import { anchorAt } from '../../drawing/read/joints';
import type { Spot } from '../../drawing/room/room';
import type { DrawnBox } from '../../drawing/scene/drawn-boxes';
import type { Scene } from '../../drawing/scene/scene';

/** The columns of a row from `start` up to `end`. */
export interface Slot {
  readonly row: number;
  readonly start: number;
  readonly end: number;
}

export interface Slots {
  /** From the top down, on rows that follow each other. */
  readonly slots: readonly Slot[];
  /** The columns that are added beyond what the text needs when the box grows, to give back a wide margin. */
  readonly spare: number;
  /** Only for a title: the space that follows it, if any, and the stroke of its edge, which takes up the rest. */
  readonly title?: { readonly trail: string; readonly fill: string };
}

/** The columns of the strokes on each side of a place inside a box. */
interface Bounds {
  readonly left: number;
  readonly right: number;
  /** True on a top or bottom edge, and on a line that parts two cells. */
  readonly isEdge: boolean;
}

/** More blank columns than this beside a text are room that its box happens to have, and no margin. */
const WIDEST_MARGIN = 3;

const HEAD = `[<>${headsTo(LEFT | RIGHT)}]?`;
/** A line that touches the stroke on the left of a cell, or the one on its right. One `-` may be a bullet or a hyphen. */
const LINE = `${HEAD}(?:[${LINE_FILLS}]+|[-=]{2,})${HEAD}`;
const [LINE_AT_START, LINE_AT_END] = [new RegExp(`^${LINE}`), new RegExp(`${LINE}$`)];
/** `+ - - - +`, which the reader of strokes does not take for an edge. */
const DASHED_RULE = /^\+(?: -)+ ?\+$/;
/** The strokes of an edge. One `-` or `+` between other characters is part of a title. */
const EDGE_STROKES = new RegExp(`[${BOX_CLASS}]+|[${FILL_CLASS}+]{2,}|^[${FILL_CLASS}]|[${FILL_CLASS}]$`, 'g');

/** The innermost closed box that has a wall or a corner on each side of a cursor. */
export const boxAround = (scene: Scene, { row, column }: Spot): DrawnBox | undefined =>
  scene.rows[row] && scene.boxesOn(row).findLast(({ left, right }) => left < column && column <= right);

/** The box that has the slots, and those around it. */
export function holdersOf(scene: Scene, slots: readonly Slot[]): Set<DrawnBox> {
  const [{ row, start }] = slots;
  const holders = new Set<DrawnBox>();
  for (let box = boxAround(scene, { row, column: start }); box; box = box.parent) holders.add(box);
  return holders;
}

function boundsAround(scene: Scene, { row, column }: Spot): Bounds | undefined {
  const box = boxAround(scene, { row, column });
  if (!box) return undefined;
  // A `|` is text if it meets nothing or if, in a box of other glyphs, all that it meets is more `|`.
  const isDrawn = (stroke: Anchor): boolean => {
    const { strokes } = scene.lineOf(stroke);
    return strokes.length > 1 && (box.corners[0].kind === 'plus' || strokes.some(({ glyph }) => glyph !== '|'));
  };
  const drawn = scene.strokes[row].filter(isDrawn);
  const left = Math.max(box.left, drawn.findLast((stroke) => stroke.column < column)?.column ?? 0);
  const right = Math.min(box.right, drawn.find((stroke) => stroke.column >= column)?.column ?? Infinity);
  const [from, to] = [left, right].map((at) => anchorAt(scene.strokes[row], at));
  const isRule = sameEdge(from, to) || DASHED_RULE.test(scene.rows[row].grid.slice(left, right + 1));
  return { left, right, isEdge: row === box.top || row === box.bottom || isRule };
}

/** The title at a place in an edge, with the strokes after it that it may grow over. */
function titleSlots(scene: Scene, { row, column }: Spot, { left, right }: Bounds): Slots | undefined {
  const { grid } = scene.rows[row];
  const runs = Array.from(grid.slice(left + 1, right).matchAll(EDGE_STROKES), ({ 0: { length }, index }) => ({
    start: left + 1 + index,
    end: left + 1 + index + length,
  }));
  const from = runs.findLast(({ end }) => end <= column)?.end ?? left + 1;
  const to = runs.find(({ end }) => end > from)?.start ?? right;
  const title = grid.slice(from, to);
  if (column > to || !/[\p{L}\p{N}\ufffc]/u.test(title.replace(/^[v^]$/i, ''))) return undefined;
  const fill = isFill(grid[to]) ? grid[to] : ' ';
  const trail = title.endsWith(' ') ? ' ' : '';
  // The last stroke before the corner is not the title's to take.
  let end = to;
  while (fill !== ' ' && end + 1 < right && grid[end] === fill && grid[end + 1] === fill) end++;
  const slot = { row, start: from + Number(title.startsWith(' ')), end: end - trail.length };
  return { slots: [slot], spare: 0, title: { trail, fill } };
}

/** What lies between the bounds on each row that has the same ones, less the lines that leave it. */
function insidesAround(scene: Scene, spot: Spot, { left, right }: Bounds): Slot[] {
  const insideOn = (row: number): Slot | undefined => {
    const bounds = boundsAround(scene, { row, column: spot.column });
    if (bounds?.left !== left || bounds.right !== right || bounds.isEdge) return undefined;
    const inside = scene.rows[row].grid.slice(left + 1, right);
    const [before, after] = [LINE_AT_START, LINE_AT_END].map((line) => line.exec(inside)?.[0].length ?? 0);
    return before + after < inside.length ? { row, start: left + 1 + before, end: right - after } : undefined;
  };
  let row = spot.row;
  while (insideOn(row) && insideOn(row - 1)) row--;
  const insides: Slot[] = [];
  for (let inside = insideOn(row); inside; inside = insideOn(++row)) insides.push(inside);
  return insides;
}

/** The slots of the text at a cursor, in a closed box. Nothing on a line or a plain edge. */
export function slotsAt(scene: Scene, cursor: Spot): Slots | undefined {
  const bounds = boundsAround(scene, cursor);
  if (!bounds) return undefined;
  if (bounds.isEdge) return titleSlots(scene, cursor, bounds);
  const insides = insidesAround(scene, cursor, bounds);
  const own = insides.find(({ row }) => row === cursor.row);
  if (!own || cursor.column < own.start || cursor.column > own.end) return undefined;

  const written = insides
    .map(({ row, start, end }) => scene.rows[row].grid.slice(start, end))
    .filter((text) => text.trim() !== '');
  const narrowest = Math.min(...insides.map(({ start, end }) => end - start));
  const indents = written.length > 0 ? written.map((text) => text.search(/\S/)) : [1];
  // Text that is typed to the left of a centred label stays where it is typed.
  const margin = Math.min(...indents, Math.max(1, cursor.column - own.start), narrowest - 1);
  const gap = Math.min(WIDEST_MARGIN, ...written.map((text) => text.length - text.trimEnd().length));
  // The space before the right wall is outside the slots, unless that would leave one of them no column.
  const outside = Math.min(1, gap, narrowest - margin - 1);
  return {
    slots: insides.map(({ row, start, end }) => ({ row, start: start + margin, end: end - outside })),
    spare: Math.max(0, Math.min(margin, gap) - outside),
  };
}
