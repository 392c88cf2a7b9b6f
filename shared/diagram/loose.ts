import type { Options } from '../options/types';
import { type Edit, applyEdits } from '../text/edits';
import { limitPassed, repairParts } from './repair';
import { type Site, placeEdits } from './find/site';

/** The repairs for lines that the caller knows to be a drawing, with no Markdown around them. */
export function repairLoose(site: Pick<Site, 'lines' | 'offsets'>, options: Options): Edit[] {
  if (limitPassed(site.lines)) return [];
  return repairParts(site.lines, options).flatMap(({ edits, confidence, firstRow }) =>
    edits && (options.unsafe || confidence >= options.minScore) ? placeEdits(site, edits, firstRow) : [],
  );
}

/** Such lines with their repairs made. Where there are none, it gives the same array. */
export function repaired(lines: readonly string[], options: Options): readonly string[] {
  let length = 0;
  const offsets = lines.map((line) => (length += line.length + 1) - line.length - 1);
  const edits = repairLoose({ lines, offsets }, options);
  return edits.length > 0 ? applyEdits(lines.join('\n'), edits).split('\n') : lines;
}
