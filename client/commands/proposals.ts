// Changes that are shown in a diff editor before they are made.
import {
  type Disposable,
  Range,
  type Tab,
  TabInputTextDiff,
  type TextDocument,
  type TextDocumentContentProvider,
  type TextEdit,
  Uri,
  WorkspaceEdit,
  commands,
  window,
  workspace,
} from 'vscode';
import { applyEdits } from '../../shared/host';
import { toSpan } from '../server-link';

export const SCHEME = 'boxwright-preview';

export interface Proposal {
  readonly uri: Uri;
  /** The text for which the edits are. */
  readonly before: string;
  readonly edits: readonly TextEdit[];
  /** A read-only document that holds the result. */
  readonly result: Uri;
}

export const tabs = (): Tab[] => window.tabGroups.all.flatMap((group) => group.tabs);

export class Proposals implements TextDocumentContentProvider, Disposable {
  private readonly shown = new Map<string, Proposal & { readonly after: string }>();
  private made = 0;
  private readonly subscriptions = [
    workspace.registerTextDocumentContentProvider(SCHEME, this),
    window.tabGroups.onDidChangeTabs(({ closed }) => {
      const open = new Set(tabs().map((tab) => this.proposalIn(tab)));
      for (const proposal of closed.map((tab) => this.proposalIn(tab)))
        if (proposal && !open.has(proposal)) this.forget(proposal);
    }),
  ];

  dispose(): void {
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  provideTextDocumentContent({ query }: Uri): string | undefined {
    return this.shown.get(query)?.after;
  }

  propose(document: TextDocument, edits: readonly TextEdit[]): Proposal {
    const { uri } = document;
    const before = document.getText();
    const after = applyEdits(
      before,
      edits.map(({ range, newText }) => ({ ...toSpan(document, range), text: newText })),
    );
    const path = uri.path.startsWith('/') ? uri.path.replace(/^\/+/, '/') : `/${uri.path}`;
    const result = Uri.from({ scheme: SCHEME, path, query: String(++this.made) });
    const proposal = { uri, before, edits, result, after };
    this.shown.set(result.query, proposal);
    return proposal;
  }

  forget({ result }: Proposal): void {
    this.shown.delete(result.query);
  }

  /** Opens a diff editor, with an Apply button in its title bar. `outcome` names its right side. */
  async show(document: TextDocument, edits: readonly TextEdit[], outcome: string): Promise<void> {
    const { uri, result } = this.propose(document, edits);
    const selection = new Range(edits[0].range.start, edits[0].range.start);
    await commands.executeCommand('vscode.diff', uri, result, `${uri.path.split('/').at(-1)} ↔ ${outcome}`, {
      selection,
    });
  }

  /** The Apply button passes the right side of its diff. From the palette, it is the active diff. */
  async applyShown(result?: Uri): Promise<void> {
    const { activeTab } = window.tabGroups.activeTabGroup;
    const proposal = result?.scheme === SCHEME ? this.shown.get(result.query) : activeTab && this.proposalIn(activeTab);
    if (!proposal || !(await this.apply([proposal]))) return;
    // Opened first: closing the last editor of a changed document would ask whether to save it.
    await window.showTextDocument(proposal.uri, { preview: false });
    await window.tabGroups.close(tabs().filter((tab) => this.proposalIn(tab) === proposal));
  }

  /** Makes all the changes as one edit, or none of them, and then says why. */
  async apply(proposals: readonly Proposal[]): Promise<boolean> {
    const documents = await Promise.all(proposals.map(({ uri }) => workspace.openTextDocument(uri)));
    const isStale = documents.some((document, at) => document.getText() !== proposals[at].before);
    const edit = new WorkspaceEdit();
    for (const { uri, edits } of proposals) edit.set(uri, edits);
    if (!isStale && (await workspace.applyEdit(edit))) return true;
    const cause = isStale ? 'the text has changed since the preview was made' : 'a file could not be edited';
    void window.showWarningMessage(`Boxwright changed nothing, because ${cause}.`);
    return false;
  }

  private proposalIn({ input }: Tab): Proposal | undefined {
    return input instanceof TabInputTextDiff && input.modified.scheme === SCHEME
      ? this.shown.get(input.modified.query)
      : undefined;
  }
}
