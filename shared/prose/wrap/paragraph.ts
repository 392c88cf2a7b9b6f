// Wraps one paragraph by changing only the white space between its words.
import { type Context, STAGE } from '../../engine/types';
import { type Block, type Section, marginOf } from '../../markdown/blocks';
import { parseSection } from '../../markdown/parse';
import { continuationOf, indentWidth } from '../../markdown/prefix';
import type { Options } from '../../options/types';
import { type Edit, applyEdits, replacement, shift } from '../../text/edits';
import { firstWhere } from '../../text/sorted';
import { displayWidth } from '../../text/width';
import { holdsOtherBlock } from '../foreign';
import { textChecker, blockTextOf } from '../text-block';
import { verbatimOf } from '../verbatim';
import { breakLines } from './break-lines';
import { type WordGap, endsSentence, findGaps } from './gaps';

/** Lines that are markup for some tool, and stay on lines of their own. */
const OWN_LINE =
  /^(?:\[![\w-]+\]|:::|\{[%:]|\{\{[<%#/]|\{\s*\/\*|\$\$|\||<\/?[A-Z][^<>]*>\s*$)|<!--\s*(?:markdownlint|vale|prettier|cspell|textlint|lint|boxwright)/;
/** Paragraphs in which every line break has a meaning: admonitions, definition lists, and near-definitions of links. */
const LEAVE_WHOLE = /^(?:!!!|\?\?\?\+?|===) |^\[(?!\^)[^]{0,1000}?\]:|\n *: |^ *:?-+:? *\||\n *:?-+:? *\|/;
const FOOTNOTE = /^\[\^[^\]\s]+\]:(?=\s)/;
const TASK = /^\[[ xX]\] (?=\S)/;
/** Alone on a first line, these would be a rule or an HTML block. */
const NOT_ALONE = /^(?:[-*_ ]+|<[^]*>)$/;

/** A stretch of lines to wrap as one. */
interface WrapUnit {
  readonly start: number;
  readonly text: string;
  /** The indentation of its later lines, after the containers' prefix. */
  readonly hanging: string;
}

/** `isVerbatim` is asked about the offset of each line. */
function runsOf(text: string, isTask: boolean, isVerbatim: (at: number) => boolean): WrapUnit[] {
  const runs: { start: number; end: number }[] = [];
  let open = false;
  for (const { 0: line, index } of text.matchAll(/[^ \t\n][^\n]*/g)) {
    const own = OWN_LINE.test(line) || isVerbatim(index);
    if (!own && (!open || FOOTNOTE.test(line))) runs.push({ start: index, end: index });
    if (!own) runs[runs.length - 1].end = index + line.length;
    open = !own;
  }
  return runs.map(({ start, end }) => {
    const run = text.slice(start, end);
    const hangs = FOOTNOTE.test(run) || (start === 0 && isTask);
    return { start, text: run, hanging: hangs ? '    ' : '' };
  });
}

/** The gaps of a run, with those glued that would leave its opening marker alone on a line. */
function gapsOf({ text, hanging }: WrapUnit, section: Section): WordGap[] {
  const gaps = findGaps(text, section);
  // A footnote whose first line has one word would be read as the definition of a link.
  let toGlue = FOOTNOTE.test(text) ? 2 : hanging ? 1 : 0;
  let alone = true;
  return gaps.map((gap) => {
    if (gap.kind !== 'open') return gap;
    alone &&= NOT_ALONE.test(text.slice(0, gap.start));
    return toGlue-- > 0 || alone ? { ...gap, kind: 'glued' } : gap;
  });
}

/** The gaps, with a line break kept in any code span that would not fit on one line without it. */
function keepCodeBreaks(
  { text }: WrapUnit,
  gaps: readonly WordGap[],
  room: number,
  options: Options,
): readonly WordGap[] {
  if (options.wrapAlgorithm === 'sentence' || !gaps.some(({ breaksCode }) => breaksCode)) return gaps;
  const kept = [...gaps];
  let first = 0;
  for (let last = 0; last <= gaps.length; last++) {
    if (gaps[last]?.kind === 'glued' || gaps[last]?.kind === 'fixed') continue;
    const joined = text.slice(first > 0 ? gaps[first - 1].end : 0, gaps[last]?.start).replace(/\n[ \t]*/g, ' ');
    if (displayWidth(joined, options.ambiguousWide) > room)
      for (let at = first; at < last; at++) if (gaps[at].breaksCode) kept[at] = { ...gaps[at], kind: 'broken' };
    first = last + 1;
  }
  return kept;
}

/** Which open gaps become line breaks. */
function chooseBreaks(run: WrapUnit, gaps: readonly WordGap[], firstColumn: number, options: Options): Set<WordGap> {
  const { width, wrapAlgorithm, ambiguousWide } = options;
  if (wrapAlgorithm === 'sentence') return new Set(gaps.filter((gap) => gap.kind === 'open' && endsSentence(gap)));
  const breaks = new Set<WordGap>();
  const laterColumn = firstColumn + run.hanging.length;
  let [column, from, used] = [firstColumn, 0, 0];
  let pieces: { width: number; space: number; gap: WordGap | undefined }[] = [];
  for (const gap of [...gaps, undefined]) {
    used += displayWidth(run.text.slice(from, gap?.start).trimEnd(), ambiguousWide);
    from = gap?.end ?? from;
    if (gap?.kind === 'glued' || gap?.kind === 'fixed') {
      used += gap.kind === 'glued' ? 1 : gap.end - gap.start;
      continue;
    }
    pieces.push({ width: used, space: 1, gap });
    used = 0;
    if (gap?.kind === 'open') continue;
    for (const start of breakLines(pieces, width - column, width - laterColumn, wrapAlgorithm))
      breaks.add(pieces[start - 1].gap as WordGap);
    [pieces, column] = [[], laterColumn];
  }
  return breaks;
}

/** A renderer that does not know admonitions shows their body as code, line for line. */
function isInAdmonition({ container }: Block): boolean {
  while (container && container.type !== 'indent') container = container.parent;
  return container !== undefined;
}

/** Text right under an MDX tag is handed to the component, for which its line breaks may count. */
function touchesTag({ blocks, isMdx }: Section, { start }: Block): boolean {
  const above = isMdx ? blocks[firstWhere(blocks.length, (at) => blocks[at].end >= start)] : undefined;
  return above?.type === 'html' && above.end === start;
}

function wrapEdits(block: Block, section: Section, { options, language }: Context): Edit[] {
  const { lines } = section;
  const { offset, text } = blockTextOf(section, block);
  if (isInAdmonition(block) || touchesTag(section, block) || holdsOtherBlock(section, block)) return [];
  if (LEAVE_WHOLE.test(text) || (language === 'mdx' && /^[<{]/.test(text))) return [];
  const verbatim = verbatimOf(section);
  if (verbatim.isFalse(block.container)) return [];
  const lead = lines.text.slice(lines.start(block.start), offset);
  const prefix = continuationOf(lead);
  const column = indentWidth(lead);
  const isTask = TASK.test(text) && /[^ \t>]/.test(lead.slice(0, marginOf(block, block.start)));
  const edits: Edit[] = [];
  const trial: Edit[] = [];
  for (const run of runsOf(text, isTask, (at) => verbatim.has(lines.lineOf(offset + at)))) {
    const gaps = keepCodeBreaks(run, gapsOf(run, section), options.width - column - run.hanging.length, options);
    const breaks = chooseBreaks(run, gaps, column, options);
    for (const gap of gaps.filter(({ kind }) => kind !== 'fixed')) {
      const { start, end } = shift(gap, run.start);
      const kept = gap.kind === 'broken' ? text.slice(start, text.indexOf('\n', start)) : '';
      const isBreak = gap.kind === 'broken' || breaks.has(gap);
      const wanted = isBreak ? kept + lines.newline(lines.lineOf(offset + start)) + prefix + run.hanging : ' ';
      edits.push(...replacement(offset + start, lines.text.slice(offset + start, offset + end), wanted));
      trial.push({ start, end, text: isBreak ? `${kept}\n` : ' ' });
    }
  }
  if (edits.length === 0) return [];
  // The rules above cover what people write. The parser has the last word on the rest.
  const { blocks } = parseSection(applyEdits(text, trial), false, section);
  return blocks.length === 1 && blocks[0].type === 'paragraph' ? edits : [];
}

export const wrapChecker = textChecker({
  rule: 'prose-wrap',
  option: 'wrap',
  stage: STAGE.spacing,
  blocks: ['paragraph'],
  message: 'Paragraph is not wrapped as chosen',
  title: 'Wrap this paragraph',
  knowsVerbatim: true,
  edits: wrapEdits,
});
