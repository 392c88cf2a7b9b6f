// A drawing with the text of one box taken out, and a mask over each of its slots. Rows and columns are added to this,
// and the text goes back in last. So nothing that is typed, be it `|` or `-->`, is ever read as a stroke.
//
//   ┌───────┐      ┌───────┐
//   │ a | b ├─▶    │ ▒▒▒▒▒ ├─▶
//   └───────┘      └───────┘
import { repairParts } from '../../diagram/repair';
import { Row } from '../../drawing/read/row';
import { makeRoom } from '../../drawing/room/room';
import type { Frame } from '../../drawing/scene/frames';
import type { Scene } from '../../drawing/scene/scene';
import type { LineRange } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { displayWidth } from '../../text/width';
import { repairAs, sceneOf } from './canvas';
import { withRowUnder, withoutRow } from './rows';
import { type Slot, type Slots, boxAround } from './slots';

/** The object replacement character. It is one column wide, and the readers of a drawing take it for a letter. */
const MASK = '\ufffc';
const MASKED = /\ufffc+/;

const widthOf = ({ start, end }: Slot): number => end - start;

function masked(line: string, slot: Slot, { ambiguousWide }: Options, trail = ''): string {
  const row = new Row(line, ambiguousWide);
  return row.with([row.splice(slot.start, widthOf(slot) + trail.length, MASK.repeat(widthOf(slot)) + trail)]).text;
}

const lengthened = (line: string, count: number): string => line.replace(MASKED, (mask) => mask + MASK.repeat(count));

/** The rows from one to another, and those above and below them up to a blank row, which parts one drawing from the next. */
const drawingAround = (lines: readonly string[], first: number, last = first): LineRange => ({
  start: lines.findLastIndex((line, row) => row < first && line.trim() === '') + 1,
  end: [...lines, ''].findIndex((line, row) => row > last && line.trim() === ''),
});

/** A repair keeps boxes centred by pushing them right, which may indent the whole drawing. This takes that indent away. */
function withIndentOf(before: readonly string[], after: readonly string[]): string[] {
  const isChanged = (line: string, row: number): boolean => line !== before[row];
  const { start, end } = drawingAround(after, after.findIndex(isChanged), after.findLastIndex(isChanged));
  const indentOf = (lines: readonly string[]): number =>
    Math.min(...lines.slice(start, end).map((line) => (line.trim() === '' ? Infinity : line.search(/[^ ]/))));
  const gained = Math.max(0, indentOf(after) - indentOf(before));
  return after.map((line, row) => (start <= row && row < end ? line.slice(gained) : line));
}

function hasLine({ figure }: Scene, { top, left }: Frame): boolean {
  return figure.nets.some(({ ends }) => ends.some(({ part }) => part.top === top && part.left === left));
}

export class Stencil {
  /** From the top down. */
  readonly slots: readonly Slot[];
  /** The last widening. Keys in the other rows of a box that has grown ask for the same one. */
  private lastWidened: { readonly count: number; readonly stencil: Stencil } | undefined;

  private constructor(
    private readonly lines: readonly string[],
    private readonly options: Options,
  ) {
    this.slots = lines.flatMap((line, row) => {
      const mask = MASKED.exec(line);
      if (!mask) return [];
      const start = new Row(line, options.ambiguousWide).columnAt(mask.index);
      return { row, start, end: start + mask[0].length };
    });
  }

  /** Nothing for a drawing in which the character of the mask is used. */
  static of(lines: readonly string[], { slots, title }: Slots, options: Options): Stencil | undefined {
    if (lines.some((line) => line.includes(MASK))) return undefined;
    const result = [...lines];
    for (const slot of slots) result[slot.row] = masked(lines[slot.row], slot, options, title?.trail);
    return new Stencil(result, options);
  }

  /** The drawing with these texts in its slots, from the first on. Each must fit. */
  filled(texts: readonly string[], { trail, fill }: Slots['title'] = { trail: '', fill: ' ' }): string[] {
    const lines = [...this.lines];
    this.slots.forEach((slot, at) => {
      const text = texts[at] ?? '';
      const rest = widthOf(slot) - displayWidth(text, this.options.ambiguousWide);
      lines[slot.row] = lines[slot.row].replace(
        MASK.repeat(widthOf(slot)) + trail,
        () => text + trail + fill.repeat(rest),
      );
    });
    return lines;
  }

  /**
   * With one more slot, as wide as the widest. Its row goes under slot `at`, or under another one where it would part two
   * rows of text in a box beside this one.
   */
  withSlotAdded(at: number): Stencil | undefined {
    const { lines, slots, options } = this;
    const widest = slots.reduce((one, other) => (widthOf(other) > widthOf(one) ? other : one));
    const scene = sceneOf(lines, options);
    const holders = this.holdersIn(scene);
    const writtenOn = (row: number): Frame[] =>
      scene.runsOn(row).flatMap(({ start }) => scene.holderOf(row, start) ?? []);
    const partsText = ({ row }: Slot): boolean =>
      writtenOn(row).some((box) => !holders.has(box) && writtenOn(row + 1).includes(box));
    const preferred = [slots[at], ...slots.toReversed()];
    for (const { row } of new Set([...preferred.filter((slot) => !partsText(slot)), ...preferred])) {
      const taller = withRowUnder(lines, row, options, widest);
      if (taller) return new Stencil(taller.with(row + 1, masked(taller[row + 1], widest, options)), options);
    }
    return undefined;
  }

