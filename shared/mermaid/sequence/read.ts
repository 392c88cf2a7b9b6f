// Reads a sequence diagram from the top down. Text right above an arrow is its label. Other text is a note, which
// keeps its place among the messages and so claims nothing.
import {
  DOWN,
  DOWN_HEADS,
  LEFT,
  LEFT_HEADS,
  RIGHT,
  RIGHT_HEADS,
  UP,
  UPRIGHT_STROKES,
  headsTo,
  shaped,
} from '../../drawing/glyphs';
import { PIECES } from '../../drawing/figure/limits';
import { type WordRun, quoted } from '../../drawing/figure/model';
import { NOTES, Unreadable, requireWithin } from '../refusal';
import type { Rect, Sheet } from '../../drawing/figure/sheet';
import { type Heads, UNDERLINE, findHeads, linesIn } from './heads';
import type { Message, Note, Sequence, SequenceStep } from './model';
import { Lifelines, type SequenceRow, readRow } from './rows';
import { LEFT_ARMS, LIFELINE_BARS, LIFELINE_STROKES, RIGHT_ARMS, SHAFT_FILLS } from './strokes';

/** An arrow from one lifeline to another, which a flowchart does not have. */
const MESSAGE = new RegExp(
  [
    `[+${LIFELINE_BARS}${RIGHT_ARMS}] ?[${SHAFT_FILLS}]{2}.*[${RIGHT_HEADS}] ?(?:[${LIFELINE_BARS}${LEFT_ARMS}]|$| )`,
    `[${LEFT_HEADS}][${SHAFT_FILLS}].*[${SHAFT_FILLS}] ?[+${LIFELINE_BARS}${LEFT_ARMS}]`,
  ].join('|'),
);
/** A head that points up or down, which a sequence diagram has only at the feet of its lifelines. */
const UPRIGHT_HEAD = new RegExp(`[${headsTo(UP | DOWN, ['triangle'])}]| [v^](?: |$)`);
const LIFELINE_OR_LOOP = new RegExp(`[${LIFELINE_STROKES}${shaped(UP | LEFT)}]`);
const FEET = new RegExp(`^[ ${DOWN_HEADS}${shaped(LEFT | RIGHT, LEFT | RIGHT | UP)}]+$`);
const DRAWN = new RegExp(`[${UPRIGHT_STROKES}]|\\+--`);
const STEP_NUMBER = /^(?:\(?\d{1,2}[.)] |[①-⑳])/;
/** More participants than fit on a page. */
const MOST_PARTICIPANTS = 50;

/** A note keeps this close to the lifeline that it stands next to. */
const NOTE_GAP = 2;

/** A note is over the lifelines that it covers, unless it is off their centre and hangs from the next. */
function noteAt({ columns }: Lifelines, start: number, end: number, text: string[]): Note {
  const note = (place: Note['place'], from: number, to = from): Note => ({ kind: 'note', place, from, to, text });
  const before = columns.findLastIndex((column) => column < start);
  const after = columns.findLastIndex((column) => column < end) + 1;
  const [left, right] = [start - (columns[before] ?? -Infinity), (columns[after] ?? Infinity) - end + 1];
  if (after === before + 1) return right + NOTE_GAP < left ? note('left of', after) : note('right of', before);
  // At the left margin, a wide note has no room to be centred.
  const isCentred = start === 0 || Math.abs(columns[before + 1] + columns[after - 1] - start - end + 0.5) < 1;
  if (!isCentred && left <= NOTE_GAP) return note('right of', before);
  return !isCentred && right <= NOTE_GAP ? note('left of', after) : note('over', before + 1, after - 1);
}

/** True for words that start within the span of a message. */
function liesAlong({ columns }: Lifelines, { from, to }: Message, { start }: WordRun): boolean {
  return start >= columns[Math.min(from, to)] - 1 && start < columns[Math.max(from, to)];
}

