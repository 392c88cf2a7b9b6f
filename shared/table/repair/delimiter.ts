// A header and a delimiter row that keep a table from being one. Where the two disagree, the body decides.
import type { Fix } from '../../engine/types';
import type { Block, Section } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { replacement } from '../../text/edits';
import { count } from '../../text/plural';
import { hasDoubledOpening, shortHeaderFlaw, straySpaceFlaw, surplusHeaderFlaw } from './cell-count';
import { fits, innerPipeFlaw, unlessLosing, wikilinkFlaw, withSpansWhole, withSureSpansWhole } from './inner-pipes';
import { type TableProblem, TABLE_DOUBTFUL, TABLE_SURE, fix, flaw, insertion, removal, unevenOutcome } from './repairs';
import { type TableRow, isDelimiterRow, isEnclosed, isPadded, isRow, parseRow, rowSpan, trimmed } from '../read/row';
import { newRowAfter } from '../read/table';
import { type Alignment, alignmentOf } from '../write/layout';

const LONG_DASHES = /[—–−‒―─－]/g;
const DELIMITERS: Record<Alignment, string> = { none: '---', left: ':---', right: '---:', center: ':---:' };

/** True for a line made only of what a delimiter row is made of, or is mistyped with. */
export const looksLikeDelimiter = (text: string): boolean =>
  /^[\s|+:：—–−‒―─－-]+$/.test(text) && /[—–−‒―─－-]/.test(text);

/** The delimiter row with its characters put right. */
const retyped = ({ text, facts }: TableRow): TableRow =>
  parseRow(text.replace(/\s/g, ' ').trim().replace(LONG_DASHES, '-').replace(/：/g, ':').replace(/\+/g, '|'), facts);

/** Gives a delimiter row so many cells, in the style that it had. */
function mend(delimiter: TableRow, header: TableRow, columns: number, confidence: number): Fix {
  const row = retyped(delimiter);
  const padding = isPadded(row) ? ' ' : '';
  const cells = row.cells.filter(({ text }) => text !== '' || row.cellCount <= columns);
  const alignments = new Set(cells.filter(({ text }) => text !== '').map(({ text }) => alignmentOf(text)));
  const [shared = 'none'] = alignments.size === 1 ? alignments : [];
  const texts = Array.from({ length: columns }, (_, at) => {
    const text = cells.at(at)?.text ?? '';
    return /^:?--+:?$/.test(text) ? text : DELIMITERS[text === '' ? shared : alignmentOf(text)];
  });
  const inner = texts.join(`${padding}|${padding}`);
  const wanted = header.opens || row.opens || columns === 1 ? `|${padding}${inner}${padding}|` : inner;
  // Any wide or no-break space before the row goes with it, since it would keep the row from being read.
  const { start, end } = rowSpan(delimiter);
  const written = delimiter.text.slice(start - delimiter.offset, end - delimiter.offset);
  return fix('Repair the delimiter row', replacement(start, written, wanted), confidence);
}

/** For a table in which the header and all the body start with `||`, and the delimiter row has no cell for that. */
function doubledOpeningFlaw(
  header: TableRow,
  delimiter: TableRow,
  body: readonly TableRow[],
  columns: number,
): TableProblem | undefined {
  if (header.cellCount !== columns + 1 || ![header, ...body].every(hasDoubledOpening)) return undefined;
  const edits = [header, delimiter, ...body]
    .filter(hasDoubledOpening)
    .map(({ offset, pipes }) => removal(offset + pipes[0], offset + pipes[1]));
  const message = 'The rows start with a doubled pipe, so ' + unevenOutcome(header);
  return flaw('table-surplus-cells', header, message, fix('Remove the doubled pipes', edits));
}

/** True for lines that are no table on GitHub, and that the page's own renderer takes for one as they are. */
function rendersAsWritten(header: TableRow, delimiter: TableRow): boolean {
  const { allowsPlusInDelimiter, unevenDelimiter, hasDrawnTables } = header.facts;
  // Runs of dashes with spaces between them, or one under a line of text, rule off the columns of a simple table.
  if (/^[\s-]+$/.test(delimiter.text)) return hasDrawnTables && (!isEnclosed(header) || /-\s+-/.test(delimiter.text));
  const read = allowsPlusInDelimiter
    ? parseRow(delimiter.text.replace(/(?<=[-:] *)\+(?= *[-:])/g, '|'), header.facts)
    : delimiter;
  const hasPipe = delimiter.pipes.length > 0 || unevenDelimiter !== 'does no harm';
  return (
    hasPipe &&
    isDelimiterRow(read) &&
    (unevenDelimiter === 'does no harm' || (read !== delimiter && read.cellCount === header.cellCount))
  );
}

