import {
  type CancellationToken,
  CancellationTokenSource,
  type Diagnostic,
  DiagnosticSeverity,
  DocumentDiagnosticReportKind,
  Range,
  ResponseError,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isMarkdown } from '../../shared/host';
import { withoutUnfinished } from '../../shared/editing';
import { SOURCE } from '../convert';
import { STATUS, type Status } from '../protocol';
import { type Report, toDiagnostic, toReports } from '../reports';
import type { Session } from '../session';
import { isConfigFile } from '../settings/config-files';
import { type Treatment, languageOfDocument } from '../settings/workspace';

/** Long enough to fall between the keystrokes of a word, and short enough not to be seen. */
const DEBOUNCE_MS = 120;

/** Pushes diagnostics, or answers pulls. A client gets one or the other, since each fills a list of its own. */
export class Diagnostics {
  /** For each document whose check is waiting or under way, a function that calls it off. */
  private readonly pending = new Map<string, () => void>();

  constructor(private readonly session: Session) {
    const { connection, documents } = session;
    documents.onDidChangeContent(({ document }) => this.schedule(document));
    documents.onDidClose(({ document: { uri } }) => {
      this.pending.get(uri)?.();
      this.pending.delete(uri);
      if (this.pushesFor(uri))
        session.unawaited('clear diagnostics', connection.sendDiagnostics({ uri, diagnostics: [] }));
    });
    connection.languages.diagnostics.on(async ({ textDocument }, token) => {
      const current = await session.current(textDocument.uri, token);
      return {
        kind: DocumentDiagnosticReportKind.Full,
        items: current ? await this.diagnose(current.document, current.treatment, token) : [],
      };
    });
  }

  /** Checks every open document again. */
  refresh(): void {
    const { session } = this;
    if (session.client.pullsDiagnostics)
      session.unawaited('refresh diagnostics', session.connection.languages.diagnostics.refresh());
    else for (const document of session.documents.all()) this.schedule(document, 0);
  }

  schedule(document: TextDocument, delay = DEBOUNCE_MS): void {
    const { uri } = document;
    if (!this.pushesFor(uri)) return;
    this.pending.get(uri)?.();
    const source = new CancellationTokenSource();
    const push = async (): Promise<void> => {
      const treatment = await this.session.workspace.treatmentOf(document);
      // A later change, a change of settings or the closing of the document has taken over.
      if (source.token.isCancellationRequested) return;
      const diagnostics = await this.diagnose(document, treatment, source.token);
      this.pending.delete(uri);
      await this.session.connection.sendDiagnostics({ uri, version: document.version, diagnostics });
    };
    const unlessCancelled = (error: unknown): void => {
      if (!source.token.isCancellationRequested) throw error;
    };
    const timer = setTimeout(() => this.session.unawaited('send diagnostics', push().catch(unlessCancelled)), delay);
    this.pending.set(uri, () => {
      clearTimeout(timer);
      source.cancel();
    });
  }

  private pushesFor(uri: string): boolean {
    return !this.session.client.pullsDiagnostics && !isConfigFile(uri);
  }

  private async diagnose(
    document: TextDocument,
    treatment: Treatment,
    token: CancellationToken,
  ): Promise<Diagnostic[]> {
    let reports: readonly Report[] = [];
    try {
      if (treatment.state === 'checked' && treatment.diagnosed) {
        const { engine } = treatment;
        const text = document.getText();
        const findings = await this.session.inTurns(engine.checkPausably(text), token, document);
        reports = toReports(withoutUnfinished(findings, engine, text, this.session.typing.cursorsIn(document)));
      }
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      this.session.connection.console.error(
        `Could not check ${document.uri}: ${error instanceof Error ? error.stack : error}`,
      );
      treatment = { state: 'failed', message: 'Boxwright could not check this file. Its output has the details' };
    }
    this.sendStatus(document, treatment, reports);
    // A broken config file has the mark itself. Any other failure has no better place than the document.
    if (treatment.state === 'failed' && !treatment.config && isMarkdown(languageOfDocument(document))) {
      const { message } = treatment;
      return [{ range: Range.create(0, 0, 1, 0), severity: DiagnosticSeverity.Error, source: SOURCE, message }];
    }
    return reports.map((report) => toDiagnostic(document, report, this.session.options));
  }

  private sendStatus({ uri }: TextDocument, treatment: Treatment, reports: readonly Report[]): void {
    if (!this.session.options.isOwnClient) return;
    const others = reports.filter((report) => !report.some(({ kind }) => kind === 'repair'));
    const status: Status = {
      uri,
      state: treatment.state,
      message: treatment.state === 'checked' ? undefined : treatment.message,
      repairs: reports.length - others.length,
      suggestions: others.filter(
        ([{ kind, severity }]) => kind === 'suggestion' || (kind === 'notice' && severity !== 'hint'),
      ).length,
      config: treatment.config,
      flavor: treatment.state === 'checked' ? treatment.flavor : undefined,
    };
    this.session.unawaited('send the status', this.session.connection.sendNotification(STATUS, status));
  }
}
