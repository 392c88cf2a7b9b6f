// Acts on the keys of tables and boxes, and on typing in a box that holds its shape, in the order in which they came.
// The keys are bound only while the cursor is in a table or a box.
import {
  type Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextDocumentContentChangeEvent,
  type TextEditor,
  type TextEditorSelectionChangeEvent,
  TextEditorSelectionChangeKind,
  commands,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { cursorAfter } from '../../server/cursor';
import { DELETE_KEYS, isDelete, isTab, makesBox } from '../../server/keys';
import type { Input, Key } from '../../server/protocol';
import type { Change, TableKey } from '../../shared/editing';
import { Lines, type Span } from '../../shared/host';
import { ask, explain, toRange, toSpan, versionOf } from '../server-link';
import { Backlog } from './backlog';
import { sparingCloser } from './closers';
import type { Contexts } from './contexts';
import { takePastes } from './pasting';
import { untilSynced } from './synced';
import type { Writer } from './writer';

const LINE_BREAK = ['type', { source: 'keyboard', text: '\n' }] as const;
/** What each key does anywhere else. */
const USUAL: Record<TableKey, readonly [string, ...unknown[]]> = {
  next: ['tab'],
  previous: ['outdent'],
  enter: LINE_BREAK,
  newRow: LINE_BREAK,
};

/** The command with which the editor acts on a key or a paste by itself. A box command has none. */
function usualCommand(input: Input): readonly [string, ...unknown[]] | undefined {
  if (!('key' in input)) return ['paste', input];
  const { key } = input;
  return isDelete(key) ? [key] : typeof key === 'string' ? USUAL[key] : undefined;
}

/** Keys are played one by one, each as an undo step. With more than this waiting, the editor is behind, and all are played at once. */
const MOST_WAITING = 4;

export class Keys implements Disposable {
  private backlog: Backlog | undefined;
  /** The change that is on its way, where it leaves the cursor, and how many of the backlog's inputs it accounts for. */
  private playing: { readonly change: Change; readonly selection: Span; readonly count: number } | undefined;
  private pasting: Disposable | undefined;
  private working: Promise<void> | undefined;
  private readonly subscriptions = [
    // These are not among the commands in package.json. VS Code would hold back the first use of one that is, until it
    // had asked for the extension's activation, and the keys typed meanwhile would come before it.
    commands.registerCommand('boxwright.nextCell', () => this.press('next')),
    commands.registerCommand('boxwright.previousCell', () => this.press('previous')),
    commands.registerCommand('boxwright.newRow', (how?: { isEnter?: boolean }) =>
      this.press(how?.isEnter ? 'enter' : 'newRow'),
    ),
    ...DELETE_KEYS.map((key) => commands.registerCommand(`boxwright.${key}`, () => this.press(key))),
    workspace.onDidChangeTextDocument((event) => this.changed(event)),
    window.onDidChangeTextEditorSelection((event) => this.moved(event)),
  ];

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly writer: Writer,
    private readonly contexts: Contexts,
  ) {
    contexts.onBoxText = (isInside) => {
      if (isInside) return void (this.pasting ??= takePastes((text) => void this.enqueue({ text })));
      this.pasting?.dispose();
      this.pasting = undefined;
    };
  }

  /** Settles when every key so far has had its effect. */
  get idle(): Promise<void> {
    return this.working ?? Promise.resolve();
  }

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
    this.pasting?.dispose();
  }

  async press(key: Key): Promise<void> {
    const editor = window.activeTextEditor;
    if (!editor) return;
    const { document } = editor;
    // Someone who has bound the command to Enter themselves gets what Enter does.
    const work = this.enqueue({ key: key === 'newRow' && this.contexts.helpIn(document).isTabbing ? 'enter' : key });
    if (isTab(key)) this.contexts.startTabbing(document, this.writer.selections.of(editor).active.line);
    await work;
  }

  /** Takes in typing that may be in a box. `before` is the document's text without it, in which the selection still counts. */
  typed(editor: TextEditor, change: TextDocumentContentChangeEvent, before: string): void {
    const { document } = editor;
    // A backlog that is under way has heard of the change by itself.
    if (this.backlog?.document === document) return;
    const lines = new Lines(before);
    const { start, end } = this.writer.selections.of(editor);
    const [from, to] = [start, end].map(({ line, character }) => lines.start(line) + character);
    const backlog = new Backlog(document, { start: from, end: to }, this.contexts.helpIn(document), before);
    if (!backlog.follow(change)) return;
    this.backlog = backlog;
    void this.start();
  }

  private async enqueue(input: Input): Promise<void> {
    const editor = window.activeTextEditor;
    if (!editor) return;
    const { document } = editor;
    if (this.backlog?.document !== document)
      this.backlog = this.backlogAt(document, toSpan(document, this.writer.selections.of(editor)));
    this.backlog.add(input);
    await this.start();
  }

  private start(): Promise<void> {
    return (this.working ??= this.contexts.during(this.work()));
  }

  private backlogAt(document: TextDocument, selection: Span): Backlog {
    return new Backlog(document, selection, this.contexts.helpIn(document));
  }

  private changed(event: TextDocumentChangeEvent): void {
    const { document, contentChanges, reason } = event;
    const { backlog, playing } = this;
    if (contentChanges.length === 0 || backlog?.document !== document) return;
    const ours = this.writer.changeBehind(event);
    if (!ours) {
      if (reason !== undefined || !contentChanges.every((change) => backlog.follow(change))) this.backlog = undefined;
    } else if (ours === playing?.change) {
      const played = backlog.inputs.slice(0, playing.count);
      if (played.some((input) => 'key' in input && makesBox(input.key))) this.contexts.startHolding();
      this.backlog = this.leftAfter(backlog, playing.count, playing.selection);
    } else {
      // A command outside this queue has written something, so the keys that are waiting start from where it ended.
      const cursor = cursorAfter(ours.edits, backlog.cursor.end);
      const selection = ours.selection ?? { start: cursor, end: cursor };
      this.backlog = this.leftAfter({ document, inputs: backlog.withheld }, 0, selection);
    }
  }

  /** In a box, an arrow key or a click may come before the typing has been played, and more typing may follow it. */
  private moved({ textEditor, selections, kind }: TextEditorSelectionChangeEvent): void {
    const { Keyboard, Mouse } = TextEditorSelectionChangeKind;
    const { backlog } = this;
    if (backlog?.document !== textEditor.document || !backlog.help.isHolding) return;
    if (kind === Keyboard || kind === Mouse) backlog.followSelection(selections[0]);
  }

  /** The inputs after the first `count`, as a backlog that starts from where those left the selection. */
  private leftAfter(
    { document, inputs }: Pick<Backlog, 'document' | 'inputs'>,
    count: number,
    selection: Span,
  ): Backlog | undefined {
    if (inputs.length <= count) return undefined;
    const next = this.backlogAt(document, selection);
    for (const input of inputs.slice(count)) next.add(input);
    return next;
  }

  private async work(): Promise<void> {
    await untilSynced();
    while (this.backlog) {
      try {
        await this.attempt(this.backlog);
      } catch (error) {
        this.client.outputChannel.warn(`Could not act on a key: ${error}`);
        await this.giveUp().catch(() => undefined);
      }
    }
    this.working = undefined;
  }

  /** If another key changes the text before the answer can be written, the backlog stays, and the loop tries again. */
  private async attempt(backlog: Backlog): Promise<void> {
    const { document, inputs } = backlog;
    const editor = window.activeTextEditor;
    if (editor?.document !== document) return void (this.backlog = undefined);
    const asked = versionOf(this.client, document);
    const count = backlog.hasText || inputs.length > MOST_WAITING ? inputs.length : 1;
    const played = await ask(this.client, 'boxwright/keys', { ...asked, ...backlog.keystrokes(count) });
    // Until the window knows that Enter is ours, it would break the line over the cell that is about to be selected.
    await this.contexts.known;
    if (this.backlog !== backlog || document.version !== asked.version) return;
    // A key that came after the question, as Tab may after typing in a table, has yet to be asked about.
    if (played === 'usual' && backlog.hasText && inputs.length > count) return;
    if (played === null || played === 'usual') return this.giveUp();
    const { edits, selection, refusal } = played;
    if (refusal) explain(refusal);
    if (!selection) return void (this.backlog = this.leftAfter(backlog, count, backlog.cursor));
    if (edits.length === 0 && !backlog.hasText) return this.moveOnly(editor, backlog, selection, count);
    // With nothing to edit, the selected text is written over itself. Unlike a plain move, that is refused if a key comes first.
    const same = { ...selection, text: document.getText(toRange(document, selection)) };
    const whole = { edits: edits.length > 0 ? edits : [same], selection };
    this.playing = { change: sparingCloser(backlog, whole) ?? whole, selection, count };
    const isMade = await this.writer.write(editor, this.playing.change, backlog.hasText && backlog.help.isHolding);
    // `changed` has normally replaced the backlog by now. If the file is read-only, or VS Code has made the edit in a
    // form that `changeBehind` did not know, it has not, and trying again would never end.
    if (this.backlog === backlog && (isMade || document.version === asked.version)) this.backlog = undefined;
  }

  /** Moves the cursor and leaves the document clean. What is typed meanwhile stays in the backlog, to be put right. */
  private async moveOnly(editor: TextEditor, backlog: Backlog, selection: Span, count: number): Promise<void> {
    backlog.sentTo = toRange(editor.document, selection);
    await this.writer.write(editor, { edits: [], selection });
    // After a trip to the window, every key that came before the cursor moved has been heard of.
    await commands.executeCommand('noop');
    if (this.backlog === backlog && !backlog.hasText) this.backlog = this.leftAfter(backlog, count, selection);
  }

  /** Lets the keys and pastes that are waiting do what they do anywhere else. */
  private async giveUp(): Promise<void> {
    const usual = this.backlog?.withheld.map(usualCommand) ?? [];
    this.backlog = undefined;
    await Promise.all(usual.map((command) => command && commands.executeCommand(...command)));
  }
}
