// Blocks whose opening fence is not one to the parser. Each may be shown so on purpose, so none is mended unasked.
import type { Fix, Problem } from '../../engine/types';
import { type Block, blockIndexAt, marginOf, spanOf } from '../../markdown/blocks';
import type { Document } from '../../markdown/document';
import { continuationOf, readPrefix } from '../../markdown/prefix';
import { type Span, overlaps } from '../../text/edits';
import { Lines } from '../../text/lines';
import { firstWhere } from '../../text/sorted';
import { isMarkdownInfo } from '../read/evidence';
import { type FenceLine, isEscaped, readLooseFenceLine } from '../read/fence-lines';
import { type Cause, lookAlikesIn } from '../read/look-alikes';
import { costAsCloser, costAsOpener } from '../read/shape';
import { lineBreakEdits, outdentEdits, tildeEdits, unescapeEdits } from '../write/look-alikes';

const WORDS: Record<Cause, { message: string; title: string }> = {
  escaped: { message: 'Backslashes escape this fence, so it opens no code block', title: 'Remove the backslashes' },
  indented: { message: 'This fence is indented too far, so it opens no code block', title: 'Outdent the code block' },
  title: {
    message: 'A backtick in its title keeps this fence from opening a code block',
    title: 'Use tildes for this block',
  },
  'one-line': {
    message: 'This code block has \\n typed in place of its line breaks',
    title: 'Break the line at each \\n',
  },
};

/** The most lines that a closer is looked for in. */
const BLOCK_LINES = 500;

interface AsTextProblem {
  readonly problem: Problem;
  /** True when the parser takes its closer for an opener, and so is wrong about the fences below. */
  readonly flips: boolean;
}

/** The document by lines, since a comment in the code may be a heading to the parser, and start another section. */
class PageLines {
  readonly lines: Lines;

  constructor(private readonly document: Document) {
    this.lines = new Lines(document.text);
  }

  /** The block that the parser takes a line to be in, in the document's lines. */
  blockAt(line: number): Block {
    const { sections } = this.document;
    const end = this.lines.end(line);
    const { offset, section } = sections[firstWhere(sections.length, (at) => sections[at].offset > end) - 1];
    const first = this.lines.lineOf(offset);
    const block = section.blocks[blockIndexAt(section, line - first)];
    return { ...block, start: block.start + first, end: block.end + first };
  }

  /** The next fence line, if it can close the block. Only an example of Markdown may hold blocks of its own. */
  closerOf(opener: FenceLine): FenceLine | undefined {
    const { lines } = this;
    let depth = 0;
    for (let line = opener.line + 1; line < Math.min(lines.count, opener.line + BLOCK_LINES); line++) {
      if (readPrefix(lines.at(line)).quotes < opener.quotes) return undefined;
      const fence = readLooseFenceLine(lines.at(line), line);
      if (!fence || fence.marker.at(-1) !== opener.marker.at(-1)) continue;
      if (!isEscaped(opener) && (isEscaped(fence) || fence.marker.length < opener.marker.length)) continue;
      if (fence.says !== 'nothing' || fence.startsItem) {
        if (!isEscaped(opener) || !isMarkdownInfo(opener.info)) return undefined;
        depth++;
      } else if (depth-- === 0) {
        const opens = this.blockAt(line).fence && costAsOpener(lines, fence) < costAsCloser(lines, fence);
        return opens || fence.quotes !== opener.quotes ? undefined : fence;
      }
    }
    return undefined;
  }
}

function foundAt(page: PageLines, cause: Cause, line: number): AsTextProblem | undefined {
  const { lines } = page;
  const block = page.blockAt(line);
  const bom = line === 0 && lines.text.startsWith('\ufeff') ? 1 : 0;
  const written = lines.at(line).slice(bom);
  const margin = continuationOf(written.slice(0, marginOf(block, line)));
  const { message, title } = WORDS[cause];
  const start = block.type === 'code' ? block.start : line;
  const told = (end: number, edits: Fix['edits'] | undefined, flipped?: Block): AsTextProblem => {
    const extent = spanOf(lines, { start, end });
    const problem = {
      rule: 'fence-as-text',
      message,
      start: lines.start(line) + bom + Math.max(0, written.search(/[\\`~]/)),
      end: lines.end(line),
      extent,
      fixes: edits ? [{ title, edits, confidence: 0.4 }] : [],
      // Indented code is shown as code already, and what is in it may be mended as it stands.
      unsettles:
        block.type === 'code' && !flipped
          ? undefined
          : spanOf(lines, { start: line, end: Math.max(end, flipped?.end ?? 0) }),
    };
    return { problem, flips: flipped !== undefined };
  };
  if (cause === 'one-line') {
    const flips = block.fence && /\\n[ \t]*(?:```|~~~)/.test(written);
    return told(line + 1, lineBreakEdits(lines, line, margin), flips ? block : undefined);
  }

  const read = readLooseFenceLine(written, line) as FenceLine;
  const opener = { ...read, at: read.at + bom };
  const closer = page.closerOf(opener);
  if (!closer) return opener.says === 'language' && block.type !== 'code' ? told(line + 1, undefined) : undefined;
  const pair = { opener, closer };
  const last = page.blockAt(closer.line);
  const flipped = last.fence && last.start === closer.line ? last : undefined;
  if (cause !== 'indented')
    return told(closer.line + 1, (cause === 'title' ? tildeEdits : unescapeEdits)(lines, pair), flipped);
  const end = last.fence ? closer.line + 1 : last.end;
  return told(end, outdentEdits(lines, pair, readPrefix(margin).indent, { start, end }), flipped);
}

function findAll(document: Document): AsTextProblem[] {
  const found: AsTextProblem[] = [];
  let page: PageLines | undefined;
  let done = -1;
  for (const { offset, section } of document.sections) {
    for (const { cause, line, isShown } of lookAlikesIn(section)) {
      if (offset + section.lines.start(line) < done) continue;
      page ??= new PageLines(document);
      const one = foundAt(page, cause, page.lines.lineOf(offset) + line);
      done = one?.problem.extent.end ?? done;
      if (one && (!isShown || one.flips)) found.push(one);
    }
  }
  return found;
}

/**
 * Adds these problems to those of the broken fences, which were read in `spans`. Where the two meet, the upper one
 * stands: below a fault, the parser is wrong about what is code.
 */
export function withFencesAsText(document: Document, spans: readonly Span[], broken: Problem[]): Problem[] {
  const added: Problem[] = [];
  let flippedTo = 0;
  for (const { problem, flips } of findAll(document)) {
    const { start, extent, unsettles = extent } = problem;
    const isAbove = (other: Problem): boolean =>
      other.start < extent.start && overlaps(other.unsettles ?? other, extent);
    if (broken.some(isAbove)) continue;
    if (flips) {
      flippedTo = Math.max(flippedTo, unsettles.end, spans.find((one) => overlaps(one, unsettles))?.end ?? 0);
      const span = { start: extent.start, end: flippedTo };
      broken = broken.filter((other) => !overlaps(span, other));
      added.push({ ...problem, unsettles: span });
    } else if (start >= flippedTo) added.push(problem);
  }
  return [...broken, ...added];
}
