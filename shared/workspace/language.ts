import type { SourceLanguage } from '../comments/languages';
import type { Language } from '../engine/types';

export { SOURCE_LANGUAGE_IDS, languageOfId } from '../comments/languages';

/** The files that a search of a folder takes for Markdown. */
export const MARKDOWN_EXTENSIONS: readonly string[] = ['.md', '.markdown', '.mdx'];

/** Other endings that are Markdown when such a file is named. */
const MARKDOWN = /\.(?:md|markdown|mdown|mkd|mkdn|mdc|qmd|rmd)$/i;

export const isMarkdownPath = (path: string): boolean => MARKDOWN.test(path) || /\.mdx$/i.test(path);

export const isMarkdown = (language: Language): boolean => language === 'markdown' || language === 'mdx';

export const isSource = (language: Language | SourceLanguage): language is SourceLanguage =>
  language !== 'markdown' && language !== 'mdx' && language !== 'text';

/** False for source code in which there is plainly no drawing. */
export const mayHoldDrawing = (text: string): boolean => /[─-╿]{2}|\+[-=~]{2}|[-=~]{2}\+/.test(text);

/** The language that a file's name implies. With another extension it is plain text, and with none it is Markdown. */
export function languageOfPath(path: string): Language {
  if (/\.mdx$/i.test(path)) return 'mdx';
  return MARKDOWN.test(path) || !/[^/\\]\.[^./\\]+$/.test(path) ? 'markdown' : 'text';
}
