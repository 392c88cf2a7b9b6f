// Which boxes are groups, and what each cell of the sheet belongs to.
//
//   ┌───────┐   ┌─────────┐   ┌───┬───┐
//   │ title │   │ ┌─┐ ┌─┐ │   │ a │ b │    All that the first holds is text.
//   ├───────┤   │ └─┘ └─┘ │   ├───┼───┤    The second is a group, in which lines are followed.
//   │ a → b │   └─────────┘   │ c │ d │    The third is a grid.
//   └───────┘                 └───┴───┘
import { addTo } from '../../text/groups';
import {
  BOX_CLASS,
  DOWN,
  FILL_CLASS,
  LEFT,
  LINE_BARS,
  LINE_FILLS,
  RIGHT,
  UP,
  glyphInfo,
  headsTo,
  isOneOf,
  shaped,
} from '../glyphs';
import { encloses } from '../scene/drawn-boxes';
import { LEVEL, type Rect, type Sheet, UPRIGHT, spaced } from './sheet';
import { type FigureNode, type OnUnread, type WordRun, createNode } from './model';

export interface Boxes {
  /** Each after those around it. */
  readonly nodes: FigureNode[];
  /** For each cell of an outline or a divider, its box. */
  readonly outline: (FigureNode | undefined)[];
  /** For each cell, the innermost box around it. */
  readonly holder: (FigureNode | undefined)[];
}

const WALLS = `|${LINE_BARS}`;
const [LEFT_TEES, RIGHT_TEES] = [RIGHT, LEFT].map((arm) => `+${shaped(UPRIGHT | arm)}`);
const UPRIGHT_HEADS = headsTo(UPRIGHT);
/** The glyphs at which a line leaves an edge downwards, and those that a line has on its way down. */
const HANGERS = `+${shaped(LEVEL | DOWN, LEVEL | UPRIGHT)}`;
const PASSING_DOWN = `+${WALLS}${shaped(UPRIGHT | LEFT, UPRIGHT | RIGHT, UPRIGHT | LEVEL)}`;

const FILL = `[-=${LINE_FILLS}]`;
/** A fill, or what a line leaves in an edge where it meets it. */
const IN_EDGE = `[-=+v^${WALLS}${UPRIGHT_HEADS}${shaped(LEVEL, LEVEL | UP, LEVEL | DOWN, LEVEL | UPRIGHT)}]`;
const PLAIN_DIVIDER = new RegExp(`^[${LEFT_TEES}${WALLS}]${FILL}${IN_EDGE}*${FILL}[${RIGHT_TEES}${WALLS}]$`);
const TITLED_DIVIDER = new RegExp(`^[${LEFT_TEES}]${FILL}+ [^${BOX_CLASS}|]+ ${FILL}+[${RIGHT_TEES}]$`);
/** What stands in an edge besides its title. A lone ASCII stroke between letters is part of a word. */
const EDGE_STROKES = new RegExp(
  [
    `[${BOX_CLASS}${UPRIGHT_HEADS}]+`,
    /(?:^|(?<= ))[-=~+|]+(?:[vV^][-=~+|]*)*(?= |$)/.source,
    /^[-=~+]+(?:[vV^][-=~+]+)*|[-=~+|]{2,}(?:[vV^][-=~+|]+)*|[-=~+]$/.source,
    `(?<=[${LINE_FILLS}])[vV^](?=[${LINE_FILLS}])`,
  ].join('|'),
  'g',
);
/** The twigs of a list, and the rails that lead down to them. */
const TWIGS = new RegExp(`^[ ${WALLS}]*(?:[${shaped(UPRIGHT | RIGHT, UP | RIGHT)}]|[+|\`\\\\](?=--? ))`);
const RAILS = new RegExp(`^[ ${WALLS}]+`);
/** In a box, these show a drawing: a corner or junction that no list has, or a vertical stroke or head that stands alone. */
const DRAWN = new RegExp(
  [
    `[${shaped(DOWN | RIGHT, DOWN | LEFT, UP | LEFT, UPRIGHT | LEFT, LEVEL | UP, LEVEL | DOWN, LEVEL | UPRIGHT)}]`,
    `(?:^| {2})[v${WALLS}${UPRIGHT_HEADS}](?: {2}|$)`,
    `^ *[${LINE_BARS}${headsTo(DOWN, ['triangle'])}] `,
    `^ {3,}[${headsTo(DOWN, ['arrow'])}] `,
    '-\\+-',
  ].join('|'),
);
const RULE = new RegExp(`^[_ ${FILL_CLASS}]{3,}$`);
const LEADING_LINE = new RegExp(`^[${LINE_FILLS}]*`);
const TRAILING_LINE = new RegExp(`(?<![${LINE_FILLS}])[${LINE_FILLS}]*$`);

