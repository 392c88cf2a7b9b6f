// Wrapping for plain text, which knows nothing of Markdown.
import { validate } from '../../options/resolve';
import type { ValueSchema } from '../../options/types';
import { displayWidth, graphemes } from '../../text/width';
import { type WrapPiece, breakLines } from './break-lines';

export interface WrapOptions {
  /** The most columns in a line, indent included. 80 by default. */
  readonly width?: number;
  /** What the first line starts with. */
  readonly firstIndent?: string;
  /** What every later line starts with. */
  readonly indent?: string;
  /** Cut a word that is too long for a line. On by default. */
  readonly breakWords?: boolean;
  /** Allow a break after a hyphen inside a word. Off by default. */
  readonly breakAtHyphens?: boolean;
  /** Gives the parts of a word, such as its syllables. A line may end after any of them, with a hyphen added. */
  readonly splitWord?: (word: string) => readonly string[];
  /** `first-fit`, the default, fills each line in turn. `optimal-fit` evens the lines out. */
  readonly algorithm?: 'first-fit' | 'optimal-fit';
  /** Join the lines of each paragraph first. Their bullet, quote or comment prefix serves as the default indent. */
  readonly refill?: boolean;
  /** Count East Asian ambiguous-width characters as two columns. */
  readonly ambiguousWide?: boolean;
}

const SCHEMA: ValueSchema = {
  type: 'object',
  properties: {
    width: { type: 'integer', minimum: 1 },
    firstIndent: { type: 'string' },
    indent: { type: 'string' },
    breakWords: { type: 'boolean' },
    breakAtHyphens: { type: 'boolean' },
    // A schema cannot describe a function, so `wrap` checks this one.
    splitWord: { type: 'object' },
    algorithm: { type: 'string', enum: ['first-fit', 'optimal-fit'] },
    refill: { type: 'boolean' },
    ambiguousWide: { type: 'boolean' },
  },
};

/** Indentation, with any quote and comment markers, and then with a bullet or number. */
const MARGIN = /^(?:[ \t]|>|(?:#+|\/\/+|--|;+)(?= |$))*/;
const BULLET = /^(?:[-*+]|\d+[.)]) +/;

interface Fragment extends WrapPiece {
  readonly text: string;
  readonly after: string;
}

function cut(word: string, room: number, laterRoom: number, ambiguousWide: boolean): string[] {
  const parts = [''];
  let used = 0;
  for (const { text, width } of graphemes(word, ambiguousWide)) {
    if (used > 0 && used + width > (parts.length === 1 ? room : laterRoom)) [used, parts[parts.length]] = [0, ''];
    parts[parts.length - 1] += text;
    used += width;
  }
  return parts;
}

/** The parts between which a word may be broken, and the width of the hyphen that a break after each one adds. */
function partsOf(word: string, { breakAtHyphens, splitWord }: WrapOptions): { text: string; hyphen: number }[] {
  return (breakAtHyphens ? word.split(/(?<=[\p{L}\p{N}]-)(?=[\p{L}\p{N}])/u) : [word]).flatMap((whole) => {
    const given: unknown = splitWord ? splitWord(whole) : [whole];
    if (!Array.isArray(given) || given.some((part) => typeof part !== 'string') || given.join('') !== whole)
      throw new TypeError(
        `"splitWord" must give strings that add up to ${JSON.stringify(whole)}, not ${JSON.stringify(given)}`,
      );
    const parts = (given as string[]).filter((part) => part !== '');
    return parts.map((text, at) => ({ text, hyphen: at < parts.length - 1 && !text.endsWith('-') ? 1 : 0 }));
  });
}

function wrapLine(line: string, firstIndent: string, indent: string, options: WrapOptions): string[] {
  const { width = 80, breakWords = true, algorithm = 'first-fit', ambiguousWide = false } = options;
  const measure = (text: string): number => displayWidth(text.replace(/\t/g, ' '), ambiguousWide);
  const [firstRoom, room] = [width - measure(firstIndent), width - measure(indent)];
  const fragments: Fragment[] = [];
  for (const [, word, space] of line.matchAll(/([^ \t]+)([ \t]*)/g)) {
    const parts = partsOf(word, options).flatMap((part, at) => {
      const fits = fragments.length + at === 0 ? firstRoom : room;
      if (!breakWords || measure(part.text) + part.hyphen <= fits) return part;
      return cut(part.text, fits, room, ambiguousWide).map((text) => ({ text, hyphen: 0 }));
    });
    parts.forEach(({ text, hyphen }, at) => {
      const after = at === parts.length - 1 ? space : '';
      fragments.push({ text, after, hyphen, width: measure(text), space: after.length });
    });
  }
  const starts = [0, ...breakLines(fragments, firstRoom, room, algorithm)];
  return starts.map((start, at) => {
    const own = fragments.slice(start, starts[at + 1]);
    const words = [...own.map(({ text, after }) => text + after), own.at(-1)?.hyphen ? '-' : ''];
    return ((at === 0 ? firstIndent : indent) + words.join('')).trimEnd();
  });
}

interface Paragraph {
  readonly first: string;
  later: string | undefined;
  text: string;
}

function unfill(lines: readonly string[]): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const line of lines) {
    const margin = MARGIN.exec(line)?.[0] ?? '';
    const bullet = BULLET.exec(line.slice(margin.length))?.[0] ?? '';
    const text = line.slice(margin.length + bullet.length).trim();
    const open = paragraphs.at(-1);
    if (open?.text && text && !bullet && margin.trim() === open.first.replace(/(?:[-*+]|\d+[.)]) +$/, '').trim()) {
      open.later ??= margin;
      open.text += ` ${text}`;
    } else {
      paragraphs.push({ first: margin + bullet, later: bullet ? margin + ' '.repeat(bullet.length) : undefined, text });
    }
  }
  return paragraphs;
}

/** Wraps plain text by display width. Line breaks that are in it stay, unless `refill` is on. */
export function wrap(text: string, options: WrapOptions = {}): string {
  validate(options, { type: 'object' });
  validate({ ...options, splitWord: undefined }, SCHEMA);
  if (options.splitWord !== undefined && typeof options.splitWord !== 'function')
    throw new TypeError(`"splitWord" must be a function, not ${typeof options.splitWord}`);
  const lines = text.split(/\r\n?|\n/);
  const { firstIndent, indent } = options;
  const paragraphs = options.refill
    ? unfill(lines)
    : lines.map((line) => ({ first: /^[ \t]*/.exec(line)?.[0] ?? '', later: '', text: line }));
  const wrapped = paragraphs.flatMap(({ first, later = first, text: words }, at) => {
    const given = at === 0 ? firstIndent : indent;
    if (words.trim() === '') return at === paragraphs.length - 1 ? first.trimEnd() : (given ?? first).trimEnd();
    return wrapLine(words, options.refill ? (given ?? first) : (given ?? '') + first, indent ?? later, options);
  });
  return wrapped.join(/\r\n?|\n/.exec(text)?.[0] ?? '\n');
}
