import type { LimitName } from '../../limits';
import type { RowEdits } from '../write/draft';
import type { Fault } from './faults';

/** Rows that rails tie together, with what is wrong there and what to do about it. */
export interface PartRepair {
  readonly firstRow: number;
  readonly rowCount: number;
  /** Their rows count from `firstRow`, as do those of the edits. */
  readonly faults: readonly Fault[];
  /** Absent where no repair can be trusted. */
  readonly edits: RowEdits | undefined;
  /** The edits of another reading that is about as likely. */
  readonly rival?: RowEdits;
  readonly confidence: number;
  /** The limit that a repair would pass. */
  readonly limit?: LimitName;
  /** True where the search for a repair used up its steps. Any edits are then only an offer. */
  readonly isOverBudget?: boolean;
}

export type PartOutcome = Omit<PartRepair, 'firstRow' | 'rowCount'>;

export const unrepaired = (faults: readonly Fault[]): PartOutcome => ({ faults, edits: undefined, confidence: 0 });
