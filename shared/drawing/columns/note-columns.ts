// The column that each note beside a tree or a box belongs in.
//
//   ├── rake.md      # for leaves           Most notes agree on the main column.
//   ├── hoe.md      # for weeds             This one misses it.
//   ├── wheelbarrow-parts.md  # the tyre    This name is too long for it, and pushes only its own note.
//   └── seeds/
//       ├── runner-beans.md    # May        A branch may have a column of its own.
//       └── peas.md            # March
import { groupBy } from '../../text/groups';
import { RIGHT_HEADS } from '../glyphs';
import {
  WIDEST_SPACING,
  type Phrase,
  type Straggler,
  commonest,
  endOf,
  floorOf,
  gapOf,
  markerOf,
  restOf,
} from './model';
import type { SideNote } from './notes';
import { columnBy, isNumber } from './stack';
import type { Lettering } from './strips';

/** A note this near to a column was meant for it. One that is further needs its siblings or neighbours to say so. */
const NEAR = 3;
/** Among many notes, two may share a column by chance. */
const QUORUM = 3;

const LEADS_ON = new RegExp(`[${RIGHT_HEADS}]`);

/** A marker tells a note from its name. With none, it takes two spaces. */
const leastGapOf = ({ phrase }: SideNote): number => (markerOf(phrase) ? 1 : 2);

const fits = (note: SideNote, column: number, gap = leastGapOf(note)): boolean => floorOf(note.phrase) + gap <= column;
/** A note two spaces after a long name has given way on purpose. Only the main column is reason to take one of them. */
const fitsUnsqueezed = (note: SideNote, column: number): boolean =>
  fits(note, column, gapOf(note.phrase) === 2 ? 2 : undefined);
const columnOf = ({ phrase }: SideNote): number => phrase.at;
const inColumn = (notes: readonly SideNote[], column: number): SideNote[] =>
  notes.filter((note) => columnOf(note) === column);
const isNear = (column: number | undefined, other: number | undefined): boolean =>
  column !== undefined && other !== undefined && Math.abs(column - other) <= NEAR;

/** The column that most of some notes have, unless more of them agree on a distance from their names. */
function agreedColumn(notes: readonly SideNote[], quorum = notes.length > QUORUM + 1 ? QUORUM : 2): number | undefined {
  const [gap = 0, spaced] = commonest(notes.map(({ phrase }) => gapOf(phrase)));
  const [column, count] = commonest(notes.map(columnOf));
  const isChance = spaced > count && gap <= WIDEST_SPACING && 2 * spaced > notes.length;
  return count >= quorum && !isChance ? column : undefined;
}

/** The column of some siblings: the main one, unless they agree on another that is plainly their own. */
function columnOfBranch(branch: readonly SideNote[], main: number | undefined): number | undefined {
  const own = agreedColumn(branch, 2);
  if (own === undefined || main === undefined || own === main) return own;
  const inOwn = inColumn(branch, own);
  const inMain = inColumn(branch, main);
  if (inOwn.some((note) => !fits(note, main))) return inOwn.length > inMain.length ? own : main;
  return !isNear(own, main) && inOwn.length > 2 * inMain.length ? own : main;
}

/** For each note of one tree, the column that its siblings or the whole tree give it, if they do. */
function columnsOfTree(notes: readonly SideNote[], shared: number | undefined): (number | undefined)[] {
  const agreed = agreedColumn(notes);
  const main = agreed === undefined || isNear(agreed, shared) ? shared : agreed;
  const branches = groupBy(notes, (note) => note.entry?.siblings ?? note);
  const columns = new Map(Array.from(branches, ([key, branch]) => [key, columnOfBranch(branch, main)]));
  const known = new Set([main, ...columns.values()]);
  return notes.map((note) => {
    const column = columns.get(note.entry?.siblings ?? note);
    const mayGo =
      column === main ? fits(note, column ?? 0) : columnOf(note) !== main && fitsUnsqueezed(note, column ?? 0);
    if (mayGo) return column;
    if (known.has(columnOf(note))) return columnOf(note);
    // The root of a tree, and the text between its entries, are less bound to its column.
    const reach = note.tree && !note.entry ? NEAR - 1 : NEAR;
    return main !== undefined && Math.abs(columnOf(note) - main) <= reach && fits(note, main) ? main : undefined;
  });
}

/** Gives each note that has no column yet that of the nearest notes on both sides, or of the two nearest at an end. */
function followNeighbours(
  notes: readonly SideNote[],
  columns: readonly (number | undefined)[],
): (number | undefined)[] {
  const placed = columns.filter((column) => column !== undefined);
  let next = 0;
  return notes.map((note, at) => {
    if (columns[at] !== undefined) return placed[next++];
    const from = Math.max(0, Math.min(next - 1, placed.length - 2));
    const [one, other] = [placed.at(from), placed.at(from + 1)];
    const column = one === other ? one : [one, other].find((each) => isNear(columnOf(note), each));
    // A column that is far away has to be more usual than the note's own distance from its name.
    const spaced =
      gapOf(note.phrase) > WIDEST_SPACING ? [] : notes.filter(({ phrase }) => gapOf(phrase) === gapOf(note.phrase));
    const isAgreed = column !== undefined && inColumn(notes, column).length > Math.max(1, spaced.length);
    return note.entry && isAgreed && fitsUnsqueezed(note, column) ? column : undefined;
  });
}

