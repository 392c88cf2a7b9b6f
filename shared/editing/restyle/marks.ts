// The cells of a drawing that are strokes or heads, as opposed to text that is written with the same characters.
//
//   +-----------+
//   | v1 --> v2 |--->  <!-- note -->     Only the box and the arrow that leaves it are drawn.
//   +-----------+
import type { Figure } from '../../drawing/figure/figure';
import type { Net, FigureNode } from '../../drawing/figure/model';
import { LEVEL, SIDES, UPRIGHT, opposite } from '../../drawing/figure/sheet';
import {
  type Glyph,
  FILL_CLASS,
  LEFT,
  LEFT_HEADS,
  RIGHT,
  RIGHT_HEADS,
  STROKE_SHAPES,
  UP,
  glyphInfo,
  portsOf,
} from '../../drawing/glyphs';
import { anchorAt } from '../../drawing/read/joints';
import { encloses } from '../../drawing/scene/drawn-boxes';
import type { Scene } from '../../drawing/scene/scene';
import { addTo } from '../../text/groups';

/** A stroke or a head. For a `+`, the glyph has just the ports on which it is joined. */
export interface Mark {
  readonly glyph: Glyph;
  readonly isOutline: boolean;
}

/** Text that the figure may take for a line: an HTML comment, and a full stop after dashes. */
const NEVER_DRAWN = /<!--.*?(?:-->|$)|(?<=[-=~])\.(?=\s)/gm;
/** A level line with its gaps and heads. A dash that starts a word, as in `-1` or `--flag`, is no part of it. */
const LEVEL_LINE = new RegExp(
  `[${LEFT_HEADS}]?([${FILL_CLASS}])+(?: \\1+(?![\\w${FILL_CLASS}]))*[${RIGHT_HEADS}]?`,
  'g',
);
/** The sample of a line that starts a row of a legend. */
const SAMPLE = /(?<=^ *)<?[-=~](?: ?[-=~]){2,}>?(?= )/gm;
/** The tail of `-- label -->` or `<-- label --`, with the rest of the arrow as a lookaround. */
const TAIL =
  /(?<= )[-=]{2,}(?= (?<label>[^-=|\n][^|\n]{0,60}? [-=]+)>)|(?<=<(?<before>[-=]+ [^|\n]{1,60}? ))[-=]{2,}(?=\s)/g;
/** Columns by which a wall of a crooked box may miss its `+`. */
const DRIFT = 3;

const cellsOfMatch = ({ 0: text, index }: RegExpExecArray): number[] => Array.from(text, (_, at) => index + at);

/** The nets that are arrows within a sentence: on one row, between words that no other line reaches. */
function arrowsInText({ sheet, nets }: Figure): Net[] {
  const isInline = ({ cells, ends }: Net): boolean =>
    ends.length === 2 && cells.every((cell) => sheet.rowOf(cell) === sheet.rowOf(cells[0]));
  const inline = new Set(nets.filter((net) => isInline(net) && net.ends.every(({ node }) => node.kind === 'words')));
  const reached = new Set<FigureNode>(nets.flatMap((net) => (inline.has(net) ? [] : net.ends.map(({ node }) => node))));
  const netsAt = new Map<FigureNode, Net[]>();
  for (const net of inline) for (const { node } of net.ends) addTo(netsAt, node, net);
  for (const node of reached)
    for (const net of netsAt.get(node) ?? []) if (inline.delete(net)) net.ends.forEach((end) => reached.add(end.node));
  return [...inline];
}

/** The cells that are text whatever is in them. */
function writtenCells({ figure, openBoxes }: Scene): Set<number> {
  const { sheet, boxes } = figure;
  const isInOpenBox = (cell: number): boolean =>
    openBoxes.some((box) => encloses(box, sheet.rowOf(cell), sheet.columnOf(cell)));
  // Outside a box, box-drawing glyphs are always meant as a line.
  const isLabel = ({ cells }: Net): boolean =>
    isInOpenBox(cells[0]) || !cells.some((cell) => portsOf(sheet.glyph(cell)));
  return new Set([
    ...boxes.nodes.flatMap(({ text }) => sheet.cellsOf(text)),
    ...arrowsInText(figure).flatMap((net) => (isLabel(net) ? net.cells : [])),
  ]);
}

/** The upright lines that have a corner or a junction. In a box's text, they are the dividers of a grid, or twigs. */
function railCells(scene: Scene): number[] {
  const isRail = (anchors: readonly { kind: string }[]): boolean =>
    anchors.some(({ kind }) => kind === 'junction' || (kind === 'plus' && anchors.length > 1));
  return [...scene.lines()]
    .flatMap(({ strokes }) => (isRail(strokes) ? strokes : []))
    .map(({ row, column }) => scene.figure.sheet.at(row, column));
}

