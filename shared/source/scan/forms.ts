// The forms that many languages share, and the means to describe more.
import type { Form, Opener, Scanner } from './scanner';

export const REST_OF_LINE = /.*/y;

/** A pattern that matches just this text. */
export const exactly = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Something to step over, because it may hold a quote or a comment marker that is neither. */
export const skip = (opens: RegExp): Form => ({ opens });

/** Something that shows that the text is not what we took it for. */
export const doubtful = (opens: RegExp): Form => ({ opens, read: (scanner) => scanner.doubt() });

export const lineComment = (opens: RegExp): Form => ({
  opens,
  read: (scanner, { start }) =>
    scanner.token('line', start, () => {
      scanner.take(REST_OF_LINE);
      return scanner.at;
    }),
});

/** How the inside of a comment or string is read. Each part is the source of a pattern. */
export interface Inside {
  readonly closes: string;
  /** What is stepped over, even if it holds the closer. */
  readonly escape?: string;
  /** What needs a closer of its own. */
  readonly nests?: string;
  /** What starts code. It ends with a bracket, and the code ends at the partner of that. */
  readonly hole?: string;
  /** Reads a hole from after its opener, where it is not plain code up to that partner. */
  readonly readHole?: (scanner: Scanner, opener: string) => void;
  readonly oneLine?: boolean;
}

export const PARTNERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };
export const BACKSLASH = String.raw`\\(?:\r\n|[^])`;
/** A closer that is copied from its opener could be too long to make a pattern of. */
const LONGEST_CLOSER = 1000;
const NEVER = '(?!)';

const readCode = (scanner: Scanner, opener: string): void => scanner.code(PARTNERS[opener.slice(-1)]);

/** A hole as in `{width:#x}`. After the colon comes a format, which is text again. */
export const WITH_FORMAT: Pick<Inside, 'hole' | 'readHole'> = {
  hole: '\\{',
  readHole: (scanner) => scanner.code('}:'),
};

const patternOf = ({ escape = NEVER, hole = NEVER, closes, nests = NEVER, oneLine }: Inside): RegExp =>
  new RegExp(`(${escape})|(${hole})|(${closes})|(${nests})${oneLine ? '|[\\n\\r]' : ''}`, 'gm');

export function readInside(
  scanner: Scanner,
  kind: 'block' | 'string',
  start: number,
  inside: Inside,
  known?: RegExp,
): void {
  if (inside.closes.length > LONGEST_CLOSER) return scanner.giveUp();
  const pattern = known ?? patternOf(inside);
  scanner.token(kind, start, (holes) => {
    let open = 1;
    for (let match; (match = scanner.expect(pattern));) {
      const [, escape, hole, closer, opener] = match as (string | undefined)[];
      if (escape !== undefined) continue;
      if (hole !== undefined) {
        scanner.nested(() => (inside.readHole ?? readCode)(scanner, hole));
        holes.push({ start: match.index, end: scanner.at });
      } else if (opener !== undefined) open++;
      else if (closer === undefined) {
        scanner.doubt();
        return (scanner.at = match.index);
      } else if (--open === 0) return match.index;
    }
    return scanner.at;
  });
}

/** Where the closer depends on the opener, as in a raw string, `inside` is worked out from that. */
function delimited(kind: 'block' | 'string', opens: RegExp, inside: Inside | ((opener: string) => Inside)): Form {
  let pattern: RegExp | undefined;
  return {
    opens,
    read: (scanner, { start, text }) =>
      typeof inside === 'function'
        ? readInside(scanner, kind, start, inside(text))
        : readInside(scanner, kind, start, inside, (pattern ??= patternOf(inside))),
  };
}

export const blockComment = (opens: RegExp, inside: Parameters<typeof delimited>[2]): Form =>
  delimited('block', opens, inside);

export const string = (opens: RegExp, inside: Parameters<typeof delimited>[2]): Form =>
  delimited('string', opens, inside);

/** A string between two of the same quote, with backslash escapes unless `inside` says otherwise. */
export const quotedString = (quote: string, inside: Partial<Inside> = {}): Form =>
  string(new RegExp(quote), { closes: quote, escape: BACKSLASH, ...inside });

/** A string that starts on the next line, and runs to the line that `closerOf` gives a pattern for. */
export function hereDocument(opens: RegExp, closerOf: (opener: string) => string): Form {
  const read = (scanner: Scanner, { text }: Opener): void =>
    scanner.afterLine(() => readInside(scanner, 'string', scanner.at, { closes: closerOf(text) }));
  return { opens, read };
}

/** `//`, and the doc comments `///` and `//!`. */
export const SLASHES = lineComment(/\/\/[/!]?/);
export const HASH = lineComment(/#+/);
export const DASHES = lineComment(/--(?:-(?!\S))?/);
const SLASH_STAR = /\/\*(?:\*(?!\/)|!)?/;
export const STARS = blockComment(SLASH_STAR, { closes: '\\*/' });
export const NESTED_STARS = blockComment(SLASH_STAR, { closes: '\\*/', nests: '/\\*' });
export const DOUBLE_QUOTES = quotedString('"', { oneLine: true });
export const SINGLE_QUOTES = quotedString("'", { oneLine: true });
/** One character in quotes. An apostrophe that starts none may be a lifetime, a symbol or a separator of digits. */
export const CHARACTER = skip(/'(?:\\.[\w{}]{0,10}|[^\\'\n\r][\udc00-\udfff]?)'/);
export const SHEBANG = skip(/(?<![^])#!(?!\[).*/);
