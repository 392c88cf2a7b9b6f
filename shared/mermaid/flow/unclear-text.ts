// Text that has been given a place, where a person could see another one.
import { DOWN, LEFT, RIGHT, UP, headsTo } from '../../drawing/glyphs';
import { type RoutesAt, claimBeside } from '../../drawing/figure/labels';
import {
  type End,
  type Net,
  type FigureNode,
  type Passage,
  type Route,
  type WordRun,
  boundsOf,
  quoted,
} from '../../drawing/figure/model';
import { LABEL_REACH } from '../../drawing/figure/passages';
import { NAME } from '../../drawing/figure/prose';
import { routesByCell } from '../../drawing/figure/routes';
import { LEVEL, UPRIGHT, across, opposite, sidesIn } from '../../drawing/figure/sheet';
import type { Wiring } from '../../drawing/figure/wiring';
import { Unreadable } from '../refusal';

const LEVEL_HEAD = `[${headsTo(LEVEL)}]`;
/** The `<` and `>` of `List<T>` are no heads. */
const HEAD_AT_END = new RegExp(`^${LEVEL_HEAD}|${LEVEL_HEAD}$|^<[^>]*$|^[^<]*>$`);
const POINTS_LEFT = new RegExp(`^(?:[${headsTo(LEFT)}]|<-)`);
const STARTS_WITH_NAME = new RegExp(`^${NAME.source}`);

/** The most spaces between the text of a box and its walls, and the most empty rows between it and its edges. */
const PADDING = { level: 30, upright: 2 };
/** More rows of text over or under an arrow are as likely a paragraph, or the captions of a box's rows. */
const MOST_ROWS_ALONG = 2;
/** Spaces by which a label may be further from one line than from another, and still be taken for its label. */
const NEARLY_AS_NEAR = 2;

const NODE_OR_LABEL = 'could be a node or a label';
const EITHER_LINE = 'could be the label of either of two lines';

function refuse(passage: Passage, complaint: string): never {
  throw new Unreadable(`${quoted(passage)} ${complaint}`, passage[0].row);
}

/** In `│ ← reads ─── │` and in `│reads->`, the head belongs to a line, but was read as a part of the text. */
function requireHeadsOutside(wiring: Wiring): void {
  const { runs, strokes } = wiring;
  const isMet = (run: WordRun, side: number): boolean => {
    const { cell } = runs.look(run, side, 1);
    return (strokes.ports[cell] & opposite(side)) !== 0 && strokes.isOpen(cell) && !strokes.heads[cell];
  };
  const leavesBox = (run: WordRun): boolean => /[-=]>$/.test(run.text) && wiring.boxFacing(run, LEFT, 0) !== undefined;
  const run = runs.all.find(
    (one) => HEAD_AT_END.test(one.text) && (isMet(one, LEFT) || isMet(one, RIGHT) || leavesBox(one)),
  );
  if (run) refuse([run], 'has an arrow that could be a line');
}

/**
 *     ┌──────────┐
 *     │  words   │        The boxes in front hide one side of a third, and the rest of it looks like a line.
 *   ┌─────┐  ┌─────┐
 */
function requireNoHiddenBox({ sheet, runs }: Wiring, { ends, cells }: Net): void {
  const bare = ends.filter(({ hasHead }) => !hasHead);
  const leg = bare.find((end) => bare.some((other) => other !== end && other.side === end.side));
  if (!leg) return;
  const own = new Set(cells);
  const lookFrom = (run: WordRun, side: number): { cell: number } =>
    side & LEVEL
      ? runs.look(run, side, PADDING.level)
      : sheet.look(sheet.at(run.row, run.start), side, PADDING.upright);
  const run = runs.all.find((one) => sidesIn(across(leg.side)).every((side) => own.has(lookFrom(one, side).cell)));
  if (run) refuse([run], 'could be a label, or the text of a box that is not closed');
}

/** A label on the trunk of a fork, between two branches, may be meant for one of them or for all that follow. */
function requireWholeFork({ routes }: Net): void {
  for (const label of new Set(routes.flatMap(({ labels }) => labels))) {
    const count = routes.filter(({ labels }) => labels.includes(label)).length;
    if (count > 1 && count < routes.length) refuse(label, EITHER_LINE);
  }
}

/**
 *   │ box │  some remark         ↓                  The first arrow starts a line of a caption. The second points
 *   │     │  → and more                             across an empty row, at a sentence that may only follow it.
 *                              A closing sentence
 */
function requirePointedAt({ sheet, runs }: Wiring, { node, cell, side, hasHead }: End): void {
  if (!hasHead || node.kind !== 'words') return;
  const isOwn = (next: number): boolean => node.text.some((run) => run === runs.at[next]);
  if (side & LEVEL && [UP, DOWN].some((to) => isOwn(sheet.next(cell, to))))
    refuse(node.text, 'could be a node or a caption');
  const isApart = Math.abs((side === DOWN ? node.top : node.bottom) - sheet.rowOf(cell)) > 1;
  const isCentred = Math.abs(node.left + node.right - 2 * sheet.columnOf(cell)) <= (node.right - node.left) / 2;
  if (side & UPRIGHT && isApart && !isCentred) refuse(node.text, 'could be a node or a caption');
}

