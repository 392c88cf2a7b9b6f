// Tells work that is merely unfinished at a cursor from a fault. It gets no squiggle, and a save leaves it.
import type { Engine } from '../../engine/engine';
import type { Finding } from '../../engine/types';
import { type Span, touches } from '../../text/edits';
import { lineAt } from '../place';
import { unfinishedDrawing } from './drawing';
import { unfinishedFence } from './fence';
import { unfinishedRow } from './row';
import { type TypingPoint, shownSpansOf } from './typing';

/** With more cursors than this, the first ones speak for the rest. Each may cost a check of the document. */
const MOST_CURSORS = 50;

/**
 * Prose that the opt-in rules would take for something else: the first dash of a list under a line of text is a
 * heading's underline, the first marks of emphasis are a bullet or a break, and the space after a word is spare.
 */
function unfinishedProse({ section, line, lineSpan, cursor, block }: TypingPoint): Span | undefined {
  const text = section.lines.at(line);
  if (cursor !== lineSpan.end || block?.fence) return undefined;
  return /^[\s>]*(?:[*_]{1,3}|- ?)$/.test(text) || (block?.type === 'paragraph' && /[\p{L}\p{N}.,;:!?] $/u.test(text))
    ? lineSpan
    : undefined;
}

function spansIn(engine: Engine, text: string, findings: readonly Finding[], cursors: readonly number[]): Span[] {
  const document = engine.parse(text);
  const spans: Span[] = [];
  for (const cursor of cursors.slice(0, MOST_CURSORS)) {
    if (cursor < 0 || cursor > document.text.length) continue;
    if (spans.some(({ start, end }) => start <= cursor && cursor <= end)) continue;
    const { section, offset, line } = lineAt(document, cursor);
    const { lines, blocks } = section;
    const typing: TypingPoint = {
      section,
      offset,
      line,
      document,
      findings,
      cursor,
      lineSpan: { start: offset + lines.start(line), end: offset + lines.end(line) },
      block: blocks.find(({ start, end }) => start <= line && line < end),
    };
    const span =
      unfinishedFence(typing, engine) ??
      unfinishedDrawing(typing, engine.context.options) ??
      unfinishedRow(typing) ??
      unfinishedProse(typing);
    if (span) spans.push(span);
  }
  return spans;
}

/** What a save is to leave, for `FormatRequest.leave`. `cursors` are where someone has been typing. */
export function unfinishedSpans(engine: Engine, text: string, cursors: readonly number[]): Span[] {
  return cursors.length > 0 ? spansIn(engine, text, engine.check(text), cursors) : [];
}

/** The findings of a text, less those that only say that the work at a cursor is not done. */
export function withoutUnfinished(
  findings: Finding[],
  engine: Engine,
  text: string,
  cursors: readonly number[],
): Finding[] {
  const spans = findings.length > 0 ? spansIn(engine, text, findings, cursors) : [];
  const isQuiet = (finding: Finding): boolean =>
    (finding.kind === 'layout' ? [finding.extent] : shownSpansOf(finding)).some((mark) =>
      spans.some((span) => touches(span, mark)),
    );
  return spans.length > 0 ? findings.filter((finding) => !isQuiet(finding)) : findings;
}
