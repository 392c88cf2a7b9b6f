// Rows that their indentation keeps out of the table directly above them.
import type { Fix } from '../../engine/types';
import { type Block, type Section, marginOf, spanOf } from '../../markdown/blocks';
import { continuationOf } from '../../markdown/prefix';
import { replacement } from '../../text/edits';
import { shortRowFlaw, startsBlank } from './cell-count';
import { fits } from './inner-pipes';
import { type TableProblem, TABLE_SURE, fix, flaw, insertion } from './repairs';
import { type TableRow, isDelimiterRow, isEnclosed, isRow, rowAt, rowSpan, tableRowsOf } from '../read/row';
import { columnCountOf, startsOtherBlock } from '../read/table';

/** The indentation and quote markers with which a line starts. */
export const leadOf = (line: string): string => /^[ \t>]*/.exec(line)?.[0] ?? '';

/** What a line needs in front of it to stand under the first line of a block. */
export function prefixOfBlock({ lines }: Section, block: Block): string {
  const line = lines.at(block.start);
  const margin = marginOf(block, block.start);
  return continuationOf(line.slice(0, margin)) + (/^[ \t]*/.exec(line.slice(margin))?.[0] ?? '');
}

export function indentFix({ lines }: Section, rows: readonly TableRow[], prefix: string, confidence: number): Fix {
  const edits = rows.flatMap(({ line }) => replacement(lines.start(line), leadOf(lines.at(line)), prefix));
  return fix('Line up the indentation of the rows', edits, confidence);
}

/** The lines of the paragraphs and indented code that follow on from a block, into which uneven rows are cut. */
function linesFrom(section: Section, index: number): TableRow[] {
  const { blocks } = section;
  const rows: TableRow[] = [];
  for (let at = index; blocks.at(at)?.start === blocks[index].start + rows.length; at++) {
    const { type, container, start } = blocks[at];
    // A line that starts a list item or a quote is no row.
    if ((type !== 'code' && type !== 'paragraph') || container?.start === start) break;
    for (const row of tableRowsOf(section, blocks[at])) rows.push(row);
  }
  return rows;
}

const STARTS_BLANK = 'This row starts with an empty cell and no pipe, so it renders as code';

/** For a paragraph or indented code that starts with rows of the table above it. */
export function strayRowsFlaw(section: Section, index: number): TableProblem | undefined {
  const [table, block] = [section.blocks[index - 1], section.blocks[index]];
  if (index === 0 || table.type !== 'table' || table.end !== block.start) return undefined;
  // Only the end of an admonition can then keep a row out.
  if (section.facts.allowsUnevenIndent && table.container?.type !== 'indent') return undefined;
  const columns = columnCountOf(section, table);
  const all = linesFrom(section, index);
  if (columns === undefined || all.length === 0) return undefined;
  const [header, first] = [rowAt(section, table, table.start), all[0]];
  const reach = spanOf(section.lines, { start: table.start, end: block.start + all.length });
  const lacksFirstPipe = (row: TableRow): boolean => startsBlank(row, header) && row.cellCount === columns - 1;
  if (block.type === 'code' && lacksFirstPipe(first)) {
    const edits = all.filter(lacksFirstPipe).flatMap((row) => shortRowFlaw(row, header, columns).fixes[0].edits);
    return { ...flaw('table-indent', first, STARTS_BLANK, fix('Add the first pipe', edits)), reach };
  }
  if (!isEnclosed(first) || !fits(first, columns)) return undefined;
  const other = all.findIndex((row) => !isEnclosed(row));
  const moved = indentFix(section, other < 0 ? all : all.slice(0, other), prefixOfBlock(section, table), TABLE_SURE);
  const message = `This row is indented differently from its table, so it renders as ${block.type === 'code' ? 'code' : 'text'}`;
  return moved.edits.length > 0 ? { ...flaw('table-indent', first, message, moved), reach } : undefined;
}

/** For a table whose header needs a pipe before it. The other rows get theirs too, so that they stay in line. */
export function markerHeaderFlaw(section: Section, table: Block): TableProblem | undefined {
  if (!startsOtherBlock(section, table)) return undefined;
  const rows = tableRowsOf(section, table).filter((row) => isRow(row) && !row.opens);
  const edits = rows.map((row) => insertion(rowSpan(row).start, '| '));
  const message = 'With no pipe before it, this header starts a heading or a list';
  return flaw('table-indent', rows[0], message, fix('Add the first pipe', edits));
}

/** For indented code that is a header with an empty first cell. */
export function strayHeaderFlaw(section: Section, index: number): TableProblem | undefined {
  const [block, next] = [section.blocks[index], section.blocks.at(index + 1)];
  if (next?.type !== 'paragraph' || next.start !== block.start + 1 || next.container !== block.container)
    return undefined;
  const [header, delimiter] = [rowAt(section, block, block.start), rowAt(section, next, next.start)];
  if (!isDelimiterRow(delimiter) || !startsBlank(header, delimiter) || header.cellCount + 1 !== delimiter.cellCount)
    return undefined;
  const { edits } = shortRowFlaw(header, delimiter, delimiter.cellCount).fixes[0];
  const reach = spanOf(section.lines, { start: block.start, end: next.end });
  return { ...flaw('table-indent', header, STARTS_BLANK, fix('Add the first pipe', edits)), reach };
}
