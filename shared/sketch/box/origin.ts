// A drawing as it was before typing made it grow. A repair never shrinks a box, so the way back has to be remembered.
//
//   │ a │─────▶│ b │     │ abc │───▶│ b │     With "bc" deleted, the first is drawn again from what is now in its cells.
import { isFill } from '../../diagram/glyphs';
import { displayWidth } from '../../text/width';
import { type Caret, pieceAt, piecesOf } from './canvas';

/** A cell in which there has just been typing. */
export interface TypedCell extends Caret {
  /** How many columns wider the typing has made it than the rest of its box. */
  readonly drift: number;
}

interface Cell {
  readonly row: number;
  /** Its index among the pieces of its row. */
  readonly piece: number;
  /** Its width in the drawing as it was. */
  readonly width: number;
  /** A space, or the stroke of an edge that has a title. */
  readonly padding: string;
  /** The padding that it had before its right wall, up to one column. */
  readonly margin: number;
  /** What is in it now, without the padding at its end. */
  text: string;
}

function withoutPadding(text: string, padding: string, least: number): string {
  let end = text.length;
  while (end > least && text[end - 1] === padding) end--;
  return text.slice(0, end);
}

/** The rows without what is in the typed cells. */
function outlineOf(lines: readonly string[], cells: readonly Pick<Cell, 'row' | 'piece'>[]): string {
  const rows = lines.map(piecesOf);
  for (const { row, piece } of cells) if (rows[row]) rows[row][piece] = '';
  return JSON.stringify(rows);
}

export class Origin {
  private readonly cells: Cell[] = [];
  /** The forms that the drawing may have in the editor, which may or may not have taken the last answer. */
  private forms: readonly (readonly string[])[] = [];

  /** `lines` are the rows just after the first keystroke that needed more room. */
  constructor(
    private readonly lines: readonly string[],
    typed: readonly TypedCell[],
    private readonly ambiguousWide: boolean,
  ) {
    for (const cell of typed) this.note(lines, cell, cell.drift);
  }

  /** Takes in more typing. False if anything else has changed, and what is remembered no longer holds. */
  follow(lines: readonly string[], typed: readonly Caret[]): boolean {
    const places = typed.map(({ row, index }) => ({ row, ...pieceAt(piecesOf(lines[row]), index) }));
    const outline = outlineOf(lines, places);
    if (!this.forms.some((form) => outlineOf(form, places) === outline)) return false;
    // Spaces at the end of a cell were text only while the cursor was after them.
    for (const cell of this.cells) if (cell.padding === ' ') cell.text = cell.text.trimEnd();
    for (const caret of typed) this.note(lines, caret, 0);
    return true;
  }

  expect(...forms: (readonly string[])[]): void {
    this.forms = forms;
  }

  /** The drawing as it was, with today's texts. It is crooked where one does not fit, and `carets` end those texts. */
  draw(): { lines: string[]; carets: Caret[] } {
    const rows = this.lines.map(piecesOf);
    for (const { row, piece, width, padding, margin, text } of this.cells)
      rows[row][piece] = text + padding.repeat(Math.max(margin, width - displayWidth(text, this.ambiguousWide)));
    const carets = this.cells.map(({ row, piece, text }) => ({
      row,
      index: rows[row].slice(0, piece).join('').length + text.length,
    }));
    return { lines: rows.map((pieces) => pieces.join('')), carets };
  }

  private note(lines: readonly string[], { row, index }: Caret, drift: number): void {
    const pieces = piecesOf(lines[row]);
    const { piece, into } = pieceAt(pieces, index);
    let cell = this.cells.find((one) => one.row === row && one.piece === piece);
    if (!cell) {
      const was = piecesOf(this.lines[row])[piece];
      const padding = isFill(was.at(-1)) ? was.slice(-1) : ' ';
      const margin = was.endsWith(padding) && (lines !== this.lines || into < was.length) ? 1 : 0;
      cell = { row, piece, padding, margin, width: displayWidth(was, this.ambiguousWide) - drift, text: '' };
      this.cells.push(cell);
    }
    cell.text = withoutPadding(pieces[piece], cell.padding, into);
  }
}
