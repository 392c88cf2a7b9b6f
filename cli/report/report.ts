import { count } from '../../shared/text/plural';
import type { Plan } from '../args/plan';
import type { Outcome } from '../job';
import { asAnnotation, asText } from './findings';
import { asJson } from './json';
import { Progress } from './progress';
import { type Stream, printable, printableDocument, stderr, stdout } from './terminal';

export const EXIT = { fine: 0, found: 1, error: 2, wouldChange: 3 } as const;

/** Prints each file's outcome as it comes, and the totals at the end. */
export class Report {
  private readonly outcomes: Outcome[] = [];
  private readonly progress: Progress;

  constructor(
    private readonly plan: Plan,
    total: number,
  ) {
    this.progress = new Progress(total);
  }

  async add(outcome: Outcome): Promise<void> {
    const { plan } = this;
    const { file, status, remarks, findings = [], contents } = outcome;
    const name = printable(file);
    this.outcomes.push({ ...outcome, contents: undefined });
    if (status === 'failed' || !plan.quiet)
      for (const remark of remarks) this.print(stderr, `boxwright: ${name}: ${printable(remark)}\n`);
    if (plan.verbose || (plan.watch && !plan.quiet && plan.target === 'in-place' && status === 'changed'))
      this.print(stderr, `${name}: ${this.describe(outcome)}\n`);

    if (contents && plan.target === 'stdout')
      this.print(stdout, stdout.isTerminal ? printableDocument(contents.texts?.[1] ?? '') : contents.after);
    if (plan.reporter === 'github' || (plan.reporter === 'text' && !plan.quiet)) {
      this.print(
        stdout,
        findings.map((finding) => (plan.reporter === 'text' ? asText : asAnnotation)(file, finding)).join(''),
      );
    }
    if (status === 'changed') {
      if (plan.listFiles) this.print(stdout, `${name}\n`);
      if (plan.diff && contents) this.print(stdout, (await import('./diff')).asDiff(file, contents));
      if (plan.dryRun && !plan.listFiles && !plan.diff && !plan.reporter && !plan.quiet)
        this.print(stdout, `${name}: ${this.describe(outcome)}\n`);
    }
    if (!plan.quiet) this.progress.show(this.outcomes.length);
  }

  /** Gives the exit code. */
  finish(): number {
    const { plan, outcomes } = this;
    this.progress.clear();
    if (plan.reporter === 'json') stdout.write(asJson(outcomes));
    if (plan.summary) stderr.write(`${this.summarise()}\n`);
    const changed = outcomes.some(({ status }) => status === 'changed');
    const warned = outcomes.some(({ findings }) =>
      findings?.some(({ severity }) => severity === 'warning' || severity === 'error'),
    );
    if (outcomes.some(({ status }) => status === 'failed')) return EXIT.error;
    if (plan.check && (changed || warned)) return EXIT.found;
    return plan.dryRun && changed ? EXIT.wouldChange : EXIT.fine;
  }

  private print(stream: Stream, data: string | Uint8Array): void {
    if (data.length === 0) return;
    this.progress.clear();
    stream.write(data);
  }

  private get changedWord(): string {
    return this.plan.target === 'nowhere' ? 'would change' : 'changed';
  }

  private describe({ status, linesFixed = 0 }: Outcome): string {
    return status === 'changed' ? `${count(linesFixed, 'line')} ${this.changedWord}` : status;
  }

  private summarise(): string {
    const parts = (['changed', 'unchanged', 'skipped', 'excluded', 'failed'] as const).flatMap((status) => {
      const files = this.outcomes.filter((outcome) => outcome.status === status).length;
      return files > 0 || status === 'changed' ? `${files} ${status === 'changed' ? this.changedWord : status}` : [];
    });
    const lines = this.outcomes.reduce((sum, { linesFixed = 0 }) => sum + linesFixed, 0);
    return `${count(this.outcomes.length, 'file')}: ${parts.join(', ')}; ${count(lines, 'line')} ${this.changedWord}`;
  }
}
