// The ways to read on from a fence line that is met outside any block, each with what it would cost to believe.
import { codeEndings, exampleEndings } from './endings';
import { OUTSIDE, habitsOf } from './evidence';
import { examples } from './examples';
import { type FenceLine, carriesLanguage, closes, itemIndentOf } from './fence-lines';
import { isInVerbatimHtml, isUnderTag } from './html';
import { type Change, FAULT, type Step } from './model';
import { MISSHAPEN, costAsCloser, costAsOpener, inRepair, isInSentence, opensOnHeading, textAt } from './shape';
import { type Stretch, TEXT_CAP, saturate } from './stretch';
import { endsInString } from './strings';
import { holdsCrossedFences, swallowedAmong } from './symptoms';

/** Fence lines that one block may hold. It keeps a file of nothing but fences linear. */
const HORIZON = 100;
/** For leaving as text a line that was likely meant as a fence. */
const AS_TEXT = { underTag: 4, short: { language: 6, bare: 3.5 }, 'after-text': { language: 4, bare: 0 } };
/** For things in a block that is valid as written, and yet does not read sensibly. */
const ODD = { wordsOnOpener: 1, otherLanguageOnCloser: 1, opensOnHeading: 4, openString: 4, crossedFences: 8 };

const costAsText = ({ flaw, says }: FenceLine): number =>
  flaw ? AS_TEXT[flaw][says === 'language' ? 'language' : 'bare'] : 0;

export function stepsFrom(stretch: Stretch, from: number): Step[] {
  const { lines, fences, section } = stretch;
  const fence = fences[from];
  const underTag =
    !section.isMdx &&
    isUnderTag(lines, fence, from > 0 ? fences[from - 1].line + 1 : 0) &&
    !isInVerbatimHtml(section, fence.line);
  const shape = costAsOpener(lines, fence);
  let opening = 0;
  const changes: Change[] = [];
  const mend = (kind: 'under-tag' | 'short-opener' | 'text-before-opener', cost: number): void => {
    changes.push({ kind });
    opening += cost;
  };
  if (underTag) mend('under-tag', FAULT.underTag);
  if (fence.flaw === 'short') mend('short-opener', FAULT.shortOpener);
  if (fence.flaw === 'after-text') mend('text-before-opener', FAULT.textBesideFence);
  if (fence.says === 'words') opening += ODD.wordsOnOpener;
  if (opensOnHeading(lines, fence)) opening += ODD.opensOnHeading;

  const blocks = [...blocksFrom(stretch, from)].map((step) => ({
    ...step,
    cost: step.cost + opening + (step.changes.length > 0 ? inRepair(shape) : shape),
    changes: [...changes, ...step.changes],
    isGuess: step.isGuess || shape >= MISSHAPEN || (fence.says === 'words' && step.changes.length > 0),
  }));
  return [...withoutBlock(stretch, from, underTag), ...blocks];
}

/** Readings in which the fence line opens nothing. */
function* withoutBlock(stretch: Stretch, from: number, underTag: boolean): Generator<Step> {
  const { lines, fences } = stretch;
  const fence = fences[from];
  const step = (cost: number, change?: Change, isGuess = false): Step => ({
    from,
    to: from + 1,
    cost: cost + stretch.costOutside(from),
    changes: change ? [change] : [],
    isGuess,
  });
  if (fence.optional) {
    yield step(underTag ? AS_TEXT.underTag : costAsText(fence));
    return;
  }
  if (isInSentence(lines, fence)) yield step(FAULT.inSentence, { kind: 'in-sentence' }, true);
  if (fence.says !== 'nothing' || fence.startsItem) return;

  const above = stretch.filledAbove(fence.line);
  const before = from > 0 ? fences[from - 1] : undefined;
  if (before?.line === above && before.says === 'nothing' && !before.flaw && above > fence.line - 4) {
    yield step(FAULT.doubledCloser + Number(above < fence.line - 1), { kind: 'stray' });
    return;
  }
  const asCloser = costAsCloser(lines, fence);
  // Code right above it suggests that it is a good closer, whose opener is lost.
  let firstLine = fence.line;
  let code = 0;
  for (let line = fence.line - 1; line > (before?.line ?? -1); line--) {
    const score = stretch.score(line, fence, OUTSIDE);
    if (score > 0) break;
    code -= score;
    if (!stretch.isBlank(line)) firstLine = line;
  }
  yield step(
    FAULT.stray + Math.max(0, asCloser - 2),
    { kind: 'stray' },
    asCloser >= MISSHAPEN || before?.says === 'language',
  );
  if (code > 0) {
    const cost = FAULT.unclosed + asCloser + 1 - saturate(code);
    yield { ...step(cost, { kind: 'unopened', firstLine }, true), code: { start: firstLine, end: fence.line } };
  }
}

/** The later fence lines that stand where one could close this one. */
function peersOf({ fences }: Stretch, from: number, itemIndent: number): number[] {
  const { quotes, indent, marker } = fences[from];
  const peers: number[] = [];
  for (let at = from + 1, counted = 0; at < fences.length && counted < HORIZON; at++) {
    const fence = fences[at];
    if (fence.flaw === 'after-text' || fence.quotes !== quotes || fence.indent > Math.max(indent, itemIndent + 3))
      continue;
    peers.push(at);
    if (fence.marker.startsWith(marker)) counted++;
  }
  return peers;
}

