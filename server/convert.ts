// Between the engine's offsets and LSP's positions. Both count UTF-16 units.
import { type Diagnostic, DiagnosticSeverity, type Range, type TextEdit } from 'vscode-languageserver';
import type { Edit, Finding, Severity, Span } from '../shared/host';
import type { OpenDocument } from './open-document';

const SEVERITIES: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** More rows than this for one box tell a person nothing new. */
const MOST_RELATED = 50;

export const SOURCE = 'Boxwright';

const toRange = (document: OpenDocument, { start, end }: Span): Range => ({
  start: document.positionAt(start),
  end: document.positionAt(end),
});

export const toSpan = (document: OpenDocument, { start, end }: Range): Span => ({
  start: document.offsetAt(start),
  end: document.offsetAt(end),
});

/** A selection of whole lines ends at the start of the next one, which is not part of it. */
export function toSelection(document: OpenDocument, range: Range): Span {
  const { start, end } = toSpan(document, range);
  return { start, end: range.end.character === 0 && end > start ? end - 1 : end };
}

export const toTextEdits = (document: OpenDocument, edits: readonly Edit[]): TextEdit[] =>
  edits.map((edit) => ({ range: toRange(document, edit), newText: edit.text }));

export function toDiagnostic(document: OpenDocument, finding: Finding, ruleLink: string | undefined): Diagnostic {
  const { rule, message, severity, related } = finding;
  return {
    range: toRange(document, finding),
    severity: SEVERITIES[severity],
    code: rule,
    codeDescription: ruleLink === undefined ? undefined : { href: ruleLink.replace('{rule}', rule) },
    source: SOURCE,
    message,
    relatedInformation: related?.length
      ? related.slice(0, MOST_RELATED).map((remark) => ({
          location: { uri: document.uri, range: toRange(document, remark) },
          message: remark.message,
        }))
      : undefined,
  };
}
