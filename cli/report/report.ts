import { count } from '../../shared/text/plural';
import type { RunPlan } from '../args/plan';
import type { Outcome } from '../job';
import { asText } from './findings';
import { FindingCounts } from './finding-counts';
import { GithubReport } from './github';
import { JsonReport } from './json';
import { Progress } from './progress';
import { type Stream, printable, printableDocument, stderr, stdout } from './terminal';

export const EXIT = { fine: 0, found: 1, error: 2, wouldChange: 3 } as const;

/** A way to print findings. Each call gives the next piece of standard output. */
interface Reporter {
  add(outcome: Outcome): string;
  finish?(): string;
}

function reporterFor({ reporter, quiet }: RunPlan): Reporter | undefined {
  if (reporter === 'json') return new JsonReport();
  if (reporter === 'github') return new GithubReport();
  if (reporter === undefined || quiet) return undefined;
  return { add: ({ file, findings = [] }) => findings.map((finding) => asText(file, finding)).join('') };
}

const describeFlavor = ({ flavor }: Outcome): string =>
  flavor ? ` (flavor ${flavor.flavor}, because ${flavor.reason})` : '';

/** Prints each file's outcome as it comes, and the totals at the end. It keeps only counts, whatever the run's size. */
export class Reporting {
  private readonly files = { changed: 0, unchanged: 0, skipped: 0, excluded: 0, failed: 0 };
  private done = 0;
  private linesFixed = 0;
  private warned = false;
  private readonly found = new FindingCounts();
  private readonly reporter: Reporter | undefined;
  private readonly progress: Progress;

  constructor(
    private readonly plan: RunPlan,
    total: number,
  ) {
    this.reporter = reporterFor(plan);
    this.progress = new Progress(total);
  }

  async add(outcome: Outcome): Promise<void> {
    const { plan } = this;
    const { file, status, remarks, findings = [], linesFixed = 0, contents } = outcome;
    const name = printable(file);
    this.files[status]++;
    this.done++;
    this.linesFixed += linesFixed;
    this.found.add(outcome);
    this.warned ||= findings.some(({ severity }) => severity === 'warning' || severity === 'error');
    if (status === 'failed' || !plan.quiet)
      for (const remark of remarks) this.print(stderr, `boxwright: ${name}: ${printable(remark)}\n`);
    if (plan.verbose || (plan.watch && !plan.quiet && plan.target === 'in-place' && status === 'changed'))
      this.print(stderr, `${name}: ${this.describe(outcome)}${plan.verbose ? describeFlavor(outcome) : ''}\n`);

    if (contents && plan.target === 'stdout')
      this.print(
        stdout,
        stdout.isTerminal ? printableDocument(contents.texts?.[1] ?? String(contents.after)) : contents.after,
      );
    this.print(stdout, this.reporter?.add(outcome) ?? '');
    if (status === 'changed') {
      if (plan.listFiles) this.print(stdout, `${name}\n`);
      if (plan.diff && contents) this.print(stdout, (await import('./diff')).asDiff(file, contents));
      if (plan.dryRun && !plan.listFiles && !plan.diff && !plan.reporter && !plan.quiet)
        this.print(stdout, `${name}: ${this.describe(outcome)}\n`);
    }
    if (!plan.quiet) this.progress.show(this.done);
  }

  /** Gives the exit code. */
  finish(): number {
    const { plan, files } = this;
    this.progress.clear();
    this.print(stdout, this.reporter?.finish?.() ?? '');
    if (plan.check && !plan.quiet) this.print(stderr, this.found.summarise(plan));
    if (plan.summary) stderr.write(`${this.summarise()}\n`);
    if (files.failed > 0) return EXIT.error;
    if (plan.check && (files.changed > 0 || this.warned)) return EXIT.found;
    return plan.dryRun && files.changed > 0 ? EXIT.wouldChange : EXIT.fine;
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
    const { changed, ...others } = this.files;
    const parts = [
      `${changed} ${this.changedWord}`,
      ...Object.entries(others).flatMap(([status, files]) => (files > 0 ? `${files} ${status}` : [])),
    ];
    return `${count(this.done, 'file')}: ${parts.join(', ')}; ${count(this.linesFixed, 'line')} ${this.changedWord}`;
  }
}
