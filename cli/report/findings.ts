// Findings for people.
import { type Severity, displayWidth } from '../../shared/host';
import { count } from '../../shared/text/plural';
import type { Reported } from '../repair';
import { type Colour, printable, stdout } from './terminal';

const COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', information: 'cyan', hint: 'dim' };

/** Lines shown for one finding, and characters shown on each side of its column. */
const MOST_EXCERPTS = 5;
const CONTEXT = 100;

function excerpt(
  text: string,
  { line, column }: { line: number; column: number },
  gutter: number,
  colour: Colour,
): string {
  const from = Math.max(0, column - 1 - CONTEXT);
  const shown = (start: number, end: number): string => printable(text.slice(start, end).replaceAll('\t', ' '));
  const before = (from > 0 ? '…' : '') + shown(from, column - 1);
  const after = shown(column - 1, column + CONTEXT) + (text.length > column + CONTEXT ? '…' : '');
  const margin = (label: string): string => stdout.paint('dim', `  ${label.padStart(gutter)} | `);
  return `${margin(String(line))}${printable(before + after)}\n${margin('')}${' '.repeat(displayWidth(before))}${stdout.paint(colour, '^')}\n`;
}

/** A finding on one line, with no excerpt. */
export function asLine(
  file: string,
  { line, column, severity, message, rule, kind }: Reported,
  paint = (_colour: Colour, text: string): string => text,
): string {
  const place = paint('bold', `${printable(file)}:${line}:${column}`);
  const label = paint(COLOURS[severity], kind === 'suggestion' ? 'suggestion' : severity);
  return `${place}: ${label}: ${printable(message)} ${paint('dim', `[${rule}]`)}`;
}

export function asText(file: string, finding: Reported): string {
  const { severity, related, excerpts } = finding;
  const places = [finding, ...related].slice(0, MOST_EXCERPTS);
  const gutter = Math.max(...places.map((place) => String(place.line).length));
  const more = excerpts.length - places.length;
  return [
    `${asLine(file, finding, (colour, text) => stdout.paint(colour, text))}\n`,
    ...places.map((place, at) => excerpt(excerpts[at], place, gutter, COLOURS[severity])),
    more > 0 ? `  and ${count(more, 'more place')}\n` : '',
  ].join('');
}
