import type { Language } from '../engine/types';

/** The language that a file's name implies. Any name but `.mdx` and `.txt` is read as Markdown. */
export function languageOfPath(path: string): Language {
  if (/\.mdx$/i.test(path)) return 'mdx';
  return /\.txt$/i.test(path) ? 'text' : 'markdown';
}
