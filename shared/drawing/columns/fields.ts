// Columns inside a box, and in a table that has a rule under its header. The nth phrases of the rows are a field.
//
//   Plant        Sow     Rows
//   -----------  ------  ----
//   Carrot       April     12
//   Leek     March      4           A miscount moves everything after it, so one correction mends both.
import { addTo } from '../../text/groups';
import { FILL_CLASS, LINE_FILLS, UPRIGHT_STROKES } from '../glyphs';
import {
  WIDEST_SPACING,
  type Phrase,
  type Straggler,
  type Strip,
  endOf,
  floorOf,
  gapOf,
  hasWords,
  markerOf,
  restOf,
} from './model';
import { ALIGNMENTS, type PhraseAlignment, Stack, columnBy, isNumber, isRule } from './stack';
import type { Lettering } from './strips';

const DRAWN_RULE = new RegExp(`[${LINE_FILLS}]`);
const STROKE = new RegExp(`[${UPRIGHT_STROKES}]|[${FILL_CLASS}]{3}`);

/** A row with more phrases than this is a picture or a dump, and no table. */
const MOST_FIELDS = 24;
/** Rows that are further apart than a screen is high do not vote together. */
const MOST_ROWS = 60;

/** The first row of a box may be a header with no rule under it. It is taken for one if it is further out than this. */
const HEADER_OFFSET = 3;

/** A phrase that might be put in line with others. */
interface PhraseMove {
  readonly phrase: Phrase;
  readonly by: number;
  readonly alignment: PhraseAlignment;
  /** The phrases that it would then be in line with. */
  readonly voters: readonly Phrase[];
  /** It, and what stands after it, up to the first phrase that is better in line as it is. */
  readonly moving: readonly Phrase[];
  /** For each later phrase that the move puts in a column, the number of rows in that column. */
  readonly explained: readonly number[];
  /** True where the wall after it is out by just as much. */
  readonly mendsWall: boolean;
}

const differ = (phrases: readonly Phrase[], measure: (phrase: Phrase) => number): boolean =>
  phrases.some((one) => measure(one) !== measure(phrases[0]));

const sortOf = (phrase: Phrase): string =>
  markerOf(phrase) || (isNumber(phrase) ? 'number' : hasWords(phrase) ? 'words' : 'marks');

/** The move, to the column of one of the nearest rows, that puts most of a phrase's row in line. */
function propose(stack: Stack, phrase: Phrase, field: readonly Phrase[]): PhraseMove | undefined {
  const at = field.indexOf(phrase);
  const isElsewhere = (other: Phrase): boolean => other.at !== phrase.at;
  const nearest = [
    ...field.slice(0, at).filter(isElsewhere).slice(-2),
    ...field.slice(at).filter(isElsewhere).slice(0, 2),
  ];
  const rest = restOf(phrase);
  const { to, right } = phrase.strip;
  const wallError = right ? to - right.column - (phrase.at - phrase.start) : 0;
  // Where numbers of one length leave it open, they are taken to end in their column.
  const proposals = ALIGNMENTS.toReversed().flatMap((alignment) =>
    [
      ...new Set([
        ...nearest.map((other) => columnBy(other, alignment) - columnBy(phrase, alignment)),
        wallError || NaN,
      ]),
    ].flatMap((by) => {
      const voters = stack.inLineWith(phrase, alignment, by);
      // A caption that starts in a column may add its vote, but it takes two rows of the table to make one.
      const rows = voters.filter((one) => one.strip.phrases.length > 1 || field.includes(one)).length;
      if (rows === 0 || rows + Number(stack.ruled.has(phrase.at + by)) < 2) return [];
      const stays = rest.findIndex((one) => one !== phrase && stack.support(one) > stack.support(one, by));
      const moving = stays < 0 ? rest : rest.slice(0, stays);
      const explained = moving
        .slice(1)
        .map((one) => stack.support(one, by))
        .filter((rows) => rows >= 2);
      return { phrase, by, alignment, voters, moving, explained, mendsWall: by === wallError && stays < 0 };
    }),
  );
  const worth = ({ voters, explained, mendsWall }: PhraseMove): number =>
    explained.reduce((sum, rows) => sum + rows, voters.length + Number(mendsWall));
  return proposals.sort((a, b) => worth(b) - worth(a) || Math.abs(a.by) - Math.abs(b.by)).at(0);
}

