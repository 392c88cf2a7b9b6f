// Standard output and error, and what it takes to print other people's text on them safely.
import fs from 'node:fs';
import { errorCodeOf } from '../errors';
import { pause } from '../files/read';

const COLOURS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Colour = keyof typeof COLOURS;
export type Colouring = 'auto' | 'always' | 'never';

function isTerminal(descriptor: 0 | 1 | 2): boolean {
  try {
    // Node's streams are slow to start, so they are asked only about what may be a terminal.
    return (
      fs.fstatSync(descriptor).isCharacterDevice() &&
      [() => process.stdin, () => process.stdout, () => process.stderr][descriptor]().isTTY
    );
  } catch {
    return false;
  }
}

export const inputIsTerminal = (): boolean => isTerminal(0);

export class Stream {
  colouring: Colouring = 'auto';
  private closed = false;
  private terminal: boolean | undefined;

  constructor(private readonly descriptor: 1 | 2) {}

  get isTerminal(): boolean {
    return (this.terminal ??= isTerminal(this.descriptor) === true);
  }

  /** A reader that has gone away, as `head` does, is no error: the rest is dropped. */
  write(data: string | Uint8Array): void {
    if (this.isTerminal) {
      (this.descriptor === 1 ? process.stdout : process.stderr).write(data);
      return;
    }
    const bytes = typeof data === 'string' ? Buffer.from(data) : data;
    for (let written = 0; written < bytes.length && !this.closed;) {
      try {
        written += fs.writeSync(this.descriptor, bytes, written);
      } catch (error) {
        if (errorCodeOf(error) === 'EAGAIN') pause();
        else if (errorCodeOf(error) === 'EPIPE' || errorCodeOf(error) === 'EOF' || this.descriptor === 2)
          this.closed = true;
        else throw error;
      }
    }
  }

  get hasColour(): boolean {
    if (this.colouring !== 'auto') return this.colouring === 'always';
    return this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  }

  paint(colour: Colour, text: string): string {
    return this.hasColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }
}

export const stdout = new Stream(1);
export const stderr = new Stream(2);

/** Standard error is still the terminal when the output goes to a pager. One that has no size says 0. */
export function terminalWidth(): number | undefined {
  if (stdout.isTerminal) return process.stdout.columns || undefined;
  return (stderr.isTerminal && process.stderr.columns) || undefined;
}

/** Control characters, line separators, and the marks that reorder text on the screen. */
// eslint-disable-next-line no-control-regex
export const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text for one line of a report. It can move no cursor, start no line, and be no command to a CI runner. */
export function printable(text: string): string {
  return text
    .replace(UNPRINTABLE, escapeUnit)
    .replace(/^(\s*):(?=:)/, '$1\\u003a')
    .replace(/#(?=#\[|#vso\[)/g, '\\u0023');
}

export const complain = (message: string): void => stderr.write(`boxwright: ${printable(message)}\n`);

/** A whole document for a terminal: its lines and tabs stay. */
export const printableDocument = (text: string): string =>
  text
    .replace(/\r\n?/g, '\n')
    .replace(UNPRINTABLE, (unit) => (unit === '\n' || unit === '\t' ? unit : escapeUnit(unit)));
