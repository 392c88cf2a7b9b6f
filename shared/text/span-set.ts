import type { Span } from './edits';

/** A set of offsets, made of spans, that answers overlap questions in logarithmic time. */
export class SpanSet {
  private readonly spans: { start: number; end: number }[] = [];

  constructor(spans: readonly Span[]) {
    for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
      const last = this.spans.at(-1);
      if (last && start <= last.end) last.end = Math.max(last.end, end);
      else this.spans.push({ start, end });
    }
  }

  overlaps({ start, end }: Span): boolean {
    let low = 0;
    let high = this.spans.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.spans[middle].end <= start) low = middle + 1;
      else high = middle;
    }
    return low < this.spans.length && this.spans[low].start < end;
  }
}
