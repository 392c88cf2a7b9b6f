import {
  DiagnosticSeverity,
  type Disposable,
  ProgressLocation,
  type TextDocument,
  type Uri,
  WorkspaceEdit,
  commands,
  languages,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Answer, TextParams } from '../../server/protocol';
import { count } from '../../shared/text/plural';
import { ask, asPlainText, paramsOf, textParams } from '../server-link';
import { repairsFor } from './document';
import { findFiles } from './find-files';

const openDocument = (uri: Uri): TextDocument | undefined =>
  workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());

/** Check Workspace and Repair Workspace. */
export class WorkspaceCommands implements Disposable {
  /** For files that are not open. The server reports on those that are. */
  private readonly problems = languages.createDiagnosticCollection('boxwright-workspace');
  private readonly opening = workspace.onDidOpenTextDocument(({ uri }) => this.problems.delete(uri));

  constructor(private readonly client: BaseLanguageClient) {}

  async check(): Promise<void> {
    this.problems.clear();
    let [problems, files] = [0, 0];
    const finished = await this.eachFile(
      'Boxwright: checking',
      (params) => ask(this.client, 'boxwright/check', params),
      async (uri, found) => {
        // The Problems panel does not list hints.
        const diagnostics = (await this.client.protocol2CodeConverter.asDiagnostics(found)).filter(
          ({ severity }) => severity !== DiagnosticSeverity.Hint,
        );
        problems += diagnostics.length;
        files += Number(diagnostics.length > 0);
        if (!openDocument(uri)) this.problems.set(uri, diagnostics);
      },
    );
    if (!finished) return;
    if (problems > 0) await commands.executeCommand('workbench.panel.markers.view.focus');
    void window.showInformationMessage(
      `Boxwright found ${problems === 0 ? 'no problems' : `${count(problems, 'problem')} in ${count(files, 'file')}`}.`,
    );
  }

  async repair(): Promise<void> {
    const edit = new WorkspaceEdit();
    const versions = new Map<TextDocument, number>();
    const finished = await this.eachFile(
      'Boxwright: repairing',
      (params) => ask(this.client, 'boxwright/repair', params),
      async (uri, found) => {
        if (found.length === 0) return;
        // The edits have to fit the text as the editor reads it, with its line endings made even.
        const document = await workspace.openTextDocument(uri);
        const edits = (await repairsFor(this.client, document)) ?? [];
        if (edits.length > 0) versions.set(document, document.version);
        edit.set(uri, edits);
      },
    );
    if (!finished) return;
    const isStale = [...versions].some(([document, version]) => document.version !== version);
    if (isStale || (versions.size > 0 && !(await workspace.applyEdit(edit)))) {
      void window.showWarningMessage('Boxwright repaired nothing, because a file changed meanwhile or is read-only.');
    } else {
      void window.showInformationMessage(
        versions.size === 0
          ? 'Boxwright found nothing to repair.'
          : `Boxwright repaired ${count(versions.size, 'file')}. One undo reverts them all.`,
      );
    }
  }

  dispose(): void {
    this.problems.dispose();
    this.opening.dispose();
  }

  /** Gives false if the person cancelled. A file that fails is named, and the others are still done. */
  private async eachFile<T>(
    title: string,
    request: (params: TextParams) => Promise<Answer<T>>,
    use: (uri: Uri, value: T) => Promise<void>,
  ): Promise<boolean> {
    return window.withProgress(
      { location: ProgressLocation.Notification, title, cancellable: true },
      async (progress, token) => {
        const files = await findFiles(token);
        const failures: string[] = [];
        for (const [index, uri] of files.entries()) {
          if (token.isCancellationRequested) return false;
          progress.report({ message: `${index + 1} of ${files.length}`, increment: 100 / files.length });
          try {
            const answer = await request(await this.read(uri));
            if ('value' in answer) await use(uri, answer.value);
            else if (answer.state === 'failed') throw new Error(answer.refusal);
          } catch (error) {
            failures.push(`${workspace.asRelativePath(uri)}: ${error instanceof Error ? error.message : error}`);
            this.client.outputChannel.warn(failures[failures.length - 1]);
          }
        }
        if (failures.length > 0)
          void window.showWarningMessage(
            asPlainText(`Boxwright skipped ${count(failures.length, 'file')}. ${failures[0]}`),
          );
        return !token.isCancellationRequested;
      },
    );
  }

  /** Reads UTF-8 directly, which is much quicker than opening a document. The editor decodes anything else. */
  private async read(uri: Uri): Promise<TextParams> {
    const open = openDocument(uri);
    if (open) return paramsOf(this.client, open);
    const text = new TextDecoder().decode(await workspace.fs.readFile(uri));
    if (text.includes('\ufffd') || text.includes('\0'))
      return paramsOf(this.client, await workspace.openTextDocument(uri));
    return textParams(this.client, uri, /\.txt$/i.test(uri.path) ? 'plaintext' : 'markdown', text);
  }
}
