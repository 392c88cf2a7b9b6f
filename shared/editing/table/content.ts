// A pipe table as cells that can be edited, and where the selection is in it.
import { isDrawn } from '../../markdown/drawn';
import type { Context } from '../../engine/types';
import { type Block, type Section, spanOf } from '../../markdown/blocks';
import type { Document } from '../../markdown/document';
import { ignoredSpans } from '../../engine/ignore';
import type { Options } from '../../options/types';
import { type Alignment, alignmentOf } from '../../table/write/layout';
import {
  type TableRow,
  endsTable,
  hasColumnSpan,
  isDelimiterCell,
  isRow,
  isSeparator,
  rowAt,
  tableRowsOf,
  withCodeWhole,
} from '../../table/read/row';
import { columnCountOf, tableLimitPassed } from '../../table/read/table';
import { type Span, applyEdits, overlaps, shift } from '../../text/edits';
import { isMarkdown } from '../../source/detect';
import { placeAt } from '../place';

export interface ContentRow {
  /** The Markdown in each column. */
  readonly cells: readonly string[];
  /** Whatever is written past the last column. It does not show, and is kept as it is. */
  readonly surplus: string;
  /** The line that has exactly these cells, if one does. */
  readonly source?: TableRow;
}

export interface TableContent {
  /** The header first. The delimiter row is not among them. */
  readonly rows: readonly ContentRow[];
  readonly alignments: readonly Alignment[];
  /** Once columns have been moved, added or deleted: the column that each one was. Nothing for a new one. */
  readonly origins?: readonly (number | undefined)[];
}

export interface CellAddress {
  readonly row: number;
  readonly column: number;
}

export interface Table extends TableContent {
  readonly section: Section;
  /** Where the section starts in the document. */
  readonly offset: number;
  readonly block: Block;
  /** The line of each of `rows`. Template tags may stand between them. */
  readonly written: readonly TableRow[];
  /** Absent under a header that has just been typed. */
  readonly delimiter: TableRow | undefined;
  readonly options: Options;
  /** True where the author has asked for the layout to be left as it is. */
  readonly keepsLayout: boolean;
}

/** The cell in which a selection starts. The delimiter row counts as the header. */
export interface CellCaret extends CellAddress {
  /** The row in which the selection ends. */
  readonly lastRow: number;
  /** The line that it starts on. */
  readonly line: TableRow;
  /** Set when it is outside the outer pipes. `column` is then the nearest cell. */
  readonly outside: 'before' | 'after' | undefined;
}

/** Editing fills in every short row, so many of them under a wide header would cost a product. */
const MOST_MISSING_CELLS = 10_000;

export const emptyRow = ({ alignments }: TableContent): ContentRow => ({
  cells: alignments.map(() => ''),
  surplus: '',
});

const isDelimiter = (row: TableRow): boolean => isRow(row) && row.cells.every(isDelimiterCell);

/** The pipes of a row that are inside code spans, unless they are lone backticks in two cells that happen to pair. */
function codePipes(row: TableRow, columns: number): number[] {
  const kept = new Set(withCodeWhole(row).pipes);
  const pipes = row.pipes.filter((pipe) => !kept.has(pipe));
  const isPadded = (pipe: number): boolean => row.text[pipe - 1] === ' ' && row.text[pipe + 1] === ' ';
  return row.cellCount > columns || !pipes.some(isPadded) ? pipes : [];
}

/** The row as its author sees it. Padding a pipe in a code span would change the code. */
export const asSeen = (row: TableRow, columns: number): TableRow =>
  codePipes(row, columns).length > 0 ? withCodeWhole(row) : row;

function readRow(written: TableRow, columns: number, { escapeCodePipes }: Options): ContentRow {
  const row = asSeen(written, columns);
  const toEscape = escapeCodePipes ? codePipes(written, columns) : [];
  const cells = Array.from({ length: columns }, (_, column) => {
    const { start, end, text } = row.cells.at(column) ?? { start: 0, end: 0, text: '' };
    const inside = toEscape.filter((pipe) => pipe >= start && pipe < end);
    return applyEdits(
      text,
      inside.map((pipe) => ({ start: pipe - start, end: pipe - start, text: '\\' })),
    );
  });
  const surplus = row.cellCount > columns ? row.text.slice(row.pipes[columns - (row.opens ? 0 : 1)] + 1).trimEnd() : '';
  return { cells, surplus, source: row.cellCount >= columns && toEscape.length === 0 ? row : undefined };
}

