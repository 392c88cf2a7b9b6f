// The text between the rails, and what each piece of it belongs to.
//
//   heading        │          Labels that begin in one column, or that go on from each other, are a block.
//   ┌─────┐    a label        A block belongs to the lines that end on it, or else to the box that it stands by.
//   └─────┘    goes on
import { DOWN_HEADS, FILL_CLASS, TEXT_RUN, UP_HEADS } from '../../drawing/glyphs';
import { type Anchor, type Drawing, sameEdge } from '../../drawing/anchor';
import { addTo } from '../../text/groups';
import { type Columns, edgeAt, errorOf } from './targets';

/** Words with single spaces between them, in a gap between rails. */
export interface Label {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  /** The anchors on either side of its gap. */
  readonly from: Anchor | undefined;
  readonly to: Anchor | undefined;
  /** True at the margin of the drawing or of a cell, where text is prose unless lines show it to be more. */
  readonly isFlush: boolean;
  /** True for marks such as `^^^`, which point at the text above them. */
  readonly isPointer: boolean;
  /** The ends of the lines that stop on it, and the sides of the box that it stands above or below. */
  readonly lines: readonly Anchor[];
  readonly sides: readonly Anchor[] | undefined;
  block: Label[];
  /** Where it starts once the drawing is straight, before anything is pushed. */
  home: number;
  /** Where it is to start, if that is not left to its gap. */
  wish?: number;
}

/** Where the rails of a drawing want to be, and the spaces that are to be added or removed after its anchors. */
interface Straight {
  readonly targets: Columns;
  readonly margins: ReadonlyMap<Anchor, number>;
}

/** Up to this many spaces beside a wall are padding. */
export const PADDING = 2;
/** Margins that differ by no more than this were meant to be even. */
export const NEARLY = 2;
/** How far a label may stick out past the sides of its box. */
const OVERHANG = 3;
/** Longer text at the margin is a sentence, although a line may end on it. */
const LONGEST_NODE = 24;

/** Letters are left out, since a box may hold just a `v`. */
const LONE_HEAD = new RegExp(`^(?!\\w)[${DOWN_HEADS}${UP_HEADS}]$`);

const POINTER = new RegExp(`^[${FILL_CLASS}‾${UP_HEADS}]+$`);

export const opensCell = (anchor?: Anchor): boolean => anchor?.role === 'left' || anchor?.role === 'divider';
export const closesCell = (anchor?: Anchor): boolean => anchor?.role === 'right' || anchor?.role === 'divider';
export const isOwned = ({ lines, sides }: Label): boolean => lines.length > 0 || sides !== undefined;
const isCentredOn = (start: number, end: number, column: number): boolean =>
  Math.abs(start + end - 1 - 2 * column) <= NEARLY;

/** A line that ends in a junction belongs to the stroke across it, and only a lone arrowhead belongs to that. */
const isBare = ({ kind, edge }: Anchor): boolean => !edge && (kind === 'wall' || kind === 'head');

/** The sides of the box or cell that some text stands above or below. */
function sidesBy(drawing: Drawing, row: number, start: number, end: number): Anchor[] | undefined {
  const middle = (start + end - 1) / 2;
  for (const next of [row + 1, row - 1]) {
    const edge = edgeAt(drawing, next, middle - 1) ?? edgeAt(drawing, next, middle + 1) ?? [];
    const walls = edge.filter(({ role, rail }) => rail && role !== 'connector');
    const at = Math.max(
      1,
      walls.findLastIndex(({ column }, index) => column <= middle && index < walls.length - 1) + 1,
    );
    const [left, right] = [walls[at - 1], walls.at(at)];
    if (!right || next !== (next > row ? left.box?.top : left.box?.bottom)) continue;
    if (start === left.column || (start >= left.column - OVERHANG && end <= right.column + 1 + OVERHANG))
      return [left, right];
  }
  return undefined;
}

function labelsOn(
  drawing: Drawing,
  { targets, margins }: Straight,
  row: number,
  margin: number,
  inCells: boolean,
): Label[] {
  const { rows, anchors } = drawing;
  let ends: Anchor[] | undefined;
  const isEnd = ({ role, rail }: Anchor): boolean =>
    role === 'connector' && !anchors[row].some((own) => own.rail === rail);
  return [...anchors[row], undefined].flatMap((to, at) => {
    const from = anchors[row][at - 1] as Anchor | undefined;
    const offset = from ? from.column + from.width : 0;
    if (sameEdge(from, to) || (!inCells && opensCell(from) && closesCell(to))) return [];
    return Array.from(rows[row].grid.slice(offset, to?.column).matchAll(TEXT_RUN), ({ 0: text, index }) => {
      const [start, end] = [offset + index, offset + index + text.length];
      const isFlush = from ? index <= PADDING : start === margin;
      ends ??= [...(anchors[row + 1] ?? []), ...(anchors[row - 1] ?? [])].filter(isEnd);
      const met = ends.filter(
        (one) => one.column >= start && one.column < end && (isBare(one) || LONE_HEAD.test(text)),
      );
      const isNode = from ? !isFlush : !isFlush || text.length <= LONGEST_NODE;
      const shows = ({ column }: Anchor): boolean =>
        isCentredOn(start, end, column) || column > met[0].column + OVERHANG;
      const lines = (isNode || met.some(shows)) && !(from && index === 0) ? met : [];
      const isTitle = from?.box?.top === row - 1 && to && isCentredOn(start, end, (from.column + to.column) / 2);
      const sides = isFlush || isTitle ? undefined : sidesBy(drawing, row, start, end);
      const home = start + errorOf(targets, from) + ((from && margins.get(from)) ?? 0);
      const label: Label = {
        row,
        start,
        end,
        from,
        to,
        isFlush,
        isPointer: !isFlush && POINTER.test(text),
        lines,
        sides,
        block: [],
        home,
      };
      label.block.push(label);
      return label;
    });
  });
}

