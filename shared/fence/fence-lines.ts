// Every line that could be a fence, read without trusting the parser: after one bad fence, it is wrong about the rest.
import type { Section } from '../markdown/blocks';
import { type Prefixed, indentWidth, readPrefix } from '../markdown/prefix';
import type { Lines } from '../text/lines';

export interface FenceLine extends Prefixed {
  readonly line: number;
  /** The index of the marker in its line. */
  readonly at: number;
  readonly marker: string;
  readonly info: string;
  /** True when a bullet or number stands before it, so that it can only open a block. */
  readonly startsItem: boolean;
  /** True where it may well be text: inside HTML or indented code. */
  readonly optional: boolean;
}

const FENCE = /^((?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
const ITEM = /^(?:[-*+]|\d{1,9}[.)]) {1,4}(?=\S)/;
/** Longer prefixes and info strings than this are not fences that anyone wrote. */
const LONGEST = 1000;
/** How far above a fence its list item may start. */
const ITEM_LOOK_BACK = 60;

export function readFenceLine(text: string, line: number, optional = false): FenceLine | undefined {
  const match = text.length <= LONGEST && (text.includes('```') || text.includes('~~~')) ? FENCE.exec(text) : null;
  if (!match) return undefined;
  const [, prefix, marker, rest] = match;
  const quoteLength = /^.*> ?/.exec(prefix)?.[0].length ?? 0;
  // `~~~ note ~~~` is decoration.
  if (rest.includes('~~~')) return undefined;
  return {
    line,
    at: prefix.length,
    marker,
    // A no-break or wide space after a fence keeps it from closing anything, as a language does.
    info: rest.trim() || rest.replace(/[ \t]/g, ''),
    quotes: prefix.split('>').length - 1,
    quoteLength,
    indent: indentWidth(prefix.slice(quoteLength)),
    text: marker + rest,
    startsItem: /[^ \t>]/.test(prefix),
    optional,
  };
}

export function findFenceLines({ lines, blocks }: Section): FenceLine[] {
  const found: FenceLine[] = [];
  for (const { type, start, end } of blocks) {
    for (let line = start; line < end && type !== 'front-matter'; line++) {
      const fence = readFenceLine(lines.at(line), line, type !== 'fence');
      if (fence) found.push(fence);
    }
  }
  return found;
}

/** The column at which the content of the list item around a fence starts; 0 outside a list. */
export function itemIndentOf(lines: Lines, fence: FenceLine): number {
  if (fence.startsItem) return fence.indent;
  let below = fence.indent;
  for (let line = fence.line - 1; below > 0 && line >= Math.max(0, fence.line - ITEM_LOOK_BACK); line--) {
    const { indent, text } = readPrefix(lines.at(line), fence.quotes);
    if (text === '' || indent >= below) continue;
    const content = indent + (ITEM.exec(text)?.[0].length ?? Infinity);
    if (content <= below) return content;
    below = indent;
  }
  return below >= 4 ? below : 0;
}