/** True where a phrase is in line with its voters in another way than the one that they seem to show. */
function isInLineOtherwise({ phrase, alignment, voters, explained }: PhraseMove): boolean {
  const shares =
    (measure: (one: Phrase) => number) =>
    (voter: Phrase): boolean =>
      measure(voter) === measure(phrase);
  const [starts, hasUnits, endsNumber] = ALIGNMENTS.map((other) => shares((one) => columnBy(one, other)));
  if (voters.every(starts) || voters.every(shares(endOf))) return true;
  // `15.3m` under `245.5ms`, or `1,250` over `380` and `$28`.
  if ((alignment !== 'start' || explained.length === 0) && (voters.some(hasUnits) || voters.some(endsNumber)))
    return true;
  // Whole numbers over fractions are often centred on them.
  const isFraction = ({ text }: Phrase): boolean => /^\S*\d\.\d/.test(text);
  const overlaps = (one: Phrase): boolean => one.at < endOf(phrase) && phrase.at < endOf(one);
  if (alignment !== 'start' && voters.every((one) => isFraction(one) !== isFraction(phrase) && overlaps(one)))
    return true;
  // Values of about one width do not show whether they are flush or centred.
  const widths = voters.map(({ text }) => text.length);
  const isCentredOn = (one: Phrase): boolean =>
    one.text.length !== phrase.text.length && Math.abs(one.at + endOf(one) - phrase.at - endOf(phrase)) <= 2;
  const spread = Math.max(...widths) - Math.min(...widths);
  return spread <= (alignment === 'start' ? 1 : 0) && voters.every(isCentredOn);
}

/** True where the start of a row shows that it is no row of the table that its voters make. */
function isOtherRow({ phrase, by, alignment, voters, explained }: PhraseMove): boolean {
  const [first, ...firsts] = [phrase, ...voters].map(({ strip }) => strip.phrases[0]);
  // The first text of a cell is indented at will. Only numbers of several lengths show a column there.
  if (phrase === first)
    return alignment === 'start' || !phrase.strip.right || !differ(voters, ({ at }) => at) || differ(voters, floorOf);
  // A row may be indented as a whole, or hold labels that stand anywhere.
  const startsAt = (column: number): boolean => firsts.some(({ at }) => at === column);
  return !startsAt(first.at) && (startsAt(first.at + by) || (!markerOf(phrase) && explained.length === 0));
}

/**
 * True for a heading that may stand anywhere over its column. It may not where the move puts all later headings in
 * line too, or where the heading before it is flush with its own.
 */
function isFreeHeading(stack: Stack, { phrase, by, explained }: PhraseMove): boolean {
  const { strip } = phrase;
  if (strip !== stack.rows[0] || (stack.strips[1] === stack.rows[1] && Math.abs(by) <= HEADER_OFFSET)) return false;
  const nth = strip.phrases.indexOf(phrase);
  if (nth < strip.phrases.length - 1) return explained.length < strip.phrases.length - 1 - nth;
  return nth < 2 || stack.inLineWith(strip.phrases[nth - 1], 'start').length < 2;
}

/** True where enough speaks for a move. A further column, a piece of a rule or a wall that it mends counts for much. */
function isCarried(stack: Stack, proposal: PhraseMove, field: readonly Phrase[]): boolean {
  const { phrase, by, alignment, voters, moving, explained, mendsWall } = proposal;
  const { strip, at } = phrase;
  const isRuled = alignment === 'start' && stack.ruled.has(at + by);
  const [votes, against] = [voters.length + Number(isRuled), stack.support(phrase, 0, voters)];
  const peers = alignment === 'start' ? field : field.filter(isNumber);
  const withRoom = peers.filter((one) => floorOf(one) < at + by || voters.includes(one));
  // A wall that is out by just as much is one more vote, except for a number, which may be flush on either side.
  const isMajority = 2 * (votes + Number(mendsWall && !isNumber(phrase))) > withRoom.length;
  if (votes <= against || !isMajority || isOtherRow(proposal)) return false;
  const isWholeRest = moving.at(-1) === strip.phrases.at(-1);
  if (!mendsWall && !(isRuled && by > 0) && isInLineOtherwise(proposal)) return false;
  if (!mendsWall && !isRuled && isFreeHeading(stack, proposal)) return false;
  if (explained.length > 0) return true;

  // A row that has nothing in one column keeps what it has in the column before.
  const isJumped = (one: Phrase): boolean =>
    one.strip !== strip && one.at > floorOf(phrase) && endOf(one) < at + by && stack.support(one) >= 2;
  if (votes < 2 * (against + 1) || field.some(isJumped)) return false;
  if (isRuled || mendsWall) return true;

  // The bars of a chart start where their data puts them.
  const isOfItsSort = sortOf(phrase) !== 'marks' && voters.some((one) => sortOf(one) === sortOf(phrase));
  // Text that keeps one small distance from what is before it makes a column only by chance.
  const isPadded = gapOf(phrase) > WIDEST_SPACING || differ([phrase, ...voters], gapOf);
  return isOfItsSort && isPadded && 2 * votes > peers.length && (isWholeRest || Math.abs(by) === 1);
}

