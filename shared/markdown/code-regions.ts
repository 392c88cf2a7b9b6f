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

/** `String.replace` on each stretch of text that is outside fenced code, indented code and code spans. */
export function replaceOutsideCode(
  text: string,
  pattern: string | RegExp,
  replacement: string | ((match: string, ...groups: string[]) => string),
): string {
  const everywhere = typeof pattern === 'string' || pattern.global;
  let result = '';
  let from = 0;
  let done = false;
  for (const { start, end } of [...collect(text, codeIn), { start: text.length, end: text.length }]) {
    const prose = text.slice(from, start);
    if (done || prose === '') result += prose;
    else
      result += everywhere
        ? prose.replaceAll(pattern, replacement as string)
        : prose.replace(pattern, replacement as string);
    done ||= !everywhere && prose.search(pattern) >= 0;
    result += text.slice(start, end);
    from = end;
  }
  return result;
}

/** The text without its fenced code, indented code and code spans. */
export function stripCode(text: string): string {
  return without(text, collect(text, codeIn));
}

/** The text without its fenced code. Code spans and indented code stay. */
export function stripFencedCode(text: string): string {
  return without(text, fencedCodeRanges(text));
}
