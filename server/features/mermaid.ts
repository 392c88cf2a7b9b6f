// "Convert this diagram to Mermaid". It replaces the whole drawing, so it is shown first wherever the client can.
import { CodeActionKind, type WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Edit, Engine } from '../../shared/host';
import { type MermaidOffer, type Refusal, likelyMermaidAt, mermaidAt } from '../../shared/editing';
import { toTextEdits } from '../convert';
import { TO_MERMAID } from '../protocol';
import type { Session } from '../session';
import type { Offer } from './offers';

function toConfirm(document: TextDocument, edits: readonly Edit[], label: string): WorkspaceEdit {
  const { uri, version } = document;
  const annotated = toTextEdits(document, edits).map((edit) => ({ ...edit, annotationId: 'mermaid' }));
  return {
    documentChanges: [{ textDocument: { uri, version }, edits: annotated }],
    changeAnnotations: { mermaid: { label, needsConfirmation: true } },
  };
}

export function mermaidActions(
  session: Session,
  document: TextDocument,
  engine: Engine,
  offset: number,
  { isGlance, isInvoked }: { readonly isGlance: boolean; readonly isInvoked: boolean },
): Offer[] {
  const { client, options } = session;
  const parsed = engine.parse(document.getText());
  const convert = (): MermaidOffer | undefined => mermaidAt(parsed, offset, engine.context);
  const known = isGlance ? undefined : convert();
  const title = isGlance ? likelyMermaidAt(parsed, offset, engine.context) : known?.title;
  if (title === undefined) return [];
  const action = { title, kind: CodeActionKind.RefactorRewrite };
  if (known && 'refusal' in known)
    return isInvoked && client.showsDisabledActions ? [{ ...action, disabled: { reason: known.refusal } }] : [];
  if (options.isOwnClient)
    return [{ ...action, command: { title, command: TO_MERMAID, arguments: [document.uri, offset] } }];
  const work = (): WorkspaceEdit | Refusal => {
    const offer = known ?? convert() ?? { refusal: 'There is no drawing here that converts to Mermaid.' };
    if ('refusal' in offer) return offer;
    return client.confirmsEdits ? toConfirm(document, offer.edits, title) : session.edit(document, offer.edits);
  };
  return [{ ...action, work }];
}
