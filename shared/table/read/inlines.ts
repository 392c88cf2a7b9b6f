// The stretches of a row in which a renderer takes a pipe for text.
import type { PipeHolder, TableFacts } from '../../flavors/facts';
import { codeSpans, mask } from '../../markdown/code-spans';
import type { Span } from '../../text/edits';

export const spansOf = (text: string, pattern: RegExp): Span[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => ({ start: index, end: index + found.length }));

/** Each is looked for outside code spans. The bounds keep a line of many openers from costing a square. */
const PATTERNS: Record<Exclude<PipeHolder, 'code span'>, RegExp> = {
  // No space inside either dollar and no digit after the second, so prices are no formula. Also a TeX command.
  formula: /(?<!\\)(?:\$\$[^$]+\$\$|\$(?!\s)(?:\\[^]|[^$\\]){1,2000}(?<![ \t])\$(?!\d)|\\[a-z]+\{[^{}]*\})/gi,
  tag: /<!--[^]{0,1000}?-->|<[a-z][\w-]*(?:\s+[\w:-]+(?:=(?:"[^"]{0,1000}"|'[^']{0,1000}'|[^\s"'<>]+))?)+\s*\/?>/gi,
  'code element': /<code\b.{0,1000}?<\/code>/g,
};

/** In the order of their starts. */
export function wholeSpans(text: string, { keepsWhole }: TableFacts): Span[] {
  if (keepsWhole.length === 0 || !/[`$<\\]/.test(text)) return [];
  const code = codeSpans(text);
  const rest = mask(text, code, '`');
  return keepsWhole
    .flatMap((inline) => (inline === 'code span' ? code : spansOf(rest, PATTERNS[inline])))
    .sort((a, b) => a.start - b.start);
}

/** The pipes that are in none of the spans. Both are in order. */
export function outside(pipes: readonly number[], spans: readonly Span[]): number[] {
  let next = 0;
  return pipes.filter((pipe) => {
    while (next < spans.length && spans[next].end <= pipe) next++;
    return next === spans.length || pipe < spans[next].start;
  });
}

/** Replaces a string in a cell's text, except in the spans that the renderer keeps whole. */
export function replaceOutsideWhole(text: string, facts: TableFacts, from: string, to: string): string {
  const masked = mask(text, wholeSpans(text, facts), ' ');
  return text.replaceAll(from, (found, at: number) => (masked.startsWith(found, at) ? to : found));
}
