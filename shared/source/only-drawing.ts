// Tells drawings from code at a glance.
import { BOX_CLASS, CORNERS, DOWN, LINE_BARS, LINE_FILLS, RIGHT, UP, headsTo, shaped } from '../text/glyphs';

/** Code has `+`, `|` and `--` too, but not in a run. */
const DRAWN = new RegExp(String.raw`[${BOX_CLASS}]{2}|[${LINE_BARS}]|\+[-=~]{2}|[-=~]{2}\+|\| ?<?--|-->? ?\|`);

/** False for code in which there is plainly no drawing. */
export const mayHoldDrawing = (text: string): boolean => DRAWN.test(text);

const CORNER = new RegExp(String.raw`[${CORNERS}]|\+[-=]{2}|[-=]{2}\+`);
/** Any arrow or triangle counts, whether or not it is the head of a line. */
const STROKE = new RegExp(`[|+←-⇿${BOX_CLASS}▲-◄]|<?[-=]{2}`);
const RUN = new RegExp(`[${BOX_CLASS}]{2}|--[->+]|[<+]--`);
/** Vertical lines and their heads, and nothing else. */
const CONNECTORS = new RegExp(String.raw`^[\s|${LINE_BARS}v^${headsTo(UP | DOWN)}]+$`);
/** What code has and a label has not: quotes, assignments, calls, ends of statements, prompts and comment markers. */
const CODE = /["`=;{}]|'(?<!\p{L}')|\w\(|<<|^\s*(?:[$#%*>]|\/[/*]|--\s)/u;

/** The root of a tree is one word, such as `src/` or `.`, with a twig under it. It may have a note. */
const ROOT = /^\s*\S+(?: +(?:#|\/\/|←) .*)?\s*$/;
const TWIG = new RegExp(`^\\s*[${shaped(UP | RIGHT, UP | DOWN | RIGHT)}][${LINE_FILLS}]`);

/** Words that start as a title does. Commands and keywords are in one case, or joined by a dash. */
const CAPTION = /^(?:\p{Lu}\p{Ll}+(?![\p{L}-])|[^ -~])/u;
/** YAML's `key: |` and Lua's `[[`. */
const OPENS_STRING = /(?:[:-] [|>][-+\d]{0,2}|\[=*\[)$/;

/**
 * True for the lines of a fence that holds nothing but a drawing, whatever language it claims. Each row starts with a
 * stroke, or with words that are no code and belong to the drawing:
 *
 *     The way in        a caption
 *       client          a label, with a line under it
 *         │
 *     in ─┴─▶ [ x ]     a label, with a line beside it
 */
export function isOnlyDrawing(lines: readonly string[]): boolean {
  const [first, last] = [lines.findIndex((line) => line.trim()), lines.findLastIndex((line) => line.trim())];
  const isDrawn = (line: string, row: number): boolean => {
    const at = line.search(STROKE);
    const label = (at < 0 ? line : line.slice(0, at)).trim();
    if (CONNECTORS.test(line) || (label === '' && !/^\s*--\s/.test(line))) return true;
    if (label === '' || CODE.test(label) || OPENS_STRING.test(line.trimEnd())) return false;
    const neighbours = [lines[row - 1] ?? '', lines[row + 1] ?? ''].filter((other) => other.trim());
    if (TWIG.test(lines[row + 1] ?? '') && ROOT.test(line)) return true;
    if (CAPTION.test(label) || RUN.test(line) || neighbours.some((other) => CONNECTORS.test(other))) return true;
    return row > first && (/^\s/.test(line) || (at >= 0 && row < last));
  };
  // Rows that all start with the same word are commands, as with `echo`.
  const startsDrawn = (line: string): boolean => line.trim().search(STROKE) === 0;
  return lines.some((line) => CORNER.test(line) && startsDrawn(line)) && lines.every(isDrawn);
}
