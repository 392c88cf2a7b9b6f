// Faults in the rows of a table that does render.
import { type Block, type Section, contentOf } from '../markdown/blocks';
import type { Options } from '../options/types';
import { count } from '../text/plural';
import { collapsedRowsFlaw } from './collapsed';
import { type Flaw, codePipeFlaw, flaw, shortRowFlaw } from './repairs';
import { type Row, isEnclosed, isRow, parseRow, pipesIn, rowAt, rowSpan, withCodeWhole } from './row';

/** The most lines that one row is looked for in. */
const WRAPPED_LINES = 12;

/** A row between two pipes, with no escape or tag, in which each code span is a pair of backticks in one cell. */
const SIMPLE_ROW = /^\|[^`\\{[]*(?:(?:`[^`\\{[|]+`(?!`)|\[(?!\[))[^`\\{[]*)*\|$/;

/** Most rows are sound, and can be seen to be without being split. */
function isPlainlySound(text: string, columns: number): boolean {
  let cells = 0;
  for (let pipe = text.indexOf('|', 1); pipe > 0; pipe = text.indexOf('|', pipe + 1)) cells++;
  return cells === columns && SIMPLE_ROW.test(text);
}

/** The lines from a row on that make exactly one row when joined, in a table whose rows have outer pipes. */
function wrappedLines(section: Section, block: Block, first: Row, columns: number): Row[] | undefined {
  if (!first.opens || (first.closes && first.cellCount >= columns)) return undefined;
  const rows = [first];
  let { text } = first;
  for (let line = first.line + 1; line < Math.min(block.end, first.line + WRAPPED_LINES); line++) {
    const next = rowAt(section, block, line);
    // Where one line has closed and the next opens, they are two rows, however short.
    if (next.opens && next.cellCount > 0 && text.trimEnd().endsWith('|')) return undefined;
    if (next.pipes.length > 0 && !isRow(next)) return undefined;
    rows.push(next);
    text += ` ${next.text.trim()}`;
    const joined = withCodeWhole(parseRow(text));
    if (joined.cellCount > columns) return undefined;
    if (joined.closes && joined.cellCount === columns)
      return next.opens && next.cells[0]?.text === '' ? undefined : rows;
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

export function bodyFlaws(section: Section, block: Block, columns: number, options: Options): Flaw[] {
  let enclosed: boolean | undefined;
  const flaws: Flaw[] = [];
  for (let line = block.start + 2; line < block.end; line++) {
    if (isPlainlySound(contentOf(section.lines, block, line), columns)) continue;
    enclosed ??= isEnclosed(rowAt(section, block, block.start));
    const row = rowAt(section, block, line);
    const wrapped = enclosed ? wrappedLines(section, block, row, columns) : undefined;
    let found = wrapped ? wrappedFlaw(wrapped) : isRow(row) ? codePipeFlaw(row, columns, options) : undefined;
    if (wrapped) line += wrapped.length - 1;
    else if (!found && isRow(row) && row.cellCount > columns) {
      found = collapsedRowsFlaw(section, block, row, columns) ?? surplusFlaw(row, columns);
    } else if (!found && isRow(row) && row.cellCount < columns && pipesIn(row.text).length === row.pipes.length) {
      // Under rows that have outer pipes, a line with neither is prose that happens to hold one.
      if (row.opens || row.closes || !enclosed) found = shortRowFlaw(row, columns);
    }
    if (found) flaws.push(found);
  }
  return flaws;
}
