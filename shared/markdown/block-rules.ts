// markdown-it's block rules, the ones that VS Code's preview uses, with math added.
import MarkdownIt, { type StateBlock } from 'markdown-it';
import { LIMITS } from '../limits';
import { mathEnd } from './extensions';

type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

// Our own nesting limit comes first; a list level is two of markdown-it's.
export const markdown = new MarkdownIt({ html: true, maxNesting: 2 * LIMITS.nesting + 4 });
markdown.normalizeLink = (url): string => url;
const { ruler } = markdown.block;

/** Reads a `$$` block. It announces itself as markdown-it's own rules do. */
const math: BlockRule = (state, start, end, silent) => {
  const next = mathEnd(state, start, end);
  if (next > start && !silent) {
    state.line = next;
    state.push('math', '', 0);
  }
  return next > start;
};

ruler.before('table', 'math', math, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
const RULES = ruler.getRules('');

/** Reads the block that starts on a line, and moves the state's line past it. */
export const readBlock: BlockRule = (state, start, end) => RULES.some((rule) => rule(state, start, end, false));

/** Puts a rule in front of all others, so that it sees each block begin and end. */
export function readBlocksWith(rule: BlockRule): void {
  ruler.before('math', 'boxwright', rule);
}
