// The two opt-in rules that look at single glyphs.
import type { Problem } from '../../engine/types';
import type { Options } from '../../options/types';
import { type Edit, shift } from '../../text/edits';
import { displayWidth } from '../../text/width';
import { DOWN, LEFT, RIGHT, UP, glyphInfo, headsTo, isFill } from '../../drawing/glyphs';
import { link } from '../link/link';
import { lastOf } from '../../drawing/anchor';
import type { LinkedBox, Drawing } from '../link/model';
import { read } from '../../drawing/read/reading';
import { isTwig } from '../../drawing/read/ends';
import type { Site } from '../find/site';

/** A head with a variation selector is an emoji, and one against a letter would join the word. */
const HEAD = new RegExp(
  `(?<![\\p{L}\\p{N}])[${headsTo(UP | DOWN)}](?![\\p{L}\\p{N}\\ufe0f])|[${headsTo(LEFT | RIGHT)}](?!\\ufe0f)`,
  'gu',
);

const drawingOf = (site: Site, options: Options): Drawing | undefined => link(read(site.lines, options.ambiguousWide));

export function asciiArrowProblems(site: Site, options: Options): Problem[] {
  const drawing = drawingOf(site, options);
  // Text with an arrow in it is not a diagram, and nor is a directory tree.
  const rails = drawing?.rails.filter(({ anchors }) => !anchors.some(isTwig)) ?? [];
  if (rails.length === 0) return [];
  const inProse = site.place === 'prose';
  const first = inProse ? Math.min(...rails.map(({ anchors }) => anchors[0].row)) : 0;
  const last = inProse ? Math.max(...rails.map(({ anchors }) => lastOf(anchors).row)) : Infinity;
  const edits: Edit[] = site.lines.flatMap((line, row) =>
    [...(row >= first && row <= last ? line.matchAll(HEAD) : [])].flatMap(({ 0: head, index }) => {
      const ascii = glyphInfo(head)?.ascii ?? head;
      // At the start of a line of prose, `>` would open a quote and `<` a tag.
      if (inProse && '<>'.includes(ascii) && line.slice(0, index).trim() === '') return [];
      const padding = (isFill(line[index - 1]) ? line[index - 1] : ' ').repeat(
        displayWidth(head, options.ambiguousWide) - 1,
      );
      const text = ascii === '>' ? padding + '>' : ascii + padding;
      return shift({ start: index, end: index + 1, text }, site.offsets[row]);
    }),
  );
  if (edits.length === 0) return [];
  const { start, end } = edits[0];
  const fixes = [{ title: 'Use ASCII arrowheads', edits, confidence: 1 }];
  return [{ rule: 'diagram-ascii-arrows', message: 'Arrowhead is not ASCII', start, end, extent: site.extent, fixes }];
}

/** Emoji, dingbats and long arrows. Monospaced fonts seldom have them, so they come from a font of another width. */
const UNSTEADY =
  /(?![©®▶◀↔↕])[\p{Extended_Pictographic}\p{Regional_Indicator}\u2600-\u27bf\u27f5-\u27ff]\ufe0f?|.\ufe0f/gu;

export function glyphWidthProblems(site: Site, options: Options): Problem[] {
  const drawing = drawingOf(site, options);
  const reported = new Map<LinkedBox, Problem>();
  drawing?.rows.forEach((row, at) => {
    for (const { 0: glyph, index } of row.text.matchAll(UNSTEADY)) {
      const column = row.columnAt(index);
      const next = drawing.anchors[at].find((anchor) => anchor.column > column);
      const box = next?.role === 'left' ? next.box?.parent : next?.box;
      if (!box || reported.has(box)) continue;
      const start = site.offsets[at] + index;
      const message = `The width of "${glyph}" differs between fonts, so this box may look crooked to some readers`;
      reported.set(box, {
        rule: 'diagram-glyph-width',
        message,
        start,
        end: start + glyph.length,
        extent: site.extent,
        fixes: [],
      });
    }
  });
  return [...reported.values()];
}
