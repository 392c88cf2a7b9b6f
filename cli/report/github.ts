// Findings for GitHub Actions: annotations, and the job summary for those that it would not show.
import fs from 'node:fs';
import type { Severity } from '../../shared/host';
import { count } from '../../shared/text/plural';
import { describeError } from '../errors';
import { repositoryRoot } from '../files/git';
import { pathFrom } from '../files/paths';
import type { Outcome } from '../job';
import type { Reported } from '../repair';
import { asLine } from './findings';
import { complain, printable } from './terminal';

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', information: 'notice', hint: 'notice' };

/** GitHub shows this many annotations of each level for a step, and drops the others without a word. */
const SHOWN = 10;
/** It refuses a step's whole summary past 1 MiB. This leaves room for the heading. */
const SUMMARY_BYTES = 1_000_000;

const asData = (text: string): string => printable(text).replaceAll('%', '%25');
const asProperty = (text: string): string => asData(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

function asAnnotation(file: string, { severity, line, column, endLine, endColumn, rule, message }: Reported): string {
  const place = `line=${line},endLine=${endLine}${line === endLine ? `,col=${column},endColumn=${endColumn}` : ''}`;
  return `::${LEVELS[severity]} file=${asProperty(file)},${place},title=${rule}::${asData(message)}\n`;
}

export class GithubReport {
  private readonly workspace = process.env.GITHUB_WORKSPACE || repositoryRoot('.') || '.';
  private readonly summaryFile = process.env.GITHUB_STEP_SUMMARY;
  private readonly annotated = new Map<string, number>();
  /** The findings past those that are shown: how many, and the lines that fit in the summary. */
  private readonly rest = { count: 0, bytes: 0, lines: [] as Buffer[] };

  /** Gives the next piece to print. */
  add({ file, findings = [] }: Outcome): string {
    const name = findings.length > 0 ? pathFrom(this.workspace, file) : file;
    return findings.map((finding) => this.place(name, finding)).join('');
  }

  finish(): string {
    const { rest, summaryFile } = this;
    if (!summaryFile || rest.count === 0) return '';
    const heading = `### Boxwright: ${count(rest.count, 'more finding')}\n\nGitHub shows only ${SHOWN} annotations of each level.`;
    const cut = rest.count - rest.lines.length;
    const closing = cut > 0 ? `\nAnd ${cut} more, in the step's log.\n` : '';
    try {
      // In a fence nothing is markup, and no line can close it, since each holds a line number.
      fs.appendFileSync(summaryFile, `\n${heading}\n\n\`\`\`text\n${rest.lines.join('')}\`\`\`\n${closing}`);
    } catch (error) {
      complain(`Cannot write the job summary: ${describeError(error)}`);
    }
    return '';
  }

  private place(file: string, finding: Reported): string {
    const level = LEVELS[finding.severity];
    const annotated = this.annotated.get(level) ?? 0;
    if (annotated < SHOWN || !this.summaryFile) {
      this.annotated.set(level, annotated + 1);
      return asAnnotation(file, finding);
    }
    const line = `${asLine(file, finding)}\n`;
    this.rest.count++;
    this.rest.bytes += Buffer.byteLength(line);
    if (this.rest.bytes < SUMMARY_BYTES) this.rest.lines.push(Buffer.from(line));
    return line;
  }
}
