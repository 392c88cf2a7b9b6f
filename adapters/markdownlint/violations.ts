// What to report, and with which fixes. A markdownlint fix holds one line, and hosts apply any of them without the
// others: as a quick fix, or where a comment disables a line. So a fix is given only if it is sound on its own.
import { type Engine, type Finding, type Fix, Lines, RULES, type Subject, touches } from '../../shared/host';
import { type LineFix, lineFixesOf } from './line-fixes';
import { besideMd060 } from './md060';

export interface Violation {
  readonly finding: Finding;
  /** From 0. */
  readonly line: number;
  readonly fix?: LineFix;
  /** True where there is a repair, but markdownlint cannot be given it. */
  readonly needsCommand?: boolean;
}

export const subjectOf = ({ rule }: Finding): Subject | undefined => RULES.find(({ id }) => id === rule)?.subject;

const linesReported = (lines: Lines, finding: Finding): number[] =>
  [finding, ...(finding.related ?? [])].map(({ start }) => lines.lineOf(start));

/** The lines on which a fix changes more than spaces. */
const redrawnBy = ({ edits }: Fix, lines: Lines): Set<number> =>
  new Set(
    edits.flatMap(({ start, end, text }) =>
      /\S/.test(text + lines.text.slice(start, end)) ? lines.lineOf(start) : [],
    ),
  );

/**
 * The padding of a table does not render. In a drawing, a row that is itself out of line can go back alone, unless
 * several edges change: then there is nothing yet to go back to.
 */
function standAlone(fixes: readonly LineFix[], findings: readonly Finding[], lines: Lines): boolean {
  if (fixes.length === 1 || findings[0].rule === 'table-align') return true;
  const faulty = new Set(findings.flatMap((finding) => linesReported(lines, finding)));
  const isRepair = findings.every((finding) => subjectOf(finding) === 'diagrams' && finding.kind === 'repair');
  return isRepair && redrawnBy(findings[0].fixes[0], lines).size < 2 && fixes.every(({ line }) => faulty.has(line));
}

/** The findings of each fix. Repairs come before layout, which may wait for the next run. */
function byFix(findings: readonly Finding[]): Map<Fix, Finding[]> {
  const groups = new Map<Fix, Finding[]>();
  const rank = ({ kind }: Finding): number => Number(kind === 'layout');
  for (const finding of [...findings].sort((a, b) => rank(a) - rank(b)))
    groups.set(finding.fixes[0], [...(groups.get(finding.fixes[0]) ?? []), finding]);
  return groups;
}

/** `givesWay` is for a markdownlint whose own rule MD060 fixes tables. */
export function violationsIn(text: string, engine: Engine, givesWay = false): Violation[] {
  const lines = new Lines(text);
  const findings = engine.check(text);
  const { edits, unsettled } = engine.format(text);
  const unfixed = (finding: Finding, needsCommand?: boolean): Violation => ({
    finding,
    line: lines.lineOf(finding.start),
    needsCommand,
  });
  const left = [...findings, ...unsettled].filter(
    (finding) => !engine.applies(finding) && ['warning', 'error'].includes(finding.severity),
  );

  const taken = new Set<number>();
  const repairable = [...byFix(findings.filter((finding) => engine.applies(finding)))].flatMap(([fix, cured]) => {
    // Formatting may leave it after all, as when the repair of a fence shows it to be code.
    if (!edits.some((edit) => touches(edit, cured[0].extent))) return [];
    let fixes = lineFixesOf(lines, fix.edits);
    if (givesWay && cured[0].rule === 'table-align') {
      fixes = besideMd060(lines, fixes);
      if (fixes.length === 0) return [];
    }
    const free = standAlone(fixes, cured, lines) ? fixes.filter(({ line }) => !taken.has(line)) : [];
    if (free.length === 0) return cured.map((finding) => unfixed(finding, true));
    return free.map((one): Violation => {
      taken.add(one.line);
      const finding = cured.find((other) => linesReported(lines, other).includes(one.line)) ?? cured[0];
      return { finding, line: one.line, fix: one };
    });
  });
  return [...left.map((finding) => unfixed(finding)), ...repairable];
}
