// POSIX shells, Bash and Zsh.
import { BACKSLASH, SHEBANG, doubtful, exactly, hereDocument, lineComment, quotedString, skip, string } from './forms';
import type { Form, Scanner } from './scanner';

/** `$(command)`, `$((sum))` or `${name}`, from after its first bracket. */
function readExpansion(scanner: Scanner, opener: string): void {
  if (opener.endsWith('{')) scanner.code('}', IN_BRACES);
  else scanner.code(')', scanner.text[scanner.at] === '(' ? ARITHMETIC : SUBSTITUTION);
}

const ESCAPE = skip(/\\(?:\r\n|[^])|\$[$#]/);
const EXPANSION: Form = {
  opens: /\$[({]|\((?=\()/,
  read: (scanner, { text }) => scanner.nested(() => readExpansion(scanner, text)),
};
const ANSI_QUOTES = string(/\$'/, { closes: "'", escape: BACKSLASH });
const BACKTICKS = quotedString('`');
const DOUBLE_QUOTES = quotedString('"', {
  hole: '\\$[({]|`',
  readHole: (scanner, opener) => (opener === '`' ? void scanner.expect(/(?<!\\)`/g) : readExpansion(scanner, opener)),
});

/** In `"${name:-it's}"` the apostrophe is text for some shells and a quote for others. */
const IN_BRACES: readonly Form[] = [
  ESCAPE,
  EXPANSION,
  ANSI_QUOTES,
  BACKTICKS,
  DOUBLE_QUOTES,
  skip(/'[^'\n\r]*'|[()[\]{]/),
  doubtful(/'/),
];

export const SHELL: readonly Form[] = [
  SHEBANG,
  // A comment starts only where a word may.
  lineComment(/#(?<=(?:^|[\s;&|(])#)(?<!(?:\\[ \t;&|(]|\S\\\r?\n)#)#*/),
  ESCAPE,
  EXPANSION,
  skip(/<<</),
  hereDocument(
    /<<-?[ \t]*(?:[^\s;&|<>()"']|"[^"\n\r]{0,200}"|'[^'\n\r]{0,200}'){1,200}/,
    (opener) => `^${opener[2] === '-' ? '\\t*' : ''}${exactly(opener.replace(/^<<-?[ \t]*|["'\\]/g, ''))}$`,
  ),
  ANSI_QUOTES,
  string(/'/, { closes: "'" }),
  BACKTICKS,
  DOUBLE_QUOTES,
];

/** The patterns of a `case` end in a `)` that closes nothing, so no bracket counts before its `esac`. */
const CASE: Form = {
  opens: /\bcase(?<=(?:^|[;()&|{]|\bdo|\bthen|\belse)[ \t]*case)(?=[ \t]+\S)/,
  read: (scanner) => scanner.nested(() => scanner.code('', IN_CASE)),
};
const IN_CASE: readonly Form[] = [...SHELL, CASE, { opens: /\besac\b(?<=(?:^|;)[ \t]*esac)/, endsCode: true }];
const SUBSTITUTION: readonly Form[] = [...SHELL, CASE, skip(/[[\]{}]/)];
/** Here `<<` is a shift. */
const ARITHMETIC: readonly Form[] = [skip(/<<|#/), ...SUBSTITUTION];
