// Rows that have too few or too many cells, whichever way their pipes are read.
import type { Fix } from '../../engine/types';
import type { Edit } from '../../text/edits';
import { count } from '../../text/plural';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, flaw, insertion, removal, unevenOutcome } from './repairs';
import { type TableRow, isPadded, rightWalls, rowSpan, trimmed } from '../read/row';

function addLast(row: TableRow, columns: number, confidence: number): Fix {
  const text = (row.closes || row.cellCount === 0 ? '' : ' |') + '  |'.repeat(columns - row.cellCount);
  return fix('Add the missing cells at the end', [insertion(rowSpan(row).end, text)], confidence);
}

/** `model` is a whole row of the table, whose indentation a new outer pipe takes. */
function addFirst(row: TableRow, model: TableRow, missing: number, confidence: number): Fix {
  const start = row.offset + Math.min(rowSpan(model).start - model.offset, rowSpan(row).start - row.offset);
  const text = `${'|  '.repeat(missing)}${row.opens ? '' : '| '}`;
  return fix('Add the missing cells at the start', [{ start, end: rowSpan(row).start, text }], confidence);
}

/**
 * True for a row whose first pipe was meant for the wall of an empty cell, in a table without outer pipes.
 *
 *   no | item
 *   ---|-----
 *      | rice
 */
export function startsBlank(row: TableRow, model: TableRow): boolean {
  return row.opens && !model.opens && rowSpan(row).start - row.offset > rowSpan(model).start - model.offset;
}

function shortFlaw(row: TableRow, columns: number, ...fixes: Fix[]): TableProblem {
  const message = `Row has ${count(row.cellCount, 'cell')}, and the table has ${count(columns, 'column')}`;
  return flaw('table-short-row', row, message, ...fixes);
}

/** Cells added at the end of a row of the body change nothing on the page, so that is layout. */
export function shortRowFlaw(row: TableRow, header: TableRow, columns: number): TableProblem {
  // A lone pipe may be a stray one.
  if (row.cellCount === 0) return shortFlaw(row, columns, addLast(row, columns, TABLE_DOUBTFUL));
  if (!row.opens || header.opens)
    return { ...shortFlaw(row, columns, addLast(row, columns, TABLE_SURE)), isLayout: true };
  if (startsBlank(row, header)) return shortFlaw(row, columns, addFirst(row, header, 1, TABLE_SURE));
  return shortFlaw(row, columns, addFirst(row, header, 1, TABLE_DOUBTFUL), addLast(row, columns, TABLE_DOUBTFUL));
}

/** For a short row whose cells, from a column on, look like those further right. Padding its end would hide that. */
export function innerGapFlaw(row: TableRow, header: TableRow, column: number): TableProblem {
  const columns = header.cellCount;
  const edits = [
    insertion(row.offset + row.pipes[row.opens ? column : column - 1] + 1, '  |'.repeat(columns - row.cellCount)),
  ];
  const fixes = [fix('Add the missing cells here', edits, TABLE_DOUBTFUL), addLast(row, columns, TABLE_DOUBTFUL)];
  const short = shortFlaw(row, columns, ...fixes);
  const message = `${short.message}, so this cell seems to be under the wrong heading`;
  return { ...short, message, start: row.offset + row.cells[column].start, holdsLayout: true };
}

/** Where a heading is missing decides what stands over every column, so the header's pipes have to show it. */
export function shortHeaderFlaw(header: TableRow, delimiter: TableRow, body: readonly TableRow[]): TableProblem {
  const columns = delimiter.cellCount;
  const missing = columns - header.cellCount;
  const walls = rightWalls(delimiter);
  const standOnWalls = (pipes: readonly number[], first: number): boolean =>
    pipes.length > 0 && pipes.every((pipe, at) => pipe === walls[first + at]);
  const isLinedUp = body.every((row) => standOnWalls(rightWalls(row), 0));
  const linesUpFrom = (first: number): boolean => isLinedUp && standOnWalls(rightWalls(header), first);
  const [first, last] = [addFirst.bind(null, header, delimiter, missing), addLast.bind(null, header, columns)];
  if (linesUpFrom(0)) return shortFlaw(header, columns, last(TABLE_SURE));
  if (linesUpFrom(missing) || (missing === 1 && startsBlank(header, delimiter)))
    return shortFlaw(header, columns, first(TABLE_SURE));
  return shortFlaw(header, columns, last(TABLE_DOUBTFUL), first(TABLE_DOUBTFUL));
}

