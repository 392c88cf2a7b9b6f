// Finds the comments and strings in source code. It is no parser: it steps from one form to the next, and says so
// when the text does not go on as the language requires.
import { LIMITS } from '../../limits';
import type { Span } from '../../text/edits';

export interface Token extends Span {
  /** `line` and `block` are comments. */
  readonly kind: 'line' | 'block' | 'string';
  /** What stands between its delimiters. */
  readonly inner: Span;
  /** The code inside a string, as in `${name}`. */
  readonly holes: readonly Span[];
}

/** Something that code may hold, and in which the rules are different: a kind of comment, of string or of literal. */
export interface Form {
  /** It is matched with the flag `m`. Forms are joined into one pattern, so a back-reference must be to a name. */
  readonly opens: RegExp;
  /** Moves the scanner from the end of the opener to the end of the form. Without it, the opener is stepped over. */
  readonly read?: (scanner: Scanner, opener: Opener) => void;
  /** True for a word that closes the code that is being read. */
  readonly endsCode?: boolean;
}

export interface Opener {
  readonly start: number;
  readonly text: string;
}

export interface Scan {
  /** In order of their starts. Those in the holes of a string come after it. */
  readonly tokens: readonly Token[];
  /** False if anything was left open or could be read in two ways. Then any token may be wrong. */
  readonly isSure: boolean;
}

interface FormSearch {
  readonly pattern: RegExp;
  /** For each form, the number of its group in the pattern. */
  readonly groups: readonly number[];
}

const OPENING = '([{';
const CLOSING = ')]}';
const NO_HOLES: readonly Span[] = [];

/** For each list of forms, its searches by the characters that end the code. */
const searches = new WeakMap<readonly Form[], Map<string, FormSearch>>();

function searchFor(forms: readonly Form[], until: string): FormSearch {
  const known = searches.get(forms) ?? new Map<string, FormSearch>();
  searches.set(forms, known);
  let search = known.get(until);
  if (!search) {
    const sources = forms.map(({ opens }) => `(${opens.source})`);
    let next = 1;
    const groups = sources.map((source) => {
      const group = next;
      next += (new RegExp(`${source}|`).exec('') as RegExpExecArray).length - 1;
      return group;
    });
    if (until !== '') sources.push(`[${(OPENING + CLOSING + until).replaceAll(']', '\\]')}]`);
    known.set(until, (search = { pattern: new RegExp(sources.join('|'), 'gm'), groups }));
  }
  return search;
}

export class Scanner implements Scan {
  at = 0;
  isSure = true;
  readonly tokens: Token[] = [];
  /** How many holes and brackets are being read, one inside another. */
  depth = 0;
  /** What starts on the next line, as the body of a here-document does, and where this line ends. */
  private waiting: { readonly readers: (() => void)[]; readonly lineEnd: number } | undefined;

  constructor(
    readonly text: string,
    private readonly forms: readonly Form[],
  ) {}

  doubt(): void {
    this.isSure = false;
  }

  /** Doubts, and reads no further. */
  giveUp(): void {
    this.doubt();
    this.at = this.text.length;
  }

  /** Moves past the next match of a global or sticky pattern, if there is one. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text) ?? undefined;
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** Like `take`, for something that must come. If it does not, the rest of the text is given up. */
  expect(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.take(pattern);
    if (!match) this.giveUp();
    return match;
  }

  /** Notes a token whose inside starts here. `read` moves past it, and tells where the inside ends. */
  token(kind: Token['kind'], start: number, read: (holes: Span[]) => number): void {
    const from = this.at;
    const token = { kind, start, end: from, inner: { start: from, end: from }, holes: NO_HOLES };
    this.tokens.push(token);
    const holes: Span[] = [];
    token.inner.end = read(holes);
    token.end = this.at;
    if (holes.length > 0) token.holes = holes;
  }

  /** Has something read when this line ends. A backslash carries the line on. */
  afterLine(read: () => void): void {
    const { at } = this;
    this.waiting ??= { readers: [], lineEnd: this.take(/(?<!\\\r?)(?:\r\n?|\n)|$/g)?.index ?? at };
    this.waiting.readers.push(read);
    this.at = at;
  }

  /** Reads something that may hold more of its kind. */
  nested(read: () => void): void {
    if (++this.depth > LIMITS.nesting) this.giveUp();
    else read();
    this.depth--;
  }

  /** Reads code to the end of the text, or past the first of the characters `until` that is outside all brackets. */
  code(until = '', forms = this.forms): void {
    const { pattern, groups } = searchFor(forms, until);
    for (let brackets = 0; ;) {
      const from = this.at;
      const match = this.take(pattern);
      if (this.waiting && (match?.index ?? Infinity) >= this.waiting.lineEnd) {
        this.readWaiting(from);
        continue;
      }
      if (!match) return this.depth === 0 ? undefined : this.giveUp();
      const { 0: text, index: start } = match;
      const form = forms.find((_, at) => match[groups[at]] !== undefined);
      if (form?.endsCode) return;
      if (form) form.read?.(this, { start, text });
      else if (brackets === 0 && until.includes(text)) return;
      else if (OPENING.includes(text)) brackets++;
      else if (CLOSING.includes(text) && --brackets < 0) return this.giveUp();
    }
  }

  /** Where the code before an offset ends, without the comments and spaces between. */
  codeEndBefore(offset: number): number {
    let last = this.tokens.length - 1;
    for (let at = offset; ; at = this.tokens[last--].start) {
      const comment = last >= 0 && this.tokens[last].kind !== 'string' ? this.tokens[last] : undefined;
      while (at > (comment?.end ?? 0) && this.text.charCodeAt(at - 1) <= 0x20) at--;
      if (at !== comment?.end) return at;
    }
  }

  private readWaiting(from: number): void {
    const { readers, lineEnd } = this.waiting as NonNullable<Scanner['waiting']>;
    this.waiting = undefined;
    if (from > lineEnd) return this.giveUp();
    this.at = lineEnd;
    for (const read of readers) {
      this.take(/\r\n?|\n/y);
      read();
    }
  }
}

export function scan(text: string, forms: readonly Form[]): Scan {
  const scanner = new Scanner(text, forms);
  scanner.code();
  return scanner;
}
