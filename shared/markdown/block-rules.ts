// markdown-it's block rules, the ones that VS Code's preview uses, with math added.
import MarkdownIt, { type StateBlock } from 'markdown-it';
import { LIMITS } from '../limits';
import { mathEnd } from './extensions';

type BlockRule = (state: StateBlock, start: number, end: number, silent: boolean) => boolean;

/** The blocks that another block may interrupt, by markdown-it's names. */
const INTERRUPTED = ['paragraph', 'reference', 'blockquote', 'list'];

// Our own nesting limit comes first; a list level is two of markdown-it's.
export const markdown = new MarkdownIt({ html: true, maxNesting: 2 * LIMITS.nesting + 4 });
markdown.normalizeLink = (url): string => url;
const { ruler } = markdown.block;

function ruleNamed(name: string): BlockRule {
  ruler.enableOnly([name]);
  return ruler.getRules('')[0];
}

/** Reads a `$$` block. It announces itself as markdown-it's own rules do. */
const math: BlockRule = (state, start, end, silent) => {
  const next = mathEnd(state, start, end);
  if (next > start && !silent) {
    state.line = next;
    state.push('math', '', 0);
  }
  return next > start;
};

/** In markdown-it's order: each rule, the characters that its block can start with, and what it interrupts. */
const MARKED_BLOCKS: readonly [rule: BlockRule, starts: string, interrupts: readonly string[]][] = [
  [ruleNamed('fence'), '`~', INTERRUPTED],
  [math, '$', INTERRUPTED],
  [ruleNamed('blockquote'), '>', INTERRUPTED],
  [ruleNamed('hr'), '*-_', INTERRUPTED],
  [ruleNamed('list'), '*-+0123456789', ['paragraph', 'reference', 'blockquote']],
  [ruleNamed('reference'), '[', []],
  [ruleNamed('html_block'), '<', ['paragraph', 'reference', 'blockquote']],
  [ruleNamed('heading'), '#', ['paragraph', 'reference', 'blockquote']],
];
const [anyTable, code, setextHeading, paragraph] = ['table', 'code', 'lheading', 'paragraph'].map(ruleNamed);

const PIPE = 0x7c;
/** markdown-it ends a table that lacks too many cells. With this many rows, only one past our column limit could. */
const SHORT_TABLE = 64;

/** Most tables are a few rows that start with a pipe, and then a blank line. Those need not be split into cells. */
const table: BlockRule = (state, start, end) => {
  if (!anyTable(state, start, end, true)) return false;
  const isRow = (line: number): boolean =>
    state.sCount[line] === state.blkIndent && state.src.charCodeAt(state.bMarks[line] + state.tShift[line]) === PIPE;
  let line = start + 2;
  while (line < Math.min(end, start + SHORT_TABLE) && isRow(line)) line++;
  if (line < end && !state.isEmpty(line)) return anyTable(state, start, end, false);
  state.line = line;
  state.push('table_open', 'table', 0);
  return true;
};

/** One rule for the marked blocks, or for those that interrupt something. It tries only what suits a line's start. */
function markedBlock(interrupted?: string): BlockRule {
  const byStart = new Array<BlockRule[] | undefined>(0x80);
  for (const [rule, starts, interrupts] of MARKED_BLOCKS) {
    if (interrupted === undefined || interrupts.includes(interrupted))
      for (const start of starts) (byStart[start.charCodeAt(0)] ??= []).push(rule);
  }
  return (state, start, end, silent) => {
    const first = state.src.charCodeAt(state.bMarks[start] + state.tShift[start]);
    const rules = first < byStart.length ? byStart[first] : undefined;
    if (!rules) return false;
    for (let at = 0; at < rules.length; at++) if (rules[at](state, start, end, silent)) return true;
    return false;
  };
}

const anyMarkedBlock = markedBlock();

/** Reads the block that starts on a line, and moves the state's line past it. */
export const readBlock: BlockRule = (state, start, end) =>
  math(state, start, end, false) ||
  table(state, start, end, false) ||
  code(state, start, end, false) ||
  anyMarkedBlock(state, start, end, false) ||
  setextHeading(state, start, end, false) ||
  paragraph(state, start, end, false);

/** Makes a rule the only one that the parser calls to read a block. The others are asked only if they interrupt. */
export function readBlocksWith(rule: BlockRule): void {
  ruler.enableOnly(['table']);
  ruler.before('table', 'boxwright', rule);
  for (const name of INTERRUPTED) ruler.push(`interrupts-${name}`, markedBlock(name), { alt: [name] });
}
