import { ignoreMarkerEdit } from './source-marker';
import type { Finding, Language } from '../engine/types';
import { marginOf } from '../markdown/blocks';
import type { Document } from '../markdown/document';
import { continuationOf } from '../markdown/prefix';
import { type Edit, shift } from '../text/edits';
import { isSource } from '../source/detect';
import { placeAt } from './place';

/** The edit that puts an ignore marker before the block in which a finding starts. */
export function ignoreEdit(document: Document, { extent }: Finding, language: Language): Edit | undefined {
  const place = placeAt(document, extent.start);
  if (!place) return undefined;
  if (isSource(language)) {
    const edit = ignoreMarkerEdit(place.section, place.line);
    return edit && shift(edit, place.offset);
  }
  const { lines, blocks } = place.section;
  const block = blocks[place.index];
  const prefix = lines.at(block.start).slice(0, marginOf(block, block.start));
  const start = place.offset + lines.start(block.start) + prefix.length;
  const marker = language === 'mdx' ? '{/* boxwright-ignore */}' : '<!-- boxwright-ignore -->';
  return { start, end: start, text: marker + lines.newline(block.start) + continuationOf(prefix) };
}
