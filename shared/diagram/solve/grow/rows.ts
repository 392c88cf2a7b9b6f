// What held along each row of a drawing.
//
//   │  ┌─────┐  │    │  a title  │      Margins and padding were even, text was in the middle,
//   │  │ a   │──┼───▶│ text      │      and lines were as long as their author wanted them.
import { sameEdge } from '../../../drawing/anchor';
import type { LinkedAnchor } from '../../link/model';
import { addTo } from '../../../text/groups';
import type { Layout } from '../layout';
import { type Gap, LIFELINE_INDENT } from '../gaps';
import { type Label, NEARLY, PADDING, closesCell, isOwned, opensCell } from '../labels';
import { type Held, type Sides, follows, hasGrown, keepsUp, together } from './held';

/** The labels of a drawing, by row and by the column in which they begin. */
interface Text {
  readonly labels: readonly Label[][];
  readonly inColumn: ReadonlyMap<number, Label[]>;
  /** The blocks so far that are in the middle of their gaps only by chance. */
  readonly indented: Set<Label[]>;
}

/** Authors keep up to this many columns between a child and its parent's wall. */
const WIDEST_MARGIN = 9;

const widthOf = ({ start, end }: Label): number => end - start;
const leadOf = ({ text }: Gap): number => text.length - text.trimStart().length;

/** Twice the distance by which the middle of a label is right of the middle of two sides. */
const offOf = (label: Label, [left, right]: Sides): number =>
  2 * label.home + widthOf(label) - 1 - left.home - right.home;

/** A label stays with what it belongs to, or else with what is before it in its row. */
function readLabel(label: Label, previous: Label | undefined, held: Held): void {
  const { lines, sides, from, home, block } = label;
  const place = held.at(label);
  for (const line of lines) held.attached.push(together(place, held.at(line)));
  if (sides && lines.length === 0) {
    const box = held.sidesOf(sides);
    const isCentred = block.every((one) => Math.abs(offOf(one, box)) <= NEARLY) && home > box[0].home;
    held.attached.push([
      follows(place, box[0]),
      ...(isCentred ? [keepsUp([place, place], box, offOf(label, box))] : []),
    ]);
  }
  const before = previous ?? from;
  const spare = home - 2 - (previous ? previous.home + widthOf(previous) : from ? held.at(from).home : 0);
  if (before)
    held.spaced.push([
      follows(place, held.at(before), block.some(isOwned) || label.wish !== undefined ? Math.min(0, -spare) : 0),
    ]);
}

/** The space before a rail stays as wide as it was, up to that on the other side of the cell or gap. */
function readPadding(gap: Gap, before: Label | LinkedAnchor, inRow: readonly Gap[], held: Held): void {
  const { from, to, text } = gap;
  const box = closesCell(to) ? to.box : undefined;
  const opening =
    box && inRow.findLast((one) => one.start <= gap.start && opensCell(one.from) && one.from?.box === box);
  const [lead, trail] = [leadOf(opening ?? gap), to.missing ? 1 : text.length - text.trimEnd().length];
  // Even padding is kept whole. A child with more than `WIDEST_MARGIN` on each side is centred, and may lose some of it.
  const isEven = Math.abs(lead - trail) <= NEARLY && ('block' in before || lead <= WIDEST_MARGIN);
  const padding = Math.min(trail, Math.max(1, lead), isEven ? Infinity : PADDING);
  const lack =
    ('block' in before ? before.home + widthOf(before) : held.at(before).home + 1) + padding - held.at(to).home;
  const rule = follows(held.at(to), held.at(before), lack);
  held.spaced.push([{ ...rule, least: Math.min(0, lack) }]);
  // A row that was drawn too long loses padding when its wall goes back. It keeps it only if the box grows anyway.
  const around = held.sidesOf(box ? [box.left, box.right] : [from ?? to, to]);
  if (lack > 0) held.spaced.push([{ ...rule, when: () => hasGrown(around) }]);
}

