import { limitProblem } from '../engine/limit';
import {
  type BlockChecker,
  type Checker,
  type Context,
  type Fix,
  type Problem,
  type Remark,
  STAGE,
} from '../engine/types';
import { isSourceSection } from '../source/code';
import { overlaps } from '../text/edits';
import { recentOr } from './recent';
import { type PartRepair, limitPassed, repairParts } from './repair';
import { OVER_BUDGET } from './report/over-budget';
import { SITE_BLOCKS } from '../markdown/drawn';
import { repairAsShown } from './find/entities';
import { tabProblems } from './find/tabs';
import { type Site, mayHaveCrookedStrokes, placeEdits, sitesAt } from './find/site';
import { mayHoldColumns } from '../drawing/columns/columns';
import { mayHoldTree } from '../drawing/columns/tree';
import { COLUMNS_RULE, keepsColumns } from './columns/rule';
import { repairColumns } from './columns/repair';

const UNCLEAR = 'Not repaired, because it is unclear what was meant';
const PROMPT = /^\s*(?:\S*\$|\w+=?[>#]|[%❯]) [a-z./]/i;

function fixOf(site: Site, parts: readonly PartRepair[], title: string): Fix {
  return {
    title,
    edits: parts.flatMap(({ edits, firstRow }) => placeEdits(site, edits ?? [], firstRow)),
    confidence: parts.reduce((least, { confidence }) => Math.min(least, confidence), 1),
  };
}

function problemsIn(site: Site, context: Context): Problem[] {
  const { options } = context;
  const limit = limitPassed(site.lines);
  const hasStrokes = mayHaveCrookedStrokes(site);
  if (limit) return hasStrokes ? [limitProblem(limit, site.extent)] : [];
  const wanted = ({ faults }: PartRepair): boolean => faults.every(({ rule }) => options.rules[rule] !== 'off');
  // A table in code, or after a shell's prompt, is a string or a program's output. A rule alone makes no drawing of it.
  const isOnlyRuled =
    !hasStrokes && (site.suggestOnly || site.lines.some((line) => PROMPT.test(line))) && !site.lines.some(mayHoldTree);
  const isInComment = site.place === 'comment';
  const repair = (lines: readonly string[]): PartRepair[] => {
    const strokes = hasStrokes ? repairParts(lines, options, isInComment) : [];
    return isOnlyRuled ? strokes : [...strokes, ...repairColumns(lines, strokes, options, isInComment)];
  };
  const key = [hasStrokes, isOnlyRuled, isInComment, site.isMarkup, ...site.lines].join('\n');
  const all = recentOr(context, key, () => (site.isMarkup ? repairAsShown(site.lines, repair) : repair(site.lines)));
  const parts = all.filter(wanted);
  if (parts.length === 0) return [];
  const passed = parts.find((part) => part.limit)?.limit;
  if (passed) return site.suggestOnly ? [] : [limitProblem(passed, site.extent)];
  const isSure = ({ edits, confidence }: PartRepair): boolean => edits !== undefined && confidence >= options.minScore;
  const sure = parts.filter(isSure);
  const isOfText = ({ faults }: PartRepair): boolean => faults.every(({ rule }) => rule === COLUMNS_RULE);
  // Text has a fix of its own, so that ignoring its rule does not hold back the repair of the strokes.
  const ofStrokes = fixOf(
    site,
    sure.filter((part) => !isOfText(part)),
    'Repair this diagram',
  );
  const ofText = fixOf(site, sure.filter(isOfText), 'Put this diagram in line');
  const offersFor = (part: PartRepair): Fix[] => [
    ...(part.edits ? [fixOf(site, [part], 'Repair this part of the diagram')] : []),
    ...(part.rival
      ? [fixOf(site, [{ ...part, edits: part.rival }], 'Repair this part of the diagram another way')]
      : []),
  ];
  return parts.flatMap((part) => {
    if (!part.edits && site.suggestOnly) return [];
    const fixes = isSure(part) ? [isOfText(part) ? ofText : ofStrokes] : offersFor(part);
    return part.faults.map(({ rule, spots }): Problem => {
      const related = spots.map(({ row, start, end, message }): Remark => {
        const offset = site.offsets[part.firstRow + row];
        return { start: offset + start, end: offset + end, message };
      });
      const { start, end, message } = related.shift() as Remark;
      const why = part.isOverBudget ? OVER_BUDGET : part.edits ? undefined : UNCLEAR;
      const told = why ? `${message}. ${why}` : message;
      return { start, end, message: told, rule, related, fixes, extent: site.extent, suggestOnly: site.suggestOnly };
    });
  });
}

const repairChecker: BlockChecker = {
  subject: 'diagrams',
  stage: STAGE.spacing,
  blocks: SITE_BLOCKS,
  check(block, index, section, context) {
    const { options } = context;
    const also = keepsColumns(options) ? mayHoldColumns : undefined;
    const problems = sitesAt(section, index, options, also).flatMap((site) => problemsIn(site, context));
    if (!isSourceSection(section)) return problems;
    const isUntold = ({ extent }: Problem): boolean => !problems.some((other) => overlaps(other.extent, extent));
    return [...problems, ...tabProblems(section, block, options).filter(isUntold)];
  },
};

export const diagramCheckers: readonly Checker[] = [repairChecker];