/** Gives the words of rows to the message after them or before them, for as long as they lie along it. */
function takeLabel(
  lifelines: Lifelines,
  rows: readonly SequenceRow[],
  at: number,
  message: Message,
  step: 1 | -1,
): string[] {
  const lines: string[] = [];
  let gap: number | undefined;
  const gapOf = ({ start }: WordRun): number => lifelines.columns.findLastIndex((column) => column <= start + 1);
  for (let row = at + step; rows[row]?.messages.length === 0 && !rows[row].loop; row += step) {
    const along = rows[row].words.filter((words) => liesAlong(lifelines, message, words));
    if (along.length === 0 || (gap ??= gapOf(along[0])) !== gapOf(along[0])) break;
    // Under a label, `4. Check` is the next step and no more of that label.
    if (step > 0 && message.text.length > 0 && STEP_NUMBER.test(along[0].text)) break;
    for (const words of along) rows[row].words.splice(rows[row].words.indexOf(words), 1);
    lines.push(along.map(({ text }) => text).join(' '));
  }
  return step < 0 ? lines.reverse() : lines;
}

/** Labels stand under their arrows if the first arrow has none above it or in it, and the last has one below. */
function labelMessages(lifelines: Lifelines, rows: readonly SequenceRow[]): void {
  const sent = rows.flatMap(({ messages }, at) => messages.map((message) => ({ message, at })));
  const hasWords = ({ message, at }: (typeof sent)[number], step: number): boolean =>
    rows[at + step]?.messages.length === 0 &&
    rows[at + step].words.some((words) => liesAlong(lifelines, message, words));
  const bare = sent.filter(({ message }) => message.text.length === 0);
  const count = (step: number): number => bare.filter((entry) => hasWords(entry, step)).length;
  const usual = count(1) > count(-1) ? 1 : -1;
  for (const { message, at } of bare) message.text.push(...takeLabel(lifelines, rows, at, message, usual));
  // What is left next to an arrow is more of its label.
  for (const { message, at } of sent) message.text.push(...takeLabel(lifelines, rows, at, message, 1));
  for (const { message, at } of sent) message.text.unshift(...takeLabel(lifelines, rows, at, message, -1));
}

/** The messages of one row, as they are sent. Only where each passes on the one before does a row show an order. */
function inOrder(messages: readonly Message[], row: number): readonly Message[] {
  const isRelay = (chain: readonly Message[]): boolean => chain.slice(1).every(({ from }, at) => from === chain[at].to);
  const relay = [messages, messages.toReversed()].find(isRelay);
  if (!relay) throw new Unreadable('The messages on one row could be sent in either order', row);
  return relay;
}

function stepsOf(
  sheet: Sheet,
  lifelines: Lifelines,
  rows: readonly SequenceRow[],
  first: number,
  boxes: readonly Rect[],
): SequenceStep[] {
  const steps: SequenceStep[] = [];
  let loop: Message | undefined;
  let notes: Note[] = [];
  rows.forEach((row, at) => {
    for (const box of boxes)
      if (box.top === first + at) steps.push(noteAt(lifelines, box.left, box.right + 1, linesIn(sheet, box)));
    steps.push(...inOrder(row.messages, first + at));
    if (row.loop && !loop) {
      const { at: from, isDashed } = row.loop;
      steps.push((loop = { kind: 'message', from, to: from, isDashed, isMutual: false, text: [] }));
      // Text right above a loop is its label, as it is for any other message.
      const above = notes.find((note) => note.from === from && note.place === 'right of');
      if (above) loop.text.push(...(steps.splice(steps.indexOf(above), 1)[0] as Note).text);
    }
    notes = row.words.flatMap(({ start, end, text }) => {
      const note = noteAt(lifelines, start, end, [text]);
      const isInLoop = loop && start > lifelines.columns[loop.from] && !(start > lifelines.columns[loop.from + 1]);
      const above = isInLoop
        ? loop
        : notes.find(({ place, from, to }) => place === note.place && from === note.from && to === note.to);
      if (above) above.text.push(text);
      else steps.push(note);
      return above?.kind === 'message' ? [] : [above ?? note];
    });
    if (row.loop?.closes && row.loop.at !== loop?.from)
      throw new Unreadable('A loop ends at another lifeline', first + at);
    if (row.loop?.closes) loop = undefined;
  });
  if (loop) throw new Unreadable('A loop does not come back to its lifeline');
  return steps;
}

