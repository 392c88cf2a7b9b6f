// The mask that stands in a slot while its text is out of the drawing.
import { Row } from '../../drawing/read/row';
import type { Options } from '../../options/types';
import type { Slot } from './slots';

/** The object replacement character. It is one column wide, and the readers of a drawing take it for a letter. */
export const MASK = '\ufffc';
export const MASKED = /\ufffc+/;

export const widthOf = ({ start, end }: Slot): number => end - start;

/** A row with the mask over a slot, and `trail` in the columns after it. */
export function masked(line: string, slot: Slot, { ambiguousWide }: Options, trail = ''): string {
  const row = new Row(line, ambiguousWide);
  return row.with([row.splice(slot.start, widthOf(slot) + trail.length, MASK.repeat(widthOf(slot)) + trail)]).text;
}
