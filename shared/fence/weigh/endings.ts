// Where a block of code that has lost its closer may have been meant to end.
import type { Lines } from '../../text/lines';
import { type Habits, ONLY_MARKDOWN, PLAIN_CODE, habitsOf } from '../read/evidence';
import { type FenceLine, isDisarmed } from '../read/fence-lines';
import { textAt } from '../read/shape';
import { type Stretch, TEXT_CAP, saturate } from '../read/stretch';
import { endsInString } from '../read/strings';

export interface CloserSpot {
  readonly lastLine: number;
  readonly cost: number;
  readonly isGuess?: boolean;
}

/** How many of the cheapest places to close a block are offered as steps. */
const KEPT = 3;
/**
 * Added to the cost of a place to close a block: right above the next opener, with no blank line below it, above more
 * code, or right under the opener.
 */
const ODD = { runsOn: 1.5, noBlank: 1.5, beforeCode: 1.5, empty: 1 };
/**
 * A `text` block or one with no language may well hold words, so a line's score as prose is scaled down there: by
 * `strong` for a sentence or markup, which scores `strongFrom` or more, and by `weak` for the rest.
 */
const PLAIN_PROSE = { weak: 0.15, strong: 0.8, strongFrom: 1.2 };

/** The least `prosiness` of a list item or of a sentence. */
const LIST_OR_SENTENCE = 0.8;

