// Python, Ruby and Lua.
import {
  BACKSLASH,
  DASHES,
  HASH,
  type Inside,
  PARTNERS,
  SHEBANG,
  WITH_FORMAT,
  blockComment,
  exactly,
  hereDocument,
  quotedString,
  skip,
  string,
} from './forms';
import type { Form, Scanner } from './scanner';

const PYTHON_QUOTES = ['"""', "'''", '"', "'"];

const formatted = (prefix: string, escape: string): Form[] =>
  PYTHON_QUOTES.map((quote) =>
    string(new RegExp(`\\b(?:${prefix})${quote}`), {
      closes: quote,
      escape: `${escape}\\\\(?:\\r\\n|[^{])|\\{\\{`,
      ...WITH_FORMAT,
      oneLine: quote.length === 1,
    }),
  );

export const PYTHON: readonly Form[] = [
  SHEBANG,
  HASH,
  ...formatted('[fFtT]', '\\\\N\\{|'),
  ...formatted('[fFtT][rR]|[rR][fFtT]', ''),
  ...PYTHON_QUOTES.map((quote) => quotedString(quote, { oneLine: quote.length === 1 })),
];

const RUBY_HOLE = '#\\{';
const RUBY_KEYWORD = /(?<![\w.@$:])(?:if|elsif|unless|while|until|when|in|and|or|not|then|else|do|return|case)$/;
const RUBY_VALUE = /(?:[\w)\]}"'`\u0080-\uffff]|\w[?!]|\$.)$/;
const RUBY_NAME_FOLLOWS = /(?:\bdef|[^.]\.|\balias(?: \S+)?)$/;
/** Enough for a keyword, or for the name of a method. */
const LOOK_BACK = 40;

/**
 * What `/`, `%`, `?` or `<<` starts. After a name it goes by spacing, and by whether that is a method or a variable:
 *
 *     total / 2      an operator
 *     split /,/      likely a literal
 */
function roleOf(scanner: Scanner, start: number, length: number): 'operator' | 'literal' | 'likely' {
  const { text } = scanner;
  const end = scanner.codeEndBefore(start);
  const before = text.slice(Math.max(0, end - LOOK_BACK), end);
  if (RUBY_NAME_FOLLOWS.test(before) || (end === start && /[\s(,[&]:$/.test(before))) return 'operator';
  const startsLine = /(?<!\\\r?)\n/.test(text.slice(end, start));
  if (startsLine || !RUBY_VALUE.test(before) || RUBY_KEYWORD.test(before)) return 'literal';
  const isArgument = end < start && /(?<![\w@$])[a-z_]\w*[?!]?$/i.test(before) && !/[\s=]/.test(text[start + length]);
  return isArgument ? 'likely' : 'operator';
}

/** A form that is one only where a literal may start. Elsewhere its first characters are an operator. */
const literal = ({ opens, read }: Form, operatorLength = 1): Form => ({
  opens,
  read(scanner, opener) {
    const role = roleOf(scanner, opener.start, operatorLength);
    if (role === 'operator') scanner.at = opener.start + operatorLength;
    else read?.(scanner, opener);
    if (role === 'likely' && scanner.text.slice(opener.start, scanner.at).includes('\n')) scanner.doubt();
  },
});

function percentLiteral(opener: string): Inside {
  const mark = opener.slice(-1);
  return {
    closes: exactly(PARTNERS[mark] ?? mark),
    nests: mark in PARTNERS ? exactly(mark) : undefined,
    escape: BACKSLASH,
    hole: /[qwis]/.test(opener) ? undefined : RUBY_HOLE,
  };
}

const rubyCloser = (opener: string): string =>
  `^${/^<<[~-]/.test(opener) ? '[ \\t]*' : ''}${exactly(opener.replace(/^<<[~-]?["'`]?|["'`]$/g, ''))}$`;

export const RUBY: readonly Form[] = [
  SHEBANG,
  HASH,
  blockComment(/^=begin(?!\S)/, { closes: '^=end(?!\\S).*' }),
  string(/^__END__$/, { closes: '(?![^])' }),
  skip(/\$["'`/?]|(?:\bdef |\.|(?<=[\s(,[]):)`/),
  hereDocument(/<<[~-](?:[A-Za-z_]\w*|"[^"\n\r]*"|'[^'\n\r]*'|`[^`\n\r]*`)/, rubyCloser),
  literal(hereDocument(/<<(?<!\bclass ?<<)(?:[A-Za-z_]\w*|"[^"\n\r]*"|'[^'\n\r]*')/, rubyCloser), 2),
  literal(string(/%[qQwWiIrsx]?[^\w\s]/, percentLiteral)),
  literal(skip(/\?(?<!\w\?)\\?[^\w\s]/)),
  literal(quotedString('/', { hole: RUBY_HOLE })),
  quotedString('"', { hole: RUBY_HOLE, escape: `${BACKSLASH}|#\\$"` }),
  quotedString('`', { hole: RUBY_HOLE }),
  quotedString("'"),
];

const longBracket = (opener: string): Inside => ({ closes: `\\]${opener.replace(/[^=]/g, '')}\\]` });

export const LUA: readonly Form[] = [
  SHEBANG,
  blockComment(/--\[=*\[/, longBracket),
  DASHES,
  string(/\[=*\[/, longBracket),
  ...['"', "'"].map((quote) => quotedString(quote, { escape: `\\\\z\\s*|${BACKSLASH}`, oneLine: true })),
];
