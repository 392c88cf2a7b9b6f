// The closing summary of a check: how much of each kind was found, and what mends it.
import { count } from '../../shared/text/plural';
import { type RunPlan, STDIN } from '../args/plan';
import type { Outcome } from '../job';
import type { Reported } from '../repair';
import { printable } from './terminal';

/** What each sort of finding is called. Formatting mends the first two, and leaves the others. */
const NOUNS = {
  repairs: 'repair',
  layout: 'layout change',
  suggestions: 'suggestion',
  notices: 'unfixable finding',
} as const;

type Sort = keyof typeof NOUNS;

function sortOf({ kind, isApplied }: Reported): Sort {
  if (isApplied) return kind === 'layout' ? 'layout' : 'repairs';
  return kind === 'suggestion' ? 'suggestions' : 'notices';
}

function howToMend({ mendingCommand, paths }: RunPlan): string {
  if (mendingCommand !== undefined) return `To make them, run: ${printable(mendingCommand)}`;
  return `To make them, run the same command ${paths.includes(STDIN) ? 'without' : 'with -i in place of'} --check.`;
}

export class FindingCounts {
  private readonly findings: Record<Sort, number> = { repairs: 0, layout: 0, suggestions: 0, notices: 0 };
  private readonly files = { toMend: 0, toDecide: 0 };

  add({ findings = [] }: Outcome): void {
    for (const finding of findings) this.findings[sortOf(finding)]++;
    if (findings.some(({ isApplied }) => isApplied)) this.files.toMend++;
    if (findings.some(({ isApplied }) => !isApplied)) this.files.toDecide++;
  }

  /** What formatting would mend, as in `2 repairs and 0 layout changes in 1 file`, if anything. */
  get toMend(): string | undefined {
    return this.describe(['repairs', 'layout'], this.files.toMend);
  }

  /** What formatting would leave for a person to decide, if anything. */
  get toDecide(): string | undefined {
    const sorts = (['suggestions', 'notices'] as const).filter((sort) => this.findings[sort] > 0);
    return this.describe(sorts, this.files.toDecide);
  }

  /** Whole lines. It is empty if nothing was found. */
  summarise(plan: RunPlan): string {
    const { toMend, toDecide } = this;
    return [
      toMend ? `Found ${toMend}. ${howToMend(plan)}\n` : '',
      toDecide ? `Left for you to decide: ${toDecide}.\n` : '',
    ].join('');
  }

  private describe(sorts: readonly Sort[], files: number): string | undefined {
    const counts = sorts.map((sort) => count(this.findings[sort], NOUNS[sort]));
    return files > 0 ? `${counts.join(' and ')} in ${count(files, 'file')}` : undefined;
  }
}
