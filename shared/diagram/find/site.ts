// Where diagrams are looked for, and how far each place may be trusted to hold one.
import { mayHoldDrawing } from '../../source/only-drawing';
import { policyOf } from './policy';
import { passageSites } from './in-code';
import { codeOf, isSourceSection } from '../../source/code';
import type { SourcePassage } from '../../source/passages';
import { type Block, type LineRange, type Section, marginOf, spanOf } from '../../markdown/blocks';
import { isMarkerLine } from '../../engine/ignore';
import type { Options } from '../../options/types';
import { type Edit, type Span, growth, growthOf, shiftEdit } from '../../text/edits';
import { endOfRun, looksDrawn } from '../../markdown/drawn';
import {
  BOX_CLASS,
  DOWN,
  LEFT,
  LINE_BARS,
  LINE_FILLS,
  RIGHT,
  UP,
  UPRIGHT_STROKES,
  glyphsWhere,
  headsTo,
  shaped,
} from '../../drawing/glyphs';
import { factsOf } from '../../flavors/facts';
import type { Site } from './model';
import type { RowEdits } from '../write/draft';

export type { Site };

const UPRIGHT_HEADS = headsTo(UP | DOWN);
/** Every repair starts from one of these: a corner, a junction or an arrowhead, or a line of box-drawing walls. */
const STROKE = new RegExp(
  String.raw`[${UPRIGHT_STROKES}]|\+[-=~]|[-=~]\+|[v^${UPRIGHT_HEADS}](?!\S)(?<!\S.)|\| ?<--|--> ?\||--\|--|--[.\\](?!\S)`,
);
/** A tree has twigs and none of the other junctions, and no line of one is a wall or a connector. */
const TWIG = new RegExp(`[${shaped(UP | RIGHT, UP | DOWN | RIGHT)}][${LINE_FILLS}]`);
const NO_TWIGS = glyphsWhere(
  ({ form, ports, upright }) =>
    form === 'box' && (ports & (UP | DOWN)) !== 0 && (upright === 'double' || !(ports & UP) || (ports & LEFT) !== 0),
);
const NOT_OF_A_TREE = new RegExp(
  String.raw`[${NO_TWIGS}${UPRIGHT_HEADS}]|\+[-=~]|[${LINE_FILLS}] *[${LINE_BARS}]|[${LINE_FILLS}]{4}`,
);
/** A Markdown table that nobody has padded is no drawing. Every reading of its bars would be tried, and fail. */
const UNPADDED_TABLE = /^\|(?:(?: [^\s|]+)+ \|)+\r?\n\|[-:|]+\r?\n(?:\|(?:(?: [^\s|]+)+ \|)+(?:\r?\n|$))+(?!\|)/gm;
const BOX_GLYPH = new RegExp(`[${BOX_CLASS}]`);
const GRID_EDGE = /^[\s>]*\+[-=:]{2}/m;
const ANY_STROKE = new RegExp(`[|+${BOX_CLASS}]`);
const WALL_OR_CORNER = new RegExp(`[|${UPRIGHT_STROKES}]|\\+-`);
/** Any kind of space may stand before these, since a repair may turn it into a plain one, or take it away. */
const FENCE_LINE = /^(?:[^\S\n\r]|>|[-*+](?= )|\d{1,9}[.)](?= ))*(`{3,}|~{3,})([^`\n\r]*)$/gm;

function textOf({ lines }: Section, range: LineRange): string {
  return lines.text.slice(lines.start(range.start), lines.start(range.end));
}

function createSite(
  section: Section,
  range: LineRange,
  margin: (line: number) => number,
  rest: Pick<Site, 'extent' | 'place' | 'suggestOnly'>,
): Site {
  const lines: string[] = [];
  const offsets: number[] = [];
  for (let line = range.start; line < range.end; line++) {
    const start = section.lines.start(line) + margin(line);
    const end = section.lines.end(line);
    offsets.push(Math.min(start, end));
    lines.push(section.lines.text.slice(start, end));
  }
  return { start: range.start, end: range.end, lines, offsets, ...rest };
}

