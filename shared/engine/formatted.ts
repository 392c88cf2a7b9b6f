import { type Edit, composeEdits } from '../text/edits';
import type { Source } from '../text/pieces';
import type { Round } from './round';
import type { Finding } from './types';

export interface Step {
  readonly before: Source;
  readonly round: Round;
}

/**
 * Most callers want the text or the edits, so each is worked out when it is read. It is a class because the getters
 * of an object literal outlive minor garbage collections, and keep the whole document alive with them.
 */
export class Formatted {
  /** `limits` are the places in `text` that were left untouched because they are past a limit. */
  constructor(
    private readonly result: Source,
    readonly limits: readonly Finding[],
    private readonly steps: readonly Step[] = [],
  ) {}

  get text(): string {
    return this.result.toString();
  }

  /** The small edits that turn the input into `text`. */
  get edits(): readonly Edit[] {
    return this.steps.reduce((made: Edit[], { before, round }) => composeEdits(made, before, round.edits), []);
  }
}
