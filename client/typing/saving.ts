// Format on save leaves unfinished work, and Format Document does not. VS Code asks for both in the same words, and
// announces a save only after its formatter has run. So where the two would differ, the formatter answers with nothing,
// and the edits follow when it is known which it was: in the save, if one is announced, and otherwise a moment later.
import {
  type Disposable,
  type ProviderResult,
  type Range,
  type TextDocument,
  TextDocumentSaveReason,
  type TextDocumentWillSaveEvent,
  type TextEdit,
  WorkspaceEdit,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { FormatParams } from '../../server/protocol';
import { ask } from '../server-link';
import type { Cursors } from './cursors';

/** The announcement is one message away, but other extensions may hear it first, and take their time. */
const ANNOUNCED_WITHIN_MS = 750;

interface Postponed {
  readonly ranges: readonly Range[] | undefined;
  readonly timer: ReturnType<typeof setTimeout>;
}

export class Saving implements Disposable {
  private readonly postponed = new Map<TextDocument, Postponed>();
  private readonly listening = workspace.onWillSaveTextDocument((event) => this.announced(event));

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly cursors: Cursors,
  ) {}

  dispose(): void {
    this.listening.dispose();
    for (const { timer } of this.postponed.values()) clearTimeout(timer);
  }

  /** Stands between VS Code and the server's formatter, which `formatAll` asks. */
  async format(
    document: TextDocument,
    ranges: readonly Range[] | undefined,
    formatAll: () => ProviderResult<TextEdit[]>,
  ): Promise<TextEdit[] | null | undefined> {
    const maySave =
      this.cursors.isTypingIn(document) && workspace.getConfiguration('editor', document).get('formatOnSave');
    if (!maySave || !(await ask(this.client, 'boxwright/saveDiffers', this.paramsOf(document, ranges))))
      return formatAll();
    const { version } = document;
    const edit = new WorkspaceEdit();
    edit.set(document.uri, (await formatAll()) ?? []);
    const timer = setTimeout(() => {
      this.postponed.delete(document);
      if (document.version === version && !document.isClosed) void workspace.applyEdit(edit);
    }, ANNOUNCED_WITHIN_MS);
    clearTimeout(this.postponed.get(document)?.timer);
    this.postponed.set(document, { ranges, timer });
    return [];
  }

  private announced(event: TextDocumentWillSaveEvent): void {
    const { document } = event;
    const postponed = this.postponed.get(document);
    // Autosave after a delay runs no formatter, so it cannot be what asked.
    if (!postponed || event.reason === TextDocumentSaveReason.AfterDelay) return;
    clearTimeout(postponed.timer);
    this.postponed.delete(document);
    const edits = ask(this.client, 'boxwright/formatForSave', this.paramsOf(document, postponed.ranges));
    event.waitUntil(edits.then((found) => this.client.protocol2CodeConverter.asTextEdits(found)));
  }

  private paramsOf({ uri }: TextDocument, ranges: readonly Range[] | undefined): FormatParams {
    const toServer = this.client.code2ProtocolConverter;
    return { uri: toServer.asUri(uri), ranges: ranges?.map((range) => toServer.asRange(range)) };
  }
}
