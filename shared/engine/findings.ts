import type { Options, Severity } from '../options/types';
import { type Edit, shift, shiftEdit } from '../text/edits';
import { RULES_BY_ID } from './catalog';
import type { Finding, FindingKind, Fix, Problem } from './types';

const SEVERITY: Record<FindingKind, Severity> = {
  repair: 'warning',
  suggestion: 'information',
  notice: 'warning',
  layout: 'hint',
};

/** Judges a problem by the options. Gives nothing if its rule is off. */
export function toFinding(problem: Problem, options: Options): Finding | undefined {
  const level = options.rules[problem.rule];
  if (level === 'off') return undefined;
  const layout = RULES_BY_ID.get(problem.rule)?.kind === 'layout';
  const best = problem.fixes.at(0);
  let kind: FindingKind = layout ? 'layout' : 'repair';
  if (!best) kind = 'notice';
  else if (problem.suggestOnly || (!layout && best.confidence < options.minScore)) kind = 'suggestion';
  // A doubt that holds up other repairs deserves attention, even where its fix is only a suggestion.
  const severity = layout ? 'hint' : problem.unsettles ? 'warning' : SEVERITY[kind];
  return { ...problem, kind, severity: level ?? severity };
}

/** Moves problems from a section's offsets to the document's. Shared fixes stay shared. */
export function shiftProblems<T extends Problem>(findings: readonly T[], by: number): readonly T[] {
  if (by === 0) return findings;
  const moved = new Map<Fix, Fix>();
  const shiftFix = (fix: Fix): Fix => {
    if (!moved.has(fix)) moved.set(fix, new ShiftedFix(fix, by));
    return moved.get(fix) as Fix;
  };
  return findings.map((finding) => ({
    ...finding,
    start: finding.start + by,
    end: finding.end + by,
    extent: { start: finding.extent.start + by, end: finding.extent.end + by },
    fixes: finding.fixes.map(shiftFix),
    related: finding.related?.map(({ start, end, message }) => ({ start: start + by, end: end + by, message })),
    unsettles: finding.unsettles && shift(finding.unsettles, by),
  }));
}

/** Diagnostics never read the edits, so they are moved only when asked for. */
class ShiftedFix implements Fix {
  readonly title: string;
  readonly confidence: number;

  constructor(
    private readonly fix: Fix,
    private readonly by: number,
  ) {
    this.title = fix.title;
    this.confidence = fix.confidence;
  }

  get isFinal(): boolean | undefined {
    return this.fix.isFinal;
  }

  get edits(): Edit[] {
    return this.fix.edits.map((edit) => shiftEdit(edit, this.by));
  }
}

/** The edits of the findings' best fixes, in order. A fix that reaches into an earlier one waits for the next round. */
export function gatherEdits(findings: readonly Finding[]): { edits: Edit[]; isFinal: () => boolean } {
  const fixes = [...new Set(findings.map((finding) => finding.fixes[0]))];
  const lists = fixes
    .map((fix) => fix.edits)
    .filter((edits) => edits.length > 0)
    .sort((a, b) => a[0].start - b[0].start);
  const gathered: Edit[] = [];
  let waiting = false;
  for (const edits of lists) {
    if (edits[0].start > (gathered.at(-1)?.end ?? -1)) for (const edit of edits) gathered.push(edit);
    else waiting = true;
  }
  return { edits: gathered, isFinal: () => !waiting && fixes.every((fix) => fix.isFinal) };
}
