// Keeps the contexts that the keys and menus in package.json go by true to where the cursor is.
import {
  type Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  type TextEditor,
  commands,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import type { Help, Whereabouts } from '../../server/protocol';
import type { Region } from '../../shared/editing';
import { isProse, isSourceCode } from '../languages';
import { ask, versionOf } from '../server-link';
import type { Selections } from './selections';

/** Any side of a box, and any row of a line: it may be only a head, or `- - ->`. */
const DRAWN = /[|←-↓─-◿]|[-=.][+>]|[+<][-=.]|(?:^| )[v^:](?: |$)/;

/** Where boxes hold their shape. */
export interface Holding {
  isHolding(document: TextDocument): boolean;
  holdHere(): void;
}

export class Contexts implements Disposable {
  /** Settles when the window has heard of every context that was set. */
  known: Thenable<unknown> = Promise.resolve();
  onFirstBox: (() => void) | undefined;
  private readonly values = new Map<string, unknown>();
  /** The table in which Tab has been used since the cursor came into it, by one of its lines. */
  private readonly tabbedIn = new WeakMap<TextDocument, number>();
  private looks = 0;
  /** Where the last change to the active document ended. */
  private typedTo: number | undefined;
  private pauses = 0;
  private readonly subscriptions = [
    workspace.onDidChangeTextDocument((event) => this.changed(event)),
    window.onDidChangeTextEditorSelection(() => this.look()),
    window.onDidChangeActiveTextEditor(() => this.look()),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('boxwright') && this.look()),
    this.client.onDidChangeState(() => this.look()),
  ];

  constructor(
    private readonly client: BaseLanguageClient,
    private readonly selections: Selections,
    private readonly holding: () => Holding,
  ) {}

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  helpIn(document: TextDocument): Help {
    return { isTabbing: this.tabbedIn.has(document), isHolding: this.holding().isHolding(document) };
  }

  startTabbing(document: TextDocument, line: number): void {
    this.tabbedIn.set(document, line);
    this.set({ takesEnter: true });
  }

  startHolding(): void {
    this.holding().holdHere();
    this.set({ takesEnter: true, inBox: true });
  }

  /** Leaves the contexts as they are while keys are being acted on, since the cursor is not yet where they put it. */
  async during(work: Promise<void>): Promise<void> {
    this.pauses++;
    this.looks++;
    try {
      await work;
    } finally {
      this.pauses--;
      void this.look();
    }
  }

  async look(): Promise<void> {
    if (this.pauses > 0) return;
    const look = ++this.looks;
    const editor = window.activeTextEditor;
    const found = editor ? await this.whereabouts(editor).catch((): Whereabouts => ({})) : {};
    if (look !== this.looks || found === null) return;
    const { region } = found;
    const document = editor?.document;
    const isTabbing = document !== undefined && this.staysTabbing(document, region);
    const isHolding = document !== undefined && this.holding().isHolding(document);
    // Between a key and the adjustment that follows it, the box may be too crooked to be found.
    const isMidKey = isHolding && this.values.get('inBox') === true && this.isAtTyping(editor);
    const inBox = found.isInBox === true || (found.isInBox === false && isMidKey);
    const takesTab =
      region?.kind === 'table' && workspace.getConfiguration('boxwright', document).get('tableKeys') === true;
    const takesEnter = (takesTab && isTabbing) || (isHolding && (inBox || region?.kind === 'diagram'));
    this.set({ region: region?.kind ?? 'neither', inBox, onLine: found.isOnLine === true, takesTab, takesEnter });
  }

  private isAtTyping(editor: TextEditor | undefined): boolean {
    return editor?.document.offsetAt(this.selections.of(editor).active) === this.typedTo;
  }

  private changed({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (document !== window.activeTextEditor?.document || contentChanges.length === 0) return;
    this.typedTo = contentChanges[0].rangeOffset + contentChanges[0].text.length;
    // Deleting forwards moves no cursor, and may still make or unmake a table.
    if (contentChanges[0].text === '') void this.look();
  }

  private staysTabbing(document: TextDocument, region: Region | undefined): boolean {
    const line = this.tabbedIn.get(document);
    if (line === undefined) return false;
    const [first, last] = [region?.start, region?.end].map((offset) => document.positionAt(offset ?? 0).line);
    const stays = region?.kind === 'table' && first <= line && line <= last;
    if (stays) this.tabbedIn.set(document, first);
    else this.tabbedIn.delete(document);
    return stays;
  }

  private async whereabouts(editor: TextEditor): Promise<Whereabouts | null> {
    const { document } = editor;
    const selection = this.selections.of(editor);
    if (!(isProse(document) || isSourceCode(document)) || !this.client.isRunning()) return {};
    if (!selection.isSingleLine || !DRAWN.test(document.lineAt(selection.active).text)) return {};
    const offset = document.offsetAt(selection.active);
    return ask(this.client, 'boxwright/whereabouts', { ...versionOf(this.client, document), offset });
  }

  private set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      if (this.values.get(name) !== value)
        this.known = commands.executeCommand('setContext', `boxwright.${name}`, value);
      this.values.set(name, value);
    }
    if (!values.inBox) return;
    this.onFirstBox?.();
    this.onFirstBox = undefined;
  }
}
