// Typing in boxes at several cursors at once. It is not played again as keys are: the rows are straightened afterwards.
import { type Position, type TextDocument, type TextDocumentChangeEvent, window } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Edit } from '../../shared/host';
import { ask, versionOf } from '../server-link';
import { untilSynced } from './synced';
import type { Writer } from './writer';

/** Where typing has ended on each line that has not been straightened since. */
interface TypedLines {
  readonly document: TextDocument;
  readonly cursors: Map<number, Position>;
}

/** An insertion at a cursor would push it along. This replaces the character after it too, so the cursor stays. */
function behindCursors(edit: Edit, cursors: readonly number[], text: string): Edit {
  if (edit.start < edit.end || !cursors.includes(edit.start)) return edit;
  const [next = ''] = text.slice(edit.end, edit.end + 2);
  return { ...edit, end: edit.end + next.length, text: edit.text + next };
}

export class SeveralCursors {
  private pending: TypedLines | undefined;
  private isWorking = false;

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly writer: Writer,
  ) {}

  typed({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (contentChanges.some(({ range, text }) => !range.isSingleLine || text.includes('\n'))) return this.forget();
    if (this.pending?.document !== document) this.pending = { document, cursors: new Map() };
    for (const { range, text } of contentChanges)
      this.pending.cursors.set(range.start.line, range.start.translate(0, text.length));
    if (!this.isWorking) void this.work();
  }

  forget(): void {
    this.pending = undefined;
  }

  private async work(): Promise<void> {
    this.isWorking = true;
    try {
      await untilSynced();
      while (this.pending) await this.attempt(this.pending);
    } catch (error) {
      this.forget();
      this.client.outputChannel.warn(`Could not hold the shape of a box: ${error}`);
    } finally {
      this.isWorking = false;
    }
  }

  /** If another key comes before the answer can be written, `pending` stays set, and the loop tries again. */
  private async attempt(pending: TypedLines): Promise<void> {
    const { document } = pending;
    const asked = versionOf(this.client, document);
    const cursors = Array.from(pending.cursors.values(), (cursor) => document.offsetAt(cursor));
    const found = (await ask(this.client, 'boxwright/holdShape', { ...asked, cursors })) ?? [];
    if (this.pending !== pending || document.version !== asked.version) return;
    const editor = window.activeTextEditor;
    const edits = found.map((edit) => behindCursors(edit, cursors, document.getText()));
    if (editor?.document === document) await this.writer.write(editor, { edits }, true);
    if (document.version === asked.version) this.forget();
  }
}
