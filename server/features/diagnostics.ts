import { type Diagnostic, DiagnosticSeverity, DocumentDiagnosticReportKind, Range } from 'vscode-languageserver';
import type { Finding } from '../../shared/host';
import { SOURCE, toDiagnostic } from '../convert';
import type { OpenDocument } from '../open-document';
import { STATUS, type Status } from '../protocol';
import type { Session } from '../session';
import type { Treatment } from '../settings/workspace';

/** Long enough to fall between the keystrokes of a word, and short enough not to be seen. */
const DEBOUNCE_MS = 120;

/** Pushes diagnostics, or answers pulls. A client gets one or the other, since each fills a list of its own. */
export class Diagnostics {
  mode: 'push' | 'pull' = 'push';
  canRefresh = false;
  private readonly timers = new Map<string, ReturnType<typeof setTimeout>>();

  constructor(private readonly session: Session) {
    const { connection, documents } = session;
    documents.onDidChangeContent(({ document }) => this.schedule(document, DEBOUNCE_MS));
    documents.onDidClose(({ document: { uri } }) => {
      clearTimeout(this.timers.get(uri));
      this.timers.delete(uri);
      if (this.mode === 'push') void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.languages.diagnostics.on(async ({ textDocument }, token) => {
      const current = await session.current(textDocument.uri, token);
      return {
        kind: DocumentDiagnosticReportKind.Full,
        items: current ? this.diagnose(current.document, current.treatment) : [],
      };
    });
  }

  /** Checks every open document again. */
  refresh(): void {
    if (this.mode === 'push') for (const document of this.session.documents.all()) this.schedule(document, 0);
    else if (this.canRefresh) void this.session.connection.languages.diagnostics.refresh();
  }

  private schedule(document: OpenDocument, delay: number): void {
    if (this.mode !== 'push') return;
    clearTimeout(this.timers.get(document.uri));
    const timer = setTimeout(async () => {
      const treatment = await this.session.workspace.treatmentOf(document);
      // A later change, a change of settings or the closing of the document has taken over.
      if (this.timers.get(document.uri) !== timer) return;
      this.timers.delete(document.uri);
      void this.session.connection.sendDiagnostics({
        uri: document.uri,
        version: document.version,
        diagnostics: this.diagnose(document, treatment),
      });
    }, delay);
    this.timers.set(document.uri, timer);
  }

  private diagnose(document: OpenDocument, treatment: Treatment): Diagnostic[] {
    let findings: readonly Finding[] = [];
    try {
      if (treatment.state === 'checked' && treatment.diagnosed) findings = treatment.engine.check(document.text);
    } catch (error) {
      this.session.connection.console.error(
        `Could not check ${document.uri}: ${error instanceof Error ? error.stack : error}`,
      );
      treatment = { state: 'failed', message: 'Boxwright could not check this file. Its output has the details' };
    }
    this.sendStatus(document, treatment, findings);
    if (treatment.state === 'failed' && document.languageId !== 'plaintext') {
      return [
        {
          range: Range.create(0, 0, 0, 1),
          severity: DiagnosticSeverity.Error,
          source: SOURCE,
          message: treatment.message,
        },
      ];
    }
    return findings.map((finding) => toDiagnostic(document, finding, this.session.options.ruleLink));
  }

  private sendStatus({ uri }: OpenDocument, treatment: Treatment, findings: readonly Finding[]): void {
    if (!this.session.options.isOwnClient) return;
    const status: Status = {
      uri,
      state: treatment.state,
      message: treatment.state === 'checked' ? undefined : treatment.message,
      repairs: findings.filter(({ kind }) => kind === 'repair').length,
      suggestions: findings.filter(
        ({ kind, severity }) => kind === 'suggestion' || (kind === 'notice' && severity !== 'hint'),
      ).length,
      config: treatment.config,
    };
    void this.session.connection.sendNotification(STATUS, status);
  }
}
