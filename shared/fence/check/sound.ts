// Faults of blocks that parse as blocks, so that each can be judged alone.
import { type BlockChecker, type Problem, STAGE } from '../../engine/types';
import { type Block, type FenceInfo, type Section, contentOf, spanOf } from '../../markdown/blocks';
import type { Lines } from '../../text/lines';
import { breakEdit, describe } from '../write/changes';
import { moveMargin } from '../write/indent';
import { OUTSIDE, prosiness } from '../read/evidence';
import { readFenceLine } from '../read/fence-lines';
import { indentProblems } from './indent';
import { codeIn } from '../read/info';
import { textAt } from '../read/shape';
import { fencesIn, isBroken } from '../read/symptoms';

function longCloser(lines: Lines, block: Block, marker: string): Problem | undefined {
  // A long closer may belong to an opener that this block has swallowed.
  if (!lines.at(block.end - 1).includes(marker + marker[0]) || isBroken(lines, block)) return undefined;
  const [opener, closer] = [block.start, block.end - 1].map((line) => readFenceLine(lines.at(line), line));
  if (!opener || !closer) return undefined;
  const { title, edits, ...remark } = describe(lines, opener, { kind: 'misfit-closer', closer });
  return { ...remark, extent: spanOf(lines, block), fixes: [{ title, edits, confidence: 0.9 }] };
}

/** For a renderer that does not take a closer for one unless it stands right under its opener. */
function closerOutOfLine({ lines, facts }: Section, block: Block): Problem | undefined {
  if (!facts.needsExactCloser || isBroken(lines, block)) return undefined;
  const [opener, closer] = [block.start, block.end - 1].map((line) => readFenceLine(lines.at(line), line));
  if (!opener || !closer || opener.indent === closer.indent) return undefined;
  const edits = moveMargin(lines, [closer.line], closer.quotes, closer.indent, opener.indent);
  return {
    rule: 'fence-indent',
    message: 'This closing fence is out of line with its opening one, so the block is not shown as code',
    start: lines.start(closer.line) + closer.at,
    end: lines.end(closer.line),
    extent: spanOf(lines, block),
    fixes: [{ title: 'Line the closing fence up', edits, confidence: 0.9 }],
  };
}

/** What follows the language is not shown, so a first line of code that has run into the opener is lost. */
function codeOnOpener(lines: Lines, block: Block, info: string): Problem | undefined {
  const code = /^[\w+#-]*$/.test(info) ? undefined : codeIn(info);
  const opener = code && readFenceLine(lines.at(block.start), block.start);
  if (!opener || /```|~~~/.test(info)) return undefined;
  const edit = breakEdit(
    lines,
    opener,
    lines.at(block.start).indexOf(info, opener.at + opener.marker.length) + code.at,
  );
  return {
    rule: 'fence-run-in',
    message: 'This code is on the line of the opening fence, so it is not shown',
    start: edit.end,
    end: lines.end(block.start),
    extent: spanOf(lines, block),
    fixes: [{ title: 'Move the code to the next line', edits: [edit], confidence: code.isSure ? 0.8 : 0.4 }],
  };
}

/** True when a block's closer stands where that of a shorter block inside it should. A formatter has lengthened it. */
function endsInInnerBlock(lines: Lines, block: Block, marker: string): boolean {
  return marker.length > 3 && fencesIn(lines, block, marker).at(-1)?.says === 'language';
}

/** A block that runs from a closer to some other fence. It has headings and prose, but no language. */
function insideOut(lines: Lines, block: Block, { info, marker }: FenceInfo): Problem | undefined {
  if (info !== '' || (textAt(lines, block.start + 1) !== '' && !endsInInnerBlock(lines, block, marker)))
    return undefined;
  let heading: number | undefined;
  let lead = 0;
  for (let line = block.start + 1; line < block.end - 1; line++) {
    const text = contentOf(lines, block, line).trimEnd();
    if (/^#{2,6} \S/.test(text) && (line === block.start + 1 || textAt(lines, line - 1) === '')) heading ??= line;
    lead += prosiness(text.trimStart(), text.search(/\S|$/), OUTSIDE);
  }
  if (heading === undefined || lead <= 0) return undefined;
  return {
    rule: 'fence-inside-out',
    message: 'This block holds headings and prose. Its opening fence may be meant to close an example above',
    start: lines.start(block.start),
    end: lines.end(block.start),
    extent: spanOf(lines, block),
    related: [{ message: 'This heading is shown as code', ...spanOf(lines, { start: heading, end: heading + 1 }) }],
    fixes: [],
  };
}

export const soundFenceChecker: BlockChecker = {
  subject: 'fences',
  stage: STAGE.structure,
  blocks: ['fence'],
  check(block, index, section) {
    const { lines, containers } = section;
    if (!block.fence?.closed) return [];
    const { marker, info } = block.fence;
    const problem =
      insideOut(lines, block, block.fence) ??
      longCloser(lines, block, marker) ??
      closerOutOfLine(section, block) ??
      codeOnOpener(lines, block, info) ??
      (containers.length > 0 ? indentProblems(section).get(index) : undefined);
    return problem ? [problem] : [];
  },
};
