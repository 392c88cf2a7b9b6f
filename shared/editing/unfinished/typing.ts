import type { Finding } from '../../engine/types';
import type { Block } from '../../markdown/blocks';
import type { Document } from '../../markdown/document';
import { type Span, touches } from '../../text/edits';
import type { LinePlace } from '../place';

/** One cursor, with what is around it. Spans are in the document's offsets. */
export interface TypingPoint extends LinePlace {
  readonly document: Document;
  readonly findings: readonly Finding[];
  readonly cursor: number;
  /** The cursor's line, without its ending. */
  readonly lineSpan: Span;
  /** The block on that line. */
  readonly block: Block | undefined;
}

/** Everywhere that a finding is shown. */
export const shownSpansOf = (finding: Finding): readonly Span[] => [finding, ...(finding.related ?? [])];

/** True when a finding is shown on a line, or formatting would change the line for it. */
export const concerns = (finding: Finding, line: Span): boolean =>
  [...shownSpansOf(finding), ...(finding.fixes.at(0)?.edits ?? [])].some((span) => touches(span, line));

export const spanOfAll = (spans: readonly Span[]): Span =>
  spans.reduce((all, { start, end }) => ({ start: Math.min(all.start, start), end: Math.max(all.end, end) }));
