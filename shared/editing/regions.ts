// Where a document's tables and diagrams are, for a host that treats keys or draws text differently in them.
import { SITE_BLOCKS } from '../markdown/drawn';
import { siteAt } from '../diagram/find/site';
import type { Context } from '../engine/types';
import { type Section, spanOf } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import { perSection } from '../markdown/per-section';
import { type Span, shift } from '../text/edits';
import { isMarkdown } from '../source/detect';
import { isEditable } from './table/content';

export interface Region extends Span {
  readonly kind: 'table' | 'diagram';
}

/** Makes a search of one section into one of a document, which looks again only at the sections that have changed. */
export function inEachSection<T extends Span>(
  find: (section: Section, context: Context) => T[],
): (document: Document, context: Context) => T[] {
  const memoryOf = perSection((): { context?: Context; found?: T[] } => ({}));
  return ({ sections }, context) =>
    sections.flatMap(({ section, offset }) => {
      const memory = memoryOf(section);
      if (!memory.found || memory.context !== context)
        Object.assign(memory, { context, found: find(section, context) });
      return (memory.found as T[]).map((span) => shift(span, offset));
    });
}

export function regionsIn(section: Section, { options, language }: Context): Region[] {
  const regions: Region[] = [];
  let done = 0;
  section.blocks.forEach((block, index) => {
    if (block.start < done) return;
    const site = SITE_BLOCKS.includes(block.type) ? siteAt(section, index, options) : undefined;
    if (site && site.end > site.start) {
      regions.push({ kind: 'diagram', ...spanOf(section.lines, site) });
      done = site.end;
    } else if (isMarkdown(language) && isEditable(section, index))
      regions.push({ kind: 'table', ...spanOf(section.lines, block) });
  });
  return regions;
}

/** The lines on which Tab or Enter may have something to do, in order. */
export const keyRegions = inEachSection(regionsIn);

export const regionAt = (document: Document, offset: number, context: Context): Region | undefined =>
  keyRegions(document, context).find(({ start, end }) => start <= offset && offset <= end);
