// A drawing with the text of one box taken out, and a mask over each of its slots. Rows and columns are added to this,
// and the text goes back in last. So nothing that is typed, be it `|` or `-->`, is ever read as a stroke.
//
//   ┌───────┐      ┌───────┐
//   │ a | b ├─▶    │ ▒▒▒▒▒ ├─▶
//   └───────┘      └───────┘
import { Row } from '../../drawing/read/row';
import type { DrawnBox } from '../../drawing/scene/drawn-boxes';
import type { Options } from '../../options/types';
import { displayWidth } from '../../text/width';
import { sceneOf } from './canvas';
import { withWiderSlots } from './columns';
import { MASK, MASKED, masked, widthOf } from './mask';
import { withRowUnder, withoutRow } from './rows';
import { type Slot, type Slots, holdersOf } from './slots';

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
    const holders = holdersOf(scene, slots);
    const writtenOn = (row: number): DrawnBox[] =>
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

  /** With every slot wider by `count`. */
  widened(count: number): Stencil {
    if (this.lastWidened?.count === count) return this.lastWidened.stencil;
    const { lines, slots, options } = this;
    const stencil = new Stencil(withWiderSlots({ lines, slots, options }, count), options);
    this.lastWidened = { count, stencil };
    return stencil;
  }
}
