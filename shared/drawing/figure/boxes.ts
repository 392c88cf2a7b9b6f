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
import { encloses } from '../scene/frames';
import { LEVEL, type Rect, type Sheet, UPRIGHT, spaced } from './sheet';
import { type Part, type Report, type Run, createPart } from './model';

export interface Boxes {
  /** Each after those around it. */
  readonly parts: Part[];
  /** For each cell of an outline or a divider, its box. */
  readonly outline: (Part | undefined)[];
  /** For each cell, the innermost box around it. */
  readonly holder: (Part | undefined)[];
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

function runOf(sheet: Sheet, row: number, start: number, end: number): Run[] {
  const text = spaced(sheet.text(row, start, end));
  const grid = sheet.grids[row].slice(start, end);
  return text === '' ? [] : [{ row, start: end - grid.trimStart().length, end: start + grid.trimEnd().length, text }];
}

/** The words that are set into an edge or a divider. */
function titleIn(sheet: Sheet, box: Rect, row: number): Run[] {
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
function isGrid(sheet: Sheet, box: Part): boolean {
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

function holdsDrawing(sheet: Sheet, box: Part): boolean {
  const rows = innerRows(box)
    .filter((row) => !box.dividers.includes(row))
    .map((row) => insideOf(sheet, box, row));
  const isList = rows.some((line) => TWIGS.test(line));
  return rows.some((line) => DRAWN.test(isList ? line.replace(RAILS, '') : line));
}

function kindOf(sheet: Sheet, box: Part, held: readonly Part[]): Part['kind'] {
  if (held.length === 0 && isGrid(sheet, box)) return 'grid';
  return held.length > 0 || holdsDrawing(sheet, box) ? 'group' : 'box';
}

/** The text of a node, without underlines, and without the start of a line that leaves through a wall. */
function textIn(sheet: Sheet, box: Part): Run[] {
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
function compartmentsOf(sheet: Sheet, group: Part, children: readonly Part[]): Part[] {
  const rules = [group.top, ...group.dividers, group.bottom];
  const stack = rules.slice(1).map((bottom, at) => createPart('group', { ...group, top: rules[at], bottom }, group));
  const compartments = stack.slice(holdsDrawing(sheet, stack[0]) ? 0 : 1);
  if (compartments.length < 2) {
    group.text.push(...group.dividers.flatMap((row) => titleIn(sheet, group, row)));
    return [];
  }
  for (const part of compartments) {
    const held = children.filter(({ top, left }) => encloses(part, top, left));
    for (const child of held) child.parent = part;
    if (part.top > group.top) part.text.push(...titleIn(sheet, part, part.top));
    part.kind = kindOf(sheet, part, held);
    if (part.kind !== 'group') part.text.push(...textIn(sheet, part));
  }
  return compartments;
}

function paint(sheet: Sheet, cells: (Part | undefined)[], part: Part): void {
  for (const row of innerRows(part)) cells.fill(part, sheet.at(row, part.left + 1), sheet.at(row, part.right));
}

function trace(sheet: Sheet, outline: (Part | undefined)[], part: Part, report: Report): void {
  const shared: number[] = [];
  const claim = (row: number, column: number): void => {
    const cell = sheet.at(row, column);
    if (outline[cell] && outline[cell] !== part) shared.push(cell);
    outline[cell] = part;
  };
  for (const row of [part.top, ...part.dividers, part.bottom])
    for (let column = part.left; column <= part.right; column++) claim(row, column);
  for (const row of innerRows(part)) for (const column of [part.left, part.right]) claim(row, column);
  if (shared.length > 0) report('Two boxes overlap or share a wall', shared);
}

function shapeOf(sheet: Sheet, { top, left }: Rect): Part['shape'] {
  const corner = sheet.rows[top].grid[left];
  return corner === '◇' ? 'diamond' : glyphInfo(corner)?.isRound || isOneOf(".,'`", corner) ? 'round' : undefined;
}

export function readBoxes(sheet: Sheet, report: Report): Boxes {
  const outline = new Array<Part | undefined>(sheet.cells.length).fill(undefined);
  const holder = outline.slice();
  const children = new Map<Part | undefined, Part[]>();
  const boxes = sheet.boxes.map((box) => {
    const part = createPart('box', box, holder[sheet.at(box.top, box.left)]);
    part.shape = shapeOf(sheet, box);
    part.dividers.push(...innerRows(box).filter((row) => isDivider(sheet, box, row)));
    addTo(children, part.parent, part);
    paint(sheet, holder, part);
    trace(sheet, outline, part, report);
    return part;
  });
  const parts = boxes.flatMap((box) => {
    const held = children.get(box) ?? [];
    box.kind = kindOf(sheet, box, held);
    box.text.push(...titleIn(sheet, box, box.top), ...titleIn(sheet, box, box.bottom));
    if (box.kind === 'group') return [box, ...compartmentsOf(sheet, box, held)];
    box.text.push(...textIn(sheet, box));
    return [box];
  });
  for (const part of parts) paint(sheet, holder, part);
  return { parts, outline, holder };
}

/** The side of a box on which a cell of its outline lies. 0 for a corner or a divider. */
export function sideOf(sheet: Sheet, box: Rect, cell: number): number {
  const [row, column] = [sheet.rowOf(cell), sheet.columnOf(cell)];
  const upright = row === box.top ? UP : row === box.bottom ? DOWN : 0;
  const level = column === box.left ? LEFT : column === box.right ? RIGHT : 0;
  return upright && level ? 0 : upright | level;
}
