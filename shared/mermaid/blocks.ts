// The drawings of a document that a `mermaid` fence may take the place of.
import { BOX_CLASS, DOWN, FILL_CLASS, LINE_BARS, RIGHT, RIGHT_HEADS, glyphsWhere, shaped } from '../drawing/glyphs';
import { siteAt } from '../diagram/find/site';
import { type Block, type LineRange, type Section, isNoFix, languageOf, marginOf, spanOf } from '../markdown/blocks';
import { continuationOf } from '../markdown/prefix';
import type { Options } from '../options/types';
import type { Edit, Span } from '../text/edits';

export interface Drawn extends LineRange {
  readonly lines: readonly string[];
  /** With the fence lines, if it has them. */
  readonly extent: Span;
  /** Where the new fence starts. */
  readonly opensAt: number;
  readonly marker: string;
  /** What the old fence says after its language, such as a title. */
  readonly attributes: string;
}

export const TITLE = 'Convert this diagram to Mermaid';

/** Every drawing that converts has a box's corner, a lifeline, or a bracketed name with a line at it. */
const MAY_CONVERT = new RegExp(
  [
    `[${LINE_BARS}${shaped(DOWN | RIGHT)}]|[+.]--|\\|\\s*[-<]`,
    `\\]\\s*[-=<|v${BOX_CLASS}${glyphsWhere(({ form, points }) => form !== 'ascii' && points !== 0)}]`,
    `[${FILL_CLASS}${RIGHT_HEADS}]\\s*\\[`,
  ].join('|'),
);
/** In the prose, these are Markdown that a label would turn into plain text. */
const INLINE_MARKUP = /\]\(|`|\*\*|<[a-z/!]/;
const HOLDS_FENCE = /^[\s>]*(?:```|~~~)/;

function fenced(section: Section, block: Block, options: Options): Drawn | undefined {
  const { lines } = section;
  if (!block.fence?.closed) return undefined;
  const { info, marker } = block.fence;
  const language = languageOf(info);
  const isPlain = language === '' || options.diagramLanguages.some((name) => name.toLowerCase() === language);
  if (!isPlain || language === 'mermaid' || isNoFix(info) || !info.toLowerCase().startsWith(language)) return undefined;
  const [start, end] = [block.start + 1, block.end - 1];
  const rows = Array.from({ length: end - start }, (_, at) => lines.at(start + at).slice(marginOf(block, start + at)));
  const opensAt = lines.text.indexOf(marker, lines.start(block.start) + marginOf(block, block.start));
  const attributes = info.slice(language.length).replace(/^\{/, ' {');
  return { start, end, lines: rows, extent: spanOf(lines, block), opensAt, marker, attributes };
}

function bare(section: Section, index: number, options: Options): Drawn | undefined {
  const site = siteAt(section, index, options);
  if (!site || site.suggestOnly) return undefined;
  const { lines, blocks } = section;
  const first = blocks[index];
  if (site.start !== first.start) return undefined;
  for (let at = index; blocks[at]?.start < site.end; at++)
    if (blocks[at].container !== first.container || blocks[at].type === 'heading') return undefined;
  if (site.place === 'prose' && site.lines.some((line) => INLINE_MARKUP.test(line))) return undefined;
  // A site in the prose keeps its list's indentation, and with it the bullet.
  const margin = marginOf(first, first.start);
  const kept = Math.max(0, lines.start(first.start) + margin - site.offsets[0]);
  return {
    start: site.start,
    end: site.end,
    lines: site.lines.map((line, row) => (row === 0 ? ' '.repeat(kept) + line.slice(kept) : line)),
    extent: site.extent,
    opensAt: lines.start(first.start) + margin,
    marker: '```',
    attributes: '',
  };
}

/** The drawing that starts with this block. */
export function drawnAt(section: Section, index: number, options: Options): Drawn | undefined {
  const block = section.blocks[index];
  const drawn = block.type === 'fence' ? fenced(section, block, options) : bare(section, index, options);
  if (!drawn || !MAY_CONVERT.test(drawn.lines.join('\n'))) return undefined;
  return drawn.lines.some((line) => HOLDS_FENCE.test(line)) ? undefined : drawn;
}

/** The edit that puts a `mermaid` fence in a drawing's place, in the same quote or list item. */
export function fenceEdit({ lines }: Section, drawn: Drawn, mermaid: string): Edit {
  const { opensAt, marker, attributes, extent } = drawn;
  const prefix = continuationOf(lines.text.slice(extent.start, opensAt));
  const rows = [`${marker}mermaid${attributes}`, ...mermaid.trimEnd().split('\n'), marker];
  return { start: opensAt, end: extent.end, text: rows.join(lines.newline(lines.lineOf(opensAt)) + prefix) };
}
