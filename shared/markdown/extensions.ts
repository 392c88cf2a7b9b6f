// Blocks that CommonMark lacks and whose content must not be read as Markdown.
import type { StateBlock } from 'markdown-it';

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
  const at = state.bMarks[start] + state.tShift[start];
  if (state.src.charCodeAt(at) !== DOLLAR || state.src.charCodeAt(at + 1) !== DOLLAR) return start;
  if (state.sCount[start] - state.blkIndent >= 4) return start;
  const textOf = (line: number): string => state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  const opening = textOf(start).slice(2).trimEnd();
  if (opening.includes('$$')) return opening.indexOf('$$') === opening.length - 2 ? start + 1 : start;
  for (let line = start + 1; line < Math.min(end, start + MATH_LINES); line++) {
    const text = textOf(line);
    if (text === '' ? opening !== '' : state.sCount[line] < state.blkIndent || /^(?:```|~~~|#+ )/.test(text)) break;
    if (text.includes('$$')) return line + 1;
  }
  return start;
}
