// Blocks that CommonMark lacks and whose content must not be read as Markdown.
import type { StateBlock } from 'markdown-it';
import { firstCodeOf, isIndentedCode, textOfLine } from './line-state';

const FRONT_MATTER = [
  /---[ \t]*(?=[\r\n])[^]*?[\r\n](?:---|\.\.\.)[ \t]*(?![^\r\n])/y,
  /\+\+\+[ \t]*(?=[\r\n])[^]*?[\r\n]\+\+\+[ \t]*(?![^\r\n])/y,
];

/** Where the YAML or TOML front matter at an offset ends, before the ending of its last line. `from` if there is none. */
export function frontMatterEnd(text: string, from = 0): number {
  for (const pattern of FRONT_MATTER) {
    pattern.lastIndex = from;
    if (pattern.test(text)) return pattern.lastIndex;
  }
  return from;
}

const DOLLAR = 0x24;
/** A formula with more lines than this is a stray `$$`. The bound keeps many of those from being quadratic. */
const MATH_LINES = 200;

/** The line after the `$$` block that opens on line `start`, or `start` if none does. */
export function mathEnd(state: StateBlock, start: number, end: number): number {
  if (firstCodeOf(state, start) !== DOLLAR || isIndentedCode(state, start)) return start;
  if (!textOfLine(state, start).startsWith('$$')) return start;
  const opening = textOfLine(state, start).slice(2).trimEnd();
  if (opening.includes('$$')) return opening.indexOf('$$') === opening.length - 2 ? start + 1 : start;
  for (let line = start + 1; line < Math.min(end, start + MATH_LINES); line++) {
    const text = textOfLine(state, line);
    if (text === '' ? opening !== '' : state.sCount[line] < state.blkIndent || /^(?:```|~~~|#+ )/.test(text)) break;
    if (text.includes('$$')) return line + 1;
  }
  return start;
}
