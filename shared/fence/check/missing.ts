// A drawing that stands in the prose with no fence. Its rows are shown as one run-on paragraph:
//
//     garden/
//     ├── beds/          garden/ ├── beds/ └── tools.md
//     └── tools.md
import { type BlockChecker, type Fix, STAGE } from '../../engine/types';
import {
  type Block,
  type LineRange,
  type Section,
  blockIndexAt,
  contentOf,
  marginOf,
  spanOf,
} from '../../markdown/blocks';
import { endOfRun, isDrawn } from '../../markdown/drawn';
import { continuationOf } from '../../markdown/prefix';
import { BOX_CLASS, UPRIGHT_STROKES } from '../../text/glyphs';
import { OUTSIDE, prosiness } from '../read/evidence';
import { textAt } from '../read/shape';
import { linesFrom } from '../write/indent';

/** A row that starts with an upright stroke, with an ASCII branch such as `|-- src`, or with the edge of an ASCII box. */
const STROKED_ROW = new RegExp(`^(?:[${UPRIGHT_STROKES}]|[| ]*[|+\`\\\\]-{2,} ?[^\\s|:-]|\\+[-=]{2,}\\+)`);
/** What makes a row part of a drawing, though it may read like prose. */
const ANY_STROKE = new RegExp(`[${BOX_CLASS}]|^[|+]`);
const HARD_BREAK = /(?: {2}|\\|<br ?\/?>\s*)$/i;
const LINK = /\]\(|<a\s/;

/** True when two rows of a drawing follow each other in a paragraph, with nothing to keep them on lines of their own. */
function runsOn({ lines, facts }: Section, block: Block): boolean {
  if (block.type !== 'paragraph' || (facts.hasDrawnTables && /^\+[-=:]{2}/.test(textAt(lines, block.start))))
    return false;
  const rows = linesFrom(block.start, block.end).filter((line) => STROKED_ROW.test(textAt(lines, line)));
  // A tree may have just one branch, under a root such as `src/`.
  if (rows.length === 1 && rows[0] > block.start && /^\S+\/$/.test(textAt(lines, rows[0] - 1)))
    rows.unshift(rows[0] - 1);
  return rows.length > 1 && rows.slice(0, -1).some((line) => !HARD_BREAK.test(lines.at(line)));
}

/** The rows among some lines, without the sentence that leads up to them or follows them. A tree's root is a row. */
function rowsAmong(section: Section, { start, end }: LineRange): LineRange {
  const isRow = (line: number): boolean => {
    const text = textAt(section.lines, line);
    const block = section.blocks[blockIndexAt(section, line)];
    if (/[^\s>]/.test(section.lines.at(line).slice(0, marginOf(block, line)))) return STROKED_ROW.test(text);
    const isIndented = /^ {2}/.test(contentOf(section.lines, block, line));
    return isIndented || ANY_STROKE.test(text) || (prosiness(text, 0, OUTSIDE) <= 0 && !/^#|[:：]$/.test(text));
  };
  const stroked = linesFrom(start, end).filter((line) => STROKED_ROW.test(textAt(section.lines, line)));
  let [first, last] = [stroked[0], stroked[stroked.length - 1]];
  while (first > start && isRow(first - 1)) first--;
  while (last + 1 < end && isRow(last + 1)) last++;
  return { start: first, end: last + 1 };
}

/** There is no fix for a drawing with links, which would stop working, or one that is half in a list item or a quote. */
function fixesFor(section: Section, { start, end }: LineRange): Fix[] {
  const { lines, blocks } = section;
  const margin = lines.at(start).slice(0, marginOf(blocks[blockIndexAt(section, start)], start));
  const rows = linesFrom(start, end).map((line) => lines.at(line));
  const isInMargin = (row: string): boolean => row.startsWith(margin) || row.trimEnd() === margin.trimEnd();
  if (margin !== continuationOf(margin) || rows.some((row) => LINK.test(row) || row.includes('``') || !isInMargin(row)))
    return [];
  const [top, bottom, newline] = [lines.start(start), lines.end(end - 1), lines.newline(start)];
  const edits = [
    { start: top, end: top, text: `${margin}\`\`\`text${newline}` },
    { start: bottom, end: bottom, text: `${newline}${margin}\`\`\`` },
  ];
  return [{ title: 'Put the drawing in a code block', edits, confidence: 0.4 }];
}

/** True when a block goes on with the drawing above it after a blank line. */
function resumesDrawing(section: Section, index: number): boolean {
  const [above, block] = [section.blocks[index - 1], section.blocks.at(index)];
  if (!block || index === 0 || block.container !== above.container) return false;
  const isStroked = (line: number): boolean => ANY_STROKE.test(textAt(section.lines, line));
  return [index - 1, index].every((at) => isDrawn(section, at)) && isStroked(above.end - 1) && isStroked(block.start);
}

export const missingFenceChecker: BlockChecker = {
  subject: 'fences',
  stage: STAGE.finish,
  blocks: ['paragraph', 'heading', 'break', 'table', 'code'],
  check(block, index, section) {
    let last = endOfRun(section, index);
    if (last === undefined || resumesDrawing(section, index)) return [];
    while (resumesDrawing(section, last + 1)) last = endOfRun(section, last + 1) ?? last + 1;
    const { lines, blocks } = section;
    if (!blocks.slice(index, last + 1).some((one) => runsOn(section, one))) return [];
    const rows = rowsAmong(section, { start: block.start, end: blocks[last].end });
    // A text that is nothing but a drawing was piped in to be straightened, and is no page.
    if (rows.start === blocks[0].start && rows.end === blocks[blocks.length - 1].end) return [];
    return [
      {
        rule: 'fence-missing',
        message: 'This drawing is in no code block, so its rows are shown as one run-on paragraph',
        ...spanOf(lines, { start: rows.start, end: rows.start + 1 }),
        extent: spanOf(lines, rows),
        fixes: fixesFor(section, rows),
        suggestOnly: true,
      },
    ];
  },
};
