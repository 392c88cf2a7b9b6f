// Finds a place for each passage that no line meets. The order is from the surest kind of place to the least sure.
import { groupBy } from '../../text/groups';
import { NOTES, requireWithin } from '../refusal';
import { boxAlong, boxBeside, notesOf, passageBefore, unplaced } from './captions';
import { routesByCell } from '../../drawing/figure/routes';
import { FAR_REACH, placeFarLabel } from '../../drawing/figure/labels';
import { type Route, type FigureNode, type Passage, type WordRun, rowsOf } from '../../drawing/figure/model';
import { drawnRows, sectionsOf } from './sections';
import type { Wiring } from '../../drawing/figure/wiring';

/** More spaces than a legend has between a term and its meaning. */
const COLUMNS_APART = 6;

/** Takes the title from the passages in a group: a line above all else, or the only one, if it is below all else. */
function takeTitle(passages: readonly Passage[], held: readonly FigureNode[], mayBeBelow: boolean): Passage {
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
  nodes: readonly FigureNode[],
  routes: readonly Route[],
  passages: readonly Passage[],
): Passage[] {
  const routesAt = routesByCell(routes);
  const placed = new Map<WordRun, Passage>();
  const remember = (runs: Passage, owner = runs): void => runs.forEach((run) => placed.set(run, owner));
  for (const { labels } of routes) for (const label of labels) remember(label);
  for (const { kind, text } of nodes) if (kind === 'name' || kind === 'words') remember(text);
  const place = (passage: Passage): Passage | undefined => {
    const along = boxAlong(wiring, passage);
    // One line of text under a box, and not far from the line that leaves it, is that line's label.
    if (along && passage.length === 1 && placeFarLabel(wiring, routesAt, passage, FAR_REACH / 2)) return passage;
    const before = passageBefore(wiring, passage, placed);
    const goesOn = before?.some(({ row }) => row === passage[0].row);
    const box = along ?? (goesOn ? undefined : boxBeside(wiring, passage));
    const owner = box ? undefined : before;
    box?.captions.push(passage);
    owner?.push(...passage);
    return owner ?? (box || placeFarLabel(wiring, routesAt, passage, FAR_REACH) ? passage : undefined);
  };
  return passages.filter((passage) => {
    const owner = place(passage);
    if (owner) remember(passage, owner);
    // Text that runs on under several others belongs to them in a way that is not known.
    else if (wiring.runs.neighbours(passage[0], -1).filter((run) => placed.has(run)).length > 1)
      throw unplaced(passage);
    return !owner;
  });
}

/** Adds the nodes that text makes: sections and notes. Gives the title, if there is one. */
export function placeText(
  wiring: Wiring,
  nodes: FigureNode[],
  routes: readonly Route[],
  loose: readonly Passage[],
): Passage {
  const { sheet, boxes } = wiring;
  const isDrawn = drawnRows(sheet, nodes, routes);
  const sections = sectionsOf(sheet, isDrawn, nodes, loose);
  nodes.push(...sections);
  const boxAround = ([{ row, start }]: Passage): FigureNode | undefined => boxes.holder[sheet.at(row, start)];
  const holderOf = (passage: Passage): FigureNode | undefined =>
    boxAround(passage) ?? sections.find(({ top, bottom }) => passage[0].row > top && passage[0].row <= bottom);

  const [texts, held] = [groupBy(loose, holderOf), groupBy(nodes, ({ parent }) => parent)];
  // An arrow that passes a group's title on its way to a box has made it that box's caption.
  const titleOf = (group?: FigureNode): Passage => {
    const inside = held.get(group) ?? [];
    const captions = group ? inside.flatMap((node) => node.captions) : [];
    const passages = [...captions, ...(texts.get(group) ?? [])].sort((a, b) => a[0].row - b[0].row);
    return takeTitle(passages, inside, group !== undefined);
  };
  for (const group of nodes) if (group.kind === 'group' && group.text.length === 0) group.text = titleOf(group);
  const title = titleOf();

  const untitled = loose.filter(({ length }) => length > 0);
  const free = attach(wiring, nodes, routes, untitled);
  const outside = free.filter((passage) => !boxAround(passage));
  // Texts that stand side by side are about the columns over or under them, which Mermaid does not keep.
  const isColumn = ([{ row, start }]: Passage, [before]: Passage = []): boolean =>
    before?.row === row && start - before.end > COLUMNS_APART;
  // A note would be parted from the nodes that share its rows.
  const isAmidNodes = (passage: Passage): boolean => {
    const group = boxAround(passage);
    const hasNode = (row: number): boolean =>
      group ? (held.get(group) ?? []).some(({ top, bottom }) => row >= top && row <= bottom) : isDrawn[row];
    return passage.some(({ row }) => hasNode(row));
  };
  const lost = free.find(isAmidNodes) ?? outside.find((passage, at) => isColumn(passage, outside[at - 1]));
  if (lost) throw unplaced(lost);
  requireWithin(NOTES, rowsOf(free.flat()).length, free[0]?.[0].row);
  nodes.push(...notesOf(free, holderOf));
  return title;
}
