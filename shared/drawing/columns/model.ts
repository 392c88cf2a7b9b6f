// The words for text that stands in columns.
//
//   │ Apples     3 kg │ ripe │     A strip is the part of a row between two walls, or outside the last one.
//   │ Pears     2 kg  │ hard │     A phrase is words with single spaces between them.
//   │ Plums      4 kg │ soft │     Strips one under another, between the same walls, are a stack.
//                                  `2 kg` is a straggler: it misses the column that its stack agrees on.
import { LEFT, LINE_FILLS, RIGHT, UPRIGHT_STROKES, headsTo } from '../glyphs';
import type { Anchor } from '../anchor';

export interface Phrase {
  readonly strip: Strip;
  /** The column in which it is drawn. */
  readonly start: number;
  /** One character for each of its columns. */
  readonly text: string;
  /** The column in which it starts once the walls are straight, and the stragglers found so far are back. */
  at: number;
  /** What fills the room that it leaves, if that is not spaces: it starts in the middle of an arrow. */
  readonly fill?: string;
}

export interface Strip {
  readonly row: number;
  readonly left: Anchor | undefined;
  readonly right: Anchor | undefined;
  /** The straight columns of its walls: -1 and Infinity where it has none. */
  readonly from: number;
  readonly to: number;
  readonly phrases: Phrase[];
}

export interface Straggler {
  readonly phrase: Phrase;
  readonly kind: 'note' | 'text' | 'number' | 'label' | 'branch';
  /** How far it has to move right. */
  readonly by: number;
}

/** Phrases that all keep up to this many spaces from what is before them were not meant to make a column. */
export const WIDEST_SPACING = 3;

/** The column after a phrase. */
export const endOf = ({ at, text }: Phrase): number => at + text.length;

/** The column after whatever stands before a phrase: another phrase, or a wall. */
export function floorOf(phrase: Phrase): number {
  const { phrases, from } = phrase.strip;
  const index = phrases.indexOf(phrase);
  return index > 0 ? endOf(phrases[index - 1]) : from + 1;
}

/** The spaces before a phrase. */
export const gapOf = (phrase: Phrase): number => phrase.at - floorOf(phrase);

/** A phrase, and those after it in its strip. */
export const restOf = (phrase: Phrase): Phrase[] => phrase.strip.phrases.slice(phrase.strip.phrases.indexOf(phrase));

/** Cuts a phrase in two before a column in which it is drawn, and gives the second part. */
export function cut(phrase: Phrase, column: number, fill?: string): Phrase {
  const { strip, start, text, at } = phrase;
  const rest = { strip, start: column, text: text.slice(column - start), at: at + column - start, fill };
  const first = { ...phrase, text: text.slice(0, column - start).trimEnd() };
  strip.phrases.splice(strip.phrases.indexOf(phrase), 1, first, rest);
  return rest;
}

/** What opens a note: `#`, `//`, an arrow, a dash or a bracket. A minus sign or a flag is no dash. */
const MARKER = new RegExp(
  `^(?:#+|/[/*]|[([]|(?:<[-=${LINE_FILLS}]+|[-=${LINE_FILLS}]+>|[${headsTo(LEFT | RIGHT)}][${LINE_FILLS}]*|-{1,2}|[–—:;])(?= |$))`,
);

export const markerOf = ({ text }: Pick<Phrase, 'text'>): string => MARKER.exec(text)?.[0] ?? '';

/** True for letters and digits, and false for the bars, dots and arrows of a picture. */
export const hasWords = ({ text }: Phrase): boolean => /[\p{L}\p{N}\ufffc]/u.test(text);

const UPRIGHT = new RegExp(`[${UPRIGHT_STROKES}]`);

/** True for a phrase with a stroke in it that is joined to nothing, such as a twig of a second tree. */
export const hasUpright = ({ text }: Phrase): boolean => UPRIGHT.test(text);

/** The item that most have, with their number. Of two that tie, the earlier. */
export function commonest<T>(items: readonly T[]): [item: T | undefined, count: number] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  let best: [T | undefined, number] = [undefined, 0];
  for (const entry of counts) if (entry[1] > best[1]) best = entry;
  return best;
}