/** The row at which the participants are drawn again, or else the row after the last lifeline. */
function endOf(sheet: Sheet, { participants, below }: Heads): { end: number; after: number } {
  const again = sheet.boxes
    .filter(({ top }) => top > below)
    .slice(-participants.length)
    .sort((a, b) => a.left - b.left);
  const isFoot = participants.every(({ name }, at) => again[at] && linesIn(sheet, again[at]).join() === name.join());
  if (isFoot) return { end: again[0].top, after: again[0].bottom + 1 };
  const end = sheet.grids.findLastIndex((grid) => LIFELINE_OR_LOOP.test(grid)) + 1;
  return { end, after: FEET.test(sheet.grids[end] ?? '') ? end + 1 : end };
}

function proseOn(sheet: Sheet, start: number, end: number): string[] {
  const lines = sheet.rows.slice(start, end).map(({ text }) => text.trim().replace(/\s+/g, ' '));
  const drawn = lines.findIndex((line) => DRAWN.test(line));
  if (drawn >= 0) throw new Unreadable(`${quoted(lines[drawn])} is not part of the sequence diagram`, start + drawn);
  return lines.filter((line) => !UNDERLINE.test(line));
}

/** Nothing for a drawing that has no participants with messages between their lifelines. */
export function readSequence(sheet: Sheet): Sequence | undefined {
  const heads = findHeads(sheet);
  if (!heads || heads.participants.length > MOST_PARTICIPANTS) return undefined;
  const { participants, top, below } = heads;
  const { end, after } = endOf(sheet, heads);
  const lifelines = new Lifelines(participants.map(({ column }) => column));
  const boxes = sheet.boxes.filter((box) => box.top >= below && box.bottom < end && linesIn(sheet, box).length > 0);
  requireWithin(PIECES, boxes.length);
  const grids = sheet.grids.slice(below, end);
  for (const box of boxes) {
    for (let row = box.top - below; row <= box.bottom - below; row++)
      grids[row] =
        grids[row].slice(0, box.left) + '\n'.repeat(box.right - box.left + 1) + grids[row].slice(box.right + 1);
  }
  if (!grids.some((grid) => MESSAGE.test(grid)) || grids.some((grid) => UPRIGHT_HEAD.test(grid))) return undefined;
  let isInLoop = false;
  const rows = grids.map((grid, at) => {
    const row = readRow(sheet, below + at, grid, lifelines, isInLoop);
    if (row.loop) isInLoop = !row.loop.closes;
    return row;
  });
  if (rows.every(({ messages }) => messages.length === 0)) return undefined;
  const broken = rows.findIndex(
    ({ words }, at) => words.length > 1 && at > 0 && grids[at - 1].trim() === '' && !rows[at].hasLifeline,
  );
  if (broken >= 0) throw new Unreadable('The lifelines break off, and others start', below + broken);
  labelMessages(lifelines, rows);
  const across = (text: string[]): Note[] =>
    text.length > 0 ? [{ kind: 'note', place: 'over', from: 0, to: participants.length - 1, text }] : [];
  const [title, ...before] = proseOn(sheet, 0, top);
  const closing = proseOn(sheet, after, sheet.height);
  const amid = rows.filter(({ hasLifeline, words }) => !hasLifeline && words.length > 0);
  requireWithin(NOTES, before.length + amid.length + closing.length);
  const steps = [...across(before), ...stepsOf(sheet, lifelines, rows, below, boxes), ...across(closing)];
  return { title, participants, steps };
}
