// The ways to read on from a fence line that is met outside any block, each with what it would cost to believe.
import { blocksFrom } from './blocks';
import { OUTSIDE } from '../read/evidence';
import { carriesLanguage, isLanguageAlone } from '../read/fence-lines';
import { isRawHtml } from '../read/html';
import { AS_TEXT, type FenceChange, FAULT, type FenceStep, costAsText } from '../model';
import { MISSHAPEN, inRepair, isInSentence, opensOnHeading } from '../read/shape';
import { type Stretch, saturate } from '../read/stretch';

/** Added to the cost of an opener that has a sentence in place of a language, or a blank line and a heading under it. */
const ODD = { words: 1, opensOnHeading: 4 };
/** Two closers count as one that was doubled only with at most this many blank lines between them. */
const DOUBLED_WITHIN = 2;
/** A real closer seldom has a blank line above it, but a stray one often does. So this much of `asCloser` is not charged. */
const LOOSE_STRAY = 2;

const FLAWS = {
  short: { kind: 'short-opener', cost: FAULT.shortOpener },
  'after-text': { kind: 'text-before-opener', cost: FAULT.textBesideFence },
  html: { kind: 'under-tag', cost: FAULT.underTag },
} as const;

export function stepsFrom(stretch: Stretch, from: number): FenceStep[] {
  const { lines, fences, section } = stretch;
  const fence = fences[from];
  const flaw = fence.flaw ?? (isRawHtml(section, fence, from > 0 ? fences[from - 1].line + 1 : 0) ? 'html' : undefined);
  const mending: FenceChange[] = flaw ? [{ kind: FLAWS[flaw].kind }] : [];
  const shape = stretch.shapeOf(from).asOpener;
  const hasWords = fence.says === 'words';
  const opening =
    (flaw ? FLAWS[flaw].cost : 0) +
    (hasWords ? ODD.words : 0) +
    (opensOnHeading(lines, fence) ? ODD.opensOnHeading : 0);

  const blocks = [...blocksFrom(stretch, from)]
    .map((step) => unlessEmpty(stretch, step))
    .map(({ to, cost, code, changes, isGuess, isUnmended }) => ({
      from,
      to,
      cost: cost + opening + (changes.length > 0 ? inRepair(shape) : shape),
      code,
      changes: [...mending, ...changes],
      isGuess: isGuess || shape >= MISSHAPEN || (hasWords && changes.length > 0),
      isUnmended,
    }));
  if (!fence.optional) return [...removals(stretch, from), ...blocks];
  return [passing(stretch, from, flaw === 'html' ? AS_TEXT.html : costAsText(fence)), ...blocks];
}

/** A step over one fence line that opens nothing. */
function passing(stretch: Stretch, from: number, cost: number, change?: FenceChange, isGuess = false): FenceStep {
  return { from, to: from + 1, cost: cost + stretch.costOutside(from), changes: change ? [change] : [], isGuess };
}

/**
 * Turns a step that would close a block with nothing in it into one that removes the opener. That loses the opener's
 * language, so it is a guess unless the next line is the same opener again.
 */
function unlessEmpty(stretch: Stretch, step: FenceStep): FenceStep {
  const { from, code, changes } = step;
  if (!code || changes.length === 0 || stretch.filledAbove(code.end) >= code.start) return step;
  const [fence, next] = [stretch.fences[from], stretch.fences.at(from + 1)];
  const isRepeated = next?.line === code.start && next.text === fence.text && carriesLanguage(fence, next);
  const isIdle = changes[0].kind === 'unclosed' && code.end === code.start && !fence.startsItem;
  const keepsWords = isRepeated || fence.says === 'nothing' || isLanguageAlone(fence);
  if (!isIdle || !keepsWords) return { ...step, isGuess: true };
  return { ...step, code: undefined, changes: [{ kind: 'idle-opener' }], isGuess: !isRepeated };
}

/** How a snippet starts when it shows only the end of something: with a closing tag or bracket, or an ellipsis. */
const TAIL = /^(?:<\/|[}\])]|\.{3}|…)/;

/**
 * True when a doubled closer may be there on purpose, as in a review that shows the end of a file with a stray fence in
 * it. The signs are that the block ending at fence line `closer` starts in the middle of something, or that the next
 * block shows the same code again.
 */
function mayQuoteCloser({ lines, fences }: Stretch, closer: number): boolean {
  const codeOf = (opener: number): string | undefined =>
    opener >= 0 && opener + 1 < fences.length
      ? lines.text.slice(lines.start(fences[opener].line + 1), lines.start(fences[opener + 1].line)).trim()
      : undefined;
  const code = codeOf(closer - 1);
  return !!code && (TAIL.test(code) || code === codeOf(closer + 2));
}

/** The steps in which a fence line is not meant as an opener: it is part of a sentence, stray, or a closer with no opener. */
function* removals(stretch: Stretch, from: number): Generator<FenceStep> {
  const fence = stretch.fences[from];
  if (isInSentence(stretch.lines, fence)) yield passing(stretch, from, FAULT.inSentence, { kind: 'in-sentence' }, true);
  if (fence.says !== 'nothing' || fence.startsItem) return;

  const before = from > 0 ? stretch.fences[from - 1] : undefined;
  const blanks = fence.line - 1 - stretch.filledAbove(fence.line);
  if (before?.line === fence.line - 1 - blanks && before.says === 'nothing' && blanks <= DOUBLED_WITHIN) {
    const isGuess = before.flaw === 'short' || mayQuoteCloser(stretch, from - 1);
    yield passing(stretch, from, FAULT.doubledCloser + Math.min(blanks, 1), { kind: 'stray' }, isGuess);
    return;
  }
  const { asCloser } = stretch.shapeOf(from);
  // With a blank line above it and more text below, the writer may have just typed it, and not yet its closer.
  const mayOpen = blanks > 0 && stretch.filledAbove(stretch.lines.count) > fence.line;
  // If this reading passed over a ```js just above, this fence is probably its closer, and should not be removed.
  const isAfterTag = before?.says === 'language';
  // Three fence lines in a row are probably a block that shows the middle one.
  const showsFence = stretch.fences[from + 2]?.line === fence.line + 2;
  const isGuess = mayOpen || isAfterTag || showsFence;
  yield passing(stretch, from, FAULT.stray + Math.max(0, asCloser - LOOSE_STRAY), { kind: 'stray' }, isGuess);

  // If the lines just above look like code, the fence may be their closer, and it is the opener that is missing.
  let firstLine = fence.line;
  let code = 0;
  for (let line = fence.line - 1; line > (before?.line ?? -1); line--) {
    const score = stretch.score(line, fence, OUTSIDE);
    if (score > 0) break;
    code -= score;
    if (!stretch.isBlank(line)) firstLine = line;
  }
  if (code === 0) return;
  const step = passing(
    stretch,
    from,
    FAULT.unopened + asCloser - saturate(code),
    { kind: 'unopened', firstLine },
    true,
  );
  yield { ...step, code: { start: firstLine, end: fence.line } };
}