/**
 * True for a table, and for a paragraph that is on its way to being one: a header alone, or a header that has just
 * gained or lost a column.
 */
export function isEditable(section: Section, index: number): boolean {
  const block = section.blocks[index];
  if (block.type === 'table') return columnCountOf(section, block) !== undefined && !tableLimitPassed(section, block);
  if (block.type !== 'paragraph') return false;
  const header = rowAt(section, block, block.start);
  if (!header.opens || tableLimitPassed(section, block) || isDrawn(section, index)) return false;
  if (block.end > block.start + 1) {
    const second = rowAt(section, block, block.start + 1);
    return header.cellCount > 0 && second.cellCount > 0 && isDelimiter(second);
  }
  // Under a table that it fits, it is a row that a blank line has cut off.
  const above = section.blocks[index - 1] as Block | undefined;
  const isCutOff = above?.type === 'table' && columnCountOf(section, above) === header.cellCount;
  return header.cellCount > 1 && !isDelimiter(header) && !isCutOff;
}

function caretIn(table: Table, selection: Span): CellCaret | undefined {
  const { section, written, delimiter, alignments } = table;
  const first = section.lines.lineOf(selection.start);
  const last = section.lines.lineOf(Math.max(selection.start, selection.end - 1));
  const rowOn = (line: number): number =>
    line === delimiter?.line ? 0 : written.findIndex((row) => row.line === line);
  const row = rowOn(first);
  if (row < 0) return undefined;
  const line = first === delimiter?.line ? delimiter : asSeen(written[row], alignments.length);
  const passed = line.pipes.filter((pipe) => line.offset + pipe < selection.start).length - (line.opens ? 1 : 0);
  const lastColumn = Math.min(line.cellCount, alignments.length) - 1;
  return {
    row,
    lastRow: Math.max(
      row,
      written.findLastIndex((one) => one.line <= last),
    ),
    column: Math.max(0, Math.min(passed, lastColumn)),
    line,
    outside: passed < 0 || lastColumn < 0 ? 'before' : passed > lastColumn ? 'after' : undefined,
  };
}

/** The table on whose row a selection starts. */
export function tableAt(
  document: Document,
  selection: Span,
  { options, language }: Context,
): { table: Table; caret: CellCaret } | undefined {
  const place = isMarkdown(language) ? placeAt(document, selection.start) : undefined;
  if (!place || !isEditable(place.section, place.index)) return undefined;
  const { section, offset } = place;
  const block = section.blocks[place.index];
  const all = tableRowsOf(section, block);
  const end = all.findIndex((row, at) => at > 1 && endsTable(row));
  const [header, delimiter, ...body]: (TableRow | undefined)[] = end < 0 ? all : all.slice(0, end);
  const written = [header, ...body].filter(
    (row): row is TableRow => row !== undefined && isRow(row) && !isSeparator(row),
  );
  if (!header || written[0] !== header) return undefined;
  const delimited = delimiter?.cellCount ?? 0;
  const columns = block.type === 'table' ? delimited : Math.max(delimited, asSeen(header, delimited).cellCount);
  const extent = shift(spanOf(section.lines, block), offset);
  if (columns * written.length > extent.end - extent.start + MOST_MISSING_CELLS) return undefined;
  const table: Table = {
    section,
    offset,
    block,
    written,
    delimiter,
    options,
    rows: written.map((row) => readRow(row, columns, options)),
    alignments: Array.from({ length: columns }, (_, column) => alignmentOf(delimiter?.cells.at(column)?.text ?? '')),
    keepsLayout:
      written.some(hasColumnSpan) ||
      options.tableStyle === 'preserve' ||
      options.rules['table-align'] === 'off' ||
      !options.only.includes('tables') ||
      ignoredSpans(document).some((span) => overlaps(span, extent)),
  };
  const caret = caretIn(table, shift(selection, -offset));
  return caret && { table, caret };
}
