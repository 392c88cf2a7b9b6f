// A box holds text. Its walls and padding are not text: every key edits the rows of text inside, as in a plain text field,
// and the box is then drawn round them.
//
//   ┌───────┐                                              ┌──────────┐
//   │ Web   ├─▶    Web       Backspace    Webstore         │ Webstore ├─▶
//   │ store │      ‸store                                  └──────────┘
//   └───────┘
import type { Document } from '../../markdown/document';
import type { Options } from '../../options/types';
import { type Span, applyEdits } from '../../text/edits';
import { displayWidth } from '../../text/width';
import { orRefusal } from '../arrange/model';
import { Mount } from '../arrange/page/mount';
import { canvasAt, sceneOf } from './canvas';
import { type Slots, slotsAt } from './slots';
import { Stencil } from './stencil';
import { type FieldInput, type TextField, afterInput } from './text-field';

/** A paste with more lines or characters is not meant for a box, and each row that is added costs a reading of the drawing. */
const LARGEST_PASTE = { lines: 200, length: 5_000 };

/** What stays the same while the text is edited. */
interface Surroundings extends Omit<Slots, 'slots'> {
  /** The document before the first key. */
  readonly text: string;
  readonly mount: Mount;
  readonly options: Options;
  /** False for a title, and for a drawing that shares its lines with code. */
  readonly takesRows: boolean;
}

interface DrawnField extends TextField {
  /** Where each slot is in the document. */
  readonly slots: readonly Span[];
}

/** The drawing at an offset, if it is one that may be changed unasked. */
export const heldMountAt = (document: Document, offset: number, options: Options): Mount | undefined =>
  canvasAt(document, [offset], options) && Mount.at(document, offset, options);

const rowAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length - 1;

/** Rows as a field, with the selection from index `from` to `to` in one of them. Blanks up to a cursor are text. */
function fieldOf(rows: readonly string[], row: number, from: number, to: number): TextField {
  const texts = rows.map((text, at) => text.trimEnd().padEnd(at === row ? to : 0));
  const start = texts.slice(0, row).reduce((sum, { length }) => sum + length + 1, 0);
  return { text: texts.join('\n'), selection: { start: start + from, end: start + to } };
}

/** The text of one box, or of one cell of it, with the selection in it. */
export class BoxText {
  private drawing: DrawnField | undefined;

  private constructor(
    private readonly surroundings: Surroundings,
    /** As wide as the box was before the first key, so that deleting what was typed gives that width back. */
    private readonly stencil: Stencil,
    private readonly field: TextField,
  ) {}

  /** Nothing unless the selection lies between the walls of a closed box, on one row. */
  static at(document: Document, selection: Span, options: Options): BoxText | undefined {
    const mount = heldMountAt(document, selection.start, options);
    if (!mount) return undefined;
    const scene = sceneOf(mount.rows, options);
    const [from, to] = [selection.start, selection.end].map((offset) => mount.spotAt(offset));
    const found = from.row === to.row ? slotsAt(scene, from) : undefined;
    const stencil = found && Stencil.of(mount.rows, found, options);
    if (!stencil) return undefined;
    const { slots, spare, title } = found;
    const at = from.row - slots[0].row;
    const { grid } = scene.rows[from.row];
    if (grid.slice(slots[at].end, to.column).trim() !== '') return undefined;

    const rows = slots.map(({ row, start, end }) => {
      const text = scene.rows[row].text.slice(scene.rows[row].indexAt(start), scene.rows[row].indexAt(end));
      return title ? text.replace(new RegExp(`[${title.fill}]+$`), '') : text;
    });
    const { start, end } = slots[at];
    const [first, last] = [from, to].map(({ column }) => {
      const inSlot = Math.max(start, Math.min(end, column));
      return scene.rows[from.row].indexAt(inSlot) - scene.rows[from.row].indexAt(start);
    });
    const takesRows = !title && !('refusal' in orRefusal(() => mount.write([...mount.rows, ''])));
    const surroundings = { text: document.text, mount, spare, title, options, takesRows };
    return new BoxText(surroundings, stencil, fieldOf(rows, at, first, last));
  }

