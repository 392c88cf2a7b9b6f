import { type TextDocument, languages } from 'vscode';

/** Selectors name no scheme, so untitled documents, notebook cells and virtual files are all in. */
export const MARKDOWN = [
  ...['markdown', 'mdx', 'quarto', 'rmd', 'prompt', 'instructions', 'chatagent', 'chatmode'].map((language) => ({
    language,
  })),
  // An unrelated language is also called `skill`.
  { language: 'skill', pattern: '**/*.md' },
  // Without an extension that knows them, these open as plain text.
  { language: 'plaintext', pattern: '**/*.mdx' },
];

export const SYNCED = [...MARKDOWN, { language: 'plaintext' }];

export const isSynced = (document: TextDocument): boolean => languages.match(SYNCED, document) > 0;