/** Bare words that no head points at, and that touch a box or a further line, may lie on a line that goes on. */
function requireClearWords({ sheet, boxes }: Wiring, node: FigureNode, nets: readonly Net[], routesAt: RoutesAt): void {
  const ends = nets.flatMap((net) => net.ends).filter((end) => end.node === node);
  if (ends.some(({ hasHead }) => hasHead)) return;
  const beside = node.text.flatMap(({ row, start, end }) => [sheet.at(row, start - 1), sheet.at(row, end)]);
  const behind = ends
    .filter(({ side }) => side & UPRIGHT)
    .map(({ cell, side }) => sheet.at(side === DOWN ? node.bottom + 1 : node.top - 1, sheet.columnOf(cell)));
  const isFurtherLine = (cell: number): boolean => routesAt.has(cell) && !ends.some((end) => end.cell === cell);
  const isOnWall = (cell: number): boolean => boxes.outline[cell] !== undefined && boxes.outline[cell] !== node.parent;
  if ([...beside, ...behind].some(isFurtherLine) || beside.some(isOnWall)) refuse(node.text, NODE_OR_LABEL);
}

/**
 *   │ label  │       yes │ no      The line on the right of the first is nearly as near, and has no label.
 *   │        ▼           ▼         In the second, each word may be meant for another edge.
 */
function requireOneLine(wiring: Wiring, route: Route, routesAt: RoutesAt): void {
  const labelledStrokes = new Set<number>();
  for (const label of route.labels) {
    for (const [run, side] of label.flatMap((one) => [LEFT, RIGHT].map((to) => [one, to] as const))) {
      const own = claimBeside(wiring, routesAt, run, side, LABEL_REACH);
      if (!own?.routes.includes(route)) continue;
      if (labelledStrokes.has(own.cell)) refuse([run], 'and the text across its line could be one label or two');
      labelledStrokes.add(own.cell);
      // A line's only label usually stands on its right.
      if (side === LEFT && route.labels.length === 1) continue;
      const rival = claimBeside(wiring, routesAt, run, opposite(side), own.gap + NEARLY_AS_NEAR);
      if (rival?.routes.some(({ labels }) => labels.length === 0)) refuse(label, EITHER_LINE);
    }
  }
}

/** Refuses what was read as a label of this route, and may be something else. */
function requireLabels(wiring: Wiring, { from, to, cells, labels, heads }: Route): void {
  const { sheet, runs } = wiring;
  const pointsAtBox = (run: WordRun): boolean =>
    POINTS_LEFT.test(run.text) && wiring.boxFacing(run, LEFT, LABEL_REACH) !== undefined;
  const row = sheet.rowOf(from.cell);
  const isLevel = cells.every((cell) => sheet.rowOf(cell) === row);
  const ahead = [from, to].map(({ cell, side }) => runs.at[sheet.look(cell, side, 1).cell]);
  for (const label of labels) {
    const { top, bottom } = boundsOf(label);
    const isParagraph = isLevel && top !== row && bottom - top >= MOST_ROWS_ALONG;
    if (isParagraph || label.some(pointsAtBox)) refuse(label, 'could be a label or a caption');
    // On an upright line, `[name] (remark)` may be a node. So may any text between names that no head joins.
    const isUnder = (cell: number): boolean => runs.at[sheet.next(cell, DOWN)] === label[0];
    const mayBeNode = STARTS_WITH_NAME.test(label[0].text) || (heads === 0 && to.node.kind === 'name');
    if (mayBeNode && !isLevel && cells.some(isUnder)) refuse(label, NODE_OR_LABEL);
    if (heads === 0 && label.some((run) => ahead.includes(run)))
      refuse(label, 'stands where its line could have a head');
  }
}

/**
 *   Fear of   │       ┌──┼────┐      The first label may be the start of the node under it,
 *   change ───┘       │ Tools │      and the second the title of a group that has no other.
 */
function requireOwnText({ sheet, boxes, runs }: Wiring, { from, to, labels }: Route): void {
  const bare = [from, to].filter(({ side, node }) => side & LEVEL && (node.kind === 'words' || node.kind === 'name'));
  const isOfNode = (run: WordRun): boolean => bare.some(({ node }) => node.text.includes(run));
  for (const label of labels) {
    if (label.some((run) => [...runs.neighbours(run, -1), ...runs.neighbours(run, 1)].some(isOfNode)))
      refuse(label, 'could be a label or a part of a node');
    const group = boxes.holder[sheet.at(label[0].row, label[0].start)];
    if (group?.text.length === 0 && label[0].row === group.top + 1) refuse(label, 'could be a title or a label');
  }
}

export function requireClearText(wiring: Wiring, nets: readonly Net[], nodes: readonly FigureNode[]): void {
  const routes = nets.flatMap((net) => net.routes);
  const routesAt = routesByCell(routes);
  requireHeadsOutside(wiring);
  for (const net of nets) {
    requireNoHiddenBox(wiring, net);
    requireWholeFork(net);
    for (const end of net.ends) requirePointedAt(wiring, end);
  }
  for (const node of nodes) if (node.kind === 'words') requireClearWords(wiring, node, nets, routesAt);
  for (const route of routes) {
    requireOneLine(wiring, route, routesAt);
    requireLabels(wiring, route);
    requireOwnText(wiring, route);
  }
}
