import { limitProblem } from '../engine/limit';
import { type BlockChecker, type Checker, type Fix, type Problem, type Remark, STAGE } from '../engine/types';
import type { Options } from '../options/types';
import { type PartRepair, leavesStraight, limitPassed, repairParts } from './repair';
import { SITE_BLOCKS } from './bare';
import { type Site, placeEdits, siteAt } from './site';

const UNCLEAR = 'Not repaired, because no way of straightening it leaves the rest of the drawing whole';

function fixOf(site: Site, parts: readonly PartRepair[], title: string): Fix {
  return {
    title,
    edits: parts.flatMap(({ edits, firstRow }) => placeEdits(site, edits ?? [], firstRow)),
    confidence: parts.reduce((least, { confidence }) => Math.min(least, confidence), 1),
  };
}

function problemsIn(site: Site, options: Options): Problem[] {
  const limit = limitPassed(site.lines);
  if (limit) return [limitProblem(limit, site.extent)];
  const wanted = ({ faults }: PartRepair): boolean => faults.every(({ rule }) => options.rules[rule] !== 'off');
  const parts = repairParts(site.lines, options).filter(wanted);
  if (parts.length === 0) return [];
  const passed = parts.find((part) => part.limit)?.limit;
  if (passed) return site.suggestOnly ? [] : [limitProblem(passed, site.extent)];
  const isSure = ({ edits, confidence }: PartRepair): boolean => edits !== undefined && confidence >= options.minScore;
  const shared: Fix = {
    ...fixOf(site, parts.filter(isSure), 'Repair this diagram'),
    // Outside a fence, moving a row may turn it into another kind of block.
    isFinal: () => site.place === 'fence' && parts.every(isSure) && leavesStraight(site.lines, parts, options),
  };
  return parts.flatMap((part) => {
    const fixes = isSure(part) ? [shared] : part.edits ? [fixOf(site, [part], 'Repair this part of the diagram')] : [];
    const problems = part.faults.map(({ rule, spots }): Problem => {
      const related = spots.map(({ row, start, end, message }): Remark => {
        const offset = site.offsets[part.firstRow + row];
        return { start: offset + start, end: offset + end, message };
      });
      const { start, end, message } = related.shift() as Remark;
      return { start, end, message, rule, related, fixes, extent: site.extent, suggestOnly: site.suggestOnly };
    });
    if (part.edits) return problems;
    if (site.suggestOnly) return [];
    return problems
      .slice(0, 1)
      .map((first) => ({ ...first, rule: 'diagram-unclear', message: `${first.message}. ${UNCLEAR}` }));
  });
}

const repairChecker: BlockChecker = {
  subject: 'diagrams',
  stage: STAGE.spacing,
  blocks: SITE_BLOCKS,
  check(_block, index, section, { options }) {
    const site = siteAt(section, index, options);
    return site ? problemsIn(site, options) : [];
  },
};

export const diagramCheckers: readonly Checker[] = [repairChecker];
