// A broken config file is marked where it is broken, and not in each document that it governs.
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { touches } from '../../shared/host';
import { SOURCE, toRange, toSpan } from '../convert';
import type { Session } from '../session';
import { type ConfigFiles, isConfigFile } from '../settings/config-files';
import { type ConfigProblem, configProblems } from '../settings/config-problems';

const toDiagnostic = (document: TextDocument, problem: ConfigProblem): Diagnostic => ({
  range: toRange(document, problem),
  severity: DiagnosticSeverity.Error,
  source: SOURCE,
  message: problem.message,
});

/** These diagnostics are always pushed, since no client pulls for a file that is not open. */
export class ConfigMarks {
  /** The text in which each marked file's problems were found. */
  private readonly marked = new Map<string, string>();

  constructor(
    private readonly session: Session,
    private readonly configs: ConfigFiles,
  ) {
    const follow = ({ document: { uri } }: { document: TextDocument }): void => {
      if (isConfigFile(uri)) void this.mark(uri);
    };
    session.documents.onDidChangeContent(follow);
    session.documents.onDidClose(follow);
    configs.onBroken = (uri) => void this.mark(uri);
  }

  refresh(): void {
    for (const uri of this.marked.keys()) void this.mark(uri);
  }

  async quickFixes(uri: string, range: Range): Promise<CodeAction[]> {
    const document = await this.read(uri);
    const lines = toSpan(document, {
      start: { line: range.start.line, character: 0 },
      end: { line: range.end.line, character: Number.MAX_SAFE_INTEGER },
    });
    return configProblems(document.getText()).flatMap((problem) =>
      problem.meant !== undefined && touches(problem, lines)
        ? {
            title: `Change to ${problem.meant}`,
            kind: CodeActionKind.QuickFix,
            diagnostics: [toDiagnostic(document, problem)],
            isPreferred: true,
            edit: this.session.edit(document, [{ ...problem, text: problem.meant }]),
          }
        : [],
    );
  }

  /** The file as the editor has it or, if it is not open, as it is saved. */
  private async read(uri: string): Promise<TextDocument> {
    const saved = await this.configs.textOf(uri).catch(() => undefined);
    return this.session.documents.get(uri) ?? TextDocument.create(uri, 'jsonc', 0, saved ?? '');
  }

  private async mark(uri: string): Promise<void> {
    const document = await this.read(uri);
    const text = document.getText();
    if (this.marked.get(uri) === text) return;
    const diagnostics = configProblems(text).map((problem) => toDiagnostic(document, problem));
    if (diagnostics.length > 0) this.marked.set(uri, text);
    else if (!this.marked.delete(uri)) return;
    this.session.unawaited('mark the config file', this.session.connection.sendDiagnostics({ uri, diagnostics }));
  }
}
