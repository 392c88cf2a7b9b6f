import { type Edit, growth } from '../text/edits';
import type { Finding, Fix } from './types';

/** The best fixes of some findings, to be made at once. A fix that reaches into an earlier one waits for the next round. */
export class Round {
  /** Edits that make the change, and may be large. */
  readonly rewrites: Edit[] = [];
  readonly isTooLong: boolean;
  private readonly fixes: Fix[] = [];
  private waiting = false;

  /** `room` is how much longer the text may become. Past that, no more is worked out. */
  constructor(findings: readonly Finding[], room = Infinity) {
    const changes: { fix: Fix; edits: readonly Edit[] }[] = [];
    for (const fix of new Set(findings.map((finding) => finding.fixes[0]))) {
      const { rewrite } = fix;
      const edits = rewrite ? [rewrite] : fix.edits;
      if (edits.length > 0) changes.push({ fix, edits });
      for (const edit of edits) room -= growth(edit);
      if (room < 0) break;
    }
    this.isTooLong = room < 0;
    changes.sort((a, b) => a.edits[0].start - b.edits[0].start);
    for (const { fix, edits } of changes) {
      if (edits[0].start > (this.rewrites.at(-1)?.end ?? -1)) {
        this.fixes.push(fix);
        for (const edit of edits) this.rewrites.push(edit);
      } else this.waiting = true;
    }
  }

  get isEmpty(): boolean {
    return this.fixes.length === 0;
  }

  /** True when no round need follow. */
  get isFinal(): boolean {
    return !this.waiting && this.fixes.every((fix) => fix.isFinal?.());
  }

  /** The same change in the smallest edits. */
  get edits(): Edit[] {
    const edits: Edit[] = [];
    for (const fix of this.fixes) for (const edit of fix.edits) edits.push(edit);
    return edits;
  }
}
