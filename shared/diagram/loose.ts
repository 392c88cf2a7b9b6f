import type { Options } from '../options/types';
import type { Edit } from '../text/edits';
import { repairColumns } from './columns/repair';
import { type Site, placeEdits } from './find/site';
import { type PartRepair, limitPassed, repairParts } from './repair';
import { Draft } from './write/draft';

/** The tabs of a tree, then its branches, then its text; and a column that one move has mended may win another vote. */
const ROUNDS_OF_TEXT = 6;

/** A draft with those of some repairs made that are sure enough. The same draft if there are none. */
function withRepairs(draft: Draft, parts: readonly PartRepair[], { unsafe, minScore }: Options): Draft {
  const made = parts.filter(({ edits, confidence }) => edits && (unsafe || confidence >= minScore));
  const editsOn = (_: string, row: number): Edit[] =>
    made.flatMap(({ edits, firstRow }) => edits?.[row - firstRow] ?? []);
  return made.length > 0 ? draft.with(draft.lines.map(editsOn)) : draft;
}

function repairedDraft(lines: readonly string[], options: Options): Draft {
  const drawn = new Draft(lines);
  if (limitPassed(lines)) return drawn;
  const found = repairParts(lines, options);
  let draft = withRepairs(drawn, found, options);
  const left = draft === drawn ? found : repairParts(draft.lines, options);
  for (let round = 0, last; draft !== last && round < ROUNDS_OF_TEXT; round++)
    [last, draft] = [draft, withRepairs(draft, repairColumns(draft.lines, left, options), options)];
  return draft;
}

/** The repairs for lines that the caller knows to be a drawing, with no Markdown around them. */
export const repairLoose = (site: Pick<Site, 'lines' | 'offsets'>, options: Options): Edit[] =>
  placeEdits(site, repairedDraft(site.lines, options).edits);

/** Such lines with their repairs made. Where there are none, it gives the same array. */
export const repaired = (lines: readonly string[], options: Options): readonly string[] =>
  repairedDraft(lines, options).lines;
