import type { Span } from '../text/edits';
import type { Lines } from '../text/lines';
import { firstWhere } from '../text/sorted';
import type { Dialect } from './dialect';

/**
 * `code` is indented code. `html` is also MDX's tags, expressions and modules. `opener` is the first line of a MkDocs
 * admonition or tab, or Pandoc's `:::`. `site-code` is code that only the page's site takes for code, such as what
 * stands between Jekyll's `highlight` tags. `too-deep` is whatever lies past the nesting limit.
 */
export type BlockType =
  | 'paragraph'
  | 'heading'
  | 'fence'
  | 'code'
  | 'table'
  | 'html'
  | 'math'
  | 'site-code'
  | 'opener'
  | 'break'
  | 'definition'
  | 'front-matter'
  | 'too-deep';

/** Lines from `start` up to, and not including, `end`. */
export interface LineRange {
  readonly start: number;
  readonly end: number;
}

export interface Container extends LineRange {
  /** `indent` is a MkDocs admonition or tab, from its opening line on. */
  readonly type: 'quote' | 'list' | 'item' | 'indent';
  readonly parent: Container | undefined;
  /** For a list or an item, the index of the bullet or number in its first line. */
  readonly markerAt: number;
}

export interface FenceInfo {
  /** The opening run of backticks or tildes. */
  readonly marker: string;
  /** The rest of the opening line, trimmed. */
  readonly info: string;
  /** True when the block's last line is its closing fence. */
  readonly closed: boolean;
}

/** A block with no blocks inside it. */
export interface Block extends LineRange {
  readonly type: BlockType;
  readonly container: Container | undefined;
  /** For each line, the length of the containers' prefix. Absent where there is none. Read it with `marginOf`. */
  readonly margins: readonly number[] | undefined;
  readonly fence: FenceInfo | undefined;
}

/** A text with its blocks, in order. Line numbers and offsets count from the start of that text. */
export interface Section extends Dialect {
  readonly lines: Lines;
  readonly blocks: readonly Block[];
  readonly containers: readonly Container[];
  /** In MDX, for the first line of each element that holds blocks, the line after its last. */
  readonly elementEnds?: ReadonlyMap<number, number>;
  /** For `perSection` alone. */
  readonly remembered: unknown[];
}

/** The index of the block that the parser takes a line to be in, or of the next one. */
export const blockIndexAt = ({ blocks }: Section, line: number): number =>
  firstWhere(blocks.length, (index) => blocks[index].end > line);

/** The length of the quote markers, bullets and list indentation before the block's own text on a line. */
export const marginOf = (block: Block, line: number): number => block.margins?.[line - block.start] ?? 0;

/** A line of a block without its containers' prefix. */
export function contentOf(lines: Lines, block: Block, line: number): string {
  return lines.text.slice(lines.start(line) + marginOf(block, line), lines.end(line));
}

/** From the start of the first line to the end of the last, without its line ending. */
export function spanOf(lines: Lines, range: LineRange): Span {
  return { start: lines.start(range.start), end: lines.end(range.end - 1) };
}

/** The language of a fence in lower case: `js` for `js title="a"`, `{js}` and `{.js}`. */
export function languageOf(info: string): string {
  return (/^[{.\s]*([^\s,{}:]*)/.exec(info)?.[1] ?? '').toLowerCase();
}

/** True for a fence tagged `nofix` or `*-nofix`, as its language or after it. */
export const isNoFix = (info: string): boolean => /(?:^|[\s,{.-])nofix(?:$|[\s,}])/i.test(info);
