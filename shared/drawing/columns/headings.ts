// Labels at the ends of lines, and headings over lifelines.
//
//   Hungry guest        Cook       A longer word pushes the later labels of its row off their lines.
//     │           │                There are as many labels as lines, so each knows which line is its own.
import { type Anchor, lastOf } from '../anchor';
import { DOWN, DOWN_HEADS, FILL_CLASS, RIGHT, UP, UPRIGHT_STROKES, UP_HEADS, portsOf } from '../glyphs';
import type { Side } from '../read/ends';
import { type Phrase, type Straggler, type Strip, endOf, hasWords, restOf } from './model';
import type { Lettering } from './strips';

const LONE_HEAD = new RegExp(`^[${DOWN_HEADS}${UP_HEADS}](?: |$)`);
const STROKE = new RegExp(`[|${UPRIGHT_STROKES}]|[${FILL_CLASS}]{2}`);

const SIDES = [1, -1] as const;

/** How far a lone label may be from its line. */
const NEAR = 3;

/** The move that puts the middle of a label on a column. */
const centring = ({ at, text }: Phrase, column: number): number => column - at - (text.length >> 1);

/** True where a label starts in one column with text in the next row, or has the same middle. */
export const isStacked = (lettering: Lettering, label: Phrase, orCentred = true): boolean =>
  SIDES.some((side) =>
    lettering
      .phrasesOn(label.strip.row + side)
      .some(
        (other) =>
          hasWords(other) &&
          (other.at === label.at || (orCentred && Math.abs(other.at + endOf(other) - label.at - endOf(label)) <= 1)),
      ),
  );

/** The horizontal stroke that runs just above (-1) or below (1) the middle of a phrase, as it is drawn. */
export function edgeAlong(
  { walls }: Lettering,
  { strip, start, text }: Phrase,
  side: Side,
): readonly Anchor[] | undefined {
  const middle = start + (text.length - 1) / 2;
  const isAlong = ({ edge }: Anchor): boolean =>
    !!edge && edge[0].column <= middle + 1 && middle - 1 <= lastOf(edge).column;
  return walls[strip.row + side]?.find(isAlong)?.edge;
}

/** True where a label that is moved by some columns stands on a line. An arrowhead has to meet it exactly. */
const covers = (label: Phrase, { column }: Anchor, by: number): boolean =>
  LONE_HEAD.test(label.text) ? label.at + by === column : label.at + by <= column && column < endOf(label) + by;

/** The move that puts the first of some labels on its line, and with it as many of the others as it can. */
function moveOnto(lettering: Lettering, labels: readonly Phrase[], ends: readonly Anchor[], isFlush: boolean): number {
  const [first] = labels;
  const flush = ends[0].column - first.at;
  const centred = labels.map((label, at) => centring(label, ends[at].column));
  const median = [...centred].sort((a, b) => a - b)[centred.length >> 1];
  const nextRows = SIDES.flatMap((side) => lettering.phrasesOn(first.strip.row + side));
  const stacked = nextRows.filter(hasWords).map(({ at }) => at - first.at);
  const covered = (by: number): number => labels.filter((label, at) => covers(label, ends[at], by)).length;
  return [...stacked, ...(isFlush ? [flush] : []), median, centred[0], flush]
    .filter((by) => covers(first, ends[0], by))
    .reduce((best, by) => (covered(by) > covered(best) ? by : best));
}

