// Patterns for files: as paths that the shell did not expand, and as values of --glob.
import fs from 'node:fs';
import { toSlashes } from './paths';

export type Matcher = (relative: string) => boolean;

const WILDCARD = /[*?[{]|[!@+]\(|\(.*\|/;

/** Parentheses are a pattern in `@(a)` and in `(a|b)`. Others, as in `app/(docs)`, are part of a name. */
const PLAIN_PARENTHESES = /(?<![\\?*+@!])\(([^()|]*)\)/g;

export async function matcherOf(glob: string): Promise<Matcher> {
  const { default: picomatch } = await import('picomatch');
  const options = { dot: true, nonegate: true, windows: false, nocase: process.platform === 'win32' };
  const isMatch = picomatch(toSlashes(glob).replace(PLAIN_PARENTHESES, '\\($1\\)'), options);
  return (relative) => isMatch(relative);
}

/** Splits a pattern into the folder before its first wildcard, and the rest. A name that exists is no wildcard. */
export function splitGlob(pattern: string): { base: string; glob: string } | undefined {
  if (fs.existsSync(pattern)) return undefined;
  const names = toSlashes(pattern).split('/');
  const upTo = (count: number): string => names.slice(0, count).join('/');
  const first = names.findIndex((name, at) => WILDCARD.test(name) && !fs.existsSync(upTo(at + 1)));
  if (first === -1) return undefined;
  return { base: first === 0 ? '.' : `${upTo(first)}/`, glob: names.slice(first).join('/') };
}

/** The patterns in `*.txt,*.{md,mdx}`. A comma that is escaped or in brackets stays. */
export function splitAtCommas(list: string): string[] {
  const patterns = [''];
  let depth = 0;
  for (const [token] of list.matchAll(/\\?[^]/g)) {
    if (token === ',' && depth === 0) patterns.push('');
    else patterns[patterns.length - 1] += token;
    if ('{[('.includes(token)) depth++;
    else if ('}])'.includes(token) && depth > 0) depth--;
  }
  return patterns.map((pattern) => pattern.trim()).filter(Boolean);
}
