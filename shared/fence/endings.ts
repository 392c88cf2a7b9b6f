// Where a block that has lost its closer may have been meant to end.
import { OUTSIDE, habitsOf } from './evidence';
import type { FenceLine } from './fence-lines';
import { type Example, type Heading, resumption } from './outline';
import { textAt } from './shape';
import { type Stretch, TEXT_CAP, saturate } from './stretch';
import { endsInString } from './strings';

export interface Place {
  readonly lastLine: number;
  readonly cost: number;
  readonly isGuess?: boolean;
}

/** Places to close an open block that are kept as readings of their own. */
const KEPT = 3;
/** Code seldom runs right up to the next block, and prose seldom follows code without a blank line. */
const ODD = { runsOn: 1.5, noBlank: 1.5, beforeCode: 1.5, empty: 1 };
/** How unlikely it is that an example ends before each of these, where the outline does not say that it must. */
const EXAMPLE_ENDS = { nextFence: 1, headingOfEither: 1, headingOfOuterRank: 2, leadIn: 2, ownHeading: 3 };
/** And after each of these. */
const EXAMPLE_ENDS_AFTER = { block: 1.5, heading: 4 };
/** A line of a block that has no language says little by being prose, unless it is a sentence or has markup. */
const PLAIN_PROSE = { weak: 0.15, strong: 0.8, strongFrom: 1.2 };

/** What no block of code runs across. */
const BREAK = /^#{2,6} |^---$/;

const cheapest = (places: Place[]): Place[] => places.sort((a, b) => a.cost - b.cost).slice(0, KEPT);

/** True for a line that ends in a closer which is indented too far, or has run into the code. */
export function endsInCloser(text: string, { marker }: FenceLine): boolean {
  const at = text.indexOf(marker);
  return at >= 0 && at === text.trimEnd().length - marker.length && !/^[\s>]*[-*+] $/.test(text.slice(0, at));
}

/** The places at which the lines above are code, and those below, up to line `end`, prose. */
export function codeEndings(stretch: Stretch, opener: FenceLine, end: number): Place[] {
  const { lines } = stretch;
  const habits = habitsOf(opener.info);
  const filled: { line: number; score: number }[] = [];
  for (let line = opener.line + 1; line < end; line++)
    if (!stretch.isBlank(line)) filled.push({ line, score: stretch.score(line, opener, habits) });
  if (filled.length === 0) return [{ lastLine: opener.line, cost: TEXT_CAP }];

  const isPlain = habits.kind === 'plain';
  let codeBelow = filled.reduce((sum, { score }) => sum + Math.max(0, -score), 0);
  let proseAbove = 0;
  let proseLead = 0;
  let hasMarkup = false;
  const places: Place[] = [];
  // A block that has only just been opened, above a paragraph.
  if (opener.says === 'language' && filled[0].line > opener.line + 1 && filled[0].score > 0)
    places.push({ lastLine: opener.line, cost: codeBelow + ODD.empty * Number(isPlain), isGuess: isPlain });
  filled.forEach(({ line, score }, at) => {
    if (score < 0) codeBelow += score;
    else proseAbove += score * (isPlain ? PLAIN_PROSE[score < PLAIN_PROSE.strongFrom ? 'weak' : 'strong'] : 1);
    const misfit = proseAbove + codeBelow;
    proseLead += score;
    hasMarkup ||= score >= 2;
    const next = filled.at(at + 1);
    const isTight = next?.line === line + 1;
    if (endsInCloser(lines.at(line), opener)) return void places.push({ lastLine: line, cost: misfit - TEXT_CAP });
    if (next && isTight && (next.score <= 0 || score > 0)) return;
    const runsOn = !next && end < lines.count && places.length > 0;
    const odd = next ? (isTight ? ODD.noBlank : next.score <= 0 ? ODD.beforeCode : 0) : ODD.runsOn * Number(runsOn);
    // Where the block holds prose itself, prose is no sign of its end. Nor is it after what may be only a title.
    const isTitle = isPlain && at === 0 && score > -1 && (filled[at + 2]?.score ?? 2) < 2 && (next?.score ?? 2) < 2;
    const isGuess =
      next !== undefined && (isTitle || (proseLead > 0 && (hasMarkup || !BREAK.test(textAt(lines, next.line)))));
    places.push({ lastLine: line, cost: misfit + odd, isGuess });
  });
  const kept = cheapest(places);
  const least = kept[0].cost;
  const last = filled[filled.length - 1].line;
  return kept.map(({ lastLine, cost, isGuess }) => ({
    lastLine,
    cost: saturate(Math.max(0, least)) + 2 * (cost - least),
    isGuess: isGuess || ((lastLine < last || end < lines.count) && endsInString(lines, opener, lastLine + 1)),
  }));
}

/** The places at which an example of Markdown may end, in the text from its fence line `after` to line `end`. */
export function exampleEndings(
  stretch: Stretch,
  opener: FenceLine,
  after: FenceLine,
  end: number,
  example: Example,
): Place[] {
  const { lines, outline } = stretch;
  const last = stretch.filledAbove(end);
  if (endsInCloser(lines.at(last), opener) && last > after.line) return [{ lastLine: last, cost: 0 }];
  const lastBefore = (line: number): number => {
    const above = stretch.filledAbove(line);
    return Math.max(after.line, textAt(lines, above) === '---' ? stretch.filledAbove(above) : above);
  };
  const costs = new Map<number, number>();
  const offer = (lastLine: number, cost: number): void => {
    const isCut = lastLine < last && (lastLine === opener.line || textAt(lines, lastLine).startsWith('#'));
    costs.set(lastLine, Math.min(costs.get(lastLine) ?? Infinity, cost + (isCut ? EXAMPLE_ENDS_AFTER.heading : 0)));
  };
  if (after !== opener) offer(after.line, EXAMPLE_ENDS_AFTER.block);
  let crossed = 0;
  const headings = outline.between(after.line, end);
  for (const heading of headings) {
    const resumes = resumption(heading, example);
    const isRuledOff = textAt(lines, stretch.filledAbove(heading.line)) === '---';
    const odd = resumes > 0 ? 0 : oddnessBefore(heading, example) * (isRuledOff ? 0.5 : 1);
    offer(lastBefore(heading.line), crossed + odd);
    crossed += resumes;
  }
  const leadsIn = end < lines.count && stretch.isBlank(last - 1) && stretch.score(last, opener, OUTSIDE) >= 0;
  if (leadsIn) offer(lastBefore(last), crossed + EXAMPLE_ENDS.leadIn);
  offer(last, crossed + (leadsIn ? EXAMPLE_ENDS.ownHeading : end < lines.count ? EXAMPLE_ENDS.nextFence : 0));
  // Only a closer after the last line leaves every line as it renders now, and past a heading even that may hide the fault.
  const isWhole = after === opener && end >= lines.count && headings.every(({ line }) => line === opener.line + 1);
  const isLast = (line: number): boolean => isWhole && line === last;
  return cheapest([...costs].map(([lastLine, cost]) => ({ lastLine, cost, isGuess: !isLast(lastLine) })));
}

function oddnessBefore({ level }: Heading, { outer, first }: Example): number {
  if (level <= outer && level <= (first?.level ?? level)) return EXAMPLE_ENDS.headingOfEither;
  return level === outer ? EXAMPLE_ENDS.headingOfOuterRank : EXAMPLE_ENDS.ownHeading;
}