/** The labels of a strip that belong to some lines, one to each. Nothing if it is not plain which belongs to which. */
function labelsFor(lettering: Lettering, { row, phrases }: Strip, ends: readonly Anchor[]): Phrase[] | undefined {
  const labels = phrases.slice(-ends.length);
  const isHead = ({ text }: Phrase): boolean => LONE_HEAD.test(text);
  if (
    labels.length < ends.length ||
    labels.some((label) => STROKE.test(label.text) || !(hasWords(label) || isHead(label)))
  )
    return undefined;
  // Text with no line of its own may stand before arrowheads, which can belong to nothing else.
  if (labels.length < phrases.length) return labels.every(isHead) ? labels : undefined;
  // An arrowhead with nothing before it is the business of its connector.
  if (isHead(labels[0]) && !lettering.isOn(labels[0], ends[0])) return undefined;
  if (labels.length > 1) return labels;
  // One label alone is on a line only if that goes on beyond it, and is near.
  const [{ column, row: from }] = ends;
  const goesOn = lettering.endsBy(row, from < row ? 1 : -1).some((end) => end.column === column);
  return goesOn && labels[0].at > 0 && Math.abs(centring(labels[0], column)) <= labels[0].text.length / 2 + NEAR
    ? labels
    : undefined;
}

function alignStrip(lettering: Lettering, strip: Strip, side: Side): Straggler[] {
  const { phrases } = strip;
  const ends = lettering.endsOn(strip, side);
  if (ends.every((end) => phrases.some((phrase) => lettering.isOn(phrase, end)))) return [];
  const labels = labelsFor(lettering, strip, ends);
  if (!labels) return [];
  // The first label has nothing before it that could have pushed it onto another line.
  if (!lettering.isOn(phrases[0], ends[0]) && labels[0] === phrases[0] && lettering.linesOn(labels[0]).length > 0)
    return [];
  const drawn = labels.map(({ at }) => at);
  const stacked = labels.filter((label) => isStacked(lettering, label));
  const found: Straggler[] = [];
  const isDone = labels.every((label, at) => {
    if (lettering.isOn(label, ends[at])) return true;
    const isFlush = at > 0 && labels.slice(0, at).every((one, index) => one.at === ends[index].column);
    const by = moveOnto(lettering, labels.slice(at), ends.slice(at), isFlush);
    // Later labels that are on their lines already stay there.
    const stays = labels.findIndex(
      (one, index) => index > at && covers(one, ends[index], 0) && !covers(one, ends[index], by),
    );
    const moving = labels.slice(at, stays < 0 ? undefined : stays);
    if (
      moving.some((one) => !LONE_HEAD.test(one.text) && edgeAlong(lettering, one, -side as Side)) ||
      !lettering.canMove(moving, by, 2, ends)
    )
      return false;
    for (const one of moving) one.at += by;
    return found.push({ phrase: label, by, kind: 'label' });
  });
  if (
    isDone &&
    stacked.every((label) => label.at === drawn[labels.indexOf(label)] || isStacked(lettering, label, false))
  )
    return found;
  labels.forEach((label, at) => (label.at = drawn[at]));
  return [];
}

/**
 * A piece of a line that the text before it has pushed out, where the line goes on above and below.
 *
 *   ├─ one        ├─ a
 *   ├─ second       ├─ b
 *   └─ three      └─ c
 */
export function alignTwig(lettering: Lettering, strip: Strip): Straggler[] {
  const twigs = strip.phrases.filter((phrase, at) => at > 0 && portsOf(phrase.text[0]) === (UP | DOWN | RIGHT));
  const above = lettering.rows[strip.row - 1]?.grid ?? '';
  const ends = lettering.endsOn(strip, 1).filter(({ column }) => portsOf(above[column]) & DOWN);
  if (ends.length === 0 || ends.length !== twigs.length) return [];
  const [twig] = twigs;
  const by = ends[0].column - twig.at;
  if (
    by === 0 ||
    twigs.some(({ at }, nth) => at + by !== ends[nth].column) ||
    !lettering.canMove(restOf(twig), by, 1, ends)
  )
    return [];
  for (const phrase of restOf(twig)) phrase.at += by;
  return [{ phrase: twig, by, kind: 'branch' }];
}

/** Puts the labels of a strip back on their lines, and gives the first of each that moved together. */
export const alignLabels = (lettering: Lettering, strip: Strip): Straggler[] =>
  SIDES.flatMap((side) => alignStrip(lettering, strip, side));
