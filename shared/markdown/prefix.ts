// The quote markers and indentation at the start of a line, read from the line alone.
import { expandTabs } from '../text/width';

export interface Prefixed {
  /** The number of `>` before the text. */
  readonly quotes: number;
  /** The column of the text, counted from after the last `> `. */
  readonly indent: number;
  /** The length of the quote markers. */
  readonly quoteLength: number;
  readonly text: string;
}

/** The columns that indentation takes in Markdown, where a tab stop is always four. */
export const indentWidth = (text: string): number => expandTabs(text, 4).length;

/** Splits a line after at most `depth` quote markers. */
export function readPrefix(line: string, depth = Infinity): Prefixed {
  let quotes = 0;
  let quoteLength = 0;
  let at = 0;
  for (; at < line.length; at++) {
    if (line[at] === '>' && quotes < depth) [quotes, quoteLength] = [quotes + 1, at + (line[at + 1] === ' ' ? 2 : 1)];
    else if (line[at] !== ' ' && line[at] !== '\t') break;
  }
  return { quotes, quoteLength, indent: indentWidth(line.slice(quoteLength, at)), text: line.slice(at).trimEnd() };
}

/** What a new line needs in front of it to stand under the text that follows this prefix. */
export const continuationOf = (prefix: string): string => prefix.replace(/[^>\t]/g, ' ');
