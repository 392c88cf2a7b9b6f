// A column of text is a weak rail: it needs a clear majority, it moves no wall, and it gives way where text does not fit.
import { FILL_CLASS, LINE_BARS } from '../glyphs';
import { alignChain } from './chains';
import { alignFields } from './fields';
import { alignLabels, alignTwig } from './headings';
import type { Straggler, Strip } from './model';
import { alignNotes } from './note-columns';
import { readNotes } from './notes';
import { Lettering, joinedStrokes } from './strips';
import type { Reading } from '../read/reading';
import { mayHoldTree } from './tree';

const RULE = new RegExp(`^[ >]*[${FILL_CLASS}]{2}[ ${FILL_CLASS}]{3,}\\r?$`, 'm');
const LIFELINES = new RegExp(`^[ >]*[|${LINE_BARS}] {2,}[|${LINE_BARS}]`, 'm');

/** False for text that plainly has no tree, no lifelines and no ruled table. */
export const mayHoldColumns = (text: string): boolean => mayHoldTree(text) || RULE.test(text) || LIFELINES.test(text);

/** Sets `at` of each phrase to where it belongs, and gives those that are to blame, from the top. */
export function alignColumns(lettering: Lettering): Straggler[] {
  const taken = new Set<Strip>();
  const found = readNotes(lettering, taken).flatMap((notes) => alignNotes(lettering, notes));
  lettering.strips.forEach((inRow, row) => {
    if (inRow.length === 0 || lettering.endsBy(row, -1).length + lettering.endsBy(row, 1).length === 0) return;
    for (const strip of inRow) {
      found.push(...alignTwig(lettering, strip));
      if (!taken.has(strip)) found.push(...alignLabels(lettering, strip), ...alignChain(lettering, strip));
    }
  });
  found.push(...alignFields(lettering, taken));
  return found.sort((a, b) => a.phrase.strip.row - b.phrase.strip.row || a.phrase.start - b.phrase.start);
}

/** The text of a drawing as it is drawn, in which only strokes that join are walls. */
export const letteringOf = (reading: Reading): Lettering => new Lettering(reading, joinedStrokes(reading.anchors));