  /** With one slot fewer. The row of slot `at` goes if nothing else on it is needed, or else that of another. */
  withSlotRemoved(at: number): Stencil | undefined {
    const { lines, slots, options } = this;
    for (const { row } of new Set([slots[at], ...slots.toReversed()])) {
      const shorter = withoutRow(lines.with(row, lines[row].replaceAll(MASK, ' ')), row, options);
      if (shorter) return new Stencil(shorter, options);
    }
    return undefined;
  }

  /** With every slot wider by `count`. Where no room can be made, the slots push their own rows out of line. */
  widened(count: number): Stencil {
    if (this.lastWidened?.count === count) return this.lastWidened.stencil;
    const scene = sceneOf(this.lines, this.options);
    const overfull = this.lines.map((line) => lengthened(line, count));
    const stencil = new Stencil(this.repaired(scene, overfull) ?? this.parted(scene, count) ?? overfull, this.options);
    this.lastWidened = { count, stencil };
    return stencil;
  }

  /** The box that has the slots, and those around it. */
  private holdersIn(scene: Scene): Set<Frame> {
    const [{ row, start }] = this.slots;
    const holders = new Set<Frame>();
    for (let box = boxAround(scene, { row, column: start }); box; box = box.parent) holders.add(box);
    return holders;
  }

  /**
   * The overfull box, repaired as a save would repair it: that keeps arrows centred, and a column of connected boxes
   * equally wide. Nothing if the repair would mend older faults too, leave a new one, or resize a box that no line meets.
   */
  private repaired(before: Scene, overfull: readonly string[]): string[] | undefined {
    const { options } = this;
    const asWords = (lines: readonly string[]): string[] => lines.map((line) => line.replaceAll(MASK, 'x'));
    const older = repairParts(asWords(this.lines), options);
    if (older.some(({ edits }) => edits !== undefined)) return undefined;
    const result = withIndentOf(this.lines, repairAs(asWords(overfull), overfull, options));
    if (repairParts(asWords(result), options).length > older.length) return undefined;
    const { boxes } = sceneOf(result, options);
    const holders = this.holdersIn(before);
    const isKept = (box: Frame, at: number): boolean =>
      boxes[at].bottom === box.bottom &&
      (boxes[at].right - boxes[at].left === box.right - box.left || holders.has(box) || hasLine(before, box));
    return boxes.length === before.boxes.length && before.boxes.every(isKept) ? result : undefined;
  }

  /**
   * The drawing with columns put in after the slots. The seam runs through the whole drawing, round the other boxes if it
   * can. Where words that touch the box are in its way, it runs through the rows of the box alone.
   */
  private parted(scene: Scene, count: number): string[] | undefined {
    const { lines, slots } = this;
    const drawing = drawingAround(lines, slots[0].row);
    const holders = this.holdersIn(scene);
    // A crooked box may end anywhere on its right, so it is taken to be as wide as the drawing.
    const lastColumn = Math.max(...scene.rows.map(({ grid }) => grid.length)) - 1;
    const crooked = scene.openBoxes.map((box) => ({ ...box, right: lastColumn }));
    const others = [...scene.boxes.filter((box) => !holders.has(box)), ...crooked];
    const outermost = [...holders].at(-1);
    return (
      this.partedIn(drawing, others, scene, count) ??
      this.partedIn(drawing, [], scene, count) ??
      (outermost && this.partedIn({ start: outermost.top, end: outermost.bottom + 1 }, [], scene, count))
    );
  }

  /** One try at a seam, through some rows and round the boxes that are to keep their size. */
  private partedIn(rows: LineRange, kept: readonly Frame[], scene: Scene, count: number): string[] | undefined {
    const { lines, slots, options } = this;
    const whole = kept.map((box) => ({ ...box, top: box.top - rows.start, bottom: box.bottom - rows.start }));
    // A box above or below that starts before the new columns has no reason to move.
    const unmoved = whole.filter(({ left }) => left < slots[0].end);
    const stay = [
      ...slots.map(({ row, end }) => ({ row: row - rows.start, column: end - 1 })),
      ...unmoved.map(({ top, left }) => ({ row: top, column: left })),
    ];
    const move = slots.map(({ row, end }) => ({
      row: row - rows.start,
      column: end + scene.rows[row].grid.slice(end).search(/\S/),
    }));
    const request = { axis: 'columns', count, at: move[0].column, stay, move, whole } as const;
    const wider = makeRoom(lines.slice(rows.start, rows.end), request, options.ambiguousWide)?.lines;
    if (!wider) return undefined;
    // The new columns are somewhere between each slot and the next stroke. The slot gets them, and the gap stays as it was.
    move.forEach(({ row, column }, at) => {
      const slot = slots[at];
      wider[row] = masked(wider[row], { ...slot, end: slot.end + count }, options, ' '.repeat(column - slot.end));
    });
    return lines.toSpliced(rows.start, rows.end - rows.start, ...wider);
  }
}
