// What is under the cursor.
import { SITE_BLOCKS } from '../diagram/bare';
import { type Site, siteAt } from '../diagram/site';
import { limitPassed } from '../diagram/repair';
import type { Section } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import type { Options } from '../options/types';

export interface Place {
  readonly section: Section;
  /** Where the section starts in the document. */
  readonly offset: number;
  readonly line: number;
  /** The block on that line. */
  readonly index: number;
}

export function placeAt({ sections }: Document, at: number): Place | undefined {
  const { section, offset } = sections.findLast((placed) => placed.offset <= at) ?? sections[0];
  const line = section.lines.lineOf(Math.max(0, at - offset));
  const index = section.blocks.findIndex(({ start, end }) => line >= start && line < end);
  return index < 0 ? undefined : { section, offset, line, index };
}

/** The site that holds a place. In the prose it may start some blocks above. */
export function siteAround({ section, line, index }: Place, options: Options): Site | undefined {
  const { blocks } = section;
  for (let at = index; at >= 0 && SITE_BLOCKS.includes(blocks[at].type); at--) {
    const site = siteAt(section, at, options);
    if (site) return (at === index || line < site.end) && !limitPassed(site.lines) ? site : undefined;
    if (blocks[at].type === 'fence' || blocks[at - 1]?.end !== blocks[at].start) break;
  }
  return undefined;
}
