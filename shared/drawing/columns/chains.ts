// Labels that arrows join in a row, with a line on one of them.
//
//   Draft ──▶ Sent ──▶ Paid             A shorter word takes the later labels off their lines. The arrow before the
//                            │          first of them takes up the difference, so that it still reaches from one to the next.
import { FILL_CLASS, LEFT_HEADS, LINE_FILLS, RIGHT_HEADS } from '../glyphs';
import { isStacked } from './headings';
import { type Phrase, type Straggler, type Strip, cut, endOf, hasUpright, hasWords, restOf } from './model';
import type { Lettering } from './strips';

const SHAFT = `([${LINE_FILLS}]{2,}|-{2,})`;
/** An arrow and the label after it, up to the next arrow. */
const LINK = new RegExp(
  `(?:[${LEFT_HEADS}]${SHAFT}|${SHAFT}[${RIGHT_HEADS}]) *([^\\s${LINE_FILLS}](?:(?! *[${LEFT_HEADS}]?[${FILL_CLASS}]{2}| {2}).)*)`,
  'dg',
);

/** No word is shortened by more than this. */
const FURTHEST = 12;

/** Puts the last labels of a row of arrows back on the line that they have fallen short of. */
export function alignChain(lettering: Lettering, strip: Strip): Straggler[] {
  const { row, from, to, phrases } = strip;
  const ends = [...lettering.endsOn(strip, -1), ...lettering.endsOn(strip, 1)];
  const last = phrases[phrases.length - 1];
  const missed = ends.filter(({ column }) => column > endOf(last));
  const { grid } = lettering.rows[row];
  if (missed.length === 0 || phrases.some((one) => one.at !== one.start || hasUpright(one))) return [];
  const links = Array.from(grid.slice(0, endOf(last)).matchAll(LINK), ({ indices = [], 3: text }) => ({
    shaft: (indices[1] ?? indices[2])[1] - 1,
    label: { strip, text, start: indices[3][0], at: indices[3][0] },
  })).filter(({ shaft }) => shaft > from);
  const final = links.at(-1)?.label;
  if (!final || endOf(final) !== endOf(last) || !hasWords(final)) return [];
  const by = missed[0].column - final.at - (final.text.length >> 1);
  const isOnAny = (label: Phrase, move: number): boolean => ends.some((end) => lettering.isOn(label, end, move));
  // The earliest labels that the same move puts on their lines come along.
  const isBetter = ({ label }: (typeof links)[0]): boolean => isOnAny(label, by) && !isOnAny(label, 0);
  const moving = links.slice(Math.max(0, links.findIndex(isBetter)));
  const isHeld = ({ label }: (typeof links)[0]): boolean =>
    isStacked(lettering, label) || (isOnAny(label, 0) && !isOnAny(label, by));
  if (
    by > FURTHEST ||
    endOf(last) + by >= to ||
    moving.some(isHeld) ||
    !missed.every((end) => lettering.isOn(final, end, by))
  )
    return [];
  const [{ shaft, label }] = moving;
  const holder = phrases.findLast(({ start }) => start <= shaft) as Phrase;
  for (const phrase of restOf(cut(holder, shaft, grid[shaft]))) phrase.at += by;
  return [{ phrase: label, by, kind: 'label' }];
}
