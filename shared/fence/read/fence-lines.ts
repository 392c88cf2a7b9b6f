// Every line that could be a fence, read without trusting the parser: after one bad fence, it is wrong about the rest.
import type { Section } from '../../markdown/blocks';
import { type Prefixed, indentWidth, readPrefix } from '../../markdown/prefix';
import type { Lines } from '../../text/lines';
import { type Says, codeIn, whatItSays } from './info';

export interface FenceLine extends Prefixed {
  readonly line: number;
  /** The index of the marker in its line. */
  readonly at: number;
  readonly marker: string;
  readonly info: string;
  readonly says: Says;
  /** True when a bullet or number stands before it, so that it can only open a block. */
  readonly startsItem: boolean;
  /** True where it may well be text: inside HTML or indented code. */
  readonly optional: boolean;
  /** Why it is no fence as it stands, though it may be meant as one: it has two backticks, or it ends a line of text. */
  readonly flaw?: 'short' | 'after-text';
}

const FENCE = /^((?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*)(`{3,}(?=[^`]*$)|~{3,})(.*)$/;
const LOOSE_FENCE = /^((?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*)((?:\\*`){3,}|(?:\\*~){3,})(.*)$/;
const SHORT = /^([ \t>]*)(``)([a-z][\w+#-]*)?[ \t]*$/i;
const AFTER_TEXT = /(?<!`)(`{3,})([a-z][\w+#-]*)?[ \t]*$/i;
const DISARMING_MARK = String.raw`[/\\|!^_.'+\-\p{Cf}]`;
/** A fence with marks before or among its backticks, or one behind the start of a comment. */
const DISARMED = new RegExp(
  String.raw`^[ \t>]*(?:(?:#|//[/!]?) |(?=[\x60~]{0,2}${DISARMING_MARK}))(?:${DISARMING_MARK}{0,3}[\x60~]){3,}[\w+#-]*[ \t]*$`,
  'u',
);
const CONTAINERS = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t])*/;
const ITEM = /^(?:[-*+]|\d{1,9}[.)]) {1,4}(?=\S)/;
const ADMONITION = /^(?:!!!|\?\?\?\+?|===[!+]?) +\S/;
/** Longer prefixes and info strings than this are not fences that anyone wrote. */
const LONGEST = 1000;
/** How far above a fence its list item may start. */
const ITEM_LOOK_BACK = 60;

function fenceLine(line: number, prefix: string, marker: string, rest: string, optional: boolean): FenceLine {
  const quoteLength = /^.*> ?/.exec(prefix)?.[0].length ?? 0;
  return {
    line,
    at: prefix.length,
    marker,
    info: rest.trim() || rest.replace(/[ \t]/g, ''),
    says: whatItSays(rest),
    quotes: prefix.split('>').length - 1,
    quoteLength,
    indent: indentWidth(prefix.slice(quoteLength)),
    text: marker + rest,
    startsItem: /[^ \t>]/.test(prefix),
    optional,
  };
}

export function readFenceLine(text: string, line: number, optional = false): FenceLine | undefined {
  const match = text.length <= LONGEST && (text.includes('```') || text.includes('~~~')) ? FENCE.exec(text) : null;
  // `~~~ note ~~~` is decoration.
  return match && !match[3].includes('~~~') ? fenceLine(line, match[1], match[2], match[3], optional) : undefined;
}

/** A line that starts as a fence does, whatever its title. Its marker may hold backslashes. */
export function readLooseFenceLine(text: string, line: number): FenceLine | undefined {
  const match = text.length <= LONGEST ? LOOSE_FENCE.exec(text) : null;
  return match && !match[3].includes('~~~') ? fenceLine(line, match[1], match[2], match[3], true) : undefined;
}

export const isEscaped = ({ marker }: FenceLine): boolean => marker.includes('\\');

/**
 * True for a fence that its writer has disarmed with a mark in front, so that a block can show it. The mark may be a
 * slash, a backslash, a space of no width, the `+` of a diff or the `///` of a comment.
 */
export const isDisarmed = (text: string): boolean => text.length <= LONGEST && DISARMED.test(text);

/** A line that just fails to be a fence. */
export function readFlawedLine(lines: Lines, line: number): FenceLine | undefined {
  const text = lines.at(line);
  if (text.length > LONGEST || !text.includes('``') || isDisarmed(text)) return undefined;
  const short = SHORT.exec(text);
  if (short) return { ...fenceLine(line, short[1], short[2], short[3] ?? '', true), flaw: 'short' };
  const last = AFTER_TEXT.exec(text);
  // If the line has three backticks earlier on as well, those at its end close a code span.
  if (!last || text.indexOf('```') < last.index) return undefined;
  const fence = fenceLine(line, CONTAINERS.exec(text)?.[0] ?? '', last[1], last[2] ?? '', true);
  // Once it is moved to a line of its own, the fence is indented no further than the code below it.
  const indent = Math.min(fence.indent, readPrefix(lines.at(line + 1), fence.quotes).indent);
  return { ...fence, at: last.index, indent, startsItem: false, flaw: 'after-text' };
}

export function findFenceLines({ lines, blocks }: Section): FenceLine[] {
  const found: FenceLine[] = [];
  for (const { type, start, end } of blocks) {
    for (let line = start; line < end && type !== 'front-matter' && type !== 'site-code'; line++) {
      const fence = readFenceLine(lines.at(line), line, type !== 'fence') ?? readFlawedLine(lines, line);
      if (fence) found.push(fence);
    }
  }
  return found;
}

/** True when a fence line, standing in the right place, ends the block that another has opened. */
export const closes = (fence: FenceLine, opener: FenceLine): boolean =>
  fence.says === 'nothing' && !fence.startsItem && !fence.flaw && fence.marker.startsWith(opener.marker);

export const isLanguageAlone = ({ info }: FenceLine): boolean => /^[a-z][a-z\d+#.-]{0,24}$/.test(info);

/** Only a language may be taken off a closing fence. Anything else there is someone's words. */
export function carriesLanguage(fence: FenceLine, opener: FenceLine): boolean {
  const { info, says, startsItem } = fence;
  if (says !== 'language' || startsItem) return false;
  return (info === opener.info && !codeIn(info)) || info.trim() === '' || isLanguageAlone(fence);
}

/** True for text right under other text. It stays in the list item above, however little it is indented. */
function goesOnWithParagraph(lines: Lines, line: number, quotes: number): boolean {
  const isText = (at: number): boolean => /^(?!#{1,6} |```|~~~|---|<|>)./.test(readPrefix(lines.at(at), quotes).text);
  return line > 0 && isText(line) && isText(line - 1);
}

/** The column at which the content of the list item or admonition around a fence starts; 0 outside one. */
export function itemIndentOf(lines: Lines, fence: FenceLine): number {
  if (fence.startsItem) return fence.indent;
  let below = fence.indent;
  for (let line = fence.line - 1; below > 0 && line >= Math.max(0, fence.line - ITEM_LOOK_BACK); line--) {
    const { indent, text } = readPrefix(lines.at(line), fence.quotes);
    if (text === '' || indent >= below) continue;
    const content = indent + (ADMONITION.test(text) ? 4 : (ITEM.exec(text)?.[0].length ?? Infinity));
    if (content <= below) return content;
    if (content < Infinity || !goesOnWithParagraph(lines, line, fence.quotes)) below = indent;
  }
  return below >= 4 ? below : 0;
}
