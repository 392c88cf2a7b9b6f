// --json, printed a file at a time so that no run has to hold all its findings.
import type { Outcome } from '../job';
import { UNPRINTABLE, escapeUnit } from './terminal';

const indented = (value: unknown, margin: string): string =>
  JSON.stringify(value, null, 2).replace(UNPRINTABLE, (unit) => (unit === '\n' ? unit + margin : escapeUnit(unit)));

const OPENING = '{\n  "files": [';

/** The names of the counts are boxfix's, so that scripts written for it keep working. */
export class JsonReport {
  private readonly summary = {
    totalFiles: 0,
    filesWithFixes: 0,
    totalLinesFixed: 0,
    totalDiagramsFound: 0,
    totalFindings: 0,
  };

  /** Gives the next piece to print. */
  add({ file, status, remarks, findings = [], linesFixed = 0, counts }: Outcome): string {
    if (status === 'excluded') return '';
    const { summary } = this;
    const entry = {
      file,
      status,
      remarks,
      linesFixed,
      blocksProcessed: counts?.codeBlocks ?? 0,
      diagramsFound: counts?.diagrams ?? 0,
      findings: findings.map((finding) => ({ ...finding, excerpts: undefined, isApplied: undefined })),
    };
    summary.totalFiles++;
    summary.filesWithFixes += Number(status === 'changed');
    summary.totalLinesFixed += linesFixed;
    summary.totalDiagramsFound += entry.diagramsFound;
    summary.totalFindings += findings.length;
    return `${summary.totalFiles === 1 ? OPENING : ','}\n    ${indented(entry, '    ')}`;
  }

  finish(): string {
    return `${this.summary.totalFiles === 0 ? OPENING : '\n  '}],\n  "summary": ${indented(this.summary, '  ')}\n}\n`;
  }
}