/** A fence that holds fences is an example of Markdown, and is literal. Bare tildes are a stroke, unless they could close it. */
function holdsFences(text: string, { fence }: Block): boolean {
  if (!/```|~~~/.test(text)) return false;
  return [...text.matchAll(FENCE_LINE)].some(
    ([, marker, info]) => marker[0] === '`' || marker[0] === fence?.marker[0] || /^[a-z]+\s*$/.test(info),
  );
}

/** False for text in which no stroke can be out of line. */
function mayNeedRepair(text: string): boolean {
  if (!WALL_OR_CORNER.test(text) || (TWIG.test(text) && !NOT_OF_A_TREE.test(text))) return false;
  return STROKE.test(text.includes('-|') ? text.replace(UNPADDED_TABLE, '') : text);
}

const mayBeBareDrawing = (text: string): boolean => ANY_STROKE.test(text) && STROKE.test(text);

/** False for a site that was found only for its text. */
export const mayHaveCrookedStrokes = ({ place, lines }: Site): boolean =>
  (place === 'prose' || place === 'indented' ? mayBeBareDrawing : mayNeedRepair)(lines.join('\n'));

/** A test that lets in more text than has strokes to repair. */
type Also = (text: string) => boolean;
const NOTHING_ELSE: Also = () => false;

function fenceSite(section: Section, block: Block, options: Options, also: Also): Site | undefined {
  const range = { start: block.start + 1, end: block.end - (block.fence?.closed ? 1 : 0) };
  const text = textOf(section, range);
  if (!(mayNeedRepair(text) || also(text)) || holdsFences(text, block)) return undefined;
  const site = createSite(section, range, (line) => marginOf(block, line), {
    extent: spanOf(section.lines, block),
    place: 'fence',
    suggestOnly: false,
  });
  const policy = policyOf(block.fence?.info ?? '', options, site.lines);
  if (policy === 'never') return undefined;
  return policy === 'repair' ? site : { ...site, suggestOnly: true };
}

function bareSite(section: Section, index: number, options: Options, also: Also): Site | undefined {
  const { start, end } = section.blocks[index];
  // Most blocks are one line with a blank one after it.
  if (end === start + 1 && section.blocks.at(index + 1)?.start !== end) return undefined;
  const last = endOfRun(section, index);
  if (last === undefined) return undefined;
  const { lines } = section;
  const range = { start, end: section.blocks[last].end };
  const text = textOf(section, range);
  if (range.end === start + 1 || !(mayBeBareDrawing(text) || also(text))) return undefined;
  const blocks = section.blocks.slice(index, last + 1);
  const indented = blocks.every(({ type }) => type === 'code');
  if (!indented && !looksDrawn(text)) return undefined;
  // Where Markdown has grid tables and line blocks, ASCII layout in the prose is syntax, and its columns have a meaning.
  if (!indented && factsOf(options).hasDrawnTables && (!BOX_GLYPH.test(text) || GRID_EDGE.test(text))) return undefined;
  // Indented text under an admonition or in JSX may hold fences that CommonMark does not see.
  const policies = Array.from(text.matchAll(FENCE_LINE), ([, , info]) => policyOf(info.trim(), options));
  if (policies.includes('never')) return undefined;
  if (isMarkerLine(lines.at(range.start))) range.start++;
  const isAdmonished = blocks.every(({ container }) => container?.type === 'indent');
  let at = 0;
  const margin = (line: number): number => {
    while (blocks[at].end <= line) at++;
    const row = lines.at(line);
    const prefix = marginOf(blocks[at], line);
    if (indented) return prefix + (/^(?: {0,3}\t| {1,4})/.exec(row.slice(prefix))?.[0].length ?? 0);
    if (isAdmonished) return prefix;
    // List indentation stays part of the drawing, since its rows may fall in different items.
    return /^.*> ?/.exec(row.slice(0, prefix))?.[0].length ?? 0;
  };
  const extent = spanOf(lines, range);
  return createSite(section, range, margin, {
    extent,
    place: indented ? 'indented' : 'prose',
    suggestOnly: policies.includes('suggest'),
  });
}