  /** The document with the box drawn round this text, and the selection in it. */
  get drawn(): TextField {
    return this.draw();
  }

  /** This text, if the document is still as it drew it and the selection is in one of its slots. */
  resumedIn({ text, selection }: TextField): BoxText | undefined {
    const drawn = this.draw();
    if (text !== drawn.text) return undefined;
    if (selection.start === drawn.selection.start && selection.end === drawn.selection.end) return this;
    const at = drawn.slots.findIndex(({ start, end }) => start <= selection.start && selection.end <= end);
    if (at < 0) return undefined;
    const rows = this.field.text.split('\n');
    const [from, to] = [selection.start, selection.end].map((offset) => offset - drawn.slots[at].start);
    const all = drawn.slots.map((_, row) => rows[row] ?? '');
    return new BoxText(this.surroundings, this.stencil, fieldOf(all, at, from, to));
  }

  /** The text after a key or a paste. Nothing for a paste that is too large. */
  after(input: FieldInput): BoxText | undefined {
    const { surroundings, field } = this;
    if (typeof input === 'string') return this.withField(afterInput(field, input));
    const { options } = surroundings;
    const lines = input.text.replaceAll('\t', ' '.repeat(options.tabWidth)).split(/\r\n?|\n/);
    if (lines.length > LARGEST_PASTE.lines || input.text.length > LARGEST_PASTE.length) return undefined;
    const typing = (text: string): BoxText | undefined => this.withField(afterInput(field, { ...input, text }));
    // Where no row can be added, pasted lines go side by side, and Enter does nothing.
    return typing(lines.join('\n')) ?? typing(lines.filter((line) => line !== '').join(' '));
  }

  /** Gives the box a slot for each row of the text, at the row that was edited. Nothing if one cannot be added. */
  private withField(field: TextField): BoxText | undefined {
    const { surroundings } = this;
    const [before, after] = [this.field, field].map(({ text }) => text.split('\n').length);
    const row = Math.min(...[this.field, field].map(({ text, selection }) => rowAt(text, selection.start)));
    let stencil: Stencil | undefined = this.stencil;
    // A row that the rest of the drawing needs stays, and is empty until the text has a use for it again.
    if (after < before && surroundings.takesRows) stencil = stencil.withSlotRemoved(row + 1) ?? stencil;
    for (let at = row; stencil && stencil.slots.length < after; at++)
      stencil = surroundings.takesRows ? stencil.withSlotAdded(at) : undefined;
    return stencil && new BoxText(surroundings, stencil, field);
  }

  private draw(): DrawnField {
    if (this.drawing) return this.drawing;
    const { text: original, mount, spare, title, options } = this.surroundings;
    const { text, selection } = this.field;
    const rows = text.split('\n');
    const widthOf = (row = ''): number => displayWidth(row, options.ambiguousWide);
    const lacking = Math.max(...this.stencil.slots.map(({ start, end }, at) => widthOf(rows[at]) - (end - start)));
    const stencil = lacking > 0 ? this.stencil.widened(lacking + spare) : this.stencil;
    const { edits, offsetOf } = mount.write(stencil.filled(rows, title));
    const slots = stencil.slots.map((slot, at) => {
      const start = offsetOf({ row: slot.row, column: slot.start });
      const blanks = title ? 0 : slot.end - slot.start - widthOf(rows[at]);
      return { start, end: start + (rows[at] ?? '').length + blanks };
    });
    const row = rowAt(text, selection.start);
    const shift = slots[row].start - (row > 0 ? text.lastIndexOf('\n', selection.start - 1) + 1 : 0);
    return (this.drawing = {
      text: applyEdits(original, edits),
      selection: { start: selection.start + shift, end: selection.end + shift },
      slots,
    });
  }
}
