// Judges a repair by what can be counted, without trusting how the drawing was linked.
import { BOX_CLASS, DOWN, FILL_CLASS, UP } from '../../drawing/glyphs';
import type { Anchor } from '../../drawing/anchor';
import { DOTTED_SHAFT, hasDottedArrow } from '../../drawing/read/dotted';

/** Loose ends this close together look like one broken stroke. */
const KINK_REACH = 6;

export interface Survey {
  readonly joints: number;
  readonly kinks: number;
}

const mayDangle = ({ kind }: Anchor): boolean => kind === 'plus' || kind === 'head';

const reaches = ({ ports, missing }: Anchor, side: number): boolean => (ports & side) !== 0 && !missing;

export function survey(anchors: readonly (readonly Anchor[])[]): Survey {
  let joints = 0;
  let kinks = 0;
  for (let row = 1; row < anchors.length; row++) {
    const above = anchors[row - 1];
    const below = anchors[row];
    // Walk both rows from the left, holding the last end that met nothing.
    let loose: Anchor | undefined;
    for (let i = 0, j = 0; ;) {
      while (i < above.length && !reaches(above[i], DOWN)) i++;
      while (j < below.length && !reaches(below[j], UP)) j++;
      if (i === above.length && j === below.length) break;
      const up = i < above.length ? above[i].column : below[j].column + 1;
      const down = j < below.length ? below[j].column : up + 1;
      const end = up === down ? undefined : up < down ? above[i] : below[j];
      if (up <= down) i++;
      if (down <= up) j++;
      if (!end) joints++;
      const kinked: boolean =
        !!end &&
        !!loose &&
        loose.row !== end.row &&
        end.column - loose.column <= KINK_REACH &&
        !(mayDangle(loose) && mayDangle(end));
      if (kinked) kinks++;
      loose = kinked ? undefined : end;
    }
  }
  return { joints, kinks };
}

const WORD = new RegExp(`[^\\s|+${BOX_CLASS}${FILL_CLASS}]+`, 'g');
const WALL_OR_CORNER = new RegExp(`(?![${FILL_CLASS}])[|+${BOX_CLASS}]`, 'g');

function countWalls(text: string): number {
  let count = 0;
  while (WALL_OR_CORNER.test(text)) count++;
  return count;
}

/** The dots of a dotted arrow are no word: there may be more or fewer of them. */
const wordsOf = (text: string, isDotted: boolean): string | undefined =>
  (isDotted ? text.replace(DOTTED_SHAFT, '...') : text).match(WORD)?.join(' ');

/** A stroke of tildes that grows, or backticks that lose their margin, would open or close a block. */
const FENCE = /^ {0,3}(?:```|~~~)/;

/** True when a row has the same words as before, has lost no stroke, and has not become a fence. */
export const keepsContent = (before: string, after: string): boolean =>
  before === after ||
  (wordsOf(before, hasDottedArrow(before)) === wordsOf(after, hasDottedArrow(before)) &&
    countWalls(after) >= countWalls(before) &&
    (!FENCE.test(after) || FENCE.test(before)));
