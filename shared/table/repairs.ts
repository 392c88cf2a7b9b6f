// What the checks of tables and of would-be tables have in common.
import type { Problem } from '../engine/types';
import type { Options } from '../options/types';
import type { Edit, Span } from '../text/edits';
import { count } from '../text/plural';
import { type Row, rowSpan, withCodeWhole } from './row';

export const SURE = 0.9;
export const LIKELY = 0.7;
/** Below the default threshold. */
export const DOUBTFUL = 0.4;

/** A problem that lacks only its table's extent. */
export type Flaw = Omit<Problem, 'extent'> & { readonly reach?: Span };

export function flaw(
  rule: string,
  row: Row,
  message: string,
  title: string,
  edits: readonly Edit[],
  confidence = SURE,
): Flaw {
  return { rule, message, ...rowSpan(row), fixes: [{ title, edits, confidence }] };
}

export function shortRowFlaw(row: Row, columns: number): Flaw {
  const { end } = rowSpan(row);
  const text = (row.closes || row.cellCount === 0 ? '' : ' |') + '  |'.repeat(columns - row.cellCount);
  const message = `Row has ${count(row.cellCount, 'cell')}, and the table has ${count(columns, 'column')}`;
  return flaw('table-short-row', row, message, 'Add the missing cells', [{ start: end, end, text }]);
}

/** The flaw of a row that has the right cells, or too few, once its code spans are read whole. */
export function codePipeFlaw(row: Row, columns: number, { escapeCodePipes }: Options): Flaw | undefined {
  const whole = escapeCodePipes ? withCodeWhole(row) : row;
  if (whole === row || whole.cellCount > columns) return undefined;
  const kept = new Set(whole.pipes);
  const inCode = row.pipes.filter((pipe) => !kept.has(pipe));
  // Lone backticks in two cells pair up as well. A pipe with no padding is what tells code from that.
  const unpadded =
    inCode.every((pipe) => row.text[pipe - 1] !== ' ' && row.text[pipe + 1] !== ' ') && /\s\|\s/.test(row.text);
  if (!(row.cellCount > columns && whole.cellCount === columns) && !unpadded) return undefined;
  const edits = inCode.map((pipe) => ({ start: row.offset + pipe, end: row.offset + pipe, text: '\\' }));
  const { start } = edits[0];
  return {
    ...flaw('table-code-pipe', row, 'This pipe splits the cell, even inside a code span', 'Escape the pipe', edits),
    start,
    end: start + 1,
  };
}
