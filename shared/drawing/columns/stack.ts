// Strips one under another, and the ways in which their phrases may be in line.
//
//   Carrot     April       12.5 kg     Text starts in one column.
//   -------    -------     -------     A rule that is cut in pieces shows where.
//   Leek       March        4 kg       Numbers have their units in one column, or end in one.
import { addTo } from '../../text/groups';
import { FILL_CLASS } from '../glyphs';
import type { Phrase, Strip } from './model';

const RULE_PIECES = new RegExp(`^[${FILL_CLASS}]{2,}(?: [${FILL_CLASS}]{2,})*$`);
/** A number up to its units, with any sign before it. A date, a time, `2nd` and the `1.` of a list are none. */
const UNITS = /^[-+~≈<>≤≥±$€£¥]{0,2}\d+(?:[,_]\d{3})*(?![\d\p{L}]*[-/:_]\d|\d*\p{L}{4}|\d*[.)] )/u;

export const isRule = ({ phrases }: Strip): boolean => phrases.every(({ text }) => RULE_PIECES.test(text));
export const isNumber = ({ text }: Phrase): boolean => UNITS.test(text);

export const ALIGNMENTS = ['start', 'units', 'number'] as const;
export type PhraseAlignment = (typeof ALIGNMENTS)[number];

/** The column in which a phrase starts, or in which the units or the whole of its number end. NaN if it has no number. */
export function columnBy({ at, text }: Phrase, alignment: PhraseAlignment): number {
  if (alignment === 'start') return at;
  const units = UNITS.exec(text);
  return units ? at + (alignment === 'units' ? units[0].length : `${text} `.indexOf(' ')) : NaN;
}

export class Stack {
  /** The strips that are no rule. */
  readonly rows: readonly Strip[];
  /** The columns in which the pieces of a rule start, but for the first. */
  readonly ruled: ReadonlySet<number>;
  private columns: Record<PhraseAlignment, Map<number, Phrase[]>> | undefined;

  constructor(readonly strips: readonly Strip[]) {
    this.rows = strips.filter((strip) => !isRule(strip));
    const startsOf = ({ at, text }: Phrase): number[] => Array.from(text.matchAll(/\S+/g), ({ index }) => at + index);
    this.ruled = new Set(strips.flatMap((strip) => (isRule(strip) ? strip.phrases.flatMap(startsOf).slice(1) : [])));
  }

  /** The phrases of other rows that a phrase would be in line with, if it moved by some columns. */
  inLineWith(phrase: Phrase, alignment: PhraseAlignment, by = 0): Phrase[] {
    const column = columnBy(phrase, alignment) + by;
    if (Number.isNaN(column)) return [];
    this.columns ??= this.readColumns();
    return this.columns[alignment].get(column)?.filter(({ strip }) => strip !== phrase.strip) ?? [];
  }

  /** How many other rows that would be, in the way that has most. The `except` phrases do not count. */
  support(phrase: Phrase, by = 0, except: readonly Phrase[] = []): number {
    const [start, ...others] = ALIGNMENTS.map(
      (alignment) => this.inLineWith(phrase, alignment, by).filter((one) => !except.includes(one)).length,
    );
    return Math.max(start + Number(this.ruled.has(phrase.at + by)), ...others);
  }

  move(phrases: readonly Phrase[], by: number): void {
    for (const phrase of phrases) phrase.at += by;
    this.columns = undefined;
  }

  private readColumns(): Record<PhraseAlignment, Map<number, Phrase[]>> {
    const columns = { start: new Map(), units: new Map(), number: new Map() };
    for (const phrase of this.rows.flatMap(({ phrases }) => phrases))
      for (const alignment of ALIGNMENTS) addTo(columns[alignment], columnBy(phrase, alignment), phrase);
    return columns;
  }
}
