// Finds the participants: a row of boxes or names, each with a lifeline under it.
import { BOX_CLASS, LINE_FILLS, TEXT_RUN } from '../../drawing/glyphs';
import type { Rect, Sheet } from '../../drawing/figure/sheet';
import type { Participant } from './model';
import { LIFELINE_BARS, LIFELINE_STROKES } from './strokes';

export interface Heads {
  readonly participants: readonly Participant[];
  /** The first row of the names, and the first row under them. */
  readonly top: number;
  readonly below: number;
}

const BAR = new RegExp(`[${LIFELINE_BARS}]`, 'g');
const LIFELINE = new RegExp(`[${LIFELINE_STROKES}]`, 'g');
const OUTER_BARS = new RegExp(`^[${LIFELINE_BARS}]|[${LIFELINE_BARS}]$`, 'g');
const STROKE = new RegExp(`[|${BOX_CLASS}]|--`);
export const UNDERLINE = new RegExp(`^[-= ${LINE_FILLS}]*$`);
/** Columns by which a lifeline may miss the name over it. */
const NAME_SLACK = 3;

/** The lines of text in a box. A lifeline may show through its padding. */
export function linesIn(sheet: Sheet, { top, bottom, left, right }: Rect): string[] {
  const rows = Array.from({ length: bottom - top - 1 }, (_, at) => sheet.text(top + 1 + at, left + 1, right));
  return rows.map((text) => text.replace(OUTER_BARS, '').trim().replace(/\s+/g, ' ')).filter((text) => text !== '');
}

const barsOn = (grid: string): number[] => Array.from(grid.matchAll(BAR), ({ index }) => index);

function boxedHeads(sheet: Sheet): Heads | undefined {
  const boxes = sheet.boxes.filter(({ top }) => top < sheet.boxes[0].bottom).sort((a, b) => a.left - b.left);
  if (boxes.length < 2 || boxes.some(({ bottom }) => bottom !== boxes[0].bottom)) return undefined;
  const [top, below] = [Math.min(...boxes.map((box) => box.top)), boxes[0].bottom + 1];
  const bars = barsOn(sheet.grids[below] ?? '');
  if (bars.length !== boxes.length || boxes.some(({ left, right }, at) => bars[at] <= left || bars[at] >= right))
    return undefined;
  const isBare = (grid: string): boolean =>
    boxes.every(({ right }, at) => grid.slice(right + 1, boxes[at + 1]?.left).trim() === '') &&
    grid.slice(0, boxes[0].left).trim() === '';
  if (!sheet.grids.slice(top, below).every(isBare)) return undefined;
  return { top, below, participants: boxes.map((box, at) => ({ name: linesIn(sheet, box), column: bars[at] })) };
}

/** The names on a row, each with the index of its lifeline. Nothing if one has no lifeline of its own. */
function namesOn(sheet: Sheet, row: number, bars: readonly number[]): Map<number, string> | undefined {
  const names = new Map<number, string>();
  for (const { 0: text, index } of sheet.grids[row].matchAll(TEXT_RUN)) {
    const misses = bars.map((column) => Math.max(0, index - column, column - index - text.length + 1));
    const at = misses.indexOf(Math.min(...misses));
    if (misses[at] > NAME_SLACK || names.has(at) || STROKE.test(text)) return undefined;
    names.set(at, sheet.text(row, index, index + text.length).replace(/^\[(.*)\]$/, '$1'));
  }
  return names;
}

function namedHeads(sheet: Sheet): Heads | undefined {
  const below = sheet.grids.findIndex((grid) => grid.search(LIFELINE) >= 0);
  if (below < 1) return undefined;
  const bars = Array.from(sheet.grids[below].matchAll(LIFELINE), ({ index }) => index);
  if (bars.length < 2) return undefined;
  const rows: Map<number, string>[] = [];
  let top = UNDERLINE.test(sheet.grids[below - 1]) ? below - 1 : below;
  // A second line may be missing under some names. The first line has them all.
  for (let row = top - 1; row >= 0 && sheet.grids[row].trim() !== ''; row--) {
    const names = namesOn(sheet, row, bars);
    if (!names || (names.size < bars.length && rows[0]?.size === bars.length)) break;
    rows.unshift(names);
    top = row;
  }
  if (rows[0]?.size !== bars.length) return undefined;
  return {
    top,
    below,
    participants: bars.map((column, at) => ({ column, name: rows.flatMap((names) => names.get(at) ?? []) })),
  };
}

export const findHeads = (sheet: Sheet): Heads | undefined => boxedHeads(sheet) ?? namedHeads(sheet);
