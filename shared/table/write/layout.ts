// Draws a table as Prettier does. Only the padding between cells changes.
import { LIMITS, type LimitName } from '../../limits';
import type { Options } from '../../options/types';
import type { TableGrid } from '../read/grid';

export type Alignment = 'none' | 'left' | 'right' | 'center';

/** The width of each column, or nothing for a compact table. */
export type Widths = readonly number[] | undefined;

/** The narrowest column: `:-:`. */
const NARROWEST = 3;

export function alignmentOf(delimiter: string): Alignment {
  if (delimiter.length > 1 && delimiter.endsWith(':')) return delimiter.startsWith(':') ? 'center' : 'right';
  return delimiter.startsWith(':') ? 'left' : 'none';
}

export function delimiterCell(alignment: Alignment, width = NARROWEST): string {
  const first = alignment === 'left' || alignment === 'center' ? ':' : '-';
  const last = alignment === 'right' || alignment === 'center' ? ':' : '-';
  return first + '-'.repeat(width - 2) + last;
}

/** How much of a cell's spare room goes before its text. */
export const spaceBefore = (alignment: Alignment, spare: number): number =>
  alignment === 'right' ? spare : alignment === 'center' ? spare >> 1 : 0;

/** From the first pipe of a row to the last. */
const rowWidth = (widths: readonly number[]): number => widths.reduce((sum, width) => sum + width + 3, 1);

/** The column widths for texts this wide, or nothing where the options call for a compact table. */
export function chooseWidths(widest: readonly number[], indent: number, options: Options): Widths {
  if (options.tableStyle === 'compact') return undefined;
  const widths = widest.map((width) => Math.max(width, NARROWEST));
  return options.tableMaxWidth > 0 && indent + rowWidth(widths) > options.tableMaxWidth ? undefined : widths;
}

/** The limit that a table of some size would pass, if it were laid out at these widths. */
export function limitOfLayout({ rows }: TableGrid, widths: Widths, size: number): LimitName | undefined {
  const grown = widths ? rows * rowWidth(widths) : 0;
  if (grown > LIMITS.fileLength) return 'fileLength';
  return grown > LIMITS.tableGrowth * size ? 'tableGrowth' : undefined;
}

const SPACES = Array.from({ length: 100 }, (_, count) => ' '.repeat(count));
const spaces = (count: number): string => (count < SPACES.length ? SPACES[count] : ' '.repeat(count));

/** Told what a stretch of the text is to become. */
type Replace = (start: number, end: number, text: string) => void;

/** Goes through the stretches between the texts of a table's cells, in order. `text` is what the grid was made from. */
export function layOut(text: string, grid: TableGrid, widths: Widths, replace: Replace): void {
  const alignments = grid.widest.map((_, column) =>
    alignmentOf(text.slice(grid.start(1, column), grid.end(1, column))),
  );
  const header = grid.line(0);
  const opening = `${/^[ \t]*/.exec(text.slice(header.start, header.end))?.[0]}|`;
  for (let row = 0; row < grid.rows; row++) {
    const line = grid.line(row);
    let from = line.start;
    let wanted = opening;
    for (let column = 0; column < grid.columns; column++) {
      const alignment = alignments[column];
      const start = grid.start(row, column);
      const end = grid.end(row, column);
      if (row === 1) {
        wanted += ` ${delimiterCell(alignment, widths?.[column])} |`;
      } else if (start === end) {
        wanted += `${spaces(widths ? widths[column] + 2 : 1)}|`;
      } else {
        const spare = widths ? widths[column] - grid.width(row, column) : 0;
        const before = spaceBefore(alignment, spare);
        replace(from, start, wanted + spaces(before + 1));
        from = end;
        wanted = `${spaces(spare - before + 1)}|`;
      }
    }
    replace(from, line.end, wanted);
  }
}
