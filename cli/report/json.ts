import type { Outcome } from '../job';
import { UNPRINTABLE, escapeUnit } from './terminal';

/** The names of the counts are boxfix's, so that scripts written for it keep working. */
export function asJson(outcomes: readonly Outcome[]): string {
  const files = outcomes
    .filter(({ status }) => status !== 'excluded')
    .map(({ file, status, remarks, findings = [], linesFixed = 0, counts }) => ({
      file,
      status,
      remarks,
      linesFixed,
      blocksProcessed: counts?.codeBlocks ?? 0,
      diagramsFound: counts?.diagrams ?? 0,
      findings: findings.map((finding) => ({ ...finding, excerpts: undefined })),
    }));
  const total = (of: (file: (typeof files)[number]) => number): number =>
    files.reduce((sum, file) => sum + of(file), 0);
  const summary = {
    totalFiles: files.length,
    filesWithFixes: total(({ status }) => Number(status === 'changed')),
    totalLinesFixed: total(({ linesFixed }) => linesFixed),
    totalDiagramsFound: total(({ diagramsFound }) => diagramsFound),
    totalFindings: total(({ findings }) => findings.length),
  };
  return `${JSON.stringify({ files, summary }, null, 2).replace(UNPRINTABLE, (unit) => (unit === '\n' ? unit : escapeUnit(unit)))}\n`;
}
