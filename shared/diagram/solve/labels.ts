// The text between the rails, and what each piece of it belongs to.
//
//   heading        │          Labels that begin in one column, or that go on from each other, are a block.
//   ┌─────┐    a label        A block belongs to the lines that end on it, or else to the box that it stands by.
//   └─────┘    goes on
import type { Drawing, LinkedAnchor } from '../link/model';
import { alignColumns } from '../../drawing/columns/columns';
import { edgeAlong } from '../../drawing/columns/headings';
import { type Phrase, type Strip, restOf } from '../../drawing/columns/model';
import { Lettering } from '../../drawing/columns/strips';
import { DOWN_HEADS, FILL_CLASS, UP_HEADS } from '../../drawing/glyphs';
import { addTo } from '../../text/groups';
import type { Gap, TextSlip } from './gaps';
import { type Columns, errorOf } from './targets';

/** Words with single spaces between them, in a gap between rails. */
export interface Label {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  /** The anchors on either side of its gap. */
  readonly from: LinkedAnchor | undefined;
  readonly to: LinkedAnchor | undefined;
  /** True at the margin of the drawing or of a cell, where text is prose unless lines show it to be more. */
  readonly isFlush: boolean;
  /** True for marks such as `^^^`, which point at the text above them. */
  readonly isPointer: boolean;
  /** The ends of the lines that stop on it, and the sides of the box that it stands above or below. */
  readonly lines: readonly LinkedAnchor[];
  readonly sides: readonly LinkedAnchor[] | undefined;
  block: Label[];
  /** Where it starts once the drawing is straight, before anything is pushed. */
  home: number;
  /** Where it is to start, if that is not left to its gap. */
  wish?: number;
}

/** Where the rails of a drawing want to be, and the spaces that are to be added or removed after its anchors. */
interface Straight {
  readonly targets: Columns;
  readonly margins: ReadonlyMap<LinkedAnchor, number>;
  readonly gaps: readonly (readonly Gap[])[];
}

/** Up to this many spaces beside a wall are padding. */
export const PADDING = 2;
/** Margins that differ by no more than this were meant to be even. */
export const NEARLY = 2;
/** This many rows that start in one column are a list, and not a label of several rows. */
const LIST_ROWS = 3;
/** How far a heading may stick out past the sides of its box. */
const OVERHANG = 3;
/** Longer text at the margin is a sentence, although a line may end on it. */
const LONGEST_NODE = 24;

/** Letters are left out, since a box may hold just a `v`. */
const LONE_HEAD = new RegExp(`^(?!\\w)[${DOWN_HEADS}${UP_HEADS}]$`);

const POINTER = new RegExp(`^[${FILL_CLASS}‾${UP_HEADS}]+$`);

export const opensCell = (anchor?: LinkedAnchor): boolean => anchor?.role === 'left' || anchor?.role === 'divider';
export const closesCell = (anchor?: LinkedAnchor): boolean => anchor?.role === 'right' || anchor?.role === 'divider';
export const isOwned = ({ lines, sides }: Label): boolean => lines.length > 0 || sides !== undefined;
const isCentredOn = (start: number, end: number, column: number): boolean =>
  Math.abs(start + end - 1 - 2 * column) <= NEARLY;

/** A line that ends in a junction belongs to the stroke across it, and only a lone arrowhead belongs to that. */
const isBare = ({ kind, edge }: LinkedAnchor): boolean => !edge && (kind === 'wall' || kind === 'head');

const letteringOf = (drawing: Drawing, targets: Columns): Lettering =>
  new Lettering(
    drawing,
    drawing.anchors,
    (anchor) => errorOf(targets, anchor as LinkedAnchor),
    (anchor) => (anchor as LinkedAnchor).rail,
  );

/** The row and the walls of a strip of such a lettering. It was made from linked anchors, so its walls are those. */
const boundsOf = ({ row, left, right }: Strip): Pick<Label, 'row' | 'from' | 'to'> => ({
  row,
  from: left as LinkedAnchor | undefined,
  to: right as LinkedAnchor | undefined,
});

