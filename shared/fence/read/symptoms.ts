// Signs in the parse that a fence is broken. Without one, a document's fences are not questioned at all.
import { type Block, type Section, contentOf } from '../../markdown/blocks';
import type { Document } from '../../markdown/document';
import { perSection } from '../../markdown/per-section';
import type { Span } from '../../text/edits';
import type { Lines } from '../../text/lines';
import { isMarkdownInfo } from './evidence';
import { type FenceLine, isDisarmed, readFenceLine, readFlawedLine } from './fence-lines';
import { isAtMargin, isVerbatimHtml } from './html';
import { MISSHAPEN, costAsCloser, costAsOpener, opensOnHeading, textAt } from './shape';

/** Sections above a symptom in which its cause is looked for, and sections between symptoms that may share a cause. */
const NEARBY = 60;
/** Sections on each side that are read as well: their headings tell where an example ends. */
const CONTEXT = 4;

/** How many of the fence lines in a block, which runs to line `end`, open a block that nothing in there seems to close. */
export function swallowedAmong(lines: Lines, opener: FenceLine, held: readonly FenceLine[], end: number): number {
  const rivals = held.filter(
    ({ marker, startsItem, flaw }) => marker.startsWith(opener.marker) && !startsItem && !flaw,
  );
  // A closer that has run into its code ends a block in an example, and one that quotes follow ends a block in a string.
  const closesInLine = isMarkdownInfo(opener.info)
    ? /[^`~\s](?:```|~~~)[`~"',)]{0,9}[ \t]*$/m
    : /(?:```|~~~)["',)]{1,9}[ \t]*$/m;
  return rivals.filter((fence, at) => {
    const next = rivals.at(at + 1);
    if (
      fence.says !== 'language' ||
      (next?.says === 'words' && (isMarkdownInfo(opener.info) || /^["']/.test(next.info)))
    )
      return false;
    const text = lines.text.slice(lines.start(fence.line + 1), lines.start(next?.line ?? end));
    // Disarmed fences come in pairs, unless one of them stands for this block's closer.
    if (text.split(/[\r\n]/).filter(isDisarmed).length % 2 === 1) return false;
    return !text.includes(fence.marker) || !closesInLine.test(text);
  }).length;
}

/** True when the shorter fences in a block of code start with a closer and end with an opener. */
export function holdsCrossedFences(lines: Lines, opener: FenceLine, held: readonly FenceLine[]): boolean {
  const whole = held.filter(({ flaw }) => !flaw);
  const [first, last] = [whole.at(0), whole.at(-1)];
  if (!first || !last || first === last || isMarkdownInfo(opener.info) || first.marker[0] !== opener.marker[0])
    return false;
  const opens = (fence: FenceLine): boolean =>
    fence.says === 'language' || costAsOpener(lines, fence) < costAsCloser(lines, fence);
  return !opens(first) && costAsCloser(lines, first) === 0 && opens(last);
}

/** The fence lines in a block that stand where a closer could. */
export function fencesIn(lines: Lines, block: Block, marker: string): FenceLine[] {
  const held: FenceLine[] = [];
  if (lines.text.indexOf(marker.slice(0, 3), lines.start(block.start + 1)) >= lines.start(block.end - 1)) return held;
  for (let line = block.start + 1; line < block.end - 1; line++) {
    const fence = /^ {0,3}[`~]/.test(contentOf(lines, block, line)) && readFenceLine(lines.at(line), line);
    if (fence) held.push(fence);
  }
  return held;
}

/** A block that never closes, or that holds what would have closed it but for a language. */
export function isBroken(lines: Lines, block: Block): boolean {
  if (!block.fence) return false;
  if (!block.fence.closed) return true;
  const held = fencesIn(lines, block, block.fence.marker);
  const opener = held.length > 0 ? readFenceLine(lines.at(block.start), block.start) : undefined;
  return opener !== undefined && swallowedAmong(lines, opener, held, block.end - 1) > 0;
}

/** Fences can balance by chance. Then an opener does the work of a closer, and a closer that of an opener. */
function isMisshapen(lines: Lines, block: Block, marker: string): boolean {
  const isSnug = textAt(lines, block.start + 1) !== '' && textAt(lines, block.end) === '';
  if (isSnug && marker.length === 3 && block.end > block.start + 2) return false;
  const [opener, closer] = [block.start, block.end - 1].map((line) => readFenceLine(lines.at(line), line));
  if (!opener || !closer) return false;
  return (
    costAsCloser(lines, closer) >= MISSHAPEN ||
    costAsOpener(lines, opener) >= MISSHAPEN ||
    opensOnHeading(lines, opener) ||
    (opener.says === 'nothing' && block.end === block.start + 2) ||
    holdsCrossedFences(lines, opener, fencesIn(lines, block, marker))
  );
}

/** A fence that is raw HTML, or one of two backticks. */
function hidesFence(lines: Lines, block: Block): boolean {
  const text = lines.text.slice(lines.start(block.start), lines.start(block.end));
  if (!text.includes('``') && !text.includes('~~~')) return false;
  for (let line = block.start; line < block.end; line++) {
    if (readFlawedLine(lines, line)?.flaw === 'short') return true;
    if (block.type === 'html' && readFenceLine(lines.at(line), line) && isAtMargin(lines, block, line))
      return !isVerbatimHtml(lines, block);
  }
  return false;
}

export function showsSymptom(lines: Lines, block: Block): boolean {
  if (block.fence) return isBroken(lines, block) || isMisshapen(lines, block, block.fence.marker);
  return (block.type === 'html' || block.type === 'paragraph') && hidesFence(lines, block);
}

interface Health {
  readonly broken: boolean;
  /** True when the first fence has a language. It really is an opener, so nothing before it can have flipped it. */
  readonly anchored: boolean;
}

const healthOf = perSection(({ lines, blocks }: Section): Health => {
  const hasFences = lines.text.includes('``') || lines.text.includes('~~~');
  return {
    broken: hasFences && blocks.some((block) => showsSymptom(lines, block)),
    anchored: hasFences && !!blocks.find(({ fence }) => fence)?.fence?.info,
  };
});

/** The stretches of whole sections that hold a symptom together with its possible causes. */
export function suspectSpans({ sections, text }: Document): Span[] {
  const ranges: { first: number; last: number }[] = [];
  sections.forEach(({ section }, index) => {
    if (!healthOf(section).broken) return;
    const last = Math.min(index + CONTEXT, sections.length - 1);
    const previous = ranges.at(-1);
    if (previous && index - previous.last <= NEARBY) return void (previous.last = last);
    let first = index;
    while (first > Math.max(0, index - NEARBY) && !healthOf(sections[first].section).anchored) first--;
    ranges.push({ first: Math.max(first - CONTEXT, (previous?.last ?? -1) + 1), last });
  });
  return ranges.map(({ first, last }) => ({
    start: sections[first].offset,
    end: sections.at(last + 1)?.offset ?? text.length,
  }));
}
