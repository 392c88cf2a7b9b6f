import type { Language } from '../engine/types';

/** The files that a search of a folder takes for Markdown. */
export const MARKDOWN_EXTENSIONS: readonly string[] = ['.md', '.markdown', '.mdx'];

/** Other endings that are Markdown when such a file is named. */
const MARKDOWN = /\.(?:md|markdown|mdown|mkd|mkdn|mdc|qmd|rmd)$/i;

export const isMarkdownPath = (path: string): boolean => MARKDOWN.test(path) || /\.mdx$/i.test(path);

/** The language that a file's name implies. With another extension it is plain text, and with none it is Markdown. */
export function languageOfPath(path: string): Language {
  if (/\.mdx$/i.test(path)) return 'mdx';
  return MARKDOWN.test(path) || !/[^/\\]\.[^./\\]+$/.test(path) ? 'markdown' : 'text';
}
