// Finds the stretches of a passage whose rows start in one column, and so look to us as they do on the screen.
import { BOX_CLASS } from '../../drawing/glyphs';
import type { PassageRow } from '../../source/passages';

const STROKES = `|+${BOX_CLASS}`;
const HAS_STROKE = new RegExp(`[${STROKES}]`);
/** Strokes right after a quote belong to code that has been commented out. */
const IN_QUOTES = new RegExp(String.raw`^[^${STROKES}]*["'](?:\\[nt]| )*[${STROKES}]`);

/** Moved up against a marker, these would make another of it: one that ends a comment, starts a long one or is for docs. */
const JOINS_MARKER = /^ *[/*![]/;

const isBlank = ({ text }: PassageRow): boolean => text.trim() === '';
const hasStroke = ({ text }: PassageRow): boolean => HAS_STROKE.test(text);
const indentOf = ({ text }: PassageRow): string => (/^[ \t]*/.exec(text) as RegExpExecArray)[0];

/** A row whose margin has grown to this one, by taking from its indentation. Nothing if that cannot be. */
function withMargin(row: PassageRow, margin: string): PassageRow | undefined {
  if (isBlank(row)) return { ...row, column: row.column + row.text.length, text: '' };
  if (row.margin === undefined || row.margin.length > margin.length) return undefined;
  if (!(row.margin + indentOf(row)).startsWith(margin)) return undefined;
  const taken = margin.length - row.margin.length;
  const text = row.text.slice(taken);
  // Where a tab ends depends on the reader's editor: Go and Linux use eight columns, and others two or four.
  const mayJoin = taken === 0 && row.column > 0 && JOINS_MARKER.test(text);
  return mayJoin || text.includes('\t') ? undefined : { ...row, column: row.column + taken, text, margin };
}

/**
 * The margin for some rows. It takes in the tabs that they all start with, and a space after the marker, so that no
 * repair can move a stroke up against that.
 */
function marginFor(rows: readonly PassageRow[], hanging: PassageRow | undefined): string | undefined {
  const { margin } = rows.find((row) => row !== hanging) ?? rows[0];
  if (margin === undefined || rows.some((row) => row !== hanging && row.margin !== margin)) return undefined;
  const least = Math.max(...[rows[0].margin ?? '', margin].map(({ length }) => length));
  let shared = margin + indentOf(rows[rows.length - 1]);
  for (const row of rows) {
    const own = row.margin + indentOf(row);
    let length = 0;
    while (length < shared.length && shared[length] === own[length]) length++;
    shared = shared.slice(0, length);
  }
  const afterTabs = Math.max(least, shared.lastIndexOf('\t') + 1);
  return shared.length < least ? undefined : shared.slice(0, afterTabs + (afterTabs === least && least > 0 ? 1 : 0));
}

/** The rows under one margin. Those above the first stroke and below the last may be left out if they do not fit. */
function aligned(rows: readonly PassageRow[], hanging: PassageRow | undefined): PassageRow[] | undefined {
  const stroked = rows.filter(hasStroke);
  if (stroked.length === 0 || stroked.filter(({ text }) => IN_QUOTES.test(text)).length > 1) return undefined;
  const margin = marginFor(stroked, hanging);
  if (margin === undefined) return undefined;
  const fitted = rows.map((row) => withMargin(row, margin));
  const [first, last] = [rows.findIndex(hasStroke), rows.findLastIndex(hasStroke)];
  const start = fitted.findLastIndex((row, at) => !row && at < first) + 1;
  const end = fitted.indexOf(undefined, start);
  return end >= 0 && end <= last ? undefined : (fitted.slice(start, end < 0 ? undefined : end) as PassageRow[]);
}

/** Splits rows at those that pass a test, which are left out. */
export function splitAt(rows: readonly PassageRow[], isCut: (row: PassageRow) => boolean): PassageRow[][] {
  const parts: PassageRow[][] = [[]];
  for (const row of rows) {
    if (isCut(row)) parts.push([]);
    else parts[parts.length - 1].push(row);
  }
  return parts.filter(({ length }) => length > 0);
}

/** All the rows as one stretch or, failing that, each paragraph that makes one. `hanging` follows an opener. */
export function stretchesOf(rows: readonly PassageRow[], hanging: PassageRow | undefined): PassageRow[][] {
  const whole = aligned(rows, hanging);
  if (whole) return [whole];
  return splitAt(rows, isBlank)
    .map((paragraph) => aligned(paragraph, hanging))
    .filter((stretch) => stretch !== undefined);
}
