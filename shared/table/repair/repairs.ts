// What the checks of tables and of would-be tables have in common.
import type { Fix, Problem } from '../../engine/types';
import type { Edit, Span } from '../../text/edits';
import { type TableRow, rowSpan } from '../read/row';

export const TABLE_SURE = 0.9;
export const TABLE_LIKELY = 0.7;
/** Below the default threshold. */
export const TABLE_DOUBTFUL = 0.4;

/** A problem that lacks only its table's extent. */
export interface TableProblem extends Omit<Problem, 'extent' | 'unsettles'> {
  /** The extent, where that is more than one block. */
  readonly reach?: Span;
  /** True where laying the table out would make the fault look meant. */
  readonly holdsLayout?: boolean;
}

export const fix = (title: string, edits: readonly Edit[], confidence = TABLE_SURE): Fix => ({
  title,
  edits,
  confidence,
});

export function flaw(rule: string, row: TableRow, message: string, ...fixes: Fix[]): TableProblem {
  return { rule, message, ...rowSpan(row), fixes };
}

/** What comes of a header and a delimiter row that differ in their number of cells, for the end of a message. */
export const unevenOutcome = ({ facts }: TableRow): string =>
  facts.unevenDelimiter === 'no table' ? 'the table does not render' : 'the table has the wrong number of columns';

export const insertion = (at: number, text: string): Edit => ({ start: at, end: at, text });

export const removal = (start: number, end: number): Edit => ({ start, end, text: '' });