/** For each note of a group, the column that it belongs in, if there is one. */
function columnsFor(notes: readonly SideNote[]): (number | undefined)[] {
  const shared = agreedColumn(notes);
  return [...groupBy(notes, ({ tree }) => tree).values()].flatMap((own) =>
    followNeighbours(own, columnsOfTree(own, shared)),
  );
}

/** Moves a note to a column, with what comes after it and the rows on which it goes on. False if there is no room. */
function moveNote(lettering: Lettering, note: SideNote, column: number): boolean {
  const by = column - note.phrase.at;
  const rows = [note.phrase, ...note.more].map(restOf);
  if (!rows.every((phrases) => lettering.canMove(phrases, by, leastGapOf(note)))) return false;
  for (const phrase of rows.flat()) phrase.at += by;
  return true;
}

/** False for what only looks like a note that misses a column. */
function isOfColumn(notes: readonly SideNote[], at: number, column: number): boolean {
  const { phrase, entry, tree, isSure } = notes[at];
  const [by, others] = [column - phrase.at, inColumn(notes, column).map((note) => note.phrase)];
  // Numbers of one length do not show whether they start in their column or end in it.
  const digitsOf = (one: Phrase): number => columnBy(one, 'units') - one.at;
  if (
    isNumber(phrase) &&
    others.every((one) => digitsOf(one) === digitsOf(others[0]) && digitsOf(one) !== digitsOf(phrase))
  )
    return false;
  // In `Yes → stop`, the arrow is a part of the entry. It is a note only among siblings that are padded to a column.
  if (gapOf(phrase) === 1 && LEADS_ON.test(markerOf(phrase))) {
    const siblings = inColumn(notes, column).filter((note) => note.entry?.siblings === entry?.siblings);
    if (siblings.length < 2 || siblings.every((note) => gapOf(note.phrase) === 1)) return false;
  }
  // What stands far from a column, and is not marked as the notes in it are, may be a part of the name.
  if (tree) return Math.abs(by) <= NEAR || others.some((other) => markerOf(other) === markerOf(phrase));
  if (isSure) return true;
  // Other text beside a box may be a heading, a list that is indented under one, or a label with its rows centred.
  const bulletOf = ({ text }: Phrase): string | undefined => /^[^\p{L}\p{N}\ufffc] /u.exec(text)?.[0];
  const beside = others.filter(
    (one) => Math.abs(one.strip.row - phrase.strip.row) === 1 && bulletOf(one) === bulletOf(phrase),
  );
  const isCentred = beside.some(
    (other) =>
      Math.abs(other.at + endOf(other) - phrase.at - endOf(phrase)) <= 1 && other.text.length !== phrase.text.length,
  );
  const isSlip = Math.abs(by) === 1 || (by !== -2 && beside.length === 2);
  return isSlip && !isCentred && beside.length > 0 && others.length >= Math.max(2, 0.6 * notes.length);
}

/** Puts the notes of a group in their columns, and gives those that were not. */
export function alignNotes(lettering: Lettering, notes: readonly SideNote[]): Straggler[] {
  if (notes.every((note) => columnOf(note) === columnOf(notes[0]))) return [];
  // Sizes that end in one column, or a further column that is straight, show that a row is as it was meant.
  const edges = notes.map(({ phrase }) => [
    ...(/^[~<>$]?\d/.test(phrase.text) ? [`end ${endOf(phrase)}`] : []),
    ...restOf(phrase).flatMap((one) => (one === phrase ? [] : `start ${one.at}`)),
  ]);
  const rowsWith = groupBy(edges.flat(), (edge) => edge);
  const isInLine = (at: number): boolean =>
    edges[at].some((edge) => 2 * (rowsWith.get(edge)?.length ?? 0) > Math.max(notes.length, 2));
  // So does the same marker just above or below, in what was not read as a note.
  const isPaired = ({ phrase }: SideNote): boolean =>
    markerOf(phrase) !== '' &&
    [phrase.strip.row - 1, phrase.strip.row + 1].some(
      (row) =>
        lettering.rows[row]?.grid.startsWith(` ${markerOf(phrase)}`, phrase.start - 1) &&
        !notes.some((note) =>
          [note.phrase, ...note.more].some(({ strip, start }) => strip.row === row && start === phrase.start),
        ),
    );
  return columnsFor(notes).flatMap((column, at): Straggler[] => {
    const { phrase } = notes[at];
    if (
      column === undefined ||
      column === phrase.at ||
      isInLine(at) ||
      isPaired(notes[at]) ||
      !isOfColumn(notes, at, column)
    )
      return [];
    const by = column - phrase.at;
    return moveNote(lettering, notes[at], column) ? [{ phrase, by, kind: 'note' }] : [];
  });
}

/** Moves all of some notes to one column, two spaces or more past the longest name. False where a wall is in the way. */
export function gatherNotes(lettering: Lettering, notes: readonly SideNote[]): boolean {
  const [column = 0, count] = commonest(notes.map(columnOf));
  const clear = Math.max(...notes.map(({ phrase }) => floorOf(phrase) + 2));
  return count < notes.length && notes.every((note) => moveNote(lettering, note, Math.max(column, clear)));
}
