// The place of text that is no label: it is a title, the caption of a box, or a note of its own.
//
//   Title
//   ┌───────┐
//   │  box  │  caption
//   └───────┘
//    caption
//
//   A note, above or below the drawing or inside a group.
import { LEFT, RIGHT } from '../../drawing/glyphs';
import { Unreadable } from '../refusal';
import { type FigureNode, type Passage, type WordRun, boundsOf, createNode, quoted } from '../../drawing/figure/model';
import { isName } from '../../drawing/figure/passages';
import type { Wiring } from '../../drawing/figure/wiring';

/** Spaces between a box and its caption. Captions stand in one column, however narrow some of the boxes are. */
const CAPTION_REACH = 30;
/** Spaces inside one line of text that is set out in columns. */
const COLUMN_GAP = 4;

/** The one box that a passage stands right under or over. */
export function boxAlong({ sheet, boxes }: Wiring, passage: Passage): FigureNode | undefined {
  const { top, bottom, left, right } = boundsOf(passage);
  const boxesOn = (row: number, edge: 'top' | 'bottom'): FigureNode[] =>
    sheet
      .cellsOf([{ row, start: left, end: right + 1 }])
      .flatMap((cell) => boxes.outline[cell] ?? [])
      .filter((box) => box[edge] === row);
  const [box, other] = new Set([...boxesOn(top - 1, 'bottom'), ...boxesOn(bottom + 1, 'top')]);
  return other ? undefined : box;
}

/** The one box that a passage stands next to. */
export function boxBeside(wiring: Wiring, passage: Passage): FigureNode | undefined {
  const beside = passage.flatMap((run) =>
    [LEFT, RIGHT].flatMap((side) => wiring.boxFacing(run, side, CAPTION_REACH) ?? []),
  );
  const [nearest] = beside.sort((a, b) => a.gap - b.gap);
  const other = beside.find(({ box }) => box !== nearest.box);
  return other && other.gap <= 2 * nearest.gap + 1 ? undefined : nearest?.box;
}

/** The one passage with a place of its own that this one carries on, to the right or below. */
export function passageBefore(
  { runs }: Wiring,
  passage: Passage,
  placed: ReadonlyMap<WordRun, Passage>,
): Passage | undefined {
  const { cell, gap } = runs.look(passage[0], LEFT, CAPTION_REACH);
  const left = runs.at[cell];
  const before = left && (gap <= COLUMN_GAP || isName(left)) ? left : undefined;
  const neighbours = before ? [before] : runs.neighbours(passage[0], -1);
  const owners = new Set(neighbours.map((run) => placed.get(run)));
  return owners.size === 1 ? [...owners][0] : undefined;
}

/** Makes a note of each stretch of rows that holds unplaced text, in the node that holds it. */
export function notesOf(
  passages: readonly Passage[],
  holderOf: (passage: Passage) => FigureNode | undefined,
): FigureNode[] {
  const notes: { holder: FigureNode | undefined; bottom: number; text: Passage }[] = [];
  const latest = new Map<FigureNode | undefined, (typeof notes)[number]>();
  for (const passage of passages) {
    const [holder, { top, bottom }] = [holderOf(passage), boundsOf(passage)];
    let note = latest.get(holder);
    if (!note || top > note.bottom + 2) {
      latest.set(holder, (note = { holder, bottom, text: [] }));
      notes.push(note);
    }
    note.bottom = Math.max(note.bottom, bottom);
    note.text.push(...passage);
  }
  return notes.map(({ holder, text }) => createNode('note', boundsOf(text), holder, text));
}

export const unplaced = (passage: Passage): Unreadable =>
  new Unreadable(`${quoted(passage)} belongs to no box or line`, passage[0].row);
