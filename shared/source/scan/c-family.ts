// The languages whose comments are `//` and `/* */`, and differ in their strings.
import {
  BACKSLASH,
  CHARACTER,
  DOUBLE_QUOTES,
  NESTED_STARS,
  SHEBANG,
  SINGLE_QUOTES,
  SLASHES,
  STARS,
  WITH_FORMAT,
  doubtful,
  exactly,
  quotedString,
  skip,
  string,
} from './forms';
import type { Form } from './scanner';

const hashesIn = (opener: string): string => opener.replace(/[^#]/g, '');
const DOLLAR_BRACE = '\\$\\{';

export const C: readonly Form[] = [
  // A backslash joins the next line to this one. That is harmless only if the next line is a comment anyway.
  doubtful(/\/\/(?=.*\\[ \t]*\r?\n[ \t]*(?!\/\/)\S).*|[/*]\\\r?\n(?=[/*])/),
  SLASHES,
  STARS,
  string(/\b(?:u8|[uUL])?R"[^\s()\\]{0,16}\(/, (opener) => ({
    closes: exactly(`)${opener.slice(opener.indexOf('"') + 1, -1)}"`),
  })),
  DOUBLE_QUOTES,
  skip(/'(?<=\b\d[\w']{0,70})\w+|'(?:\\.|[^\\'\n\r]){1,12}'|#[ \t]*(?:include|import)[ \t]*<[^<>\n\r]*>/),
];

export const CSHARP: readonly Form[] = [
  SLASHES,
  STARS,
  string(/"{3,}/, (closes) => ({ closes })),
  string(/\$@"|@\$"/, { closes: '"', escape: '""|\\{\\{', ...WITH_FORMAT }),
  string(/@"/, { closes: '"', escape: '""' }),
  string(/\$"/, { closes: '"', escape: `${BACKSLASH}|\\{\\{`, ...WITH_FORMAT, oneLine: true }),
  DOUBLE_QUOTES,
  CHARACTER,
  skip(/#[ \t]*(?:region|endregion|error|warning)\b.*/),
];

export const JAVA: readonly Form[] = [SLASHES, STARS, quotedString('"""'), DOUBLE_QUOTES, CHARACTER];

const QUOTED_NAME = skip(/`[^`\n\r]*`/);

export const KOTLIN: readonly Form[] = [
  SHEBANG,
  SLASHES,
  NESTED_STARS,
  string(/"""/, { closes: '"{3,}', hole: DOLLAR_BRACE }),
  quotedString('"', { hole: DOLLAR_BRACE, oneLine: true }),
  CHARACTER,
  QUOTED_NAME,
];

export const SCALA: readonly Form[] = [
  SLASHES,
  NESTED_STARS,
  string(/(?<=\w)"""/, { closes: '"{3,}', escape: '\\$\\$', hole: DOLLAR_BRACE }),
  string(/"""/, { closes: '"{3,}' }),
  string(/(?<=\w)"/, { closes: '"', escape: `${BACKSLASH}|\\$[$"]`, hole: DOLLAR_BRACE, oneLine: true }),
  DOUBLE_QUOTES,
  CHARACTER,
  QUOTED_NAME,
];

export const SWIFT: readonly Form[] = [
  SHEBANG,
  SLASHES,
  NESTED_STARS,
  string(/(?<!#)#+(?:"""(?=[ \t]*$)|"|\/)/, (opener) => ({ closes: opener.replaceAll('#', '') + hashesIn(opener) })),
  quotedString('"""', { escape: '\\\\[^(]', hole: '\\\\\\(' }),
  quotedString('"', { escape: '\\\\[^(]', hole: '\\\\\\(', oneLine: true }),
];

export const DART: readonly Form[] = [
  SHEBANG,
  SLASHES,
  NESTED_STARS,
  string(/\br(?:"""|'''|"|')/, (opener) => ({ closes: opener.slice(1), oneLine: opener.length === 2 })),
  ...['"""', "'''", '"', "'"].map((quote) => quotedString(quote, { hole: DOLLAR_BRACE, oneLine: quote.length === 1 })),
];

export const RUST: readonly Form[] = [
  SHEBANG,
  SLASHES,
  NESTED_STARS,
  string(/\b[bc]?r#*"/, (opener) => ({ closes: `"${hashesIn(opener)}` })),
  quotedString('"'),
  CHARACTER,
];

export const GO: readonly Form[] = [SLASHES, STARS, string(/`/, { closes: '`' }), DOUBLE_QUOTES, CHARACTER];

export const PROTOBUF: readonly Form[] = [SLASHES, STARS, DOUBLE_QUOTES, SINGLE_QUOTES];

export const CSS: readonly Form[] = [skip(/\burl\([^"'()]*\)/), STARS, DOUBLE_QUOTES, SINGLE_QUOTES];

export const SCSS: readonly Form[] = [...CSS, SLASHES];

export const PHP: readonly Form[] = [
  // Whatever is outside the tags is output. A text that has no opening tag is a snippet of code.
  string(/\?>|(?<![^])(?=[^]*?<\?(?:php|=))/, { closes: '<\\?(?:php|=)|(?![^])' }),
  {
    opens: /\/\/|#(?!\[)/,
    read: (scanner, { start }) => scanner.token('line', start, () => scanner.take(/$|(?=\?>)/gm)?.index ?? start),
  },
  STARS,
  string(/<<<[ \t]*["']?\w+["']?/, (opener) => ({ closes: `^[ \\t]*${opener.replace(/\W/g, '')}\\b` })),
  quotedString('"', { hole: '\\{(?=\\$)' }),
  quotedString("'"),
  quotedString('`'),
];
