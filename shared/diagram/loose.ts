import type { Options } from '../options/types';
import type { Edit } from '../text/edits';
import { limitPassed, repairParts } from './repair';
import { type Site, placeEdits } from './find/site';

/** The repairs for lines that the caller knows to be a drawing, with no Markdown around them. */
export function repairLoose(site: Pick<Site, 'lines' | 'offsets'>, options: Options): Edit[] {
  if (limitPassed(site.lines)) return [];
  return repairParts(site.lines, options).flatMap(({ edits, confidence, firstRow }) =>
    edits && (options.unsafe || confidence >= options.minScore) ? placeEdits(site, edits, firstRow) : [],
  );
}
