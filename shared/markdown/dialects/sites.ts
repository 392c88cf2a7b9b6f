// What the makers of sites add to Markdown, as far as it changes where blocks begin and end.
import type { StateBlock } from 'markdown-it';
import type { Dialect } from '../dialect';
import { type BlockRule, firstCodeOf, isIndentedCode, leavesContainer, textOfLine } from '../line-state';

export interface DialectState extends StateBlock, Pick<Dialect, 'isMdx' | 'facts'> {
  /** False for most texts, which spares the search for such tags. */
  readonly hasTemplateTags: boolean;
}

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

const TEMPLATE_TAG = String.raw`\{%[^%]*%\}\s*`;
const LEADING_TAG = new RegExp(`^${TEMPLATE_TAG}`);
/** Of the lines that open a site's own blocks, those of items and definitions. `1.` starts an item for us as well. */
const ITEM_MARKER = /^(?:(?!\d)\S+[.)]|[:~])\s/;
const OPENER = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const CLOSER = new RegExp(String.raw`^(?:${TEMPLATE_TAG})?(\x60{3,}|~{3,})\s*(?:${TEMPLATE_TAG})?$`);

/** The first line under `start` that passes a test, or else the last one that is in its container. */
function lastLine(state: StateBlock, start: number, end: number, isLast: (text: string) => boolean): number {
  let line = start;
  while (line + 1 < end && !leavesContainer(state, line + 1)) if (isLast(textOfLine(state, ++line))) break;
  return line;
}

/**
 * The last line of a fence that only the site reads as one. It follows one of the site's own list markers, or shares a
 * line with a template tag, which is gone by the time that the page is rendered:
 *
 *     a. ```sh        {% raw %}```html        ```html
 *        ls           {{ title }}             {% raw %}{{ title }}
 *        ```          ```{% endraw %}         {% endraw %}```
 */
function siteFenceEnd(state: DialectState, start: number, end: number): number | undefined {
  const text = textOfLine(state, start);
  if (!text.includes('```') && !text.includes('~~~')) return undefined;
  const item = state.facts.otherOpener?.test(text) ? ITEM_MARKER : undefined;
  const lead = (LEADING_TAG.exec(text) ?? item?.exec(text))?.[0] ?? '';
  const marker = OPENER.exec(text.slice(lead.length).trimStart())?.[0];
  if (!marker || (lead === '' && !state.hasTemplateTags)) return undefined;
  const closes = (line: string): boolean => CLOSER.exec(line)?.[1].startsWith(marker) ?? false;
  const last = lastLine(state, start, end, closes);
  const closer = textOfLine(state, last);
  return lead !== '' || (closes(closer) && closer.includes('{%')) ? last : undefined;
}

function codeTagEnd(state: StateBlock, start: number, end: number): number | undefined {
  if (firstCodeOf(state, start) !== BRACE) return undefined;
  const text = textOfLine(state, start);
  const closer = CODE_TAGS.find(([opener]) => opener.test(text))?.[1];
  return closer && (closer.test(text) ? start : lastLine(state, start, end, (line) => closer.test(line)));
}

/** Reads code that GitHub would not take for code, such as `{% highlight ruby %}` and all up to `{% endhighlight %}`. */
export const siteCode: BlockRule = (parser, start, end, silent) => {
  const state = parser as DialectState;
  if ((!state.hasTemplateTags && !state.facts.otherOpener) || isIndentedCode(state, start)) return false;
  const last = codeTagEnd(state, start, end) ?? siteFenceEnd(state, start, end);
  if (last === undefined || silent) return last !== undefined;
  state.line = last + 1;
  state.push('site_code', '', 0);
  return true;
};

/** True for the first line of a comment, `<pre>` or the like, which ends at its own mark and holds no Markdown. */
export const opensVerbatimHtml = (text: string): boolean => /^<(?:[!?]|(?:pre|script|style|textarea)\b)/i.test(text);

/** Where an HTML block that has just been read really ends: at its first fence, for a renderer that sees one there. */
export function htmlEnd(state: DialectState, start: number): number {
  if (state.facts.tagHidesFence || state.isMdx || opensVerbatimHtml(textOfLine(state, start))) return state.line;
  let line = start + 1;
  while (line < state.line && (isIndentedCode(state, line) || !/^(?:```|~~~)/.test(textOfLine(state, line)))) line++;
  return line;
}
