// What the lines just above and below a fence say about its part. These hold for nineteen blocks in twenty:
//
//     Run this:     a blank line, or one that introduces
//     ```           opens
//     make          code
//     ```           closes
//                   a blank line
import { readPrefix } from '../../markdown/prefix';
import type { Lines } from '../../text/lines';
import { OUTSIDE, prosiness } from './evidence';
import type { FenceLine } from './fence-lines';

/** A cost from which on a fence plainly looks like the other kind: both of its neighbours are wrong. */
export const MISSHAPEN = 5;

/** Each is about the natural logarithm of how rare the thing is in sound documents. */
const RARITY = {
  blankUnderBareOpener: 3.5,
  blankUnderLanguage: 1.5,
  codeOverOpener: 2,
  textOverOpener: 1,
  leadInOverCloser: 2.5,
  codeUnderCloser: 2,
  proseUnderCloser: 1,
  /** Added when both neighbours point the same way. */
  agreement: 1.5,
};

const LEAD_IN = /[:：][*_]*$|^#{2,6} |^\*\*[^*]+\*\*$/;
const FENCE = /^(?:```|~~~)/;
/** Closing tags and the like stand right under a closer as a matter of course. */
const WRAPPER_END = /^(?:<\/|:::|\{%|\{\{[<%]|<!--)/;

export const textAt = (lines: Lines, line: number): string =>
  line < 0 || line >= lines.count ? '' : readPrefix(lines.at(line)).text;

export const isCodeLike = (text: string): boolean => prosiness(text, 0, OUTSIDE) < 0;

export function costAsOpener(lines: Lines, { line, says, flaw, startsItem }: FenceLine): number {
  const [above, below] = [textAt(lines, line - 1), textAt(lines, line + 1)];
  const isLedIn = above === '' || LEAD_IN.test(above) || flaw === 'after-text' || startsItem;
  if (below === '') {
    const blank = says === 'nothing' ? RARITY.blankUnderBareOpener : RARITY.blankUnderLanguage;
    return blank + (isLedIn ? 0 : RARITY.agreement + (says === 'nothing' ? 0 : RARITY.textOverOpener));
  }
  if (isLedIn || says !== 'nothing' || above.startsWith('<')) return 0;
  if (WRAPPER_END.test(below)) return RARITY.blankUnderBareOpener;
  return isCodeLike(above) && !FENCE.test(above) ? RARITY.codeOverOpener : RARITY.textOverOpener;
}

export function costAsCloser(lines: Lines, { line }: FenceLine): number {
  const [above, below] = [textAt(lines, line - 1), textAt(lines, line + 1)];
  // `# Words` above the fence may be a comment that ends the code. It is a heading only if code follows the fence.
  const isLedIn =
    LEAD_IN.test(above) ||
    (above.startsWith('# ') && isCodeLike(below) && !FENCE.test(below) && !WRAPPER_END.test(below));
  const over = above === '' || isLedIn ? RARITY.leadInOverCloser : 0;
  if (below === '' || FENCE.test(below) || WRAPPER_END.test(below)) return over;
  const under = isCodeLike(below) ? RARITY.codeUnderCloser : RARITY.proseUnderCloser;
  return over + under + (over > 0 ? RARITY.agreement : 0);
}

/** Doubles a fence's cost in a repair that would still leave an opener looking like a closer, or the other way round. */
export const inRepair = (cost: number): number => (cost >= MISSHAPEN ? 2 * cost : cost);

/** True for a bare opener with a blank line and then a heading or a rule under it, as a closer would have. */
export function opensOnHeading(lines: Lines, { line, says }: FenceLine): boolean {
  return says === 'nothing' && textAt(lines, line + 1) === '' && /^(?:#{2,6} \S|---$)/.test(textAt(lines, line + 2));
}

/** True for backticks that only happen to start a line, in the middle of a wrapped sentence. */
export function isInSentence(lines: Lines, { line, says, startsItem }: FenceLine): boolean {
  const above = textAt(lines, line - 1);
  if (startsItem || says === 'language' || /^#|[:：.;]$/.test(above) || above.split(' ').length < 4) return false;
  if (says === 'words') return true;
  return !isCodeLike(above) && /\p{Ll}$/u.test(above) && /^\p{Ll}+,? \p{Ll}+,? \p{Ll}/u.test(textAt(lines, line + 1));
}
