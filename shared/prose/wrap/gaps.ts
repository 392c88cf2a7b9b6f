// The white space between the words of a paragraph, and what may be done with each stretch of it.
import type { Dialect } from '../../markdown/dialect';
import type { Span } from '../../text/edits';
import { mask } from '../../markdown/code-spans';
import { findInlines } from '../inline';

/** `open` may become a line break, `glued` is always a space, `fixed` stays as it is, and `broken` is always a break. */
export type GapKind = 'open' | 'glued' | 'fixed' | 'broken';

export interface WordGap extends Span {
  readonly kind: GapKind;
  /** The word before it, and the one after. */
  readonly before: string;
  readonly after: string;
  /** True for a line break in a code span. It is glued, but may stay where the span is too long for one line. */
  readonly breaksCode: boolean;
}

/** At the start of a line, these would begin a list, heading, quote, definition, fence, table, rule, formula or HTML block. */
const STARTS_BLOCK =
  /^(?:[-+*]$|\d{1,9}[.)]$|#{1,6}$|>|\[[^\]]*\]:|:|\||`{3}|~{3}|\$\$|[-=_*]+$|[-:|]+$|<[!?]|<\/?[A-Za-z]|!!!|\?\?\?|\[!|\{[%{/:]|import$|export$)/;
/** Tags that never start a block, and autolinks. */
const INLINE_TAG =
  /^<(?:\/?(?:a|abbr|b|br|code|del|em|i|img|ins|kbd|mark|s|small|span|strong|sub|sup|u)(?:$|[>/])|[a-z]+:|[^\s@<>]+@)/;
const CLOSING = /^(?:[,.;:!?…)\]}»”’%—–、。，！？：；）」』]+|\[\^[^\]]+\][,.;:!?]*)$/;
const OPENING = /^[([{«“‘¿¡（「『]+$/;
const UNSPACED_END = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3000-\u303f\u30fc\uff00-\uffef]$/u;
const UNSPACED_START = /^[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\u3000-\u303f\u30fc\uff00-\uffef]/u;

function kindOutside(space: string, before: string, after: string, { facts }: Dialect): GapKind {
  const { isCommonMark, otherOpener } = facts;
  const hasBreak = space.includes('\n');
  const backslashes = /\\*$/.exec(before.slice(-50))?.[0].length ?? 0;
  // kramdown breaks the line at two backslashes.
  const escapes = isCommonMark ? backslashes % 2 === 1 : backslashes > 0;
  if (hasBreak && (/ {2}\n/.test(space) || (escapes && space[0] === '\n') || /<br\s*\/?>$/i.test(before)))
    return 'broken';
  // To Pandoc, a lone `*` opens emphasis at the end of a line, and not before a space.
  if (!isCommonMark && /^[*_]+$/.test(before)) return hasBreak ? 'broken' : 'glued';
  // Chinese and Japanese have no spaces, so a break there can be neither made nor turned into one.
  if (UNSPACED_END.test(before) && UNSPACED_START.test(after)) return hasBreak ? 'broken' : 'fixed';
  const startsBlock = (STARTS_BLOCK.test(after) && !INLINE_TAG.test(after)) || otherOpener?.test(`${after} `);
  return escapes || startsBlock || CLOSING.test(after) || OPENING.test(before) || /<br\s*\/?>$/i.test(before)
    ? 'glued'
    : 'open';
}

export function findGaps(text: string, dialect: Dialect): WordGap[] {
  const inlines = findInlines(text);
  const inAny = mask(text, inlines, 'x');
  // In these a line break may matter, so one that is there stays.
  const inOpaque = mask(
    text,
    inlines.filter(({ kind }) => kind !== 'code' && kind !== 'label'),
    'x',
  );
  const inCode = mask(
    text,
    inlines.filter(({ kind }) => kind === 'code'),
    'x',
  );
  const words = [...text.matchAll(/[^ \t\n]+/g)];
  return words.slice(1).map(({ 0: after, index: end }, at) => {
    const before = words[at][0];
    const start = words[at].index + before.length;
    const space = text.slice(start, end);
    let kind = kindOutside(space, before, after, dialect);
    if (inAny[start] === 'x') {
      if (!space.includes('\n')) kind = 'fixed';
      else if (inOpaque[start] === 'x' || (inCode[start] === 'x' && space[0] !== '\n')) kind = 'broken';
      else if (kind !== 'broken' || inCode[start] === 'x') kind = 'glued';
    }
    const breaksCode = kind === 'glued' && inCode[start] === 'x';
    return { start, end, kind, before, after, breaksCode };
  });
}

const ABBREVIATION = /(?:^|\W)(?:e\.g|i\.e|etc|vs|cf|al|approx|fig|no|mr|mrs|ms|dr|prof|st|inc|ltd|[a-z])\.$/i;

export function endsSentence({ before, after }: WordGap): boolean {
  const stops = /[.!?…。！？](?:[)\]"'”’*_]|\[\^[^\]]+\])*$/.test(before.slice(-80));
  return stops && !ABBREVIATION.test(before.slice(-80)) && !/^\p{Ll}/u.test(after);
}
