import {
  type Position,
  type TextDocument,
  type TextEdit,
  type TextEditor,
  WorkspaceEdit,
  window,
  workspace,
} from 'vscode';
import type { BaseLanguageClient, TextEdit as ProtocolEdit } from 'vscode-languageclient';
import type { Answer, TextParams } from '../../server/protocol';
import { ask, paramsOf, valueOrExplain } from '../server-link';
import type { Proposals } from './proposals';

const REMARK_MS = 4000;

export const remark = (text: string): void => void window.setStatusBarMessage(`Boxwright: ${text}`, REMARK_MS);

/** The edits that a request gives for a document as it is now. If it changes meanwhile, the request is made again. */
async function currentEdits(
  client: BaseLanguageClient,
  document: TextDocument,
  request: (params: TextParams) => Promise<Answer<ProtocolEdit[]>>,
): Promise<TextEdit[] | undefined> {
  for (;;) {
    const { version } = document;
    const answer = await request(paramsOf(client, document));
    const edits = valueOrExplain(answer)?.map((edit) => client.protocol2CodeConverter.asTextEdit(edit));
    if (document.version === version || !edits) return edits;
  }
}

/** The repairs for a document or, with a position, for the diagram there. */
export const repairsFor = (
  client: BaseLanguageClient,
  document: TextDocument,
  at?: Position,
): Promise<TextEdit[] | undefined> =>
  currentEdits(client, document, (params) =>
    ask(client, 'boxwright/repair', { ...params, position: at && client.code2ProtocolConverter.asPosition(at) }),
  );

/** Makes some edits in the active document. `ifNone` is the remark for when there are none to make. */
async function editActive(
  editsFor: (editor: TextEditor) => Promise<TextEdit[] | undefined>,
  ifNone: string,
): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor) return remark('open a document first');
  const edits = await editsFor(editor);
  if (!edits) return;
  if (edits.length === 0) return remark(ifNone);
  const edit = new WorkspaceEdit();
  edit.set(editor.document.uri, edits);
  if (!(await workspace.applyEdit(edit)))
    void window.showWarningMessage('Boxwright: the document could not be edited. It may be read-only.');
}

/** Repairs the active document or, with `atCursor`, only the diagram under its cursor. */
export const repairActive = (client: BaseLanguageClient, atCursor: boolean): Promise<void> =>
  editActive(
    ({ document, selection }) => repairsFor(client, document, atCursor ? selection.active : undefined),
    atCursor ? 'no crooked diagram at the cursor' : 'nothing to repair',
  );

export const realignActiveNotes = (client: BaseLanguageClient): Promise<void> =>
  editActive(({ document, selection }) => {
    const position = client.code2ProtocolConverter.asPosition(selection.active);
    return currentEdits(client, document, (params) => ask(client, 'boxwright/realignNotes', { ...params, position }));
  }, 'no notes at the cursor are out of line');

export async function previewRepairs(client: BaseLanguageClient, proposals: Proposals): Promise<void> {
  const document = window.activeTextEditor?.document;
  if (!document) return remark('open a document first');
  const edits = await repairsFor(client, document);
  if (!edits) return;
  if (edits.length === 0) return remark('nothing to repair');
  await proposals.show(document, edits, 'repaired');
}