/**
 * The two walls of the box or cell that a phrase is the heading or the caption of.
 *
 *     heading        ┌───────────────┐
 *   ┌─────────┐      │     title     │     Text in the middle of a box's first row is that box's own,
 *   └─────────┘      │  ┌─────────┐  │     although a child stands right under it.
 */
function boxHeadedBy(lettering: Lettering, phrase: Phrase): LinkedAnchor[] | undefined {
  const { start, text, strip } = phrase;
  const { row, from, to } = boundsOf(strip);
  const middle = start + (text.length - 1) / 2;
  if (from?.box?.top === row - 1 && to && Math.abs(middle - (from.column + to.column) / 2) <= 1) return undefined;
  for (const side of [1, -1] as const) {
    const edge = edgeAlong(lettering, phrase, side) as LinkedAnchor[] | undefined;
    const walls = edge?.filter(({ role, rail }) => rail && role !== 'connector') ?? [];
    const at = Math.max(
      0,
      walls.slice(0, -1).findLastIndex(({ column }) => column <= middle),
    );
    const [left, right] = [walls[at], walls.at(at + 1)];
    if (!right || row + side !== (side > 0 ? left.box?.top : left.box?.bottom)) continue;
    const isWithin = start >= left.column - OVERHANG && start + text.length <= right.column + 1 + OVERHANG;
    if (isWithin || start === left.column) return [left, right];
  }
  return undefined;
}

/**
 * For each wall that is out by as much as some text before it, that text. Putting it back in its column mends both.
 *
 *   │ Apples     3 kg │
 *   │ Pears     2 kg │
 */
export function findTextSlips(drawing: Drawing, targets: Columns): Map<LinkedAnchor, TextSlip> {
  const slips = new Map<LinkedAnchor, TextSlip>();
  const mayHaveSlipped = (to: LinkedAnchor, from: LinkedAnchor | undefined): boolean =>
    errorOf(targets, to) !== errorOf(targets, from) &&
    /\S {2,}\S/.test(drawing.rows[to.row].grid.slice((from?.column ?? -1) + 1, to.column));
  if (!drawing.anchors.some((inRow) => inRow.some((to, at) => mayHaveSlipped(to, inRow[at - 1])))) return slips;
  for (const { phrase, by } of alignColumns(letteringOf(drawing, targets))) {
    const { strip, start } = phrase;
    const { from, to } = boundsOf(strip);
    const isCarried = restOf(phrase).every((one) => one.at - one.start - errorOf(targets, from) === by);
    if (to && phrase !== strip.phrases[0] && isCarried && by === errorOf(targets, to) - errorOf(targets, from))
      slips.set(to, { start, by });
  }
  return slips;
}

function labelsIn(lettering: Lettering, strip: Strip, { targets, margins, gaps }: Straight, margin: number): Label[] {
  const { row, from, to } = boundsOf(strip);
  const walls = lettering.walls as Drawing['anchors'];
  const isEnd = ({ role, rail }: LinkedAnchor): boolean =>
    role === 'connector' && !walls[row].some((own) => own.rail === rail);
  const ends = [...(walls[row + 1] ?? []), ...(walls[row - 1] ?? [])].filter(isEnd);
  const slip = gaps[row].find((gap) => gap.to === to)?.slip;
  return strip.phrases.map((phrase) => {
    const { start, text } = phrase;
    const end = start + text.length;
    const lead = start - (from ? from.column + from.width : 0);
    const isFlush = from ? lead <= PADDING : start === margin;
    const met = ends.filter((one) => one.column >= start && one.column < end && (isBare(one) || LONE_HEAD.test(text)));
    const isNode = from ? !isFlush : !isFlush || text.length <= LONGEST_NODE;
    const shows = ({ column }: LinkedAnchor): boolean =>
      isCentredOn(start, end, column) || column > met[0].column + OVERHANG;
    const slipped = slip && start >= slip.start ? slip.by : 0;
    const home = start + errorOf(targets, from) + ((from && margins.get(from)) ?? 0) + slipped;
    const label: Label = {
      row,
      start,
      end,
      from,
      to,
      isFlush,
      isPointer: !isFlush && POINTER.test(text),
      lines: (isNode || met.some(shows)) && !(from && lead === 0) ? met : [],
      sides: isFlush ? undefined : boxHeadedBy(lettering, phrase),
      block: [],
      home,
      wish: slipped === 0 ? undefined : home,
    };
    label.block.push(label);
    return label;
  });
}