function join(one: Label, other: Label): void {
  const [small, large] = [one.block, other.block].sort((a, b) => a.length - b.length);
  if (small !== large) for (const label of small) (label.block = large).push(label);
}

/** Notes beside a drawing that began in one column still do, although their walls move. */
function joinNotes({ anchors }: Drawing, targets: Columns, labels: readonly Label[][]): void {
  const byColumn = new Map<number, Label[]>();
  for (const inRow of labels) {
    inRow.forEach((label, at) => {
      const { from, to, start, row } = label;
      // Where a whole row is out, so is its note.
      if (anchors[row].length > 1 && errorOf(targets, anchors[row][0]) !== 0) return;
      const isNote = from
        ? from !== inRow[at - 1]?.from &&
          start > from.column + 1 &&
          (from.role === 'right' || (!to && from.role === 'connector'))
        : !to && byColumn.get(start)?.at(-1)?.row === row - 1;
      if (isNote && (!to || to.role === 'right')) addTo(byColumn, start, label);
    });
  }
  for (const [start, all] of byColumn) {
    // A note that drifted into this column with its wall goes back to the others.
    const notes = all.filter(
      ({ home }) => home === start || !byColumn.get(home)?.some((one) => one.home === one.start),
    );
    for (const note of notes) join(notes[0], note);
    if (notes.every(({ home }) => home === notes[0].home)) continue;
    const margin = Math.min(...notes.map(({ from }) => (from ? start - from.column : Infinity)));
    const wall = Math.max(...notes.map(({ from }) => (from ? from.column + errorOf(targets, from) : 0)));
    for (const note of notes) note.wish = note.home = start > wall + 1 ? start : wall + margin;
  }
}

function goesOn(upper: Label, lower: Label): boolean {
  const { start, end, from, to, home } = lower;
  const isHeld = (): boolean => isOwned(lower) || upper.block.some(isOwned);
  if (lower.isPointer && lower.row > upper.row && upper.start <= start && end <= upper.end) return true;
  if (upper.isFlush || lower.isFlush) return upper.home === home && !from && isHeld();
  if (upper.home === home) return true;
  const isNear = upper.start < end && start < upper.end && Math.abs(upper.start - start) <= 2 * OVERHANG;
  const isUnder = isNear || isCentredOn(start, end, (upper.start + upper.end - 1) / 2);
  return isUnder && (!opensCell(from) || !closesCell(to) || isHeld());
}

/** A line that is straightened takes along a label that is centred on it, or that it would leave. */
function followLine(block: readonly Label[], targets: Columns): void {
  const owned = block.find(({ lines }) => lines.length > 0);
  if (!owned) return;
  const { start, end, lines, home } = owned;
  const move = errorOf(targets, lines[0]) - (home - start);
  const target = lines[0].column + move;
  const isLeft = target < start || target >= end || Math.abs(start + end - 1 - 2 * lines[0].column) <= 1;
  if (move !== 0 && isLeft && lines.every(({ column }) => Math.abs(column - lines[0].column) <= OVERHANG))
    for (const label of block) label.wish = label.home += move;
}

/** For each row, its labels from the left. Where walls only go back, all that matters is the notes beside them. */
export function readLabels(drawing: Drawing, straight: Straight, isGrowing: boolean): Label[][] {
  const { targets } = straight;
  const isMoved = (anchor: Anchor): boolean => anchor.role === 'connector' && errorOf(targets, anchor) !== 0;
  const hasMoves = isGrowing || drawing.anchors.some((inRow) => inRow.some(isMoved));
  const margin = Math.min(...drawing.rows.map(({ grid }) => (grid.trim() ? grid.search(/\S/) : Infinity)));
  const labels = drawing.rows.map((_, row) => labelsOn(drawing, straight, row, margin, hasMoves));
  joinNotes(drawing, targets, labels);
  if (!hasMoves) return labels;
  // Downwards and then upwards, since a block may have its owner at either end.
  for (const step of [1, -1])
    for (const label of step > 0 ? labels.flat() : labels.flat().reverse())
      for (const other of labels[label.row - step] ?? []) if (goesOn(other, label)) join(other, label);
  for (const block of new Set(labels.flat().map((label) => label.block))) followLine(block, targets);
  return labels;
}
