// What stands on one row between the lifelines: arrows, pieces of a loop, and text.
//
//   │── label ──▶│     │──┐        Rows with wide letters are often miscounted by a column or two, and the repair
//   │  text      │     │  │ text   cannot always tell. So a stroke belongs to the nearest lifeline,
//                      │◀─┘        as long as no other is nearly as near.
import {
  BOX_CLASS,
  CORNERS,
  DOWN,
  JUNCTIONS,
  LEFT,
  LINE_BARS,
  LINE_FILLS,
  RIGHT,
  RIGHT_HEADS,
  UP,
  glyphsWhere,
  headsTo,
  isOneOf,
  shaped,
} from '../../drawing/glyphs';
import { type WordRun, quoted } from '../../drawing/figure/model';
import { Unreadable } from '../refusal';
import type { Sheet } from '../../drawing/figure/sheet';
import type { Message } from './model';
import { CROSSINGS, LEFT_ARMS, LIFELINE_BARS, LIFELINE_STROKES, RIGHT_ARMS, SHAFT_FILLS } from './strokes';

export interface SequenceRow {
  readonly messages: Message[];
  /** The top or the bottom of a loop, and its lifeline. */
  loop?: { readonly at: number; readonly closes: boolean; readonly isDashed: boolean };
  readonly words: WordRun[];
  hasLifeline: boolean;
}

const FILL = `[${SHAFT_FILLS}]`;
const DASH = `[-${LINE_FILLS}]`;
/** The gap before a dash of `- - -`. */
const GAP = ` (?=${DASH}+(?:[ ${LIFELINE_BARS}${LEFT_ARMS}${RIGHT_HEADS}]|$))|(?<=\\.) (?=\\.)`;
const SHAFT = `${FILL}(?:[${SHAFT_FILLS}${CROSSINGS}]|[${LIFELINE_BARS}](?=${FILL})|${GAP})*`;
const LEFT_HEAD = `(?:<<?|[${headsTo(LEFT)}])`;
const RIGHT_HEAD = `(?:>>?|[${headsTo(RIGHT)}])`;
/** A piece of an arrow. A label may cut an arrow into two. */
const PIECE = new RegExp(`(?:${LEFT_HEAD} ?)?${SHAFT}(?: ?${RIGHT_HEAD})?|${LEFT_HEAD}|${RIGHT_HEAD}`, 'g');
const POINTS_LEFT = new RegExp(`^${LEFT_HEAD}`);
const POINTS_RIGHT = new RegExp(`${RIGHT_HEAD}$`);
const LOOP = new RegExp(
  `([+${LIFELINE_BARS}${RIGHT_ARMS}]? ?${LEFT_HEAD}?)(${FILL}+)([+${shaped(DOWN | LEFT, UP | LEFT)}])(?!${FILL})`,
);
const LIFELINE = new RegExp(`[${LIFELINE_STROKES}]`, 'g');
const DASHED = new RegExp(`[.${glyphsWhere(({ form, isDashed }) => form === 'box' && isDashed)}]|${DASH} ${DASH}`);
const STROKES = new RegExp(`[${BOX_CLASS}${headsTo(UP | DOWN, ['triangle'])}]|[-=]{2}[>+]|[<+][-=]{2}|^[v^/\\\\]$`);
/** What shows of an arrow and of the lifelines between the words of its label. */
const SHOWING = new RegExp(`[${LINE_FILLS}${LINE_BARS}]+`, 'g');
const PASSES_LIFELINE = new RegExp(`${FILL}[${LIFELINE_BARS}${CROSSINGS}]${FILL}`);
const BEND = new RegExp(`[${CORNERS}${JUNCTIONS}]`);

/** Columns by which a stroke may miss its lifeline, where lifelines are far enough apart. */
const DRIFT = 5;

export class Lifelines {
  constructor(readonly columns: readonly number[]) {}

  /** The lifeline to which a stroke in this column belongs. */
  near(column: number): number | undefined {
    const misses = this.columns.map((own) => Math.abs(own - column));
    const least = Math.min(...misses);
    const at = misses.indexOf(least);
    return least <= DRIFT && misses.every((miss, other) => other === at || miss > 2 * least) ? at : undefined;
  }
}

