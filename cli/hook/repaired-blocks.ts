// The blocks that a repair has changed, as they now stand in the file.
import { type Edit, type Finding, Lines, SpanSet, mapSpans, touches } from '../../shared/host';

export interface RepairedBlock {
  /** The number of its first line, counted from 1. */
  readonly line: number;
  readonly lines: readonly string[];
  /** The rules whose findings were mended in it. */
  readonly rules: readonly string[];
  /** The indexes in `lines` of those that changed. */
  readonly changed: readonly number[];
}

/** `text` is the result of `edits`, which mend `findings`. */
export function repairedBlocks(
  { text, edits }: { text: string; edits: readonly Edit[] },
  findings: readonly Finding[],
): RepairedBlock[] {
  const lines = new Lines(text);
  const extents = mapSpans(
    findings.map(({ extent }) => extent),
    edits,
  );
  const edited = new SpanSet(mapSpans(edits, edits));
  const wholeLines = [...extents, ...edited.spans].map(({ start, end }) => ({
    start: lines.start(lines.lineOf(start)),
    end: lines.end(lines.lineOf(Math.max(start, end - 1))),
  }));
  return new SpanSet(wholeLines).spans
    .filter((block) => edited.touches(block))
    .map((block) => {
      const first = lines.lineOf(block.start);
      const numbers = Array.from({ length: lines.lineOf(block.end) - first + 1 }, (_, at) => first + at);
      return {
        line: first + 1,
        lines: numbers.map((line) => lines.at(line).replace(/^\ufeff/, '')),
        rules: [...new Set(findings.flatMap(({ rule }, at) => (touches(extents[at], block) ? rule : [])))],
        changed: numbers.flatMap((line, at) =>
          edited.touches({ start: lines.start(line), end: lines.end(line) }) ? at : [],
        ),
      };
    });
}
