// Which parts of a text have been touched since an older version of it.
//
// The lines that differ do not tell that alone. A deleted row leaves no line behind, and where a new drawing starts
// with the same lines as the old one below it, a diff may take those for the new ones. So the lines only say where to
// look, and a faulty block there is left alone if the old text has the very same block, with the same fault.
import {
  type Engine,
  type Finding,
  type FormatRequest,
  Lines,
  type Span,
  SpanSet,
  composeEdits,
  groupBy,
} from '../../shared/host';
import { changesOf } from '../line-diff';

/** A text's lines without their endings and its BOM, which git may have converted. */
export const plainLines = (text: string): string[] => text.replace(/^\ufeff/, '').split(/\r\n?|\n/);

/** The findings of a text, one for each block and rule. Those with the same rule and the same block text are together. */
function faultsIn(text: string, findings: readonly Finding[]): Map<string, Finding[]> {
  const distinct = new Map(findings.map((one) => [`${one.rule} ${one.extent.start} ${one.extent.end}`, one]));
  return groupBy([...distinct.values()], ({ rule, extent }) =>
    [rule, ...plainLines(text.slice(extent.start, extent.end))].join('\n'),
  );
}

/** A fence that is deleted or added may show as a fault far away, at the fence that was its partner. */
const isBrokenFence = ({ rule, unsettles }: Finding): boolean => rule.startsWith('fence-') && unsettles !== undefined;

/** The gap between a span and the nearest of some others. It is negative where they overlap. */
const distance = ({ start, end }: Span, others: readonly Span[]): number =>
  others.reduce((least, other) => Math.min(least, Math.max(other.start - end, start - other.end)), Infinity);

/** Enough to select a finding's block. Its whole extent could select other blocks inside it. */
const pointIn = ({ extent: { start } }: Finding): Span => ({ start, end: start });

/** Most repairs stay in their block. One that does not is followed for this many passes. */
const MOST_PASSES = 5;

type FormatResult = ReturnType<Engine['format']>;

export class Touched {
  private oldFaults: Map<string, Finding[]> | undefined;

  constructor(
    private readonly oldText: string,
    private readonly oldEngine: Engine,
    private readonly engine: Engine,
  ) {}

  /** Spans of a text that touch each changed block, and no other. */
  spansIn(text: string): Span[] {
    const lines = new Lines(text);
    const spanOf = (first: number, last: number): Span => ({ start: lines.start(first), end: lines.end(last) });
    const changes = changesOf(plainLines(this.oldText), plainLines(text));
    if (changes.length === 0) return [];
    const changed = changes.flatMap(({ newStart, newEnd }) =>
      Array.from({ length: newEnd - newStart }, (_, at) => spanOf(newStart + at, newStart + at)),
    );
    const near = new SpanSet(changes.map(({ newStart, newEnd }) => spanOf(Math.max(0, newStart - 1), newEnd)));
    const isNear = (finding: Finding): boolean => near.touches(finding.extent) || isBrokenFence(finding);
    const findings = this.engine.check(text);
    if (!findings.some(isNear)) return changed;

    const oldFaults = (this.oldFaults ??= faultsIn(this.oldText, this.oldEngine.check(this.oldText)));
    const places = changes.map(({ newStart, newEnd }) => ({
      start: lines.start(newStart),
      end: lines.start(newEnd) - 1,
    }));
    const old: Span[] = [];
    const fresh: Span[] = [];
    for (const [key, copies] of faultsIn(text, findings)) {
      // Where there are more copies of a block than before, those nearest to a change are the new ones.
      const oldCopies = oldFaults.get(key)?.length ?? 0;
      if (oldCopies > 0 && oldCopies < copies.length)
        copies.sort((a, b) => distance(b.extent, places) - distance(a.extent, places));
      copies.forEach((one, at) => {
        if (at < oldCopies) old.push(one.extent);
        else if (isNear(one)) fresh.push(pointIn(one));
      });
    }
    const untouched = new SpanSet(old);
    return this.withPartners(changed.filter((line) => !untouched.touches(line)).concat(fresh), findings);
  }

  /**
   * Formats the requested spans. A repair can reach into another block, as one of nested fences does. That block then
   * differs from the old text too, and the next check would report its faults, so they are repaired as well.
   */
  format(text: string, request: FormatRequest): FormatResult {
    const first = this.engine.format(text, request);
    let [result, last] = [first, first];
    for (let passes = 1; passes < MOST_PASSES && last.edits.length > 0; passes++) {
      last = this.engine.format(result.text, { ...request, ranges: this.spansIn(result.text) });
      result = { ...last, edits: composeEdits(result.edits, result.text, last.edits), unsettled: first.unsettled };
    }
    return result;
  }

  /** One fix may mend several blocks, and is never made in part. A check has to name them all. */
  private withPartners(spans: readonly Span[], findings: readonly Finding[]): Span[] {
    const selection = new SpanSet(spans);
    const applied = findings.filter((one) => this.engine.applies(one));
    const fixes = new Set(applied.flatMap((one) => (selection.touches(one.extent) ? one.fixes[0] : [])));
    return spans.concat(applied.filter((one) => fixes.has(one.fixes[0])).map(pointIn));
  }
}
