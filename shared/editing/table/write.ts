// Writes edited content over the table that it came from.
import { indentOf } from '../../table/read/habit';
import { type TableRow, parseRow } from '../../table/read/row';
import { newRowAfter } from '../../table/read/table';
import { type Edit, type Span, growth, replacement } from '../../text/edits';
import { type Change, caretAt, shiftChange } from '../change';
import { draw } from './draw';
import { type CellAddress, type TableContent, type ContentRow, type Table, asSeen } from './content';

export interface Revision extends TableContent {
  /** Where rows were added or taken away. The rows before it and after them stay on their lines. */
  readonly at?: number;
  readonly cursor: CellAddress;
  /** Whether to select the text of that cell, so that typing replaces it. Otherwise the cursor goes after it. */
  readonly selects?: boolean;
}

/** The text of a cell in a line. In an empty one, the place after its first space. */
function placeOfCell(line: TableRow, column: number, columns: number): Span {
  const row = asSeen(line, columns);
  const cell = row.cells.at(column);
  if (!cell) return caretAt(row.text.length);
  if (cell.text !== '') return cell;
  const pipe = row.pipes[row.opens ? column : column - 1] ?? -1;
  return caretAt(Math.min(pipe + 2, cell.end));
}

/** The line on which each line of the revised table is written. Nothing for a new one. */
function linesFor({ written, delimiter }: Table, rows: readonly ContentRow[], at: number): (TableRow | undefined)[] {
  const added = rows.length - written.length;
  const [header, ...body] = rows.map((_, row) =>
    row < at ? written[row] : row < at + added ? undefined : written[row - added],
  );
  return [header, delimiter, ...body];
}

/** The edits that make a table into its revision, in the document's offsets. */
export function writeRevision(table: Table, revision: Revision): Change {
  const { section, block, written } = table;
  const { rows, cursor, at = rows.length } = revision;
  const texts = draw(table, revision);
  const homes = linesFor(table, rows, Math.min(at, written.length));
  const cursorLine = cursor.row === 0 ? 0 : cursor.row + 1;
  const mayOpen = texts[cursorLine] !== homes[cursorLine]?.text || homes[cursorLine].mayOpen;
  const cell = placeOfCell(
    parseRow(texts[cursorLine], section.facts, 0, 0, mayOpen),
    cursor.column,
    revision.alignments.length,
  );
  const gone = written.slice(at, at + Math.max(0, written.length - rows.length));
  const lineBreak = newRowAfter(section, block, block.start);
  const prefix = lineBreak.slice(0, lineBreak.length - indentOf(written[0]).length);

  const edits: Edit[] = [];
  let [grown, cursorStart] = [0, 0];
  const add = (edit: Edit): void => {
    const last = edits.at(-1);
    grown += growth(edit);
    // Editors differ on the order of edits that meet.
    if (last?.end === edit.start) edits[edits.length - 1] = { ...last, end: edit.end, text: last.text + edit.text };
    else edits.push(edit);
  };
  let end = 0;
  texts.forEach((text, line) => {
    const home = homes[line];
    if (line === cursorLine) cursorStart = grown + (home ? home.offset : end + prefix.length);
    if (home) {
      replacement(home.offset, home.text, text).forEach(add);
      end = home.offset + home.text.length;
    } else add({ start: end, end, text: prefix + text });
    if (line === at)
      for (const row of gone)
        add({ start: section.lines.end(row.line - 1), end: section.lines.end(row.line), text: '' });
  });
  const selection = { start: cursorStart + (revision.selects ? cell.start : cell.end), end: cursorStart + cell.end };
  return shiftChange({ edits, selection }, table.offset);
}
