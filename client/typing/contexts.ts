// The keys and menus in package.json are switched on by contexts such as `boxwright.inBox`. This sets them as the cursor moves.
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
  /** Told each time that it is known whether the cursor is in the text of a box that holds its shape. */
  onBoxText: ((isInside: boolean) => void) | undefined;
  private readonly values = new Map<string, unknown>();
  /** A line of the table in which Tab has been used. The entry goes when the cursor leaves that table. */
  private readonly tabbedIn = new WeakMap<TextDocument, number>();
  /** Counts the questions to the server, so that the answer to any but the latest is dropped. */
  private looks = 0;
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
    this.set({ takesEnter: true, takesDelete: true, inBox: true });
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
    // Between a typed letter and the redrawing, the box is too crooked for its commands to find, but its text is known.
    const inBox = found.isInBox === true || (found.isInBoxText === true && this.values.get('inBox') === true);
    const takesTab =
      region?.kind === 'table' && workspace.getConfiguration('boxwright', document).get('tableKeys') === true;
    const takesEnter =
      (takesTab && isTabbing) || (isHolding && (inBox || found.isInBoxText === true || region?.kind === 'diagram'));
    this.set({
      region: region?.kind ?? 'neither',
      inBox,
      onLine: found.isOnLine === true,
      takesTab,
      takesEnter,
      takesDelete: found.isInBoxText === true,
    });
  }

  private changed({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (document !== window.activeTextEditor?.document || contentChanges.length === 0) return;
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
    const isHolding = this.holding().isHolding(document);
    return ask(this.client, 'boxwright/whereabouts', { ...versionOf(this.client, document), offset, isHolding });
  }

  private set(values: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(values)) {
      if (this.values.get(name) !== value)
        this.known = commands.executeCommand('setContext', `boxwright.${name}`, value);
      this.values.set(name, value);
    }
    if ('takesDelete' in values) this.onBoxText?.(values.takesDelete === true);
    if (!values.inBox) return;
    this.onFirstBox?.();
    this.onFirstBox = undefined;
  }
}
