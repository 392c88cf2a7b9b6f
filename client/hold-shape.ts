// Boxes that hold their shape. Typing is never intercepted, so no key can be lost: the wall is put back just after,
// in an edit that joins the keystroke's undo step and that VS Code refuses if another key came first.
import {
  type Disposable,
  type Position,
  type TextDocument,
  type TextDocumentChangeEvent,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { Composition } from './composition';
import { isSynced } from './languages';
import { ask } from './server-link';

const SETTING = 'boxwright.holdShape';
const WALL = /[|│┃║┆┇┊┋╎╏┐╗╮┓]|-\+/;

class ShapeKeeper implements Disposable {
  /** Where typing has ended on each line that has not been adjusted since. */
  private pending: { document: TextDocument; cursors: Map<number, Position> } | undefined;
  private adjusting = false;
  /** The changes that are being made, by which its change event is told from a keystroke's. */
  private ownEdit: readonly string[] | undefined;
  private readonly composition = new Composition(() => void this.adjust());
  private readonly listening = workspace.onDidChangeTextDocument((event) => this.changed(event));

  constructor(private readonly client: BaseLanguageClient) {}

  dispose(): void {
    this.composition.dispose();
    this.listening.dispose();
  }

  private changed({ document, contentChanges, reason }: TextDocumentChangeEvent): void {
    const editor = window.activeTextEditor;
    if (contentChanges.length === 0 || document !== editor?.document || !isSynced(document)) return;
    if (
      this.ownEdit &&
      contentChanges.every(({ range, text }) => this.ownEdit?.includes(keyOf(range.start, range.end, text)))
    )
      return;
    // Typing changes one place for each cursor, within a line. A formatter, an undo or a reload does otherwise.
    const isTyping =
      reason === undefined &&
      contentChanges.length <= editor.selections.length &&
      contentChanges.every(
        ({ range, text }) =>
          range.isSingleLine && !text.includes('\n') && WALL.test(document.lineAt(range.start.line).text),
      );
    // With no word from the input method, text that replaces other text or is not ASCII may be a composition.
    const mayBeComposing =
      !this.composition.isKnown &&
      contentChanges.some(({ text, rangeLength }) => /\P{ASCII}/u.test(text) || (text !== '' && rangeLength > 0));
    if (!isTyping || mayBeComposing || !workspace.getConfiguration(undefined, document).get(SETTING)) {
      this.pending = undefined;
      return;
    }
    if (this.pending?.document !== document) this.pending = { document, cursors: new Map() };
    for (const { range, text } of contentChanges)
      this.pending.cursors.set(range.start.line, range.start.translate(0, text.length));
    void this.adjust();
  }

  private async adjust(): Promise<void> {
    if (this.adjusting) return;
    this.adjusting = true;
    try {
      while (this.pending && !this.composition.active) await this.attempt(this.pending);
    } catch (error) {
      this.pending = undefined;
      this.client.outputChannel.warn(`Could not hold the shape of a box: ${error}`);
    } finally {
      this.adjusting = false;
      this.ownEdit = undefined;
    }
  }

  /** Leaves `pending` as it is only if the document has moved on, so that the next attempt sees the new text. */
  private async attempt(pending: NonNullable<ShapeKeeper['pending']>): Promise<void> {
    const { document, cursors } = pending;
    const { version } = document;
    const { code2ProtocolConverter: toServer, protocol2CodeConverter: fromServer } = this.client;
    const answer = await ask(this.client, 'boxwright/holdShape', {
      uri: toServer.asUri(document.uri),
      version,
      cursors: [...cursors.values()].map((cursor) => toServer.asPosition(cursor)),
    });
    if (this.pending !== pending || document.version !== version || this.composition.active) return;
    const editor = window.activeTextEditor;
    const edits = answer.map((edit) => fromServer.asTextEdit(edit));
    this.pending = undefined;
    if (edits.length === 0 || editor?.document !== document) return;
    this.ownEdit = edits.map(({ range, newText }) => keyOf(range.start, range.end, newText));
    const applied = await editor.edit(
      (builder) => edits.forEach(({ range, newText }) => builder.replace(range, newText)),
      { undoStopBefore: false, undoStopAfter: false },
    );
    this.ownEdit = undefined;
    // A key came first. Its change event has started a new `pending`, which takes over these lines.
    const next = this.pending as ShapeKeeper['pending'];
    if (!applied && next?.document === document) next.cursors = new Map([...cursors, ...next.cursors]);
  }
}

const keyOf = (start: Position, end: Position, text: string): string =>
  `${start.line}:${start.character}-${end.character}:${text}`;

/** Runs the keeper only while the setting is on somewhere, since it takes over the composition commands. */
export function holdShapes(client: BaseLanguageClient): Disposable[] {
  let keeper: ShapeKeeper | undefined;
  function follow(): void {
    const scopes = [undefined, ...(workspace.workspaceFolders ?? []).map(({ uri }) => uri)];
    if (scopes.some((scope) => workspace.getConfiguration(undefined, scope).get(SETTING)))
      keeper ??= new ShapeKeeper(client);
    else stop();
  }
  function stop(): void {
    keeper?.dispose();
    keeper = undefined;
  }
  follow();
  return [
    { dispose: stop },
    workspace.onDidChangeWorkspaceFolders(follow),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(SETTING) && follow()),
  ];
}
