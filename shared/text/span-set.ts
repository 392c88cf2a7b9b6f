import type { Span } from './edits';
import { firstAbove } from './sorted';

/** A set of offsets, made of spans, that answers overlap questions in logarithmic time. */
export class SpanSet {
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(spans: readonly Span[]) {
    const { starts, ends } = this;
    for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
      const last = ends.length - 1;
      if (last >= 0 && start <= ends[last]) ends[last] = Math.max(ends[last], end);
      else {
        starts.push(start);
        ends.push(end);
      }
    }
  }

  /** In order, with those that touch joined. */
  get spans(): Span[] {
    return this.starts.map((start, at) => ({ start, end: this.ends[at] }));
  }

  /** Like `overlaps`, but sharing only an end point counts too. */
  touches({ start, end }: Span): boolean {
    return this.overlaps({ start: start - 1, end: end + 1 });
  }

  overlaps({ start, end }: Span): boolean {
    const next = firstAbove(this.ends, start);
    return next < this.starts.length && this.starts[next] < end;
  }
}