/** For a header, something like a delimiter row, and the rows under them. */
export function delimiterFlaw(
  [header, delimiter, ...rest]: readonly TableRow[],
  options: Options,
): TableProblem | undefined {
  const body = rest.filter(isRow);
  if (!isRow(header) || header.cellCount === 0 || looksLikeDelimiter(header.text)) return undefined;
  if (rendersAsWritten(header, delimiter)) return undefined;
  // A row that has so many cells only because its code is split does not speak for that many.
  const meant = body.map(withSureSpansWhole);
  const votes = (columns: number): number => meant.filter((row) => fits(row, columns)).length;
  const seen = withSpansWhole(trimmed(header)).cellCount;
  const headings = votes(seen) >= votes(header.cellCount) ? seen : header.cellCount;
  // Prose with a pipe, over a line of dashes, needs rows under it to be taken for a table.
  const isPlainly = isEnclosed(trimmed(header)) && delimiter.pipes.length > 0;
  const typed = retyped(delimiter);
  const drawn = typed.pipes.length > 0 ? typed.cells.filter(({ text }) => text !== '').length : headings;
  if (!isPlainly && !(body.length > 0 && (fits(body[0], headings) || (drawn > 1 && fits(body[0], drawn)))))
    return undefined;

  const doubled = doubledOpeningFlaw(header, delimiter, body, drawn);
  if (doubled) return doubled;
  const wellTyped = isDelimiterRow(delimiter);
  if (wellTyped && header.cellCount === drawn) return wikilinkFlaw(header, drawn);
  if (wellTyped && fits(header, drawn) && votes(drawn) >= votes(header.cellCount))
    return unlessLosing(straySpaceFlaw(header, drawn) ?? innerPipeFlaw(header, delimiter, options), body, drawn);
  const isHeaderOdd = votes(drawn) > votes(headings);
  if (wellTyped && isHeaderOdd) {
    const widen = mend(delimiter, header, header.cellCount, TABLE_DOUBTFUL);
    const found =
      header.cellCount < drawn
        ? shortHeaderFlaw(header, delimiter, body)
        : (straySpaceFlaw(header, drawn) ?? surplusHeaderFlaw(header, drawn, widen));
    return unlessLosing(found, body, drawn);
  }

  const columns = isHeaderOdd ? drawn : headings;
  const isClose = columns !== drawn && body.length > 0 && votes(columns) === votes(drawn);
  // `--+--` with a line such as `(3 rows)` at the end is what a database has printed.
  const isPrinted = delimiter.pipes.length === 0 && typed.pipes.length > 0 && body.length < rest.length;
  const mended = mend(delimiter, header, columns, isClose || isPrinted ? TABLE_DOUBTFUL : TABLE_SURE);
  const message = wellTyped
    ? `Delimiter row has ${count(delimiter.cellCount, 'cell')} and the header has ${columns}, so ${unevenOutcome(header)}`
    : 'Delimiter row is not made of hyphens, colons and pipes, so the table does not render';
  return mended.edits.length > 0
    ? unlessLosing(flaw('table-delimiter', delimiter, message, mended), body, columns)
    : undefined;
}

export function missingDelimiterFlaw(
  section: Section,
  block: Block,
  rows: readonly TableRow[],
): TableProblem | undefined {
  const first = rows.findIndex(isEnclosed);
  const run = rows.slice(first);
  const columns = first < 0 ? 0 : run[0].cellCount;
  if (
    section.facts.allowsNoHeader ||
    columns < 2 ||
    run.length < 2 ||
    isDelimiterRow(run[0]) ||
    // Under the end of a wrapped row, they belong to the table above.
    rows[first - 1]?.closes ||
    !run.every((row) => isEnclosed(row) && fits(row, columns))
  )
    return undefined;
  const text = `${newRowAfter(section, block, run[0].line)}|${' --- |'.repeat(columns)}`;
  const edits = [insertion(section.lines.end(run[0].line), text)];
  const message = 'These rows have no delimiter row, so they do not render as a table';
  return flaw(
    'table-missing-delimiter',
    run[0],
    message,
    fix('Add a delimiter row under the first', edits, TABLE_DOUBTFUL),
  );
}
