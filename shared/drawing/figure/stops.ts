// Text at which lines end is a node, or else a label that covers a line.
//
//     │         │        ── a ──▶     An arrow that points at text makes it a node. Where a line only
//     a         ▼                     stops for the text and goes on behind it, the text is its label.
//     │         b        ──▶ b ──▶
//     ▼         │
import { addTo } from '../../text/groups';
import { DOWN } from '../glyphs';
import { LEVEL, UPRIGHT, axisOf, opposite } from './sheet';
import { sideOf } from './boxes';
import { type FigureNode, type Passage, type Port, type WordRun, boundsOf, createNode } from './model';
import { LATER_ARROW, doubtArrows, doubtSplits, doubtTitles } from './doubts';
import { isName } from './passages';
import { BOX_REACH } from './strokes';
import type { Wiring } from './wiring';

/** Half columns by which a line may miss the middle of the text that it is centred on. */
const OFF_CENTRE = 3;

interface Stop extends Port {
  readonly run: WordRun;
  readonly gap: number;
}

export interface Stops {
  readonly textNodes: FigureNode[];
  /** Labels that cover a line, each with the strokes at which it does. */
  readonly labels: { cells: readonly number[]; passage: Passage }[];
  /** The passages that no line meets. */
  readonly loose: Passage[];
}

/** The box behind a passage, as seen from a line that ends at it, and the spaces before it. */
function boxBehind(
  wiring: Wiring,
  passage: Passage,
  { cell, side, run }: Stop,
): { box: FigureNode; gap: number } | undefined {
  if (side & LEVEL) return wiring.boxFacing(run, side, BOX_REACH);
  const { sheet, boxes } = wiring;
  const { top, bottom } = boundsOf(passage);
  const behind = sheet.at(side === DOWN ? bottom + 1 : top - 1, sheet.columnOf(cell));
  const box = boxes.outline[behind];
  return box && sideOf(sheet, box, behind) === opposite(side) ? { box, gap: 0 } : undefined;
}

/** True for two ends that face each other on one row or column, and do not point at the text between them. */
function areInLine(wiring: Wiring, [a, b]: readonly Stop[]): boolean {
  if (a.side !== opposite(b.side) || wiring.points(a) || wiring.points(b)) return false;
  const { sheet } = wiring;
  return axisOf(a.side) === LEVEL ? a.run === b.run : Math.abs(sheet.columnOf(a.cell) - sheet.columnOf(b.cell)) <= 1;
}

/** The last stroke of the straight stretch that leads away from text. */
function farEnd(wiring: Wiring, { cell, side }: Port): Port {
  const port = { cell, side: opposite(side) };
  for (let next = wiring.contact(port); next.kind === 'stroke'; next = wiring.contact(port)) port.cell = next.cell;
  return port;
}

/** `──[HTTP]──▶` is a label where nodes are drawn in another way: as boxes, or apart from their lines. */
function isBracketedLabel(wiring: Wiring, stops: readonly Stop[]): boolean {
  if (stops.some(({ side, gap }) => axisOf(side) !== LEVEL || gap > 0)) return false;
  const ends = stops.map((stop) => farEnd(wiring, stop));
  const touchesName = (port: Port): boolean => {
    const contact = wiring.contact(port);
    return contact.kind === 'text' && contact.gap === 0 && isName(contact.run);
  };
  if (!ends.every(touchesName)) return true;
  if (ends.some((port) => wiring.points(port))) wiring.doubt([stops[0].run], 'could be a node or a label');
  return false;
}

/** Without an outline, a line may be meant for one word: where others meet other words, or for the end of `a → b`. */
function isTangled({ sheet }: Wiring, stops: readonly Stop[]): boolean {
  const upright = stops.filter(({ side }) => side & UPRIGHT);
  const wordAt = ({ run, cell }: Stop): number => sheet.grids[run.row].lastIndexOf(' ', sheet.columnOf(cell));
  const isAfterArrow = ({ run, cell }: Stop): boolean =>
    2 * sheet.columnOf(cell) > run.start + run.end + OFF_CENTRE &&
    LATER_ARROW.test(sheet.text(run.row, run.start, sheet.columnOf(cell)));
  return (
    upright.some(isAfterArrow) || upright.some((a) => upright.some((b) => a.side === b.side && wordAt(a) !== wordAt(b)))
  );
}

export function readStops(wiring: Wiring): Stops {
  const { sheet, boxes, runs } = wiring;
  const stopsAt = new Map<WordRun, Stop[]>();
  for (const port of wiring.cells.flatMap((cell) => wiring.portsAt(cell))) {
    const contact = wiring.contact(port);
    if (contact.kind === 'text') addTo(stopsAt, contact.run, { ...port, run: contact.run, gap: contact.gap });
  }
  const metOn = (run: WordRun): number => (stopsAt.get(run) ?? []).reduce((sides, { side }) => sides | side, 0);
  const found: Stops = { textNodes: [], labels: [], loose: [] };

  const readLabel = (passage: Passage, stops: Stop[]): boolean => {
    const [first, second] = stops;
    if (stops.length === 2 && areInLine(wiring, stops)) {
      if (passage.some(isName) && !isBracketedLabel(wiring, stops)) return false;
      wiring.set(first, { kind: 'stroke', cell: second.cell });
      found.labels.push({ cells: [first.cell, second.cell], passage });
      return true;
    }
    const behind = second || isName(first.run) ? undefined : boxBehind(wiring, passage, first);
    if (!behind) return false;
    // The text may as well be where the line ends.
    if (behind.gap > 1 || (first.side & LEVEL && wiring.points(first))) {
      wiring.doubt(passage, 'could be a node or a label');
      return false;
    }
    if (wiring.points(first)) behind.box.captions.push(passage);
    else found.labels.push({ cells: [first.cell], passage });
    wiring.set(first, { kind: 'node', node: behind.box });
    return true;
  };

  for (const passage of new Set(runs.passages(metOn).values())) {
    const stops = passage.flatMap((run) => stopsAt.get(run) ?? []);
    if (stops.length === 0) found.loose.push(passage);
    if (stops.length === 0 || readLabel(passage, stops)) continue;
    const isNamed = isName(passage[0]);
    if (!isNamed && isTangled(wiring, stops)) wiring.doubt(passage, 'could be one node or several');
    // A label may lie on a corner or a junction too.
    const isPressed = stops.some(({ side, gap }) => side & LEVEL && gap === 0);
    if (!isNamed && isPressed && stops.length > 1 && !stops.some((stop) => wiring.points(stop)))
      wiring.doubt(passage, 'could be a node or a label');
    const holder = boxes.holder[sheet.at(passage[0].row, passage[0].start)];
    const node = createNode(isNamed ? 'name' : 'words', boundsOf(passage), holder, passage);
    for (const stop of stops) wiring.set(stop, { kind: 'node', node });
    found.textNodes.push(node);
  }
  doubtTitles(wiring);
  doubtSplits(wiring, found.textNodes, metOn);
  doubtArrows(wiring, found.textNodes, metOn);
  return found;
}