/** Readings in which the fence line opens a block, without what that itself costs. */
function* blocksFrom(stretch: Stretch, from: number): Generator<Step> {
  const { lines, fences, outline } = stretch;
  const written = fences[from];
  const opener: FenceLine = written.flaw === 'short' ? { ...written, marker: '```' } : written;
  const { kind } = habitsOf(opener.info);
  const itemIndent = itemIndentOf(lines, opener);
  // So far in, it is indented code, or goes on with a paragraph.
  if (opener.optional && opener.indent >= itemIndent + 4) return;
  const all = peersOf(stretch, from, itemIndent);
  const reach = all.length < HORIZON ? lines.count : fences[all[all.length - 1]].line;
  const limit = stretch.containerEnd(opener, itemIndent, reach);
  const peers = all.filter((at) => fences[at].line < limit);
  const isRival = (at: number): boolean => fences[at].marker.startsWith(opener.marker) && !fences[at].flaw;

  const closedAt = (last: number, cost: number, change?: Change, isGuess = false): Step => {
    const asCloser = change?.kind === 'text-after-closer' ? 0 : costAsCloser(lines, fences[last]);
    return {
      from,
      to: last + 1,
      cost:
        cost + stretch.costInside(from, last) + (change ? inRepair(asCloser) : asCloser) + stretch.costOutside(last),
      code: { start: opener.line + 1, end: fences[last].line },
      changes: change ? [change] : [],
      isGuess: isGuess || asCloser >= MISSHAPEN,
    };
  };

  const closer = all.find((at) => closes(fences[at], opener));
  const held = peers.filter((at) => at < (closer ?? Infinity)).map((at) => fences[at]);
  const swallowed = swallowedAmong(lines, opener, held, Math.min(limit, stretch.lineOf(closer ?? fences.length)));
  if (closer !== undefined && fences[closer].line < limit) {
    const crossed = holdsCrossedFences(lines, opener, held) ? ODD.crossedFences : 0;
    const inString = kind === 'code' && endsInString(lines, opener, fences[closer].line) ? ODD.openString : 0;
    const flawed = kind === 'markdown' ? [] : fences.slice(from + 1, closer).filter(({ flaw }) => flaw);
    const nearMiss = flawed.slice(0, 2).reduce((sum, fence) => sum + costAsText(fence), 0);
    yield closedAt(closer, FAULT.unmended * swallowed + crossed + inString + nearMiss, undefined, swallowed > 0);
  } else if (!opener.flaw) {
    const to = Math.max(from + 1, stretch.indexAt(limit));
    const cost = FAULT.unmended * (1 + swallowed) + TEXT_CAP;
    yield { from, to, cost, code: { start: opener.line + 1, end: limit }, changes: [], isGuess: true };
    if (closer !== undefined && closer === all.find(isRival)) {
      const fence = fences[closer];
      if (stretch.containerEnd(opener, 0, fence.line) > fence.line)
        yield closedAt(closer, FAULT.indent, { kind: 'indent', closer: fence, indent: itemIndent });
    }
  }

  // A shorter fence, or one of the other marker, is literal unless nothing else closes the block.
  const first = peers.at(0);
  if (first !== undefined && !isRival(first) && fences[first].says === 'nothing' && !fences[first].startsItem) {
    const cost = written.marker === fences[first].marker ? 0 : FAULT.misfitCloser;
    yield closedAt(
      first,
      cost,
      { kind: 'misfit-closer', closer: fences[first] },
      fences[first].marker[0] !== opener.marker[0],
    );
  }
  if (opener.flaw) return;

  const rival = peers.find(isRival);
  if (rival !== undefined && carriesLanguage(fences[rival], opener)) {
    const odd = fences[rival].info === opener.info ? 0 : ODD.otherLanguageOnCloser;
    yield closedAt(rival, FAULT.taggedCloser + odd, { kind: 'tagged-closer', closer: fences[rival] });
  } else if (rival !== undefined && fences[rival].says === 'words' && !fences[rival].startsItem) {
    const fence = fences[rival];
    const odd = stretch.isBlank(fence.line - 1) ? MISSHAPEN : 0;
    // A language before the words is dropped, and a lone quote or bracket may belong to the code.
    const isGuess =
      odd > 0 || !/^(?:<!--|[\p{L}\p{N}([*])/u.test(fence.info) || fence.info.startsWith(opener.info || '`');
    yield closedAt(rival, FAULT.textBesideFence + odd, { kind: 'text-after-closer', closer: fence }, isGuess);
  }

  const inner = peers.filter((at) => fences[at].marker[0] === opener.marker[0] && !fences[at].flaw);
  yield* examples(stretch, from, inner.slice(0, HORIZON), inner.length > HORIZON ? fences[inner[HORIZON]].line : limit);

  const end = rival === undefined ? limit : fences[rival].line;
  const places =
    kind === 'markdown'
      ? exampleEndings(stretch, opener, opener, end, outline.example(opener.line, end))
      : codeEndings(stretch, opener, end);
  for (const { lastLine, cost, isGuess } of places) {
    // Right above a fence that closes it, a block needs no other closer.
    if (rival === closer && rival !== undefined && lastLine === stretch.filledAbove(end) && end === lastLine + 1)
      continue;
    const isCloser = lastLine > opener.line && textAt(lines, lastLine) === opener.marker;
    yield {
      from,
      to: stretch.indexAt(lastLine + 1),
      cost: FAULT.unclosed + cost,
      code: { start: opener.line + 1, end: isCloser ? lastLine : lastLine + 1 },
      changes: [{ kind: 'unclosed', lastLine }],
      isGuess,
    };
  }
}
