// SQL, TOML and YAML.
import {
  BACKSLASH,
  DASHES,
  DOUBLE_QUOTES,
  HASH,
  NESTED_STARS,
  PARTNERS,
  exactly,
  lineComment,
  quotedString,
  skip,
  string,
} from './forms';
import type { Form, Opener, Scanner } from './scanner';

/** Dialects disagree on whether a backslash escapes a quote. */
const STANDARD_STRING: Form = {
  opens: /'/,
  read: (scanner, { start }) =>
    scanner.token('string', start, () => {
      for (let match; (match = scanner.expect(/''|\\\\|\\'|'/g));) {
        if (match[0] === "'") return match.index;
        if (match[0] === "\\'") scanner.doubt();
      }
      return scanner.at;
    }),
};

export const SQL: readonly Form[] = [
  DASHES,
  lineComment(/#(?<=^[ \t]*#)#*(?!\S)/),
  // MySQL runs what is in these, and several dialects read hints from them.
  string(/\/\*[!+]/, { closes: '\\*/' }),
  NESTED_STARS,
  string(/(?<![\w$])\$(?:[A-Za-z_]\w*)?\$/, (opener) => ({ closes: exactly(opener) })),
  string(/\b[nN]?[qQ]'[^\s\w']/, (opener) => ({
    closes: `${exactly(PARTNERS[opener.slice(-1)] ?? opener.slice(-1))}'`,
  })),
  string(/\b[eE]'/, { closes: "'", escape: `${BACKSLASH}|''` }),
  STANDARD_STRING,
  string(/"/, { closes: '"' }),
  string(/`/, { closes: '`' }),
];

export const TOML: readonly Form[] = [
  HASH,
  quotedString('"""', { closes: '"{3,5}' }),
  string(/'''/, { closes: "'{3,5}" }),
  DOUBLE_QUOTES,
  string(/'/, { closes: "'", oneLine: true }),
];

const YAML_COMMENT = lineComment(/(?<!\S)#+/);
const YAML_QUOTES = [quotedString('"'), quotedString("'", { escape: "''" })];
/** The start of the next line that is not blank. */
const INDENT = /^ *(?=[^ \n\r])/gm;

/** The column of the key or dash that a block scalar belongs to, given what stands before it on its line. */
function parentColumn(before: string): number {
  const lead = (/^(?:[-?:](?= )| )*/.exec(before) as RegExpExecArray)[0];
  return /:[ \t]/.test(before.slice(lead.length)) ? lead.length : lead.trimEnd().length - 1;
}

/** A block scalar holds the lines that are indented as far as its first, which is further than its parent. */
function readBlockScalar(scanner: Scanner, { start, text: header }: Opener): void {
  const { text } = scanner;
  let lineStart = start;
  while (lineStart > 0 && !'\n\r'.includes(text[lineStart - 1])) lineStart--;
  const least = parentColumn(text.slice(lineStart, start)) + 1;
  scanner.afterLine(() =>
    scanner.token('string', scanner.at, () => {
      let indent = /\d/.test(header) ? least : undefined;
      for (let line; (line = scanner.take(INDENT)); scanner.take(/.*/y)) {
        indent ??= Math.max(least, line[0].length);
        if (
          line[0].length < indent ||
          (indent === 0 && /^(?:---|\.\.\.)\s/.test(text.slice(scanner.at, scanner.at + 4)))
        )
          return (scanner.at = line.index);
      }
      return (scanner.at = text.length);
    }),
  );
}

/** A quote or bracket is one only where a scalar starts. Plain scalars are stepped over, with any that they hold. */
const plain = (starts: RegExp, ends: RegExp): Form => ({ opens: starts, read: (scanner) => void scanner.take(ends) });

const FLOW: readonly Form[] = [
  YAML_COMMENT,
  ...YAML_QUOTES,
  skip(/[!&*][^\s,[\]{}]*|[:?]/),
  plain(/[^\s,[\]{}]/, /(?=:\s|[ \t]#|[,[\]{}]|$)/gm),
];

export const YAML: readonly Form[] = [
  YAML_COMMENT,
  ...YAML_QUOTES,
  { opens: /[|>][-+\d]{0,2}(?=[ \t]*$|[ \t]+#)/, read: readBlockScalar },
  { opens: /[[{]/, read: (scanner, { text }) => scanner.nested(() => scanner.code(PARTNERS[text], FLOW)) },
  skip(/[!&*]\S*|(?:^---|[-?:])(?!\S)/),
  plain(/\S/, /(?=:\s|[ \t]#|$)/gm),
];
