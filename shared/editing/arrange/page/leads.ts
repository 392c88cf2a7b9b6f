// What new rows need in front of them at a line of plain text or of source code.
import { SYNTAXES, type SourceLanguage } from '../../../source/languages';
import { scan } from '../../../source/scan/scanner';
import type { Lines } from '../../../text/lines';
import { Refused } from '../model';
import { inString } from './off-limits';

/** The indentation of a row of a block comment, and its `*` if it has one. */
const GUTTER = /^\s*(?:\*+(?= |$) ?)?/;
/** A line of YAML that is not the rest of a scalar: an item, a key, a comment or a marker. */
const YAML_ENTRY = /^\s*(?:[-?:](?: |$)|[#[\]{}%]|---|\.\.\.)|:(?: |$)/;
/** A line of YAML after which a value is still to come. */
const YAML_OPENER = /^\s*(?:#|$)|(?:[:,[{-]|[&!]\S+)\s*(?: #.*)?$/;

const indentOf = (text: string): string => text.slice(0, text.search(/\S|$/));

/** The nearest line above or below that is not blank, or an empty one. */
function textNear(lines: Lines, line: number, step: 1 | -1): string {
  let at = line + step;
  while (at >= 0 && at < lines.count && lines.at(at).trim() === '') at += step;
  return at >= 0 && at < lines.count ? lines.at(at) : '';
}

/** A line's own indentation or, for an empty one, that which the text on both sides of it has. */
export function indentAround(lines: Lines, line: number): string {
  if (lines.at(line) !== '') return indentOf(lines.at(line));
  const [above, below] = [indentOf(textNear(lines, line, -1)), indentOf(textNear(lines, line, 1))];
  return above.length < below.length ? above : below;
}

/** The lead of a comment that goes on a blank line of code: indented like the code that it describes. */
function newCommentLead(lines: Lines, line: number, language: SourceLanguage): string {
  const { marker } = SYNTAXES[language];
  if (!marker) throw new Refused('This language has no comment that ends with its line. Open a comment first.');
  const [above, below] = [textNear(lines, line, -1), textNear(lines, line, 1)];
  // No token stands for a scalar without quotes, and a comment may not come between its lines.
  if (language === 'yaml' && below !== '' && !YAML_ENTRY.test(below) && !YAML_OPENER.test(above))
    throw new Refused(inString(language));
  const closesBlock = /^\s*(?:[)\]}]|(?:end|fi|done|esac)\b)/.test(below);
  return `${lines.at(line) || indentOf(closesBlock ? above : below)}${marker} `;
}

/** What puts new rows in a comment, on a line of source code if that is blank, or else under it. */
export function commentLeadAt(lines: Lines, line: number, language: SourceLanguage): string {
  const [text, start, end] = [lines.at(line), lines.start(line), lines.end(line)];
  const { tokens } = scan(lines.text, SYNTAXES[language].forms);
  const holder = tokens.findLast((token) => token.start <= end && end < token.end);
  if (holder?.kind === 'string') throw new Refused(inString(language));
  if (holder?.kind === 'block') {
    const [first, last] = [lines.lineOf(holder.start), lines.lineOf(holder.end - 1)];
    const inner = Array.from({ length: last - first }, (_, at) => lines.at(first + 1 + at));
    const model = [...(line > first ? [text] : []), ...inner].find((row) => !/^\s*(?:\*+\/.*)?$/.test(row));
    // With no row to go by, a closer that is indented by one more than its opener stands in a gutter.
    const closer = indentOf(lines.at(last));
    if (model === undefined) return closer === `${indentOf(lines.at(first))} ` ? `${closer}* ` : closer;
    return (GUTTER.exec(model) as RegExpExecArray)[0].replace(/\*$/, '* ');
  }
  if (text.trim() === '') return newCommentLead(lines, line, language);
  const own = tokens.find((token) => token.kind === 'line' && token.start === start + indentOf(text).length);
  if (own) return `${lines.text.slice(start, own.inner.start).trimEnd()} `;
  throw new Refused('The cursor is in code. Put it on an empty line, or in a comment.');
}