/** True where a move has room, and takes nothing away from a line, a pointer or the row on which its text goes on. */
function isSafe(lettering: Lettering, stack: Stack, { phrase, by, voters, moving }: PhraseMove): boolean {
  const { row, phrases } = phrase.strip;
  const leaning = stack.rows
    .filter((other) => Math.abs(other.row - row) === 1 && other.phrases[0].at > phrases[0].at && phrase !== phrases[0])
    .map((other) => other.phrases[0])
    .filter((first) => stack.support(first) < 2);
  const isHeld = (one: Phrase): boolean =>
    STROKE.test(one.text) ||
    lettering.linesOn(one).length > 0 ||
    leaning.some(({ at }) => at >= one.at && at < endOf(one));
  // One space is enough after a colon or before a marker, or where another row has no more.
  const isMarked = /^[^([]/.test(markerOf(phrase)) || phrases[phrases.indexOf(phrase) - 1]?.text.endsWith(':');
  const apart = isMarked || voters.some((one) => gapOf(one) === 1) ? 1 : 2;
  return phrases.some(hasWords) && !moving.some(isHeld) && lettering.canMove(moving, by, apart);
}

function alignStack(lettering: Lettering, stack: Stack): Straggler[] {
  const found: Straggler[] = [];
  for (let nth = 0; ; nth++) {
    const field = stack.rows.flatMap(({ phrases }) => phrases.at(nth) ?? []);
    if (field.length < 2) return found;
    if (!differ(field, ({ at }) => at) && !field.some(isNumber)) continue;
    for (const phrase of nth > 0 ? field : field.filter(isNumber)) {
      if (2 * (stack.inLineWith(phrase, isNumber(phrase) ? 'units' : 'start').length + 1) > field.length) continue;
      const move = propose(stack, phrase, field);
      if (!move?.by || !isCarried(stack, move, field) || !isSafe(lettering, stack, move)) continue;
      stack.move(move.moving, move.by);
      found.push({ phrase, by: move.by, kind: move.alignment === 'start' ? 'text' : 'number' });
    }
  }
}

/** True for a rule that makes a table of the rows by it. Code has rows of dashes too, so those need a header above. */
function isTableRule(strip: Strip, above: Strip | undefined): boolean {
  if (!isRule(strip)) return false;
  const { phrases, row } = strip;
  const second = above?.row === row - 1 ? above.phrases.at(1) : undefined;
  const isHeaded =
    second !== undefined && second.at < endOf(phrases[phrases.length - 1]) && !/^[#/=]/.test(second.text);
  return isHeaded || DRAWN_RULE.test(phrases[0].text);
}

/** Puts the text of boxes and ruled tables in its columns, and gives what was not. `taken` strips are left out. */
export function alignFields(lettering: Lettering, taken: ReadonlySet<Strip>): Straggler[] {
  const byWalls = new Map<string, Strip[]>();
  for (const inRow of lettering.strips)
    for (const strip of inRow)
      if (!taken.has(strip) && strip.phrases.length <= MOST_FIELDS) addTo(byWalls, `${strip.from} ${strip.to}`, strip);
  const found: Straggler[] = [];
  for (const all of byWalls.values()) {
    if (all.length < 3 || !all.some(({ phrases }) => phrases.length > 1 || isNumber(phrases[0]))) continue;
    if (!all[0].left && !all[0].right && !all.some((strip, at) => isTableRule(strip, all[at - 1]))) continue;
    for (let [start, end] = [0, 1]; end <= all.length; end++) {
      if (all[end]?.row === all[end - 1].row + 1 && end - start < MOST_ROWS) continue;
      if (end - start > 2) found.push(...alignStack(lettering, new Stack(all.slice(start, end))));
      start = end;
    }
  }
  return found;
}
