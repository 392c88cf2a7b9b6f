// Tab, Shift+Tab and Enter in a table.
import type { Context } from '../../engine/types';
import { marginOf } from '../../markdown/blocks';
import type { Document } from '../../markdown/document';
import { continuationOf } from '../../markdown/prefix';
import { type Span, growth } from '../../text/edits';
import { type Change, caretAt } from '../change';
import { type CellCaret, type Table, emptyRow, tableAt } from './content';
import { writeRevision } from './write';

/** `newRow` is asked for by name, and adds a row where Enter would go down to one. */
export type TableKey = 'next' | 'previous' | 'enter' | 'newRow';

/** Cells are counted in reading order. One past the last is the first cell of a new row. */
function move(table: Table, caret: CellCaret, step: 1 | -1): Change {
  const { rows, alignments } = table;
  const columns = alignments.length;
  const onDelimiter = caret.line === table.delimiter;
  const outside = onDelimiter ? 'after' : caret.outside;
  const from = onDelimiter ? columns - 1 : caret.row * columns + caret.column;
  // From outside the pipes, the nearest cell is the next one in its direction.
  const to = Math.max(0, from + (outside === (step > 0 ? 'before' : 'after') ? 0 : step));
  const cursor = { row: Math.floor(to / columns), column: to % columns };
  return writeRevision(table, {
    rows: cursor.row < rows.length ? rows : [...rows, emptyRow(table)],
    alignments,
    cursor,
    selects: true,
  });
}

/** Turns an empty last row into the blank line that ends the table, and starts a line after it. */
function leave({ section: { lines }, block, offset }: Table, { line: { line } }: CellCaret): Change {
  const prefix = continuationOf(lines.at(line).slice(0, marginOf(block, line)));
  const text = prefix.trimEnd() + lines.newline(line) + prefix;
  const edit = { start: offset + lines.start(line), end: offset + lines.end(line), text };
  return { edits: [edit], selection: caretAt(edit.end + growth(edit)) };
}

function addRow(table: Table, at: number, column = 0): Change {
  const { rows, alignments } = table;
  return writeRevision(table, {
    rows: rows.toSpliced(at, 0, emptyRow(table)),
    alignments,
    at,
    cursor: { row: at, column },
  });
}

const isEmpty = (text: string): boolean => !/[^\s|]/.test(text);

/** Down a row, as in a spreadsheet. After a row that is finished, an empty one is begun at its first cell. */
function down(table: Table, caret: CellCaret, selection: Span): Change | undefined {
  const { rows, alignments, written, delimiter, offset, block } = table;
  const { line, outside } = caret;
  const row = caret.row + 1;
  // After a header that is not yet a table, as when a Tab has been undone, typing goes on by hand.
  if (line === delimiter || outside === 'after') return block.type === 'table' ? addRow(table, row) : undefined;
  // Before the header, a line break moves the whole table down.
  if (row === 1 && outside === 'before') return undefined;
  const isFinished = isEmpty(line.text.slice(Math.max(0, selection.end - offset - line.offset)));
  const column = isFinished && isEmpty(written.at(row)?.text ?? '') ? 0 : caret.column;
  if (row === rows.length) return addRow(table, row, column);
  return writeRevision(table, { rows, alignments, cursor: { row, column }, selects: true });
}

/** What a key does in a table. Nothing where it should do its usual job. */
export function tableKey(document: Document, selection: Span, key: TableKey, context: Context): Change | undefined {
  const found = tableAt(document, selection, context);
  if (!found) return undefined;
  const { table, caret } = found;
  // Tab indents a selection of several lines.
  if (selection.end - table.offset > caret.line.offset + caret.line.text.length) return undefined;
  if (key === 'next' || key === 'previous') return move(table, caret, key === 'next' ? 1 : -1);
  if (caret.row > 0 && caret.row === table.rows.length - 1 && isEmpty(caret.line.text)) return leave(table, caret);
  return key === 'enter' ? down(table, caret, selection) : addRow(table, caret.row + 1);
}
