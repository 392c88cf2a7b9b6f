// Where an example of Markdown that has lost its closer may have been meant to end. Its text reads as prose just as the
// document's does, so the only evidence is in the headings.
import { type CloserSpot, cheapest, endsInCloser } from './endings';
import { OUTSIDE } from '../read/evidence';
import type { FenceLine } from '../read/fence-lines';
import { type Example, type Heading, resumption } from '../read/outline';
import { textAt } from '../read/shape';
import type { Stretch } from '../read/stretch';

/** How unlikely it is that an example ends before each of these, where the outline does not say that it must. */
const EXAMPLE_ENDS = { nextFence: 1, headingOfEither: 1, headingOfOuterRank: 2, leadIn: 2, ownHeading: 3 };
/** How unlikely it is that an example ends right after an inner block, or right after a heading. */
const EXAMPLE_ENDS_AFTER = { block: 1.5, heading: 4 };
/** A `---` above a heading makes it likelier that the example ends there, so the cost is multiplied by this. */
const RULED_OFF = 0.5;

/** The places at which an example of Markdown may end, in the text from its fence line `after` to line `end`. */
export function exampleEndings(
  stretch: Stretch,
  opener: FenceLine,
  after: FenceLine,
  end: number,
  example: Example,
): CloserSpot[] {
  const { lines, outline } = stretch;
  const last = stretch.filledAbove(end);
  // With another fence line above it, an indented closer is that of an inner block.
  const isOwnCloser = endsInCloser(lines.at(last), opener) && stretch.lineOf(stretch.indexAt(after.line + 1)) >= last;
  if (isOwnCloser && last > after.line) return [{ lastLine: last, cost: 0 }];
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
    const odd = resumes > 0 ? 0 : oddnessBefore(heading, example) * (isRuledOff ? RULED_OFF : 1);
    offer(lastBefore(heading.line), crossed + odd);
    crossed += resumes;
  }
  const leadsIn = end < lines.count && stretch.isBlank(last - 1) && stretch.score(last, opener, OUTSIDE) >= 0;
  if (leadsIn) offer(lastBefore(last), crossed + EXAMPLE_ENDS.leadIn);
  offer(last, crossed + (leadsIn ? EXAMPLE_ENDS.ownHeading : end < lines.count ? EXAMPLE_ENDS.nextFence : 0));
  // Every place is a guess but one: the end of the text, for an example with no inner block and no heading but its
  // title. A closer there changes nothing on the page, for a renderer that lets an open block run to the end.
  const isWhole = after === opener && end >= lines.count && headings.every(({ line }) => line === opener.line + 1);
  const isLast = (line: number): boolean => isWhole && line === last && stretch.section.facts.isCommonMark;
  return cheapest([...costs].map(([lastLine, cost]) => ({ lastLine, cost, isGuess: !isLast(lastLine) })));
}

function oddnessBefore({ level }: Heading, { outer, first }: Example): number {
  if (level <= outer && level <= (first?.level ?? level)) return EXAMPLE_ENDS.headingOfEither;
  return level === outer ? EXAMPLE_ENDS.headingOfOuterRank : EXAMPLE_ENDS.ownHeading;
}
