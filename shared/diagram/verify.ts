// Judges a repair by what can be counted, without trusting how the drawing was linked.
import { DOWN, FILL_CLASS, UP } from './glyphs';
import type { Anchor } from './model';

/** Loose ends this close together look like one broken stroke. */
const KINK_REACH = 6;

export interface Survey {
  readonly joints: number;
  readonly kinks: number;
}

const mayDangle = ({ kind }: Anchor): boolean => kind === 'plus' || kind === 'head';

export function survey(anchors: readonly (readonly Anchor[])[]): Survey {
  let joints = 0;
  let kinks = 0;
  for (let row = 1; row < anchors.length; row++) {
    const above = anchors[row - 1].filter(({ ports, missing }) => ports & DOWN && !missing);
    const below = anchors[row].filter(({ ports, missing }) => ports & UP && !missing);
    // Walk both rows from the left, holding the last end that met nothing.
    let loose: Anchor | undefined;
    for (let i = 0, j = 0; i < above.length || j < below.length;) {
      const up = i < above.length ? above[i].column : Infinity;
      const down = j < below.length ? below[j].column : Infinity;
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

const STROKES = new RegExp(`[\\s|+│-╿${FILL_CLASS}]+`, 'g');
const SPACE_OR_FILL = new RegExp(`[\\s${FILL_CLASS}]+`, 'g');

/** True when a row has the same words as before, and has lost no stroke. */
export function keepsContent(before: string, after: string): boolean {
  if (before === after) return true;
  const words = (text: string): string => text.replace(STROKES, ' ').trim();
  const marks = (text: string): number => text.replace(SPACE_OR_FILL, '').length;
  return words(before) === words(after) && marks(after) >= marks(before);
}
