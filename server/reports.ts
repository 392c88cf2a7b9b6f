// Findings as a person should meet them: one row in the list for each drawing, under a squiggle that can be seen.
import { type Diagnostic, DiagnosticSeverity, type Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding, Severity } from '../shared/host';
import { count } from '../shared/text/plural';
import { SOURCE, toRange } from './convert';
import type { InitializationOptions } from './protocol';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** More places than this in one drawing tell a person nothing new. */
const MOST_RELATED = 50;
/** A squiggle under fewer characters than this is taken for a speck. */
const LEAST_SEEN = 3;

/** Findings that make one diagnostic. The first is the gravest, and speaks for the others. */
export type Report = readonly Finding[];

export const isDiagramFault = ({ rule, kind }: Finding): boolean => rule.startsWith('diagram-') && kind !== 'layout';

export function toReports(findings: readonly Finding[]): Report[] {
  const reports = new Map<Finding | string, Finding[]>();
  for (const finding of findings) {
    const { rule, extent } = finding;
    // Layout that was asked for is another matter than a fault, and each kind has its own fix.
    const key = rule.startsWith('diagram-') ? `${extent.start} ${isDiagramFault(finding) ? '' : rule}` : finding;
    const report = reports.get(key);
    if (report) report.push(finding);
    else reports.set(key, [finding]);
  }
  return Array.from(reports.values(), (report) =>
    report.sort((a, b) => SEVERITIES[a.severity] - SEVERITIES[b.severity]),
  );
}

/** A finding's own span or, if that is too short to be seen, the text of its line. */
function squiggleOf(document: TextDocument, finding: Finding): Range {
  const range = toRange(document, finding);
  if (finding.end - finding.start >= LEAST_SEEN || finding.severity === 'hint') return range;
  const { line, character } = range.start;
  const text = document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
  const end = { line, character: text.trimEnd().length };
  return {
    start: { line, character: Math.min(character, text.search(/[^\s>]|$/)) },
    end: range.end.line > line || range.end.character > end.character ? range.end : end,
  };
}

export function toDiagnostic(
  document: TextDocument,
  report: Report,
  { ruleLink, isOwnClient }: InitializationOptions,
): Diagnostic {
  const [first] = report;
  const { rule, message, severity } = first;
  const others = report.flatMap((finding) => [...(finding === first ? [] : [finding]), ...(finding.related ?? [])]);
  const isDrawing = rule.startsWith('diagram-');
  // VS Code's Problems panel gives each related place a row of its own.
  const related = isDrawing && isOwnClient ? [] : others.slice(0, MOST_RELATED);
  return {
    range: squiggleOf(document, first),
    severity: SEVERITIES[severity],
    code: rule,
    codeDescription: ruleLink === undefined ? undefined : { href: ruleLink.replace('{rule}', rule) },
    source: SOURCE,
    message: isDrawing && others.length > 0 ? `${message} (and ${count(others.length, 'more place')})` : message,
    relatedInformation: related.length
      ? related.map((remark) => ({
          location: { uri: document.uri, range: toRange(document, remark) },
          message: remark.message,
        }))
      : undefined,
  };
}
