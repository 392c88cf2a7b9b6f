// Faults in the rows of a table that does render.
import type { Block, Section } from '../markdown/blocks';
import type { Options } from '../options/types';
import { collapsedRowsFlaw } from './collapsed';
import { type Flaw, codePipeFlaw, count, flaw, shortRowFlaw } from './repairs';
import { type Row, isEnclosed, isRow, parseRow, pipesIn, rowSpan, withCodeWhole } from './row';
import type { Table } from './table';

/** The most lines that one row is looked for in. */
const WRAPPED_LINES = 12;

/** The lines from `at` on that make exactly one row when joined, in a table whose rows have outer pipes. */
function wrappedLines({ rows, columns }: Table, at: number): Row[] | undefined {
  if (!isEnclosed(rows[0]) || !rows[at].opens || (rows[at].closes && rows[at].cells.length >= columns))
    return undefined;
  let text = rows[at].text;
  for (let next = at + 1; next < Math.min(rows.length, at + WRAPPED_LINES); next++) {
    // Where one line has closed and the next opens, they are two rows, however short.
    if (rows[next].opens && rows[next].cells.length > 0 && text.trimEnd().endsWith('|')) return undefined;
    if (rows[next].pipes.length > 0 && !isRow(rows[next])) return undefined;
    text += ` ${rows[next].text.trim()}`;
    const joined = withCodeWhole(parseRow(text));
    if (joined.cells.length > columns) return undefined;
    if (joined.closes && joined.cells.length === columns)
      return rows[next].opens && rows[next].cells[0]?.text === '' ? undefined : rows.slice(at, next + 1);
  }
  return undefined;
}

function wrappedFlaw(lines: readonly Row[]): Flaw {
  const edits = lines
    .slice(1)
    .map((row, at) => ({ start: rowSpan(lines[at]).end, end: rowSpan(row).start, text: ' ' }));
  return flaw('table-wrapped-row', lines[0], `This row is broken over ${lines.length} lines`, 'Join the row', edits);
}

function surplusFlaw(row: Row, columns: number): Flaw | undefined {
  const { cells, offset } = withCodeWhole(row);
  if (cells.length <= columns) return undefined;
  const message = `Row has ${cells.length} cells and the table has ${count(columns, 'column')}, so the rest do not show`;
  return {
    rule: 'table-surplus-cells',
    message,
    start: offset + cells[columns].start,
    end: rowSpan(row).end,
    fixes: [],
  };
}

export function bodyFlaws(section: Section, block: Block, table: Table, options: Options): Flaw[] {
  const { rows, columns } = table;
  const flaws: Flaw[] = [];
  for (let at = 2; at < rows.length; at++) {
    const row = rows[at];
    const wrapped = wrappedLines(table, at);
    let found = wrapped ? wrappedFlaw(wrapped) : isRow(row) ? codePipeFlaw(row, columns, options) : undefined;
    if (wrapped) at += wrapped.length - 1;
    else if (!found && isRow(row) && row.cells.length > columns) {
      found = collapsedRowsFlaw(section, block, row, columns) ?? surplusFlaw(row, columns);
    } else if (!found && isRow(row) && row.cells.length < columns && pipesIn(row.text).length === row.pipes.length) {
      // Under rows that have outer pipes, a line with neither is prose that happens to hold one.
      if (row.opens || row.closes || !isEnclosed(rows[0])) found = shortRowFlaw(row, columns);
    }
    if (found) flaws.push(found);
  }
  return flaws;
}
