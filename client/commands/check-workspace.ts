import { type Diagnostic, DiagnosticSeverity, type Disposable, type Uri, commands, languages, workspace } from 'vscode';
import type { BaseLanguageClient, Diagnostic as Found } from 'vscode-languageclient';
import { count } from '../../shared/text/plural';
import { ask } from '../server-link';
import { eachFile, openDocument, readParams, tell } from './each-file';

/** Check Workspace. It keeps the problems of files that are not open; the server reports on those that are. */
export class WorkspaceCheck implements Disposable {
  private readonly problems = languages.createDiagnosticCollection('boxwright-workspace');
  private readonly checked = new Set<string>();
  private readonly subscriptions = [
    this.problems,
    workspace.onDidOpenTextDocument(({ uri }) => this.problems.delete(uri)),
    workspace.onDidCloseTextDocument(({ uri }) => this.checked.has(uri.toString()) && this.checkAgain(uri)),
  ];

  constructor(private readonly client: BaseLanguageClient) {}

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  async run(): Promise<void> {
    this.problems.clear();
    this.checked.clear();
    let [problems, files] = [0, 0];
    const tally = await eachFile(
      this.client,
      'Boxwright: checking',
      (params) => ask(this.client, 'boxwright/check', params),
      async (uri, found) => {
        const { length } = await this.keep(uri, found);
        problems += length;
        files += Number(length > 0);
      },
    );
    if (!tally) return;
    if (problems > 0 || tally.skipped.length > 0) await commands.executeCommand('workbench.panel.markers.view.focus');
    if (problems > 0) tell(`found ${count(problems, 'problem')} in ${count(files, 'file')}`, tally);
    else tell(`found no problems in ${count(tally.done, 'file')}`, tally);
  }

  private async keep(uri: Uri, found: Found[]): Promise<Diagnostic[]> {
    const all = await this.client.protocol2CodeConverter.asDiagnostics(found);
    // The Problems panel does not list hints.
    const listed = all.filter(({ severity }) => severity !== DiagnosticSeverity.Hint);
    this.checked.add(uri.toString());
    if (!openDocument(uri)) this.problems.set(uri, listed);
    return listed;
  }

  /** The file may have been saved, or its changes dropped, so only what is on disk can tell. */
  private async checkAgain(uri: Uri): Promise<void> {
    try {
      const answer = await ask(this.client, 'boxwright/check', await readParams(this.client, uri));
      if ('value' in answer) await this.keep(uri, answer.value);
    } catch {
      // It was closed because it was deleted or renamed.
      this.checked.delete(uri.toString());
    }
  }
}
