// What the makers of sites add to Markdown, as far as it changes where blocks begin and end.
import type { StateBlock } from 'markdown-it';
import type { Dialect } from '../dialect';
import { type BlockRule, firstCodeOf, isIndentedCode, leavesContainer, textOfLine } from '../line-state';

export type DialectState = StateBlock & Pick<Dialect, 'isMdx' | 'facts'>;

const [COLON, BRACE] = [':', '{'].map((first) => first.charCodeAt(0));

/** Reads a line such as `::: note` or `:::`. What stands between two of them is not indented, and is read as usual. */
export const divLine: BlockRule = (parser, start, _end, silent) => {
  const state = parser as DialectState;
  if (!state.facts.hasDivs || firstCodeOf(state, start) !== COLON || isIndentedCode(state, start)) return false;
  if (!textOfLine(state, start).startsWith(':::')) return false;
  if (silent) return true;
  state.line = start + 1;
  state.push('div_line', '', 0);
  return true;
};

/** Pairs of template tags that hold code or raw text: Jekyll's, Hugo's and kramdown's. No other flavor means them as prose. */
const CODE_TAGS = [
  [/^\{%-?\s*highlight\s/, /\{%-?\s*endhighlight\b/],
  [/^\{\{[<%]\s*highlight\s/, /\{\{[<%]\s*\/\s*highlight\b/],
  [/^\{::(?:nomarkdown|comment)(?:\s[^}]*[^/}])?\}/, /\{:\//],
];

/** Reads from `{% highlight ruby %}` to `{% endhighlight %}`, and the like, as one block of HTML. */
export const codeTag: BlockRule = (state, start, end, silent) => {
  if (firstCodeOf(state, start) !== BRACE || isIndentedCode(state, start)) return false;
  const closer = CODE_TAGS.find(([opener]) => opener.test(textOfLine(state, start)))?.[1];
  if (!closer || silent) return closer !== undefined;
  let last = start;
  while (last + 1 < end && !closer.test(textOfLine(state, last)) && !leavesContainer(state, last + 1)) last++;
  state.line = last + 1;
  state.push('html_block', '', 0);
  return true;
};

/** True for the first line of a comment, `<pre>` or the like, which ends at its own mark and holds no Markdown. */
export const opensVerbatimHtml = (text: string): boolean =>
  /^<(?:[!?]|(?:pre|script|style|textarea)\b)/i.test(text) || CODE_TAGS.some(([opener]) => opener.test(text));

/** Where an HTML block that has just been read really ends: at its first fence, for a renderer that sees one there. */
export function htmlEnd(state: DialectState, start: number): number {
  if (state.facts.tagHidesFence || state.isMdx || opensVerbatimHtml(textOfLine(state, start))) return state.line;
  let line = start + 1;
  while (line < state.line && (isIndentedCode(state, line) || !/^(?:```|~~~)/.test(textOfLine(state, line)))) line++;
  return line;
}
