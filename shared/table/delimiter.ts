// Delimiter rows that keep a table from being one.
import type { Block, Section } from '../markdown/blocks';
import type { Options } from '../options/types';
import { replacement } from '../text/edits';
import { count } from '../text/plural';
import { type Flaw, DOUBTFUL, codePipeFlaw, flaw, shortRowFlaw } from './repairs';
import { type Row, isEnclosed, isRow, parseRow, rowSpan, withCodeWhole } from './row';
import { newRowAfter } from './table';

const LONG_DASHES = /[—–−‒―─－]/g;

/** True for a line made only of what a delimiter row is made of, or is mistyped with. */
export const looksLikeDelimiter = (text: string): boolean =>
  /^[\s|+:：—–−‒―─－-]+$/.test(text) && /[—–−‒―─－-]/.test(text);

const cellsAsSeen = (row: Row): number => withCodeWhole(row).cellCount;

/** The delimiter row with its characters put right and as many cells as the header has, in the style that it had. */
function mend(typed: string, header: Row): string {
  const row = parseRow(typed.replace(LONG_DASHES, '-').replace(/：/g, ':').replace(/\+/g, '|'));
  const padding = /\| | \|/.test(row.text) ? ' ' : '';
  const cells = row.cells.filter(({ text }) => text !== '' || row.cellCount <= header.cellCount);
  const texts = header.cells.map((_, at) => {
    const text = cells.at(at)?.text ?? '';
    if (/^:?--+:?$/.test(text)) return text;
    return `${text.startsWith(':') ? ':' : ''}---${text.length > 1 && text.endsWith(':') ? ':' : ''}`;
  });
  const inner = texts.join(`${padding}|${padding}`);
  return header.opens || row.opens || texts.length === 1 ? `|${padding}${inner}${padding}|` : inner;
}

/** For a header, something like a delimiter row, and the rows under them. */
export function delimiterFlaw([header, delimiter, ...body]: readonly Row[], options: Options): Flaw | undefined {
  const typed = delimiter.text.trim();
  const columns = header.cellCount;
  const bodyRows = body.filter(isRow);
  const wellTyped = delimiter.cells.every(({ text }) => /^:?-+:?$/.test(text));
  if (!isRow(header) || columns === 0 || looksLikeDelimiter(header.text)) return undefined;
  // Prose with a pipe, over a line of dashes, needs rows under it to be taken for a table.
  if (
    !(isEnclosed(header) && delimiter.pipes.length > 0) &&
    (bodyRows.length === 0 || cellsAsSeen(bodyRows[0]) !== cellsAsSeen(header))
  )
    return undefined;
  if (wellTyped && delimiter.pipes.length > 0) {
    if (cellsAsSeen(header) === delimiter.cellCount) return codePipeFlaw(header, delimiter.cellCount, options);
    const bodyAgrees = bodyRows.length > 0 && bodyRows.every((row) => cellsAsSeen(row) === delimiter.cellCount);
    if (bodyAgrees && columns < delimiter.cellCount) return shortRowFlaw(header, delimiter.cellCount);
  }
  // Any wide or no-break space before the row goes with it, since it would keep the row from being read.
  const { start, end } = rowSpan(delimiter);
  const written = delimiter.text.slice(start - delimiter.offset, end - delimiter.offset);
  const edits = replacement(start, written, mend(typed, header));
  const message = wellTyped
    ? `Delimiter row has ${count(delimiter.cellCount, 'cell')} and the header has ${columns}, so the table does not render`
    : 'Delimiter row is not made of hyphens, colons and pipes, so the table does not render';
  return edits.length > 0 ? flaw('table-delimiter', delimiter, message, 'Repair the delimiter row', edits) : undefined;
}

export function missingDelimiterFlaw(section: Section, block: Block, rows: readonly Row[]): Flaw | undefined {
  const first = rows.findIndex(isEnclosed);
  const run = rows.slice(first);
  const columns = first < 0 ? 0 : run[0].cellCount;
  if (columns < 2 || run.length < 2 || !run.every((row) => isEnclosed(row) && cellsAsSeen(row) === columns))
    return undefined;
  const end = section.lines.end(run[0].line);
  const text = `${newRowAfter(section, block, run[0].line)}|${' --- |'.repeat(columns)}`;
  const message = 'These rows have no delimiter row, so they do not render as a table';
  return flaw(
    'table-missing-delimiter',
    run[0],
    message,
    'Add a delimiter row under the first',
    [{ start: end, end, text }],
    DOUBTFUL,
  );
}