/** True for text in the middle of its gap, as it was drawn or as it comes to be. */
function isCentred(label: Label, held: Held): boolean {
  const { from, to, start, end } = label;
  if (!from || !to) return false;
  const offs = [offOf(label, held.sidesOf([from, to])), start + end - 1 - from.column - to.column];
  return offs.some((off) => Math.abs(off) <= NEARLY);
}

/**
 *   │   title   │   │   item     │
 *                   │   long item│
 * Text in the middle of its gap stays there as the gap grows. But if it starts in line with text that is not in the
 * middle, or stands under such text, it is only indented, and stays where it starts.
 */
function readCentring(
  label: Label,
  from: LinkedAnchor,
  to: LinkedAnchor,
  { labels, inColumn, indented }: Text,
  held: Held,
): void {
  const lead = label.start - from.column - 1;
  if (lead <= (from.role === 'connector' ? LIFELINE_INDENT : PADDING)) return;
  if (label !== label.block.reduce((widest, one) => (widthOf(one) > widthOf(widest) ? one : widest))) return;
  const inLine = (inColumn.get(label.home) ?? []).filter(
    (one) => one.from && held.at(one.from).home === held.at(from).home,
  );
  const above = label.block
    .flatMap(({ row }) => labels[row - 1] ?? [])
    .filter((one) => one.from && held.at(one.from).home >= held.at(from).home && one.start < label.end);
  if (![...label.block, ...inLine, ...above].every((one) => isCentred(one, held) && !indented.has(one.block)))
    return void indented.add(label.block);
  const [place, outer] = [held.at(label), held.sidesOf([from, to])];
  const rule = { move: place, plus: place, minus: outer, least: -1 - offOf(label, outer) };
  // Text may be one column off the middle before it is moved, or two if it has wide margins, which hide that.
  held.centred.push([{ ...rule, leeway: lead > 2 * PADDING ? NEARLY + 1 : NEARLY, when: () => hasGrown(outer) }]);
}

/**
 *   │ a ───┐   │
 *   │ much longer ──┘   │    The row would not fit even with a shorter line, so it is kept as it was written.
 */
function readOverflowingLine(gap: Gap, from: LinkedAnchor, inRow: readonly Gap[], held: Held): void {
  const [left, right] = held.sidesOf([from, gap.to]);
  const lack = left.home + gap.text.length + 1 - right.home;
  if (gap.to.role !== 'connector' || !gap.to.box || lack <= gap.slack() + NEARLY) return;
  const margin = inRow.find((next) => next.from === gap.to && next.to.role === 'right');
  held.spaced.push([follows(right, left, lack), ...(margin ? [follows(held.at(margin.to), right)] : [])]);
}

function readRow(row: number, gaps: readonly Gap[], text: Text, held: Held): void {
  for (const gap of [...gaps, undefined]) {
    const own = gap?.isSpanned() ? [] : text.labels[row].filter((label) => label.to === gap?.to);
    own.forEach((label, at) => readLabel(label, own[at - 1], held));
    if (!gap) return;
    const { from, to } = gap;
    const last = own.at(-1);
    if (from && !sameEdge(from, to) && gap.isSpanned()) readOverflowingLine(gap, from, gaps, held);
    if (last) {
      readPadding(gap, last, gaps, held);
      if (from && own.length === 1) readCentring(last, from, to, text, held);
      if (gap.endsWithLabel()) held.inLine.push([follows(held.at(last), held.at(to))]);
    } else if (from && gap.isSpanned()) {
      // No line gets shorter, but a junction may slide along the edge of its box, up to a stroke short of the next.
      const isOnBox = sameEdge(from, to) && to.edge?.some(({ role }) => role === 'left');
      const [left, right] = held.sidesOf([from, to]);
      held.spaced.push([follows(right, left, isOnBox ? Math.min(0, left.home + 2 - right.home) : 0)]);
    } else if (from && !opensCell(from) && closesCell(to)) readPadding(gap, from, gaps, held);
  }
}

export function readRows({ gaps, labels }: Layout, held: Held): void {
  const inColumn = new Map<number, Label[]>();
  for (const label of labels.flat()) addTo(inColumn, label.home, label);
  const text: Text = { labels, inColumn, indented: new Set() };
  gaps.forEach((inRow, row) => readRow(row, inRow, text, held));
}
