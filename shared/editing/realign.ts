// "Realign Notes". A repair lets a long name push its own note. This moves the whole column past that name.
import { readLettering } from '../diagram/columns/repair';
import { writePhrases } from '../diagram/columns/write';
import { placeEdits, sitesAt } from '../diagram/find/site';
import { limitPassed } from '../diagram/repair';
import { mayHoldColumns } from '../drawing/columns/columns';
import { gatherNotes } from '../drawing/columns/note-columns';
import { readNotes } from '../drawing/columns/notes';
import type { Context } from '../engine/types';
import type { Document } from '../markdown/document';
import { type Edit, shiftEdit } from '../text/edits';
import { groupBy } from '../text/groups';
import { placeAt } from './place';

export const REALIGN_TITLE = 'Realign Notes';

/** The edits that put all the notes of the tree or the box at an offset in one column. None if they are in one. */
export function realignNotes(document: Document, offset: number, { options }: Context): Edit[] {
  const place = placeAt(document, offset);
  if (!place) return [];
  const { section, line } = place;
  // Markdown may cut a drawing that has no fence into several blocks, and its site starts at the first.
  let { index } = place;
  const { blocks } = section;
  while (
    blocks[index].type !== 'fence' &&
    blocks[index - 1]?.end === blocks[index].start &&
    blocks[index - 1].type !== 'fence'
  )
    index--;
  const site = sitesAt(section, index, options, mayHoldColumns).find(({ start, end }) => line >= start && line < end);
  const lettering = site && !limitPassed(site.lines) ? readLettering(site.lines, options) : undefined;
  if (!site || !lettering) return [];
  const groups = readNotes(lettering, new Set())
    .flatMap((notes) => [...groupBy(notes, ({ tree }) => tree).values()])
    .filter(({ length }) => length > 1);
  const distanceOf = (notes: (typeof groups)[0]): number =>
    Math.min(...notes.map(({ phrase }) => Math.abs(site.start + phrase.strip.row - line)));
  const nearest = groups.sort((a, b) => distanceOf(a) - distanceOf(b)).at(0);
  if (!nearest || !gatherNotes(lettering, nearest)) return [];
  return placeEdits(site, writePhrases(lettering)).map((edit) => shiftEdit(edit, place.offset));
}
