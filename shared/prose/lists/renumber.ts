import type { Section } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import type { Edit } from '../../text/edits';
import { type List, hasTabIndent, listChecker, shiftLine } from './tree';

/** The edits for one list, and whether they move the text of any item. */
function renumber({ items, container }: List, section: Section, options: Options): { edits: Edit[]; moves: boolean } {
  const numbers = items.map(({ marker }) => parseInt(marker, 10));
  const edits: Edit[] = [];
  let moves = false;
  if (Number.isNaN(numbers[0]) || (!options.renumberOnes && numbers.every((number) => number === 1)))
    return { edits, moves };
  // Where items nest by four, what is in them stays in its column, however wide the number is.
  const follows = !section.facts.needsFourSpaces;
  items.forEach((item, at) => {
    if (numbers[at] === numbers[0] + at) return;
    const digits = item.marker.length - 1;
    const text = String(numbers[0] + at).padStart(/^0\d/.test(items[0].marker) ? items[0].marker.length - 1 : 0, '0');
    edits.push({ start: item.offset, end: item.offset + digits, text });
    // A longer or shorter number moves the item's text, and the rest of the item has to follow.
    for (let line = item.container.start + 1; line < item.container.end && follows && text.length !== digits; line++) {
      edits.push(...shiftLine(section, item, line, text.length - digits));
      moves = true;
    }
  });
  return moves && hasTabIndent(section, container) ? { edits: [], moves: false } : { edits, moves };
}

export const renumberChecker = listChecker('prose-renumber', 'renumber', [
  {
    message: 'List numbers are out of sequence',
    title: 'Renumber the list',
    edits({ lists }, section, options) {
      let movedUntil = 0;
      // A list inside lines that move is left for the next round.
      return lists.flatMap((list) => {
        if (list.container.start < movedUntil) return [];
        const { edits, moves } = renumber(list, section, options);
        if (moves) movedUntil = list.container.end;
        return edits;
      });
    },
  },
]);
