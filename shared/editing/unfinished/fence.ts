// A code block whose closing fence has not been typed yet. It may borrow the next block's fence and put the fault
// anywhere below, so the test is to close it at the cursor and see which findings go away.
import type { Engine } from '../../engine/engine';
import type { Finding } from '../../engine/types';
import { type Block, contentOf, languageOf } from '../../markdown/blocks';
import { continuationOf } from '../../markdown/prefix';
import { type Span, applyEdits } from '../../text/edits';
import { blockAbove } from '../place';
import { isBlankLine } from '../put-block';
import { type TypingPoint, spanOfAll } from './typing';

const isOfFences = ({ rule, kind }: Finding): boolean => rule.startsWith('fence-') && kind !== 'layout';
const isFenceLine = (line: string): boolean => /^[\s>]*(?:```|~~~)/.test(line);

/** False where the cursor is in a block that has its own closer, or is past the start of another block. */
function mayBeOpen({ section: { lines }, line }: TypingPoint, block: Block): boolean {
  const between = (from: number, to: number): string[] =>
    Array.from({ length: Math.max(0, to - from) }, (_, at) => contentOf(lines, block, from + at));
  const isExample = /^(?:md|mdx|markdown)$/.test(languageOf(block.fence?.info ?? ''));
  const last = block.end - 1;
  if (!isExample && between(block.start + 1, Math.min(line, last)).some(isFenceLine)) return false;
  // Below the block, the cursor is on a new line that has not been given its quote marker or indentation yet.
  if (line > last) return between(block.end, line + (block.fence?.closed ? 1 : 0)).every(isBlankLine);
  if (!block.fence?.closed || line === block.start || line === last) return true;
  // What ends the block may be the next one's opener, if it has a gap or an introduction above it, or text under it.
  const under = lines.at(block.end);
  return (
    (!isBlankLine(under) && !isFenceLine(under)) ||
    between(line + 1, last).some((text) => isBlankLine(text) || isFenceLine(text) || /[:：]\s*$/.test(text))
  );
}

export function unfinishedFence(typing: TypingPoint, engine: Engine): Span | undefined {
  const { section, offset, line, lineSpan, document } = typing;
  const { lines } = section;
  const block = section.blocks[blockAbove(section, line)] as Block | undefined;
  const found = typing.findings.filter(isOfFences);
  if (!block?.fence || found.length === 0 || !mayBeOpen(typing, block)) return undefined;

  const opener = lines.at(block.start);
  const { marker } = block.fence;
  const text = lines.newline(line) + continuationOf(opener.slice(0, opener.indexOf(marker))) + marker;
  const at = offset + lines.end(Math.min(line, block.end - 1));
  const left = engine.check(applyEdits(document.text, [{ start: at, end: at, text }])).filter(isOfFences);
  if (left.length >= found.length) return undefined;
  const stays = new Set(left.map(({ rule, start }) => `${rule} ${start > at ? start - text.length : start}`));
  const gone = found.filter(({ rule, start }) => !stays.has(`${rule} ${start}`));
  const { start, end } = spanOfAll([
    { start: offset + lines.start(block.start), end: lineSpan.end },
    ...gone.flatMap((finding) => [finding, finding.extent, finding.unsettles ?? finding]),
  ]);
  // A stretch in doubt ends at the start of a line, which belongs to the next block.
  return { start, end: end > lineSpan.end && /[\r\n]/.test(document.text.slice(end - 1, end)) ? end - 1 : end };
}