/** The edits that take out every empty cell which has a pipe on each side. */
function emptyCellEdits({ cells, pipes, opens, offset }: TableRow): Edit[] {
  return cells.flatMap(({ text }, at) => {
    const left = opens ? at : at - 1;
    return text === '' && left >= 0 && left + 1 < pipes.length
      ? removal(offset + pipes[left] + 1, offset + pipes[left + 1] + 1)
      : [];
  });
}

export const hasDoubledOpening = ({ opens, pipes }: TableRow): boolean => opens && pipes[1] === pipes[0] + 1;

function removeEmpty(row: TableRow, columns: number, isHeader: boolean): Fix[] {
  const edits = emptyCellEdits(row);
  if (edits.length !== row.cellCount - columns) return [];
  // In the body, the cells after an empty one are on the page already, under some heading.
  const isSure = isHeader || (edits.length === 1 && hasDoubledOpening(row) && isPadded(row));
  return [fix('Remove the empty cells', edits, isSure ? TABLE_SURE : TABLE_DOUBTFUL)];
}

export function surplusFlaw(row: TableRow, columns: number): TableProblem | undefined {
  if (row.cellCount <= columns) return undefined;
  const start = row.offset + row.cells[columns].start;
  const { showsSurplus } = row.facts;
  // A comment after the last pipe is not meant to show.
  if (!showsSurplus && /^<!--.*-->\s*$/.test(row.text.slice(start - row.offset))) return undefined;
  const outcome = showsSurplus ? 'the rest have no heading' : 'the rest do not show';
  const message = `Row has ${row.cellCount} cells and the table has ${count(columns, 'column')}, so ${outcome}`;
  return { ...flaw('table-surplus-cells', row, message, ...removeEmpty(row, columns, false)), start };
}

/** `widen` gives the delimiter row as many cells as the header has. */
export function surplusHeaderFlaw(header: TableRow, columns: number, widen: Fix): TableProblem {
  const message = `Header has ${header.cellCount} cells and the other rows have ${columns}, so ${unevenOutcome(header)}`;
  return flaw('table-surplus-cells', header, message, ...removeEmpty(header, columns, true), widen);
}

/** Space that is not padding to GitHub, though it is to markdown-it. */
const WIDE_SPACE = /[^\S \t]/;

/** For a row that has the right cells once the no-break or wide spaces at its ends are gone. */
export function straySpaceFlaw(row: TableRow, columns: number): TableProblem | undefined {
  const { text, offset } = row;
  if (row.cellCount <= columns || !WIDE_SPACE.test(text) || trimmed(row).cellCount !== columns) return undefined;
  const { start, end } = rowSpan(row);
  const edits = [
    removal(start, offset + text.length - text.trimStart().length),
    removal(offset + text.trimEnd().length, end),
  ].filter((edit) => edit.start < edit.end);
  const message = 'The no-break or wide space outside this row counts as a cell';
  return flaw('table-stray-space', row, message, fix('Remove the space', edits));
}

/** For a header whose first or last cell is such a space, and has no outer pipe. */
export function spaceCellFlaw(header: TableRow): TableProblem | undefined {
  if (trimmed(header).cellCount === header.cellCount) return undefined;
  const { start, end } = rowSpan(header);
  const edits = [...(header.opens ? [] : [insertion(start, '| ')]), ...(header.closes ? [] : [insertion(end, ' |')])];
  const message = 'Only GitHub counts the no-break or wide space outside this header as a cell, and renders the table';
  return flaw('table-stray-space', header, message, fix('Put a pipe outside the space', edits, TABLE_DOUBTFUL));
}
