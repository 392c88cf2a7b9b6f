// MkDocs: what is indented four columns under an admonition, a collapsible block or a tab is Markdown.
//
//   !!! note "Title"      ???+ tip        === "Linux"
//
//       Text                  Text            Text
import type { StateBlock } from 'markdown-it';
import { firstCodeOf, isIndentedCode, textOfLine } from '../line-state';
import type { DialectState } from './sites';

const OPENER = /^(?:(?:!!!|\?\?\?\+?) ?[\w"-]|===[+!]{0,2} +".*"\s*$)/;
const FIRST_CODES = ['!', '?', '='].map((first) => first.charCodeAt(0));

/** How much further than its opening line the body is indented. */
export const BODY_INDENT = 4;

/** True for an opening line with a body. Without one it may be anyone's exclamation, and stays a paragraph. */
export function opensAdmonition(state: StateBlock, start: number, end: number): boolean {
  if (!(state as DialectState).facts.hasAdmonitions) return false;
  if (!FIRST_CODES.includes(firstCodeOf(state, start)) || isIndentedCode(state, start)) return false;
  if (state.sCount[start] < 0 || !OPENER.test(textOfLine(state, start))) return false;
  const next = state.skipEmptyLines(start + 1);
  return next < end && state.sCount[next] >= state.sCount[start] + BODY_INDENT;
}

/** The line after the last of the body. Unlike a list item, it takes in no line that is indented less. */
export function admonitionEnd(state: StateBlock, start: number, end: number): number {
  let last = start;
  for (let line = start + 1; line < end; line++) {
    if (state.isEmpty(line)) continue;
    if (state.sCount[line] < state.sCount[start] + BODY_INDENT) break;
    last = line;
  }
  return last + 1;
}
