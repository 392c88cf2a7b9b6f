import { type SourceLanguage, languageOfExtension, languageOfFileName, languageOfTag } from './languages';

export { SOURCE_LANGUAGE_IDS, languageOfId } from './languages';
export { mayHoldDrawing } from './only-drawing';

/** `text` gets diagram rules only, and so does source code, in its comments and strings. */
export type Language = 'markdown' | 'mdx' | 'text' | SourceLanguage;

/** The files that a search of a folder takes for Markdown. */
export const MARKDOWN_EXTENSIONS: readonly string[] = ['.md', '.markdown', '.mdx'];

/** Other endings that are Markdown when such a file is named. */
const MARKDOWN = /\.(?:md|markdown|mdown|mkd|mkdn|mdc|qmd|rmd)$/i;

/** The program that runs a script, without its folder or version. */
const INTERPRETER = /^\ufeff?#! ?(?:\/[\w./-]*\/)(?:env +(?:-\S+ +)*)?([a-z]+)/;

export const fileNameOf = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);

export const isMarkdownPath = (path: string): boolean => MARKDOWN.test(path) || /\.mdx$/i.test(path);

export const isMarkdown = (language: Language): boolean => language === 'markdown' || language === 'mdx';

export const isSource = (language: Language | SourceLanguage): language is SourceLanguage =>
  language !== 'markdown' && language !== 'mdx' && language !== 'text';

/**
 * The language that a file's name implies, or else the `#!` line of its text. With an extension that we do not know it
 * is plain text, and with none it is Markdown.
 */
export function languageOfPath(path: string, text = ''): Language {
  if (/\.mdx$/i.test(path)) return 'mdx';
  if (MARKDOWN.test(path)) return 'markdown';
  const name = fileNameOf(path);
  const extension = /.\.([^.]+)$/.exec(name)?.[1];
  const source = languageOfFileName(name) ?? languageOfExtension(extension ?? '');
  const program = INTERPRETER.exec(text)?.[1];
  return source ?? (program ? languageOfTag(program) : extension === undefined ? 'markdown' : 'text');
}
