import type { Span } from '../text/edits';

/** The code spans of inline text, backticks included, in linear time. */
export function codeSpans(text: string): Span[] {
  const runs = Array.from(text.matchAll(/`+/g), ({ 0: run, index }) => ({ start: index, end: index + run.length }));
  // For each length, the runs that have it, from the last to the first.
  const byLength = new Map<number, number[]>();
  for (let at = runs.length - 1; at >= 0; at--) {
    const length = runs[at].end - runs[at].start;
    const same = byLength.get(length);
    if (same) same.push(at);
    else byLength.set(length, [at]);
  }
  const spans: Span[] = [];
  for (let at = 0; at < runs.length; at++) {
    let backslashes = 0;
    while (text[runs[at].start - 1 - backslashes] === '\\') backslashes++;
    const start = runs[at].start + (backslashes % 2);
    const closers = byLength.get(runs[at].end - start) ?? [];
    while (closers.length > 0 && closers[closers.length - 1] <= at) closers.pop();
    if (closers.length === 0) continue;
    at = closers[closers.length - 1];
    spans.push({ start, end: runs[at].end });
  }
  return spans;
}

/** The text with each character of the spans replaced by a filler, so that a search finds only what is outside them. */
export function mask(text: string, spans: readonly Span[], filler: string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    if (end <= copied) continue;
    pieces.push(text.slice(copied, Math.max(copied, start)), filler.repeat(end - Math.max(copied, start)));
    copied = end;
  }
  return pieces.join('') + text.slice(copied);
}