/**
 * The text beside the walls of a drawing, by the column in which it is drawn. The rows under such a note that
 * have no stroke go with it. Where a whole row has drifted, so has its note, which then shows no column.
 */
function columnsBeside({ strips, walls, errorOf }: Lettering): Map<number, Phrase[]> {
  const columns = new Map<number, Phrase[]>();
  for (const strip of strips.flat()) {
    const [{ phrases }, { row, from: left, to: right }] = [strip, boundsOf(strip)];
    if ((right && right.role !== 'right') || (walls[row].length > 1 && errorOf(walls[row][0]) !== 0)) continue;
    const isOutside = left?.role === 'right' || (!right && left?.role === 'connector');
    for (const phrase of phrases) {
      const goesOn = !left && !right && columns.get(phrase.start)?.at(-1)?.strip.row === row - 1;
      if (goesOn || (isOutside && phrase === phrases[0] && phrase.start > left.column + 1))
        addTo(columns, phrase.start, phrase);
    }
  }
  // A note that drifted into a column along with its wall belongs with those that it goes back to.
  const goesBack = ({ at, start }: Phrase): boolean =>
    at !== start && !!columns.get(at)?.some((one) => one.at === one.start);
  return new Map(Array.from(columns, ([start, notes]) => [start, notes.filter((note) => !goesBack(note))]));
}

function join(one: Label, other: Label): void {
  const [small, large] = [one.block, other.block].sort((a, b) => a.length - b.length);
  if (small !== large) for (const label of small) (label.block = large).push(label);
}

/** A column of notes beside a drawing stays one, although their walls move. It moves only to keep clear of them. */
function keepColumn(start: number, notes: readonly Label[], targets: Columns): void {
  for (const note of notes) join(notes[0], note);
  if (notes.every(({ home }) => home === notes[0].home)) return;
  const margin = Math.min(...notes.map(({ from }) => (from ? start - from.column : Infinity)));
  const wall = Math.max(...notes.map(({ from }) => (from ? from.column + errorOf(targets, from) : 0)));
  for (const note of notes) note.wish = note.home = start > wall + 1 ? start : wall + margin;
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
  // A list under the line is no label of it, and stays where it is for as long as the line still ends on it.
  const isList = block.filter((label) => label.start === start).length >= LIST_ROWS && target >= start && target < end;
  if (move !== 0 && isLeft && !isList && lines.every(({ column }) => Math.abs(column - lines[0].column) <= OVERHANG))
    for (const label of block) label.wish = label.home += move;
}

/** For each row, its labels from the left. Where walls only go back, all that matters is the notes beside them. */
export function readLabels(drawing: Drawing, straight: Straight, isGrowing: boolean): Label[][] {
  const { targets } = straight;
  const isMoved = (anchor: LinkedAnchor): boolean => anchor.role === 'connector' && errorOf(targets, anchor) !== 0;
  const hasMoves = isGrowing || drawing.anchors.some((inRow) => inRow.some(isMoved));
  const margin = Math.min(...drawing.rows.map(({ grid }) => (grid.trim() ? grid.search(/\S/) : Infinity)));
  const lettering = letteringOf(drawing, targets);
  const matters = (strip: Strip): boolean =>
    hasMoves || !opensCell(boundsOf(strip).from) || !closesCell(boundsOf(strip).to);
  const labels = lettering.strips.map((inRow) =>
    inRow.filter(matters).flatMap((strip) => labelsIn(lettering, strip, straight, margin)),
  );
  for (const [start, notes] of columnsBeside(lettering))
    keepColumn(
      start,
      notes.flatMap(({ strip }) => labels[strip.row].find((label) => label.start === start) ?? []),
      targets,
    );
  if (!hasMoves) return labels;
  // Downwards and then upwards, since a block may have its owner at either end.
  for (const step of [1, -1])
    for (const label of step > 0 ? labels.flat() : labels.flat().reverse())
      for (const other of labels[label.row - step] ?? []) if (goesOn(other, label)) join(other, label);
  for (const block of new Set(labels.flat().map((label) => label.block))) followLine(block, targets);
  return labels;
}
