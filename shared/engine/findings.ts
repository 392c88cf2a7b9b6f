import type { Options, Severity } from '../options/types';
import { RULES_BY_ID } from '../rules/catalog';
import { type Edit, type Span, shiftEdit } from '../text/edits';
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
  const { rule, message, start, end, extent, fixes, related, suggestOnly, unsettles } = problem;
  // Every finding has the same fields in the same order, which keeps the code that reads them quick.
  return {
    rule,
    message,
    start,
    end,
    extent,
    fixes,
    related,
    suggestOnly,
    unsettles,
    kind,
    severity: level ?? severity,
  };
}

const shiftSpan = ({ start, end }: Span, by: number): Span => ({ start: start + by, end: end + by });

/** Moves problems from a section's offsets to the document's. Shared fixes stay shared. */
export function shiftProblems<T extends Problem>(problems: readonly T[], by: number): readonly T[] {
  if (by === 0) return problems;
  const moved = problems.length > 1 ? new Map<Fix, Fix>() : undefined;
  const shiftFix = (fix: Fix): Fix => {
    const shifted = moved?.get(fix) ?? new ShiftedFix(fix, by);
    moved?.set(fix, shifted);
    return shifted;
  };
  return problems.map((problem) => {
    const copy: { -readonly [K in keyof T]: T[K] } = { ...problem };
    copy.start += by;
    copy.end += by;
    copy.extent = shiftSpan(problem.extent, by);
    copy.fixes = problem.fixes.map(shiftFix);
    copy.related &&= copy.related.map(({ start, end, message }) => ({ start: start + by, end: end + by, message }));
    copy.unsettles &&= shiftSpan(copy.unsettles, by);
    return copy;
  });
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

  isFinal(): boolean {
    return this.fix.isFinal?.() ?? false;
  }

  get edits(): Edit[] {
    return this.fix.edits.map((edit) => shiftEdit(edit, this.by));
  }

  get rewrite(): Edit | undefined {
    const { rewrite } = this.fix;
    return rewrite && shiftEdit(rewrite, this.by);
  }
}
