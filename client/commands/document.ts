import { type Position, type TextDocument, type TextEdit, WorkspaceEdit, window, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { ask, paramsOf, valueOrExplain } from '../server-link';
import type { Proposals } from './proposals';

const REMARK_MS = 4000;

export const remark = (text: string): void => void window.setStatusBarMessage(`Boxwright: ${text}`, REMARK_MS);

/** The repairs for a document as it is now. If it changes while the server works, the server is asked again. */
export async function repairsFor(
  client: BaseLanguageClient,
  document: TextDocument,
  position?: Position,
): Promise<TextEdit[] | undefined> {
  for (;;) {
    const { version } = document;
    const answer = await ask(client, 'boxwright/repair', {
      ...paramsOf(client, document),
      position: position && client.code2ProtocolConverter.asPosition(position),
    });
    const edits = valueOrExplain(answer)?.map((edit) => client.protocol2CodeConverter.asTextEdit(edit));
    if (document.version === version || !edits) return edits;
  }
}

/** Repairs the active document or, with `atCursor`, only the diagram under its cursor. */
export async function repairActive(client: BaseLanguageClient, atCursor: boolean): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return remark('open a document first');
  const edits = await repairsFor(client, editor.document, atCursor ? editor.selection.active : undefined);
  if (!edits) return;
  if (edits.length === 0) return remark(atCursor ? 'no crooked diagram at the cursor' : 'nothing to repair');
  const edit = new WorkspaceEdit();
  edit.set(editor.document.uri, edits);
  if (!(await workspace.applyEdit(edit)))
    void window.showWarningMessage('Boxwright: the document could not be edited. It may be read-only.');
}

export async function previewRepairs(client: BaseLanguageClient, proposals: Proposals): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) return remark('open a document first');
  const edits = await repairsFor(client, document);
  if (!edits) return;
  if (edits.length === 0) return remark('nothing to repair');
  await proposals.show(document, edits, 'repaired');
}
