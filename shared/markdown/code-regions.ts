// Finding and skipping code, for tools that work on the rest of a document.
import { type Span, applyEdits, shift } from '../text/edits';
import { type Block, type Section, spanOf } from './blocks';
import { codeSpans } from './code-spans';
import { parseDocument } from './document';

function collect(text: string, spansIn: (block: Block, section: Section) => readonly Span[]): Span[] {
  return parseDocument(text).sections.flatMap(({ offset, section }) =>
    section.blocks.flatMap((block) => spansIn(block, section).map((span) => shift(span, offset))),
  );
}

function fenceSpan(block: Block, { lines }: Section): Span[] {
  if (!block.fence) return [];
  const { start, end } = spanOf(lines, block);
  return [{ start: lines.text.indexOf(block.fence.marker, start), end }];
}

function codeIn(block: Block, section: Section): Span[] {
  const { start, end } = spanOf(section.lines, block);
  const text = section.lines.text.slice(start, end);
  if (block.type === 'code') return [{ start: start + (block.margins?.[0] ?? 0), end }];
  if (block.type !== 'paragraph' && block.type !== 'heading' && block.type !== 'table')
    return fenceSpan(block, section);
  // A code span may run over the lines of a paragraph, but not from one row of a table to the next.
  return [...text.matchAll(block.type === 'table' ? /[^\n\r]+/g : /[^]+/g)].flatMap(({ 0: piece, index }) =>
    codeSpans(piece).map((span) => shift(span, start + index)),
  );
}

const without = (text: string, spans: readonly Span[]): string =>
  applyEdits(
    text,
    spans.map((span) => ({ ...span, text: '' })),
  );

/** Each fenced block, as UTF-16 offsets from its opening fence to the end of its closing one. */
export function fencedCodeRanges(text: string): { start: number; end: number }[] {
  return collect(text, fenceSpan);
}

/** Gives each stretch of text between code to a function, and puts what it returns in its place. */
function mapOutsideCode(text: string, change: (prose: string) => string): string {
  let result = '';
  let from = 0;
  for (const { start, end } of [...collect(text, codeIn), { start: text.length, end: text.length }]) {
    const changed: unknown = start > from ? change(text.slice(from, start)) : '';
    if (typeof changed !== 'string') throw new TypeError(`The function must return a string, not ${typeof changed}`);
    result += changed + text.slice(start, end);
    from = end;
  }
  return result;
}

type Replacement = string | ((match: string, ...groups: string[]) => string);

/** Calls a function on each stretch of text that is outside fenced code, indented code and code spans. */
export function replaceOutsideCode(text: string, change: (prose: string) => string): string;
/** `String.replace` on each stretch of text that is outside fenced code, indented code and code spans. */
export function replaceOutsideCode(text: string, pattern: string | RegExp, replacement: Replacement): string;
export function replaceOutsideCode(
  text: string,
  pattern: string | RegExp | ((prose: string) => string),
  replacement?: Replacement,
): string {
  if (typeof pattern === 'function') return mapOutsideCode(text, pattern);
  if (replacement === undefined) throw new TypeError('Give a function, or a pattern and its replacement');
  if (typeof pattern === 'string' || pattern.global)
    return mapOutsideCode(text, (prose) => prose.replaceAll(pattern, replacement as string));
  let done = false;
  return mapOutsideCode(text, (prose) => {
    if (done) return prose;
    done = prose.search(pattern) >= 0;
    return prose.replace(pattern, replacement as string);
  });
}

/** The text without its fenced code, indented code and code spans. */
export function stripCode(text: string): string {
  return without(text, collect(text, codeIn));
}

/** The text without its fenced code. Code spans and indented code stay. */
export function stripFencedCode(text: string): string {
  return without(text, fencedCodeRanges(text));
}
