// Writes a pipe table from the texts of its cells.
import { factsOf } from '../../flavors/facts';
import type { Options } from '../../options/types';
import { type Edit, applyEdits } from '../../text/edits';
import { TableGrid } from '../read/grid';
import { type Alignment, chooseWidths, delimiterCell, layOut, limitOfLayout } from './layout';
import { TableRow } from '../read/row';

export interface Cells {
  /** The header first. Each has one Markdown text for each column. */
  readonly rows: readonly (readonly string[])[];
  readonly alignments: readonly Alignment[];
}

/** The rows of a pipe table with these cells, laid out for a place that is indented by so much. */
export function drawTable({ rows, alignments }: Cells, indent: number, options: Options): string[] {
  const grid = new TableGrid(alignments.length, rows.length + 1, options.ambiguousWide);
  let plain = '';
  for (const texts of [rows[0], alignments.map((alignment) => delimiterCell(alignment)), ...rows.slice(1)]) {
    let end = 0;
    const line = `|${texts.join('|')}|`;
    grid.add(
      new TableRow(
        grid.rows,
        plain.length,
        line,
        [0, ...texts.map(({ length }) => (end += length + 1))],
        factsOf(options),
      ),
    );
    plain += `${line}\n`;
  }
  const edits: Edit[] = [];
  const widths = chooseWidths(grid.widest, indent, options);
  const fits = limitOfLayout(grid, widths, plain.length) === undefined;
  layOut(plain, grid, fits ? widths : undefined, (start, end, text) => edits.push({ start, end, text }));
  return applyEdits(plain, edits).split('\n').slice(0, -1);
}
