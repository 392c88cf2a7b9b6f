// Blocks that CommonMark lacks and whose content must not be read as Markdown.
import type { StateBlock } from 'markdown-it';

const FRONT_MATTER = [
  { open: /^---[ \t]*[\r\n]/, close: /[\r\n](?:---|\.\.\.)[ \t]*(?![^\r\n])/ },
  { open: /^\+\+\+[ \t]*[\r\n]/, close: /[\r\n]\+\+\+[ \t]*(?![^\r\n])/ },
];

/** The length of a document's YAML or TOML front matter, up to the ending of its last line. 0 if it has none. */
export function frontMatterLength(text: string): number {
  const closer = FRONT_MATTER.find(({ open }) => open.test(text))?.close.exec(text);
  return closer ? closer.index + closer[0].length : 0;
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