/** A heading or a rule, which shows that the document has resumed. */
const BREAK = /^#{2,6} |^---$/;
/** What may stand right under a closer, with no blank line between. */
const HEADING = /^#{2,6} |^\*\*/;
const LIST_ITEM = /^(?:[-*+]|\d+[.)]) /;
/** Markdown's inline markup and quotes, which a program's output seldom has. */
const MARKUP = /`[^`]+`|\*\*\S|\]\(|^> /;

/** How many lines above a fence the element or the `:::` block around it may start. */
const WRAPPER_LOOK_BACK = 20;

export const cheapest = <T extends CloserSpot>(places: T[]): T[] =>
  places.sort((a, b) => a.cost - b.cost).slice(0, KEPT);

/** True for a line that ends in a closer which is indented too far, or has run into the code. */
export function endsInCloser(text: string, { marker }: FenceLine): boolean {
  const at = text.indexOf(marker);
  const endsLine = at >= 0 && at === text.trimEnd().length - marker.length;
  return endsLine && !/^[\s>]*[-*+] $/.test(text.slice(0, at)) && !isDisarmed(text);
}

/**
 * True when the text below a line, up to a heading or line `end`, may be what a program printed or a prompt says.
 * That takes two paragraphs or more, with no markup in the first. Anything else is taken for the document's own text.
 */
function mayBeOutput({ lines }: Stretch, lastLine: number, end: number): boolean {
  let paragraphs = 0;
  for (let line = lastLine + 1; line < end && paragraphs < 2; line++) {
    const text = textAt(lines, line);
    const starts = text !== '' && textAt(lines, line - 1) === '';
    if (BREAK.test(text) || (paragraphs + Number(starts) <= 1 && MARKUP.test(text))) return false;
    // The line that introduces the next block is no more text of this one.
    const leadsIn = end < lines.count && line >= end - 2 && /[:：]\**$/.test(text);
    if ((starts && !leadsIn) || LIST_ITEM.test(text)) paragraphs++;
  }
  return paragraphs > 1;
}

interface Scored {
  readonly line: number;
  readonly score: number;
}

/** True when it is a guess to end a block after `filled[at]`, however well that parts code from prose. */
function isGuessAfter(
  stretch: Stretch,
  opener: FenceLine,
  habits: Habits,
  filled: readonly Scored[],
  at: number,
  end: number,
): boolean {
  const { lines } = stretch;
  const { line, score } = filled[at];
  const held = filled.slice(0, at + 1);
  const next = filled.at(at + 1);
  if ((next || end < lines.count) && endsInString(lines, opener, line + 1)) return true;
  const closesInnerBlock = stretch.lineOf(stretch.indexAt(opener.line + 1)) < line;
  if (endsInCloser(lines.at(line), opener) && !closesInnerBlock) return false;
  // In a language of code, a paragraph or a list is as sure a sign as a heading that the document has resumed.
  const resumes = (one: Scored): boolean =>
    one.score >= (habits.kind === 'code' && stretch.isBlank(one.line - 1) ? LIST_OR_SENTENCE : ONLY_MARKDOWN);
  if (held.some(resumes)) return true;
  const holdsProse = held.reduce((sum, one) => sum + one.score, 0) > 0;
  // A fence right under a sentence in a prompt or a transcript may be one that the text speaks of.
  if (!next) return habits.kind === 'plain' && holdsProse && end === line + 1 && end < lines.count;

  const below = textAt(lines, next.line);
  // Under front matter or a title, the block is a document of its own, which has headings too.
  const first = textAt(lines, filled[0].line);
  const hasTitle = habits.kind === 'plain' && first.startsWith('# ') && stretch.isBlank(filled[0].line + 1);
  if (first === '---' || hasTitle || (next.line === line + 1 && !HEADING.test(below))) return true;
  if (BREAK.test(below)) return false;
  // If the lines above already read as prose, or are just a title, more prose below does not show that the block is over.
  const isTitle = habits.kind === 'plain' && at === 0 && score > PLAIN_CODE;
  if (isTitle || holdsProse) return true;
  return stretch.isCodeBelow(line, opener) || (habits.showsOutput && mayBeOutput(stretch, line, end));
}

/** The name of the element that a line opens or closes, or `:::` for such a block. */
function wrapperAt(lines: Lines, line: number): { name: string; closes: boolean } | undefined {
  const [whole, slash, tag] = /^<(\/?)([\w-]+)|^:{3,}/.exec(textAt(lines, line)) ?? [];
  return whole ? { name: tag ?? ':::', closes: tag ? slash === '/' : textAt(lines, line) === whole } : undefined;
}

/** The first line above `end` that closes a `:::` block or an element which was opened above the fence. */
function wrapperEnd({ lines }: Stretch, opener: FenceLine, end: number): number | undefined {
  const around = new Set<string>();
  for (let line = Math.max(0, opener.line - WRAPPER_LOOK_BACK); line < opener.line; line++) {
    const wrapper = wrapperAt(lines, line);
    if (wrapper) around[wrapper.closes ? 'delete' : 'add'](wrapper.name);
  }
  for (let line = opener.line + 1; line < end && around.size > 0; line++) {
    const wrapper = wrapperAt(lines, line);
    if (wrapper?.closes && around.has(wrapper.name)) return line;
    // Once the code has opened an element of the same name, a closing tag may be its own.
    if (wrapper) around.delete(wrapper.name);
  }
  return undefined;
}

/** The places at which the lines above are code, and those below, up to line `limit`, prose. */
export function codeEndings(stretch: Stretch, opener: FenceLine, limit: number): CloserSpot[] {
  const { lines } = stretch;
  const end = wrapperEnd(stretch, opener, limit) ?? limit;
  const habits = habitsOf(opener.info);
  const filled: Scored[] = [];
  for (let line = opener.line + 1; line < end; line++)
    if (!stretch.isBlank(line)) filled.push({ line, score: stretch.score(line, opener, habits) });
  if (filled.length === 0) return [{ lastLine: opener.line, cost: TEXT_CAP }];

  const isPlain = habits.kind === 'plain';
  /** The evidence against closing the block here: the prose that it would hold, plus the code that it would leave out. */
  let misfit = filled.reduce((sum, { score }) => sum + Math.max(0, -score), 0);
  const places: (CloserSpot & { at: number })[] = [];
  // An opener with no code under it: a blank line and a paragraph follow, or nothing but prose in a language of code.
  const isAboveParagraph = filled[0].line > opener.line + 1 && filled[0].score > 0;
  const hasNoCode = habits.kind === 'code' && stretch.isProseAlone(stretch.indexAt(opener.line));
  if (opener.says === 'language' && (isAboveParagraph || hasNoCode))
    places.push({ at: -1, lastLine: opener.line, cost: misfit + (isPlain ? ODD.empty : 0) });
  filled.forEach(({ line, score }, at) => {
    misfit += score * (isPlain && score > 0 ? PLAIN_PROSE[score < PLAIN_PROSE.strongFrom ? 'weak' : 'strong'] : 1);
    const next = filled.at(at + 1);
    const offer = (odd: number): void => void places.push({ at, lastLine: line, cost: misfit + odd });
    if (endsInCloser(lines.at(line), opener)) offer(-TEXT_CAP);
    else if (!next) offer(end === limit && end < lines.count && places.length > 0 ? ODD.runsOn : 0);
    else if (next.line > line + 1) offer(next.score > 0 ? 0 : ODD.beforeCode);
    else if (score <= 0 && next.score > 0) offer(ODD.noBlank);
  });
  const kept = cheapest(places);
  const least = kept[0].cost;
  return kept.map(({ at, lastLine, cost }) => ({
    lastLine,
    cost: saturate(Math.max(0, least)) + 2 * (cost - least),
    isGuess: at < 0 ? isPlain : isGuessAfter(stretch, opener, habits, filled, at, end),
  }));
}
