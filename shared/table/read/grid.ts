// A table as numbers: where each cell's text is, and how wide. It holds no object for a row or a cell, so a table of
// any size costs the garbage collector nothing.
import type { Span } from '../../text/edits';
import { displayWidth, isOneColumnText } from '../../text/width';
import type { TableRow } from './row';

/** The numbers for each row, and for each of its cells. */
const [PER_ROW, PER_CELL] = [2, 3];

export class TableGrid {
  rows = 0;
  /** The widest text of each column, the delimiter row aside. */
  readonly widest: number[];
  private readonly numbers: Int32Array;

  constructor(
    readonly columns: number,
    mostRows: number,
    private readonly ambiguousWide: boolean,
  ) {
    this.widest = new Array<number>(columns).fill(0);
    this.numbers = new Int32Array(mostRows * (PER_ROW + PER_CELL * columns));
  }

  /** Adds a row that has a cell for each column. */
  add(row: TableRow): void {
    const { offset, text } = row;
    const { numbers, widest } = this;
    const isPlain = isOneColumnText(text);
    let at = this.indexOf(this.rows, 0) - PER_ROW;
    numbers[at++] = offset;
    numbers[at++] = offset + text.length;
    for (let column = 0; column < this.columns; column++) {
      const { start, end } = row.cellSpan(column);
      const width = isPlain ? end - start : displayWidth(text.slice(start, end), this.ambiguousWide);
      numbers[at++] = offset + start;
      numbers[at++] = offset + end;
      numbers[at++] = width;
      if (this.rows !== 1) widest[column] = Math.max(widest[column], width);
    }
    this.rows++;
  }

  /** A row's line, without its containers' prefix. */
  line(row: number): Span {
    const at = this.indexOf(row, 0) - PER_ROW;
    return { start: this.numbers[at], end: this.numbers[at + 1] };
  }

  start(row: number, column: number): number {
    return this.numbers[this.indexOf(row, column)];
  }

  end(row: number, column: number): number {
    return this.numbers[this.indexOf(row, column) + 1];
  }

  width(row: number, column: number): number {
    return this.numbers[this.indexOf(row, column) + 2];
  }

  private indexOf(row: number, column: number): number {
    return row * (PER_ROW + PER_CELL * this.columns) + PER_ROW + PER_CELL * column;
  }
}
