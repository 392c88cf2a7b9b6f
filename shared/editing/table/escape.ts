// Text from elsewhere, as the Markdown of a cell.
import type { Language } from '../../engine/types';
import type { TableFacts } from '../../flavors/facts';
import { codeSpans } from '../../markdown/code-spans';
import { replaceOutsideWhole } from '../../table/read/inlines';

export const lineBreakOf = (language: Language): string => (language === 'mdx' ? '<br />' : '<br>');

/** What is markup wherever it stands: a backslash that would escape, code, a pipe, a tag and an entity. */
const ALWAYS = /\\(?![\p{L}\p{N} ])|[`|]|<(?=[^\s<>]*@|[a-z/!?])|&(?=#?\w+;)/giu;
/** What is markup only with a second of its kind. An underscore inside a word never is. */
const IN_PAIRS = [/\*/g, /~/g, /\$/g, /[[\]]/g, /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu];
/** In MDX these start an expression or a component, and a stray one fails the build. */
const IN_MDX = /[{}<]/g;

/** GitHub shows the backslashes in a bare address, so one that needs any is kept from being a link. */
const unlinked = (word: string): string =>
  /\\[^|]/.test(word) ? word.replace(/:(?=\/\/)|(?<=www)\./gi, '\\$&') : word;

/** Markdown that shows as this text. It has no more backslashes than that takes, so `$5` and `a_b` stay as they are. */
export function literalCell(text: string, language: Language): string {
  const lines = text.trim().split(/\r\n?|\n/);
  const marks = [ALWAYS, ...IN_PAIRS.filter((mark) => (text.match(mark)?.length ?? 0) > 1)];
  if (language === 'mdx') marks.push(IN_MDX);
  const anyMark = new RegExp(marks.map(({ source }) => source).join('|'), 'giu');
  return lines
    .map((line) => line.trim().replaceAll('\t', ' ').replace(anyMark, '\\$&').replace(/\S+/g, unlinked))
    .join(lineBreakOf(language));
}

/** A name in angle brackets, as in `List<T>` or `<file>`. */
const BRACKETED_NAME = /(?<!\\)<(?=([a-z][\w-]*)(?:, ?\w+)*>)/gi;
const VOID_TAGS = /^(?:br|wbr|hr)$/i;

/** A line of a grid's cell, which keeps its Markdown. Only what would split the cell or vanish as a tag is escaped. */
export function markdownCell(text: string, facts: TableFacts): string {
  const code = text.includes('<') ? codeSpans(text) : [];
  const isTag = (name: string): boolean => VOID_TAGS.test(name) || text.includes(`</${name}>`);
  const escaped = text.replace(BRACKETED_NAME, (bracket: string, name: string, at: number) =>
    isTag(name) || code.some(({ start, end }) => start <= at && at < end) ? bracket : '\\<',
  );
  return replaceOutsideWhole(escaped, facts, '|', '\\|');
}