/** The lifeline at which a piece starts or stops: one that is drawn there, or whose place its head takes. */
function lifelineAt(grid: string, lifelines: Lifelines, column: number, step: 1 | -1): number | undefined {
  const drawn = [1, 2, 3].map((by) => column + by * step).find((at) => grid[at] !== ' ');
  if (drawn !== undefined && isOneOf(LIFELINE_STROKES + CROSSINGS, grid[drawn])) return lifelines.near(drawn);
  const at = lifelines.columns.indexOf(column);
  return at < 0 ? undefined : at;
}

function messageOf(sheet: Sheet, row: number, [first, last]: WordRun[], [left, right]: number[]): Message | undefined {
  const [isBack, isOn] = [POINTS_LEFT.test(first.text), POINTS_RIGHT.test(last.text)];
  if ((!isBack && !isOn) || left === right) return undefined;
  const label =
    first === last ? '' : sheet.text(row, first.end, last.start).replace(SHOWING, ' ').trim().replace(/\s+/g, ' ');
  const stopsBetween = POINTS_RIGHT.test(first.text) || POINTS_LEFT.test(last.text);
  if (first !== last && (stopsBetween || BEND.test(label)))
    throw new Unreadable(`A message stops at ${quoted(label)}`, row);
  // `│◀───│───▶│` and `│── a ──│── b ──▶│` may be two messages.
  const passed = isBack && isOn ? sheet.text(row, first.start, last.end) : sheet.text(row, first.end, last.start);
  if (PASSES_LIFELINE.test(passed)) throw new Unreadable('An arrow across a lifeline could be one message or two', row);
  const [from, to] = isOn ? [left, right] : [right, left];
  // Next to a label there may be room for only one dash.
  const isDashed =
    DASHED.test(first.text + last.text) && [first, last].every(({ text }) => DASHED.test(text) || text.length < 3);
  return { kind: 'message', from, to, isDashed, isMutual: isBack && isOn, text: label ? [label] : [] };
}

/** Reads a row, of which `grid` is what no note box covers. */
export function readRow(sheet: Sheet, row: number, grid: string, lifelines: Lifelines, isInLoop: boolean): SequenceRow {
  const found: SequenceRow = { messages: [], words: [], hasLifeline: false };
  let rest = grid;
  const erase = (start: number, end: number): void => {
    rest = rest.slice(0, start) + '\n'.repeat(end - start) + rest.slice(end);
  };
  const loop = LOOP.exec(grid);
  const owner = loop?.[1] ? lifelines.near(loop.index) : undefined;
  if (loop && owner !== undefined && new RegExp(LEFT_HEAD).test(loop[1]) === isInLoop) {
    found.loop = { at: owner, closes: isInLoop, isDashed: DASHED.test(loop[2]) };
    erase(loop.index, loop.index + loop[0].length);
  }
  let open: { piece: WordRun; at: number } | undefined;
  for (const { 0: text, index: start } of rest.matchAll(PIECE)) {
    const piece = { row, start, end: start + text.length, text };
    const at = lifelineAt(grid, lifelines, start, -1);
    // A single dash after a space is a bullet.
    if (at !== undefined && (text.length > 1 || grid[start - 1] !== ' ') && (!open || text.length > 2))
      open = { piece, at };
    const to = open && lifelineAt(grid, lifelines, piece.end - 1, 1);
    const message = open && to !== undefined && messageOf(sheet, row, [open.piece, piece], [open.at, to]);
    if (!open || !message) continue;
    found.messages.push(message);
    // A `+` at which it starts is its lifeline, and no note.
    erase(open.piece.start - Number(grid[open.piece.start - 1] === '+'), piece.end);
    open = undefined;
  }
  rest = rest.replace(LIFELINE, (bar, column: number) => {
    const isLifeline = lifelines.near(column) !== undefined;
    found.hasLifeline ||= isLifeline;
    return isLifeline || isInLoop ? '\n' : bar;
  });
  for (const { 0: words, index: start } of rest.matchAll(/\S+(?: {1,2}\S+)*/g)) {
    const text = sheet.text(row, start, start + words.length).replace(/\s+/g, ' ');
    if (STROKES.test(text)) throw new Unreadable(`${quoted(text)} is no message from one lifeline to another`, row);
    found.words.push({ row, start, end: start + words.length, text });
  }
  return found;
}
