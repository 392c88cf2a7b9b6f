// Blocks that CommonMark lacks and whose content must not be read as Markdown.
import type { StateBlock } from 'markdown-it';
import type { Lines } from '../text/lines';

const FRONT_MATTER = [
  { open: /^---[ \t]*$/, close: /^(?:---|\.\.\.)[ \t]*$/ },
  { open: /^\+\+\+[ \t]*$/, close: /^\+\+\+[ \t]*$/ },
];

/** The line after a document's YAML or TOML front matter, or 0 if it has none. */
export function frontMatterEnd(lines: Lines): number {
  const form = FRONT_MATTER.find(({ open }) => open.test(lines.at(0)));
  if (!form) return 0;
  for (let line = 1; line < lines.count; line++) if (form.close.test(lines.at(line))) return line + 1;
  return 0;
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
