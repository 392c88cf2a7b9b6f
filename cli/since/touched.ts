// Which parts of a text have been touched since an older version of it.
//
// The lines that differ do not tell that alone. A deleted row leaves no line behind, and where a new drawing starts
// with the same lines as the old one below it, a diff may take those for the new ones. So the lines only say where to
// look, and a faulty block there is left alone if the old text has the very same block, with the same fault.
import { type Engine, type Finding, Lines, type Span, SpanSet, groupBy } from '../../shared/host';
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

/** Gives a way to find the spans of a text that touch each changed block, and no other. */
export function touchedSince(oldText: string, oldEngine: Engine, engine: Engine): (text: string) => Span[] {
  const oldLines = plainLines(oldText);
  let oldFaults: Map<string, Finding[]> | undefined;
  return (text) => {
    const lines = new Lines(text);
    const spanOf = (first: number, last: number): Span => ({ start: lines.start(first), end: lines.end(last) });
    const changes = changesOf(oldLines, plainLines(text));
    if (changes.length === 0) return [];
    const changed = changes.flatMap(({ newStart, newEnd }) =>
      Array.from({ length: newEnd - newStart }, (_, at) => spanOf(newStart + at, newStart + at)),
    );
    const near = new SpanSet(changes.map(({ newStart, newEnd }) => spanOf(Math.max(0, newStart - 1), newEnd)));
    // A lost fence may show as a fault far below, in the text that it puts in doubt.
    const isNear = ({ extent, unsettles = extent }: Finding): boolean =>
      near.touches(extent) || near.touches(unsettles);
    const findings = engine.check(text);
    if (!findings.some(isNear)) return changed;

    oldFaults ??= faultsIn(oldText, oldEngine.check(oldText));
    const changedSet = new SpanSet(changed);
    const rank = (one: Finding): number => Number(isNear(one)) + Number(changedSet.touches(one.extent));
    const kept: Span[] = [];
    const fresh: Span[] = [];
    for (const [key, copies] of faultsIn(text, findings)) {
      // Where there are more copies of a block than before, those on changed lines are the new ones.
      const oldCopies = oldFaults.get(key)?.length ?? 0;
      copies.sort((a, b) => rank(a) - rank(b));
      copies.forEach((one, at) => {
        if (at < oldCopies) kept.push(one.extent);
        else if (isNear(one)) fresh.push({ start: one.extent.start, end: one.extent.start });
      });
    }
    const keptSet = new SpanSet(kept);
    return changed.filter((line) => !keptSet.touches(line)).concat(fresh);
  };
}
