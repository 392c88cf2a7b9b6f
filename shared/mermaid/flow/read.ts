// Reads a flowchart: boxes, strokes, what the strokes meet, edges, and then a place for every word that is left.
import { Unreadable, quoted } from '../refusal';
import { LEVEL, type Sheet } from '../sheet';
import { readBoxes } from './boxes';
import { boxAlong, boxBeside, notesOf, passageBefore, unplaced } from './captions';
import { edgesByCell, readEdges } from './edges';
import { placeFarLabel, placeLabels } from './labels';
import { type Edge, type Flowchart, type Part, type Passage, type Run, boundsOf, firstLineOf } from './model';
import { readNets } from './nets';
import { Runs } from './passages';
import { proseRows, rulesIn } from './prose';
import { bandsOf, sectionsOf } from './sections';
import { readStops } from './stops';
import { Strokes } from './strokes';
import { Wiring } from './wiring';

/** More boxes and texts than anyone would read in one chart. It bounds the steps that compare them in pairs. */
const MOST_PIECES = 2_000;

/** Text that is all strokes, or that starts or ends with a slanting one: a piece of a line that was not followed. */
const STRAY = /^[-=_~|+/\\^v<>*.'` ←-⇿─-◿]+$|^[/\\╱╲] | [\\╱╲]$|[╱╲█▓▒░]/;
const ELLIPSIS = /^\.{3,}$/;

/** Takes the first row of a passage as a title, where nothing else in the same holder is as high. */
function takeTitle(loose: Passage[], inHolder: readonly Passage[], top: number): Passage | undefined {
  const [first, second] = inHolder;
  if (!first || first[0].row >= top || second?.[0].row === first[0].row) return undefined;
  const title = first.splice(0, 1);
  if (first.length === 0) loose.splice(loose.indexOf(first), 1);
  return title;
}

function placeText(
  wiring: Wiring,
  parts: Part[],
  edges: readonly Edge[],
  passages: readonly Passage[],
): Passage | undefined {
  const { sheet, boxes } = wiring;
  const edgesAt = edgesByCell(edges);
  const bands = bandsOf(sheet, parts, edges);
  const loose = placeLabels(wiring, edgesAt, passages);
  const sections = sectionsOf(sheet, bands, parts, loose);
  parts.push(...sections);
  const holderOf = ([{ row, start }]: Passage): Part | undefined =>
    boxes.holder[sheet.at(row, start)] ?? sections.find(({ top, bottom }) => row > top && row <= bottom);
  const titleOf = (group: Part | undefined): Passage | undefined => {
    const top = parts.reduce((least, part) => (part.parent === group ? Math.min(least, part.top) : least), Infinity);
    return takeTitle(
      loose,
      loose.filter((passage) => holderOf(passage) === group),
      top,
    );
  };
  for (const group of parts) if (group.kind === 'group' && group.text.length === 0) group.text = titleOf(group) ?? [];
  const title = titleOf(undefined);

  const placed = new Map<Run, Passage>();
  const remember = (passage: Passage): void => passage.forEach((run) => placed.set(run, passage));
  for (const { labels } of edges) labels.forEach(remember);
  for (const { kind, text } of parts) if (kind !== 'box') remember(text);
  const left = loose.filter((passage) => {
    const before = passageBefore(wiring, passage, placed);
    const isSameRow = before?.some(({ row }) => row === passage[0].row);
    const box = isSameRow ? undefined : (boxAlong(wiring, passage) ?? boxBeside(wiring, passage));
    if (box) box.captions.push(passage);
    else if (before && (isSameRow || !parts.some(({ kind, text }) => kind === 'group' && text === before)))
      before.push(...passage);
    else if (!placeFarLabel(wiring, edgesAt, passage)) return true;
    remember(box || !before ? passage : before);
    return false;
  });
  const amid = left.find((passage) => {
    const { top, bottom } = boundsOf(passage);
    return (
      !boxes.holder[sheet.at(passage[0].row, passage[0].start)] &&
      bands.some((band) => top <= band.bottom && bottom >= band.top)
    );
  });
  if (amid) throw unplaced(amid);
  parts.push(...notesOf(left, holderOf));
  return title;
}

/** Words joined only to other words may be a sentence with a dash in it, a tree or a chart. */
function requireOutlines(parts: readonly Part[], edges: readonly Edge[]): void {
  const isOutlined = ({ kind }: Part): boolean => kind !== 'words' && kind !== 'note';
  if (edges.length === 0 || !parts.some(isOutlined)) throw new Unreadable('No line joins two boxes or bracketed names');
  const anchored = new Set(parts.filter(isOutlined));
  for (let size = 0; size < anchored.size;) {
    size = anchored.size;
    for (const { from, to } of edges)
      if (anchored.has(from.part) || anchored.has(to.part)) anchored.add(from.part).add(to.part);
  }
  const adrift = edges.find(({ from, heads }) => !anchored.has(from.part) && !(from.part.parent && heads > 0));
  if (adrift) throw unplaced(adrift.from.part.text);
  const twig = edges.find(
    ({ to, heads }) => heads === 0 && to.part.kind !== 'box' && to.part.kind !== 'group' && to.side & LEVEL,
  );
  const isTree =
    twig && edges.every(({ from, to, heads }) => heads === 0 && (from.part.kind !== 'box' || to.part.kind !== 'box'));
  if (isTree && edges.some(({ cells, to }) => cells.length > 0 && to.part.kind === 'words'))
    throw new Unreadable('A tree is left as it is', twig.to.part.top);
}

export function readFlowchart(sheet: Sheet): Flowchart {
  const boxes = readBoxes(sheet);
  const prose = proseRows(sheet);
  const strokes = new Strokes(sheet, boxes, (row) => prose[row]);
  const runs = new Runs(sheet, strokes);
  if (runs.all.length + boxes.parts.length > MOST_PIECES)
    throw new Unreadable('The drawing has too many boxes and labels');
  const stray = runs.all.find(({ text, row }) => !prose[row] && STRAY.test(text) && !ELLIPSIS.test(text));
  if (stray) throw new Unreadable(`${quoted(stray.text)} is not part of a line that can be followed`, stray.row);
  const wiring = new Wiring(sheet, boxes, strokes, runs);
  const { nodes, labels, loose } = readStops(wiring);
  const nets = readNets(wiring);
  const rules = rulesIn(wiring, nets);
  const edges = readEdges(
    wiring,
    nets.filter((net) => !rules.has(net)),
  );
  const edgesAt = edgesByCell(edges);
  for (const { cell, passage } of labels) {
    if (!edgesAt.has(cell)) loose.push(passage);
    for (const edge of edgesAt.get(cell) ?? []) edge.labels.push(passage);
  }
  loose.sort((a, b) => a[0].row - b[0].row || a[0].start - b[0].start);
  const parts = [...boxes.parts, ...nodes];
  requireOutlines(parts, edges);
  const stack = edges
    .flatMap(({ from, to }) => [from, to])
    .find(({ part, side }) => side & LEVEL && part.kind === 'box' && part.dividers.length > 1);
  if (stack)
    throw new Unreadable(
      `A line meets one compartment of ${quoted(firstLineOf(stack.part.text))}`,
      sheet.rowOf(stack.cell),
    );
  const title = placeText(wiring, parts, edges, loose);
  return { title, parts: parts.sort((a, b) => a.top - b.top || a.left - b.left), edges };
}
