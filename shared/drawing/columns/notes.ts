// Finds the notes beside a tree or a box.
//
//   shed/           # tools           A note is what stands after a name and a gap, or after a name and a marker.
//   ├── rake.md     # for leaves,
//   │                 and for moss    It may go on in the next row.
//   └── wheelbarrow.md # flat tyre
import { groupBy } from '../../text/groups';
import { LEFT_HEADS, RIGHT } from '../glyphs';
import { type Phrase, type Strip, commonest, cut, endOf, gapOf, hasUpright, hasWords, markerOf, restOf } from './model';
import type { Lettering } from './strips';
import { type Entry, treeIndentOf, readEntries } from './tree';

export interface SideNote {
  readonly phrase: Phrase;
  /** Absent beside a box, and beside the root of a tree. */
  readonly entry: Entry | undefined;
  /** The entries of its tree. */
  readonly tree: readonly Entry[] | undefined;
  /** False beside a box, for text with no marker, or with one that a list or a connector may have too. */
  readonly isSure: boolean;
  /** The rows under it on which it goes on. */
  readonly more: Phrase[];
}

/** These open a note even in a tree whose other notes have another marker, or none. */
const SURE_MARKERS = ['#', '//', '←', '<-'];
/** The markers that can only be a note's beside a box. An arrow that points away may be a connector, and a dash a bullet. */
const POINTS_BACK = new RegExp(`^[#/(${LEFT_HEADS}]`);
const HAS_NAME = /[\p{L}\p{N}.…*]/u;

/** Cuts a name at a marker that has only one space before it, and gives the note. `issue #12` has none. */
function cutAt(phrase: Phrase, markers: readonly string[]): Phrase | undefined {
  const { start, text } = phrase;
  for (const { index } of text.matchAll(/(?<=[^─-] )[^\w\s](?<!#(?=\w))/g)) {
    const marker = markerOf({ text: text.slice(index) });
    if (marker !== '' && markers.includes(marker)) return cut(phrase, start + index);
  }
  return undefined;
}

/** The phrase of a row that holds a name which starts in some column. An icon before the name is passed over. */
function nameOn(lettering: Lettering, row: number, column: number): Phrase | undefined {
  const written = lettering.rows[row];
  const phrases = lettering.phrasesOn(row).filter(({ start, text }) => start + text.length > column);
  const isIcon = ({ start, text }: Phrase): boolean =>
    !HAS_NAME.test(written.text.slice(written.indexAt(Math.max(start, column)), written.indexAt(start + text.length)));
  return phrases[0]?.strip === phrases[1]?.strip && phrases.length > 1 && isIcon(phrases[0]) && !markerOf(phrases[1])
    ? phrases[1]
    : phrases.at(0);
}

/** The note after a name. `used` are the markers that open notes in its tree, and `usual` the commonest. */
function noteAfter(name: Phrase, usual: string, used: readonly string[]): Phrase | undefined {
  const rest = restOf(name).slice(1);
  const marked = rest.find((one) => usual !== '' && markerOf(one) === usual);
  return marked ?? cutAt(name, [usual, ...SURE_MARKERS]) ?? rest.at(0) ?? cutAt(name, used);
}

function notesOf(lettering: Lettering, tree: readonly Entry[], taken: Set<Strip>): SideNote[] {
  const { rows } = lettering;
  const byRow = new Map(tree.map((entry) => [entry.row, entry]));
  const names = new Map(tree.map(({ row, name }) => [row, nameOn(lettering, row, name)]));
  const markers = [...names.values()]
    .map((name) => name && restOf(name).at(1))
    .filter((one) => one !== undefined)
    .map(markerOf);
  const [usual = ''] = commonest(markers);
  const used = [...new Set(markers)].filter((marker) => !/[([]/.test(marker));
  const notes: SideNote[] = [];
  for (let row = Math.max(0, tree[0].row - 1); row < rows.length; row++) {
    const entry = byRow.get(row);
    const name = entry ? names.get(row) : nameOn(lettering, row, treeIndentOf(rows[row].grid));
    const above = notes.at(-1);
    const isUnder = above && (above.more.at(-1) ?? above.phrase).strip.row === row - 1;
    if (!entry && name && isUnder && name.at >= above.phrase.at && name.at < endOf(above.phrase)) above.more.push(name);
    else if (row > tree[tree.length - 1].row) break;
    // Where no name has a gap after it, no note was meant to be in a column.
    else if (name && markers.length > 0 && !taken.has(name.strip)) {
      const phrase = noteAfter(name, usual, used);
      if (phrase && !restOf(phrase).some(hasUpright) && (entry || (usual !== '' && markerOf(phrase) === usual)))
        notes.push({ phrase, entry, tree, isSure: true, more: [] });
    }
    if (name) taken.add(name.strip);
  }
  return notes;
}

/** The entries of each tree. A new one starts where a trunk starts after a row that has no text. */
function treesOf({ rows, strips }: Lettering): Entry[][] {
  const trees: Entry[][] = [];
  for (const entry of readEntries(rows)) {
    const previous = trees.at(-1)?.at(-1);
    const startsTrunk = !entry.parent && entry.siblings[0] === entry;
    if (!previous || (startsTrunk && strips.slice(previous.row, entry.row).some(({ length }) => length === 0)))
      trees.push([entry]);
    else trees[trees.length - 1].push(entry);
  }
  return trees;
}

/**
 * The notes of a drawing, in groups that may share a column: those of its trees, and for each marker, those that stand
 * after the last stroke of their rows. `taken` gets the strips that belong to a tree.
 */
export function readNotes(lettering: Lettering, taken: Set<Strip>): SideNote[][] {
  const ofTrees = treesOf(lettering).flatMap((tree) => notesOf(lettering, tree, taken));
  const beside: SideNote[] = [];
  for (const inRow of lettering.strips) {
    const strip = inRow.at(-1);
    if (!strip?.left || strip.right || taken.has(strip)) continue;
    const [phrase] = strip.phrases;
    const isSure = POINTS_BACK.test(markerOf(phrase));
    const isByBox = lettering.walls[strip.row].length > 1 && !(strip.left.ports & RIGHT) && hasWords(phrase);
    if (gapOf(phrase) > 0 && (isSure || (isByBox && lettering.linesOn(phrase).length === 0)))
      beside.push({ phrase, entry: undefined, tree: undefined, isSure, more: [] });
  }
  const groupOf = ({ phrase, isSure }: SideNote): string => `${markerOf(phrase)} ${isSure || phrase.strip.from}`;
  return [ofTrees, ...groupBy(beside, groupOf).values()];
}