function drawnCells(scene: Scene): Set<number> {
  const { sheet, wiring } = scene.figure;
  const written = writtenCells(scene);
  const drawn = new Set(railCells(scene));
  for (let cell = 0; cell < sheet.cells.length; cell++) {
    const isRead = wiring.strokes.ports[cell] > 0 || !wiring.strokes.isOpen(cell) || portsOf(sheet.glyph(cell)) > 0;
    if (isRead && glyphInfo(sheet.glyph(cell)) && !written.has(cell)) drawn.add(cell);
  }
  for (const sample of sheet.cells.matchAll(SAMPLE)) cellsOfMatch(sample).forEach((cell) => drawn.add(cell));
  const hasArm = (cell: number, side: number): boolean =>
    drawn.has(cell) && ((glyphInfo(sheet.glyph(cell))?.ports ?? 0) & side) !== 0;
  for (const cells of Array.from(sheet.cells.matchAll(LEVEL_LINE), cellsOfMatch)) {
    const isJoined = hasArm(cells[0] - 1, RIGHT) || hasArm(cells[0] + cells.length, LEFT);
    if (isJoined || cells.some((cell) => drawn.has(cell)))
      for (const cell of cells) if (!sheet.isBlank(cell)) drawn.add(cell);
  }
  for (const tail of sheet.cells.matchAll(TAIL)) {
    const [cells, { label, before }] = [cellsOfMatch(tail), tail.groups ?? {}];
    const head = label ? tail.index + cells.length + 1 + label.length : tail.index - before.length - 1;
    if (drawn.has(head) && !written.has(tail.index)) cells.forEach((cell) => drawn.add(cell));
  }
  for (const text of sheet.cells.matchAll(NEVER_DRAWN)) cellsOfMatch(text).forEach((cell) => drawn.delete(cell));
  return drawn;
}

/** The sides on which a `+` is joined. A head that points at it only touches it, and so does another box's corner. */
function portsOfPlus(
  { figure, strokes }: Scene,
  drawn: ReadonlySet<number>,
  corners: ReadonlySet<number>,
  cell: number,
): number {
  const { sheet, boxes, wiring } = figure;
  const [row, column, box] = [sheet.rowOf(cell), sheet.columnOf(cell), boxes.outline[cell]];
  const hasDriftedWall = (side: number): boolean =>
    (strokes[row + (side === UP ? -1 : 1)] ?? []).some(
      (wall) => wall.kind === 'wall' && Math.abs(wall.column - column) <= DRIFT && !anchorAt(strokes[row], wall.column),
    );
  const isJoined = (side: number): boolean => {
    const next = sheet.next(cell, side);
    // A title or a gap may come right after the corner of a box.
    if (box && boxes.outline[next] === box) return true;
    if (corners.has(cell) && corners.has(next)) return false;
    const glyph = drawn.has(next) ? glyphInfo(sheet.glyph(next)) : undefined;
    if (glyph && (glyph.points === side || glyph.ports & opposite(side))) return true;
    // Where a label covers the line right after a corner, only the figure knows that it goes on.
    const isCovered = !corners.has(cell) && (wiring.strokes.ports[cell] & side) !== 0;
    return !box && (side & UPRIGHT) !== 0 && (isCovered || hasDriftedWall(side));
  };
  const ports = SIDES.filter(isJoined).reduce((all: number, side) => all | side, 0);
  return STROKE_SHAPES.includes(ports) ? ports : ports & UPRIGHT ? UPRIGHT : LEVEL;
}

/** The marks of a drawing, by their cells. */
export function marksOf(scene: Scene): Map<number, Mark> {
  const { sheet, boxes } = scene.figure;
  const drawn = drawnCells(scene);
  const drawnBoxes = [...scene.boxes, ...scene.openBoxes];
  const corners = new Set(drawnBoxes.flatMap((box) => box.corners.map(({ row, column }) => sheet.at(row, column))));
  const marks = new Map<number, Mark>();
  for (const cell of drawn) {
    // The sheet has a `+` for a corner such as `.` or `'`, and a square corner for `◇`, which stays.
    const isPlus = sheet.glyph(cell) === '+';
    const glyph = glyphInfo(isPlus ? '+' : sheet.rows[sheet.rowOf(cell)].grid[sheet.columnOf(cell)]);
    if (!glyph) continue;
    const isOutline = boxes.outline[cell] !== undefined;
    marks.set(cell, {
      glyph: isPlus ? { ...glyph, ports: portsOfPlus(scene, drawn, corners, cell) } : glyph,
      isOutline,
    });
  }
  return marks;
}
