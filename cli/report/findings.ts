// Findings for people, and for GitHub Actions.
import { type Severity, displayWidth } from '../../shared/host';
import { count } from '../../shared/text/plural';
import { toSlashes } from '../files/discover';
import type { Reported } from '../job';
import { type Colour, printable, stdout } from './terminal';

const COLOURS: Record<Severity, Colour> = { error: 'red', warning: 'yellow', information: 'cyan', hint: 'dim' };
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', information: 'notice', hint: 'notice' };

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

export function asText(file: string, finding: Reported): string {
  const { line, column, severity, message, rule, kind, related, excerpts } = finding;
  const places = [finding, ...related].slice(0, MOST_EXCERPTS);
  const gutter = Math.max(...places.map((place) => String(place.line).length));
  const label = stdout.paint(COLOURS[severity], kind === 'suggestion' ? 'suggestion' : severity);
  const more = excerpts.length - places.length;
  return [
    `${stdout.paint('bold', `${printable(file)}:${line}:${column}`)}: ${label}: ${printable(message)} ${stdout.paint('dim', `[${rule}]`)}\n`,
    ...places.map((place, at) => excerpt(excerpts[at], place, gutter, COLOURS[severity])),
    more > 0 ? `  and ${count(more, 'more place')}\n` : '',
  ].join('');
}

const asData = (text: string): string => printable(text).replaceAll('%', '%25');
const asProperty = (text: string): string => asData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

export function asAnnotation(
  file: string,
  { severity, line, column, endLine, endColumn, rule, message }: Reported,
): string {
  const place = `line=${line},endLine=${endLine}${line === endLine ? `,col=${column},endColumn=${endColumn}` : ''}`;
  return `::${LEVELS[severity]} file=${asProperty(toSlashes(file))},${place},title=${rule}::${asData(message)}\n`;
}
