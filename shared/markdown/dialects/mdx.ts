// MDX has no raw HTML and no indented code: a tag ends with its line, and what stands between tags is Markdown, however
// far it is indented. Outside components, indented code is still read as code, as it was meant if anyone wrote it.
import type { StateBlock } from 'markdown-it';
import { type BlockRule, isIndentedCode, leavesContainer, textOfLine } from '../line-state';
import { JsxReader } from './jsx';

export interface MdxState extends StateBlock {
  isMdx: boolean;
  /** The quotes and list items around the parser's line. */
  depth: number;
  /** The first lines of the elements that are open around the parser's line. */
  readonly components: number[];
  elementEnds: Map<number, number> | undefined;
}

/** Not comments, autolinks or elements whose content is no prose, which are read as the HTML that they look like. */
const JSX = /^(?:\{|<(?!(?:table|pre|script|style|textarea|svg)\b)\/?(?:[A-Za-z_$][\w$.-]*(?:[\s/>]|$)|>))/;
const MODULE = /^(?:import|export) /;
const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})(.*)/;
const UNDERLINE = /^(?:=+|-+)\s*$/;

function followElements(state: MdxState, start: number, opened: number): void {
  const { components } = state;
  const ends = (state.elementEnds ??= new Map());
  for (let count = 0; count < opened; count++) components.push(start);
  if (opened > 0) ends.set(start, state.lineMax);
  if (opened < 0) for (const first of components.splice(opened)) ends.set(first, state.line);
}

/** Reads a line of tags and expressions, with the further lines that they run over. */
export const jsx: BlockRule = (parser, start, end, silent) => {
  const state = parser as MdxState;
  if (!state.isMdx || isIndentedCode(state, start) || !JSX.test(textOfLine(state, start))) return false;
  const reader = new JsxReader('text');
  reader.read(textOfLine(state, start));
  // With text, it is part of a paragraph. One that is all inside an element need not be looked at.
  if (reader.hasText && (silent || reader.isOpen || !textOfLine(state, start).trimEnd().endsWith('>'))) return false;
  if (silent) return true;
  for (state.line = start + 1; state.line < end && reader.isOpen;) reader.read(textOfLine(state, state.line++));
  followElements(state, start, reader.opened);
  state.push('html_block', '', 0);
  return true;
};

/** Reads imports and exports, which run to a blank line that the next statement or Markdown follows. */
export const esm: BlockRule = (parser, start, end) => {
  const state = parser as MdxState;
  if (!state.isMdx || state.sCount[start] > 0 || state.depth > 0 || !MODULE.test(textOfLine(state, start)))
    return false;
  const reader = new JsxReader('script');
  do {
    reader.read(textOfLine(state, state.line));
    const next = state.skipEmptyLines(state.line + 1);
    state.line++;
    if (next > state.line && next < end && !reader.isOpen && state.sCount[next] === 0) break;
    state.line = Math.min(next, end);
  } while (state.line < end);
  state.push('html_block', '', 0);
  return true;
};

/** Runs `read` as though a line's own indentation were its containers', if it would otherwise make the line code. */
export function unindented<T>(state: StateBlock, line: number, read: () => T): T {
  const { blkIndent } = state;
  if (isIndentedCode(state, line)) state.blkIndent = state.sCount[line];
  const result = read();
  state.blkIndent = blkIndent;
  return result;
}

/** Reads a fence in a component. Its content and its closer may be indented more than its opener, or less. */
export function readLooseFence(state: StateBlock, start: number, end: number): boolean {
  const match = FENCE.exec(textOfLine(state, start));
  if (!match) return false;
  const [, markup, info] = match;
  const closes = (line: number): boolean => {
    const [, marker = '', rest] = FENCE.exec(textOfLine(state, line)) ?? [];
    return marker.startsWith(markup) && /^[ \t]*$/.test(rest);
  };
  const isInside = (line: number): boolean => line < end && !leavesContainer(state, line);
  let line = start + 1;
  while (isInside(line) && !closes(line)) line++;
  state.line = isInside(line) ? line + 1 : line;
  Object.assign(state.push('fence', 'code', 0), { markup, info, content: state.getLines(start + 1, line, 0, true) });
  return true;
}

/** A paragraph or underlined heading in a component. Another block interrupts it at any indentation. */
export const looseParagraph: BlockRule = (parser, start, end) => {
  const state = parser as MdxState;
  if (state.components.length === 0) return false;
  const { parentType } = state;
  const rules = state.md.block.ruler.getRules('paragraph');
  const isUnderline = (line: number): boolean =>
    line < end && !leavesContainer(state, line) && UNDERLINE.test(textOfLine(state, line));
  const interrupts = (line: number): boolean =>
    unindented(state, line, () => rules.some((rule) => rule(state, line, end, true)));
  state.parentType = 'paragraph';
  let line = start + 1;
  while (line < end && !state.isEmpty(line) && !isUnderline(line) && !interrupts(line)) line++;
  state.parentType = parentType;
  state.line = isUnderline(line) ? line + 1 : line;
  state.push(isUnderline(line) ? 'heading_open' : 'paragraph_open', '', 1);
  return true;
};