const insideOf = (sheet: Sheet, { left, right }: Rect, row: number): string => sheet.grids[row].slice(left + 1, right);

function innerRows({ top, bottom }: Rect): number[] {
  return Array.from({ length: bottom - top - 1 }, (_, at) => top + 1 + at);
}

function runOf(sheet: Sheet, row: number, start: number, end: number): WordRun[] {
  const text = spaced(sheet.text(row, start, end));
  const grid = sheet.grids[row].slice(start, end);
  return text === '' ? [] : [{ row, start: end - grid.trimStart().length, end: start + grid.trimEnd().length, text }];
}

/** The words that are set into an edge or a divider. */
function titleIn(sheet: Sheet, box: Rect, row: number): WordRun[] {
  const words = insideOf(sheet, box, row).replace(EDGE_STROKES, (strokes) => '\n'.repeat(strokes.length));
  return [...words.matchAll(/[^\n]+/g)].flatMap(({ 0: text, index }) =>
    runOf(sheet, row, box.left + 1 + index, box.left + 1 + index + text.length),
  );
}

function isDivider(sheet: Sheet, { left, right }: Rect, row: number): boolean {
  const line = sheet.grids[row].slice(left, right + 1);
  return PLAIN_DIVIDER.test(line) || TITLED_DIVIDER.test(line);
}

/** True for a box with a line from one of its edges or dividers straight to the next. */
function isGrid(sheet: Sheet, box: FigureNode): boolean {
  const rules = [box.top, ...box.dividers, box.bottom];
  return rules.slice(1).some((bottom, at) => {
    const rows = innerRows({ ...box, top: rules[at], bottom });
    for (let column = box.left + 1; column < box.right; column++) {
      const isWall = (row: number): boolean => isOneOf(PASSING_DOWN, sheet.grids[row][column]);
      const hangs = isOneOf(HANGERS, sheet.grids[rules[at]][column]);
      if (hangs && rows.length > 0 && rows.every(isWall)) return true;
    }
    return false;
  });
}

function holdsDrawing(sheet: Sheet, box: FigureNode): boolean {
  const rows = innerRows(box)
    .filter((row) => !box.dividers.includes(row))
    .map((row) => insideOf(sheet, box, row));
  const isList = rows.some((line) => TWIGS.test(line));
  return rows.some((line) => DRAWN.test(isList ? line.replace(RAILS, '') : line));
}

function kindOf(sheet: Sheet, box: FigureNode, held: readonly FigureNode[]): FigureNode['kind'] {
  if (held.length === 0 && isGrid(sheet, box)) return 'grid';
  return held.length > 0 || holdsDrawing(sheet, box) ? 'group' : 'box';
}

/** The text of a node, without underlines, and without the start of a line that leaves through a wall. */
function textIn(sheet: Sheet, box: FigureNode): WordRun[] {
  return innerRows(box).flatMap((row) => {
    if (box.dividers.includes(row)) return titleIn(sheet, box, row);
    const line = insideOf(sheet, box, row);
    if (RULE.test(line)) return [];
    const isCrossed = (column: number): boolean => !isOneOf(WALLS, sheet.grids[row][column]);
    const lead = isCrossed(box.left) ? line.length - line.replace(LEADING_LINE, '').length : 0;
    const trail = isCrossed(box.right) ? line.length - line.search(TRAILING_LINE) : 0;
    return runOf(sheet, row, box.left + 1 + lead, box.right - trail);
  });
}

