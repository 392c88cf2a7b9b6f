// Sends each of the workspace's files to the server, with progress that can be cancelled.
import { ProgressLocation, type TextDocument, type Uri, window, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { asPlainText } from '../../server/plain-text';
import type { Answer, TextParams } from '../../server/protocol';
import { count } from '../../shared/text/plural';
import { paramsOf, textParams } from '../server-link';
import { findFiles } from './find-files';

export const openDocument = (uri: Uri): TextDocument | undefined =>
  workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());

/** Reads UTF-8 directly, which is much quicker than opening a document. The editor decodes anything else. */
export async function readParams(client: BaseLanguageClient, uri: Uri): Promise<TextParams> {
  const open = openDocument(uri);
  if (open) return paramsOf(client, open);
  const text = new TextDecoder().decode(await workspace.fs.readFile(uri));
  if (text.includes('\ufffd') || text.includes('\0')) return paramsOf(client, await workspace.openTextDocument(uri));
  return textParams(client, uri, /\.txt$/i.test(uri.path) ? 'plaintext' : 'markdown', text);
}

export interface FileTally {
  readonly done: number;
  /** Each file that failed, with the cause. */
  readonly skipped: readonly string[];
}

/** Gives nothing if the person cancelled. After a file that fails, the others are still done. */
export async function eachFile<T>(
  client: BaseLanguageClient,
  title: string,
  request: (params: TextParams) => Promise<Answer<T>>,
  use: (uri: Uri, value: T) => Promise<void>,
): Promise<FileTally | undefined> {
  return window.withProgress(
    { location: ProgressLocation.Notification, title, cancellable: true },
    async (progress, token) => {
      const files = await findFiles(token);
      const tally = { done: 0, skipped: [] as string[] };
      for (const [index, uri] of files.entries()) {
        if (token.isCancellationRequested) return undefined;
        progress.report({ message: `${index + 1} of ${files.length}`, increment: 100 / files.length });
        try {
          const answer = await request(await readParams(client, uri));
          if ('value' in answer) {
            await use(uri, answer.value);
            tally.done++;
          } else if (answer.state === 'failed') throw new Error(answer.refusal);
        } catch (error) {
          const failure = `${workspace.asRelativePath(uri)}: ${error instanceof Error ? error.message : error}`;
          tally.skipped.push(failure);
          client.outputChannel.warn(failure);
        }
      }
      return token.isCancellationRequested ? undefined : tally;
    },
  );
}

/** Tells the outcome, such as `found no problems in 3 files`, but never as if it held for files that were skipped. */
export function tell(outcome: string, { done, skipped }: FileTally): void {
  const said = done > 0 ? `Boxwright ${outcome}.` : 'Boxwright checked no files.';
  if (skipped.length === 0) void window.showInformationMessage(said);
  else
    void window.showWarningMessage(asPlainText(`${said} It skipped ${count(skipped.length, 'file')}. ${skipped[0]}`));
}
