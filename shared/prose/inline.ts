// The stretches of inline text that are not plain words. It errs toward too many: they are only ever left alone.
import { codeSpans } from '../markdown/code-spans';
import type { Span } from '../text/edits';

/** `target` is the `(url "title")` or `[label]` of a link, and `label` the text in its first brackets. */
export type InlineKind = 'code' | 'tag' | 'math' | 'template' | 'label' | 'target';

export interface Inline extends Span {
  readonly kind: InlineKind;
}

/** No tag, formula or template is looked for past this length, which keeps unclosed ones from being quadratic. */
const REACH = 2000;

const OPAQUE: [InlineKind, RegExp][] = [
  [
    'tag',
    new RegExp(
      `<!--[^]{0,${REACH}}?-->|<[?!][^>]{0,${REACH}}>|</?[A-Za-z](?:[^<>"']|"[^"]{0,${REACH}}"|'[^']{0,${REACH}}'){0,${REACH}}>|<[^\\s<>][^<>]{0,200}>`,
      'y',
    ),
  ],
  ['math', new RegExp(`\\$\\$[^$]{1,${REACH}}\\$\\$|\\$(?!\\s)[^$]{0,300}[^$\\s\\\\]\\$(?!\\d)`, 'y')],
  [
    'template',
    new RegExp(`\\{\\{[^]{0,${REACH}}?\\}\\}|\\{%[^]{0,${REACH}}?%\\}|\\{(?:[^{}]|\\{[^{}]{0,300}\\}){0,300}\\}`, 'y'),
  ],
];
const TARGET = new RegExp(`\\((?:[^()\\\\"]|\\\\[^]|"[^"]{0,${REACH}}"|"|\\([^()]{0,300}\\)){0,${REACH}}?\\)`, 'y');
const LATEX = /\\\([^]{0,300}?\\\)|\\\[[^]{0,300}?\\\]|\\begin(\{[\w*]{1,30}\})[^]{0,1000}?\\end\1/y;

function matchAt(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** In no set order. A label may hold any of the others. */
export function findInlines(text: string): Inline[] {
  const code = new Map(codeSpans(text).map(({ start, end }) => [start, end]));
  const found: Inline[] = [];
  const brackets: number[] = [];
  const special = /[\\`<${[\]]/g;
  while (special.test(text)) {
    const start = special.lastIndex - 1;
    const take = (kind: InlineKind, end: number | undefined, from = start): boolean => {
      if (end !== undefined) found.push({ kind, start: from, end: (special.lastIndex = end) });
      return end !== undefined;
    };
    const mark = text[start];
    if (mark === '\\') {
      if (!take('math', matchAt(LATEX, text, start))) special.lastIndex++;
    } else if (mark === '`') {
      take('code', code.get(start));
    } else if (mark === '[') {
      brackets.push(start);
    } else if (mark === ']') {
      if (take('label', brackets.length > 0 ? start + 1 : undefined, brackets.pop()))
        take('target', matchAt(TARGET, text, start + 1), start + 1);
    } else {
      OPAQUE.some(([kind, pattern]) => take(kind, matchAt(pattern, text, start)));
    }
  }
  return found;
}