/** A group with dividers is a stack of groups, under the title that the first may hold. */
function compartmentsOf(sheet: Sheet, group: FigureNode, children: readonly FigureNode[]): FigureNode[] {
  const rules = [group.top, ...group.dividers, group.bottom];
  const stack = rules.slice(1).map((bottom, at) => createNode('group', { ...group, top: rules[at], bottom }, group));
  const compartments = stack.slice(holdsDrawing(sheet, stack[0]) ? 0 : 1);
  if (compartments.length < 2) {
    group.text.push(...group.dividers.flatMap((row) => titleIn(sheet, group, row)));
    return [];
  }
  for (const node of compartments) {
    const held = children.filter(({ top, left }) => encloses(node, top, left));
    for (const child of held) child.parent = node;
    if (node.top > group.top) node.text.push(...titleIn(sheet, node, node.top));
    node.kind = kindOf(sheet, node, held);
    if (node.kind !== 'group') node.text.push(...textIn(sheet, node));
  }
  return compartments;
}

function paint(sheet: Sheet, cells: (FigureNode | undefined)[], node: FigureNode): void {
  for (const row of innerRows(node)) cells.fill(node, sheet.at(row, node.left + 1), sheet.at(row, node.right));
}

function trace(sheet: Sheet, outline: (FigureNode | undefined)[], node: FigureNode, report: OnUnread): void {
  const shared: number[] = [];
  const claim = (row: number, column: number): void => {
    const cell = sheet.at(row, column);
    if (outline[cell] && outline[cell] !== node) shared.push(cell);
    outline[cell] = node;
  };
  for (const row of [node.top, ...node.dividers, node.bottom])
    for (let column = node.left; column <= node.right; column++) claim(row, column);
  for (const row of innerRows(node)) for (const column of [node.left, node.right]) claim(row, column);
  if (shared.length > 0) report('Two boxes overlap or share a wall', shared);
}

function shapeOf(sheet: Sheet, { top, left }: Rect): FigureNode['shape'] {
  const corner = sheet.rows[top].grid[left];
  return corner === '◇' ? 'diamond' : glyphInfo(corner)?.isRound || isOneOf(".,'`", corner) ? 'round' : undefined;
}

export function readBoxes(sheet: Sheet, report: OnUnread): Boxes {
  const outline = new Array<FigureNode | undefined>(sheet.cells.length).fill(undefined);
  const holder = outline.slice();
  const children = new Map<FigureNode | undefined, FigureNode[]>();
  const boxes = sheet.boxes.map((box) => {
    const node = createNode('box', box, holder[sheet.at(box.top, box.left)]);
    node.shape = shapeOf(sheet, box);
    node.dividers.push(...innerRows(box).filter((row) => isDivider(sheet, box, row)));
    addTo(children, node.parent, node);
    paint(sheet, holder, node);
    trace(sheet, outline, node, report);
    return node;
  });
  const nodes = boxes.flatMap((box) => {
    const held = children.get(box) ?? [];
    box.kind = kindOf(sheet, box, held);
    box.text.push(...titleIn(sheet, box, box.top), ...titleIn(sheet, box, box.bottom));
    if (box.kind === 'group') return [box, ...compartmentsOf(sheet, box, held)];
    box.text.push(...textIn(sheet, box));
    return [box];
  });
  for (const node of nodes) paint(sheet, holder, node);
  return { nodes, outline, holder };
}

/** The side of a box on which a cell of its outline lies. 0 for a corner or a divider. */
export function sideOf(sheet: Sheet, box: Rect, cell: number): number {
  const [row, column] = [sheet.rowOf(cell), sheet.columnOf(cell)];
  const upright = row === box.top ? UP : row === box.bottom ? DOWN : 0;
  const level = column === box.left ? LEFT : column === box.right ? RIGHT : 0;
  return upright && level ? 0 : upright | level;
}
