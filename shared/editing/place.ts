// What is under the cursor.
import { SITE_BLOCKS } from '../markdown/drawn';
import { type Site, siteAt, sitesAt } from '../diagram/find/site';
import { limitPassed } from '../diagram/repair';
import type { Section } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import type { Options } from '../options/types';
import { firstWhere } from '../text/sorted';

export interface LinePlace {
  readonly section: Section;
  /** Where the section starts in the document. */
  readonly offset: number;
  readonly line: number;
}

export interface BlockPlace extends LinePlace {
  /** The block on that line. */
  readonly index: number;
}

export function lineAt({ sections }: Document, at: number): LinePlace {
  const next = firstWhere(sections.length, (index) => sections[index].offset > at);
  const { section, offset } = sections[Math.max(0, next - 1)];
  return { section, offset, line: section.lines.lineOf(Math.max(0, at - offset)) };
}

/** The index of the last block that starts on a line or above it, or -1. */
export const blockAbove = ({ blocks }: Section, line: number): number =>
  firstWhere(blocks.length, (index) => blocks[index].start > line) - 1;

export function placeAt(document: Document, at: number): BlockPlace | undefined {
  const place = lineAt(document, at);
  const index = blockAbove(place.section, place.line);
  return index >= 0 && place.line < place.section.blocks[index].end ? { ...place, index } : undefined;
}

/** The site that holds a place. In the prose it may start some blocks above. */
export function siteAround({ section, line, index }: BlockPlace, options: Options): Site | undefined {
  const { blocks } = section;
  for (let at = index; at >= 0 && SITE_BLOCKS.includes(blocks[at].type); at--) {
    const site = siteAt(section, at, options);
    if (site) return (at === index || line < site.end) && !limitPassed(site.lines) ? site : undefined;
    if (blocks[at].type === 'fence' || blocks[at - 1]?.end !== blocks[at].start) break;
  }
  return undefined;
}

/** The comment that holds a place, if it is in code and may hold a drawing. Its rows can be changed, but none added. */
export function commentAround({ section, line, index }: BlockPlace, options: Options): Site | undefined {
  return sitesAt(section, index, options).find(
    (site) => site.place === 'comment' && line >= site.start && line < site.end && !limitPassed(site.lines),
  );
}
