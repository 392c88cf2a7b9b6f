// markdown-it's block rules, the ones that VS Code's preview uses, with math and the dialects added.
import MarkdownIt from 'markdown-it';
import { LIMITS } from '../limits';
import { opensAdmonition } from './dialects/admonition';
import { esm, jsx, looseParagraph } from './dialects/mdx';
import { divLine, siteCode } from './dialects/sites';
import { mathEnd } from './extensions';
import type { BlockRule } from './line-state';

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

const INTERRUPTING = { alt: ['paragraph', 'reference', 'blockquote', 'list'] };
ruler.before('table', 'math', math, INTERRUPTING);
ruler.before('table', 'div-line', divLine, INTERRUPTING);
ruler.before('table', 'site-code', siteCode, INTERRUPTING);
ruler.before('table', 'esm', esm);
ruler.before('table', 'jsx', jsx, INTERRUPTING);
// An admonition holds blocks, so parse.ts reads it. Here it only ends the block above.
ruler.before(
  'table',
  'admonition',
  (state, start, end, silent) => silent && opensAdmonition(state, start, end),
  INTERRUPTING,
);
ruler.before('lheading', 'loose-paragraph', looseParagraph);
const RULES = ruler.getRules('');

/** Reads the block that starts on a line, and moves the state's line past it. */
export const readBlock: BlockRule = (state, start, end) => RULES.some((rule) => rule(state, start, end, false));

/** Puts a rule in front of all others, so that it sees each block begin and end. */
export function readBlocksWith(rule: BlockRule): void {
  ruler.before('math', 'boxwright', rule);
}
