import { TextEdit, window, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { ask, explain, toRange, versionOf } from '../server-link';
import { remark } from './document';
import type { Proposals } from './proposals';

/** Shows a diagram beside its Mermaid. The lightbulb names the place; otherwise it is the cursor. */
export async function previewMermaid(
  client: BaseLanguageClient,
  proposals: Proposals,
  uri?: unknown,
  at?: number,
): Promise<void> {
  const editor = window.activeTextEditor;
  const named = workspace.textDocuments.find((one) => versionOf(client, one).uri === uri);
  const document = named ?? editor?.document;
  const offset = named ? at : editor?.document.offsetAt(editor.selection.active);
  if (!document || offset === undefined) return remark('open a document first');
  const asked = { ...versionOf(client, document), offset };
  const answer = await ask(client, 'boxwright/mermaid', asked);
  if (!answer || document.version !== asked.version) return remark('the document changed meanwhile');
  if ('refusal' in answer) return explain(answer.refusal);
  const edits = answer.edits.map((edit) => new TextEdit(toRange(document, edit), edit.text));
  await proposals.show(document, edits, 'Mermaid');
}
