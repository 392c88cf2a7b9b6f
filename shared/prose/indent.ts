// Moving plain text sideways. Line endings stay as they are.
import { validate } from '../options/resolve';

/** Each line that is not empty, without its ending or a BOM. */
const LINE = /(?!^\ufeff)[^\n\r]+/g;

const marginOf = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';

function commonStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length);
}

/** Removes the spaces and tabs that all lines with text start with, and empties the lines that have none. */
export function dedent(text: string): string {
  validate(text, { type: 'string' }, 'text');
  let common: string | undefined;
  for (const [line] of text.matchAll(LINE)) {
    const margin = marginOf(line);
    if (margin !== line) common = commonStart(common ?? margin, margin);
  }
  return text.replace(LINE, (line) => (marginOf(line) === line ? '' : line.slice(common?.length)));
}

/** Starts each line with a prefix. A blank line gets it without its trailing spaces, so that `> ` leaves a `>`. */
export function indent(text: string, prefix: string): string {
  validate(text, { type: 'string' }, 'text');
  validate(prefix, { type: 'string' }, 'prefix');
  const onBlank = prefix.trimEnd();
  return text.replace(
    /(?!^\ufeff)(?:[^\n\r]+(?:\r\n?|\n)?|\r\n?|\n)/g,
    (line) => (/[^ \t\n\r]/.test(line) ? prefix : onBlank) + line,
  );
}