/** The whole lines of Markdown that start with this block, if they may hold a drawing. */
export function siteAt(section: Section, index: number, options: Options, also = NOTHING_ELSE): Site | undefined {
  if (isSourceSection(section)) return undefined;
  const block = section.blocks[index];
  return block.type === 'fence' ? fenceSite(section, block, options, also) : bareSite(section, index, options, also);
}

/** What is left of a fence around its comments. It may be a string or a program's output, and gets suggestions. */
function around(comments: readonly Site[], fence: Site, section: Section): Site[] {
  return [...comments, { start: fence.end }].flatMap(({ start: end }, at) => {
    const range = { start: comments[at - 1]?.end ?? fence.start, end };
    if (range.end <= range.start || !mayNeedRepair(textOf(section, range))) return [];
    const rows = [range.start - fence.start, range.end - fence.start];
    const [lines, offsets] = [fence.lines.slice(...rows), fence.offsets.slice(...rows)];
    return { ...fence, ...range, lines, offsets, extent: spanOf(section.lines, range) };
  });
}

/** True in a doc comment of Java or C#, outside `{@code}` and CDATA, where an entity is shown as it is written. */
function isMarkup({ start, place }: Site, section: Section, block: Block): boolean {
  const { language, firstLine, passages } = codeOf(section, block);
  if (place !== 'comment' || (language !== 'java' && language !== 'csharp')) return false;
  const passage = passages.find(({ end }) => firstLine + end > start) as SourcePassage;
  const text = textOf(section, { start: firstLine + passage.start, end: firstLine + passage.end });
  return /\/\*\*|\/\/\//.test(text) && !/\{@(?:code|literal)\s*$|<!\[CDATA\[/m.test(text);
}

/** The places to check for drawings, from this block on. Code has one for each comment or string that looks drawn. */
export function sitesAt(section: Section, index: number, options: Options, also = NOTHING_ELSE): Site[] {
  const inPassages = (): Site[] =>
    passageSites(section, section.blocks[index], options)
      .filter(({ lines }) => {
        const text = lines.join('\n');
        return lines.length > 1 && (mayNeedRepair(text) || also(text)) && mayHoldDrawing(text);
      })
      .map((site) => ({ ...site, isMarkup: isMarkup(site, section, section.blocks[index]) }));
  if (isSourceSection(section)) return inPassages();
  const site = siteAt(section, index, options, also);
  if (!site) return [];
  const comments = site.place === 'fence' && site.suggestOnly ? inPassages().filter((one) => !one.suggestOnly) : [];
  return comments.length === 0 ? [site] : [...comments, ...around(comments, site, section)];
}

/** The edit that keeps a comment's closer in its column when the row before it grows, as far as there is room. */
function keepCloser({ start, end }: Span, grown: number): Edit {
  return { start: Math.max(start + 1, end - Math.max(0, grown)), end, text: ' '.repeat(Math.max(0, -grown)) };
}

/** Row edits in the section's offsets. */
export function placeEdits(
  { offsets, paddings }: Pick<Site, 'offsets' | 'paddings'>,
  edits: RowEdits,
  firstRow = 0,
): Edit[] {
  const placed: Edit[] = [];
  edits.forEach((inRow, row) => {
    for (const edit of inRow) placed.push(shiftEdit(edit, offsets[firstRow + row]));
    const padding = paddings?.[firstRow + row];
    const kept = padding && keepCloser(padding, growthOf(inRow));
    if (kept && growth(kept) !== 0) placed.push(kept);
  });
  return placed;
}
