// Finds a place for each passage that no line meets. The order is from the surest kind of place to the least sure.
import { requireWithin } from '../limits';
import { boxAlong, boxBeside, notesOf, passageBefore, unplaced } from './captions';
import { edgesByCell } from './edges';
import { placeFarLabel, placeLabels } from './labels';
import { type Edge, type Part, type Passage, type Run, addTo, boundsOf, rowsOf } from './model';
import { bandsOf, sectionsOf } from './sections';
import type { Wiring } from './wiring';

/** Takes the title from the passages in a group: a line above all else, or the only one, if it is below all else. */
function takeTitle(passages: readonly Passage[], held: readonly Part[], mayBeBelow: boolean): Passage {
  const [first, second] = passages;
  if (!first) return [];
  const { row } = first[0];
  const isAbove = held.every(({ top }) => row < top) && second?.[0].row !== row;
  const isBelow = mayBeBelow && !second && first.length === 1 && held.every(({ bottom }) => row > bottom + 1);
  return isAbove || isBelow ? first.splice(0, 1) : [];
}

/** Gives passages to the boxes, lines and other passages that they stand by. Returns the rest. */
function attach(
  wiring: Wiring,
  parts: readonly Part[],
  edges: readonly Edge[],
  passages: readonly Passage[],
): Passage[] {
  const edgesAt = edgesByCell(edges);
  const placed = new Map<Run, Passage>();
  const titles = new Set(parts.flatMap(({ kind, text }) => (kind === 'group' ? [text] : [])));
  const remember = (runs: Passage, owner = runs): void => runs.forEach((run) => placed.set(run, owner));
  for (const { labels } of edges) for (const label of labels) remember(label);
  for (const { kind, text } of parts) if (kind !== 'box') remember(text);
  return passages.filter((passage) => {
    const before = passageBefore(wiring, passage, placed);
    const isSameRow = before?.some(({ row }) => row === passage[0].row);
    const box = isSameRow ? undefined : (boxAlong(wiring, passage) ?? boxBeside(wiring, passage));
    const owner = !box && before && (isSameRow || !titles.has(before)) ? before : undefined;
    if (box) box.captions.push(passage);
    else if (owner) owner.push(...passage);
    else if (!placeFarLabel(wiring, edgesAt, passage)) return true;
    remember(passage, owner);
    return false;
  });
}

/** Adds the parts that text makes: sections and notes. Gives the title, if there is one. */
export function placeText(
  wiring: Wiring,
  parts: Part[],
  edges: readonly Edge[],
  passages: readonly Passage[],
): Passage {
  const { sheet, boxes } = wiring;
  const bands = bandsOf(sheet, parts, edges);
  const loose = placeLabels(wiring, edgesByCell(edges), passages);
  const sections = sectionsOf(sheet, bands, parts, loose);
  parts.push(...sections);
  const boxAround = ([{ row, start }]: Passage): Part | undefined => boxes.holder[sheet.at(row, start)];
  const holderOf = (passage: Passage): Part | undefined =>
    boxAround(passage) ?? sections.find(({ top, bottom }) => passage[0].row > top && passage[0].row <= bottom);

  const [texts, held] = [new Map<Part | undefined, Passage[]>(), new Map<Part | undefined, Part[]>()];
  for (const passage of loose) addTo(texts, holderOf(passage), passage);
  for (const part of parts) addTo(held, part.parent, part);
  const titleOf = (group?: Part): Passage =>
    takeTitle(texts.get(group) ?? [], held.get(group) ?? [], group !== undefined);
  for (const group of parts) if (group.kind === 'group' && group.text.length === 0) group.text = titleOf(group);
  const title = titleOf();

  const free = attach(
    wiring,
    parts,
    edges,
    loose.filter(({ length }) => length > 0),
  );
  for (const passage of free) {
    const { top, bottom } = boundsOf(passage);
    if (!boxAround(passage) && bands.some((band) => top <= band.bottom && bottom >= band.top)) throw unplaced(passage);
  }
  requireWithin('notes', rowsOf(free.flat()).length, free[0]?.[0].row);
  parts.push(...notesOf(free, holderOf));
  return title;
}
