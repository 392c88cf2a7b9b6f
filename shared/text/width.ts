import { eastAsianWidth } from 'get-east-asian-width';
import { clusterWidth, splitClusters } from './clusters';

export interface Grapheme {
  readonly text: string;
  readonly width: number;
}

/** Printable ASCII, box drawing and block elements: one column each, in every font that can show a diagram. */
export const isOneColumn = (code: number): boolean =>
  (code >= 0x20 && code < 0x7f) || (code >= 0x2500 && code <= 0x259f);

/** Latin letters, punctuation, arrows and symbols: each is a grapheme of its own. */
export const SIMPLE_CLASS = '\\x20-\\x7e\\xa1-\\xac\\xae-\\u024f\\u2010-\\u2027\\u2190-\\u27bf';
const SIMPLE = new RegExp(`[${SIMPLE_CLASS}]`);

/** Unicode classes take milliseconds to compile, so these wait for a text that needs them. */
let classes: { joins: RegExp; pictograph: RegExp } | undefined;
const unicode = (): NonNullable<typeof classes> =>
  (classes ??= {
    // Code points that are invisible, or may form one grapheme with a neighbour. Only these need the segmenter.
    joins:
      /[\p{M}\p{C}\p{Default_Ignorable_Code_Point}\p{Emoji_Modifier}\p{Regional_Indicator}\u0900-\u0eff\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{10000}-\u{1efff}]/u,
    pictograph: /\p{Emoji}/u,
  });

const EMOJI_STYLE = 0xfe0f;
const TAB = 9;

/** The answers of `standsAlone` so far, up to the last emoji. Beyond that, the array takes nothing in. */
const ALONE = new Uint8Array(0x20000);
const YES = 1;
const NO = 2;

function standsAlone(code: number | undefined): boolean {
  if (code === undefined || code === TAB || isOneColumn(code)) return true;
  if (ALONE[code]) return ALONE[code] === YES;
  const point = String.fromCodePoint(code);
  return (ALONE[code] = SIMPLE.test(point) || !unicode().joins.test(point) ? YES : NO) === YES;
}

/**
 * The graphemes of one line. A tab has width 0 here, since its width depends on its column.
 * With `ambiguousWide`, East Asian ambiguous characters other than box drawing take two columns.
 */
export function graphemes(text: string, ambiguousWide = false): Grapheme[] {
  const found: Grapheme[] = [];
  for (let at = 0; at < text.length;) {
    const code = text.codePointAt(at) as number;
    let end = at + (code > 0xffff ? 2 : 1);
    let width = isOneColumn(code) ? 1 : code === TAB ? 0 : eastAsianWidth(code, { ambiguousAsWide: ambiguousWide });
    if (text.charCodeAt(end) === EMOJI_STYLE && code > 0x7f && unicode().pictograph.test(text.slice(at, end))) {
      end++;
      width = 2;
    }
    if (standsAlone(code) && standsAlone(text.codePointAt(end))) {
      found.push({ text: text.slice(at, end), width });
    } else {
      while (end < text.length && !(isOneColumn(text.charCodeAt(end)) && standsAlone(text.codePointAt(end + 1)))) end++;
      for (const cluster of splitClusters(text.slice(at, end))) {
        const plain = cluster.length === 1 && isOneColumn(cluster.charCodeAt(0));
        found.push({ text: cluster, width: plain ? 1 : clusterWidth(cluster, ambiguousWide) });
      }
    }
    at = end;
  }
  return found;
}

const NEEDS_MEASURING = /[^\x20-\x7e\u2500-\u259f]/;
/** A run to measure, with the character before it, on which a leading mark would sit. */
const MEASURED_RUN = /[\x20-\x7e\u2500-\u259f]?[^\x20-\x7e\u2500-\u259f]+/g;

/** True when each UTF-16 unit of the text is one column. */
export const isOneColumnText = (text: string): boolean => !NEEDS_MEASURING.test(text);

/** The columns that one line takes in a monospaced font. Tabs count for nothing: expand them first. */
export function displayWidth(text: string, ambiguousWide = false): number {
  if (isOneColumnText(text)) return text.length;
  let width = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isOneColumn(code)) width++;
    else if (code !== TAB && standsAlone(code)) width += eastAsianWidth(code, { ambiguousAsWide: ambiguousWide });
    else
      return (text.match(MEASURED_RUN) ?? []).reduce(
        (sum, run) => graphemes(run, ambiguousWide).reduce((inner, { width }) => inner + width, sum - run.length),
        text.length,
      );
  }
  return width;
}

/** Replaces each tab with spaces up to the next tab stop, for a text that starts at `column`. */
export function expandTabs(text: string, tabWidth: number, ambiguousWide = false, column = 0): string {
  if (!text.includes('\t')) return text;
  const pieces = text.split('\t');
  return pieces
    .map((piece, index) => {
      if (index === pieces.length - 1) return piece;
      column += displayWidth(piece, ambiguousWide);
      const gap = tabWidth - (column % tabWidth);
      column += gap;
      return piece + ' '.repeat(gap);
    })
    .join('');
}
