// Code actions whose edits take work. An editor lists the actions at each move of the cursor, and few are ever chosen,
// so a client that can ask for an edit later (`codeAction/resolve`) gets the titles alone.
import type { CancellationToken, CodeAction, CodeActionParams, WorkspaceEdit } from 'vscode-languageserver';
import type { Refusal } from '../../shared/editing';
import type { Session } from '../session';

export interface Offer extends CodeAction {
  /** Works out the edit, for an action that does not have it at hand. */
  readonly work?: () => WorkspaceEdit | Refusal | Promise<WorkspaceEdit>;
}

/** What an action without its edit carries, so that the server can find the offer again and need remember nothing. */
interface Ticket {
  readonly params: CodeActionParams;
  readonly version: number | undefined;
}

/** The offers as the client is to get them: each with its edit, or with a ticket for it. */
export async function sendable(
  { client, documents }: Session,
  { textDocument, range, context }: CodeActionParams,
  offers: readonly Offer[],
): Promise<CodeAction[]> {
  const params = { textDocument, range, context: { ...context, diagnostics: [] } };
  const data: Ticket = { params, version: documents.get(textDocument.uri)?.version };
  const actions: CodeAction[] = [];
  for (const { work, ...action } of offers) {
    if (!work) actions.push(action);
    else if (client.resolvesEdits) actions.push({ ...action, data });
    else {
      const edit = await work();
      if (!('refusal' in edit)) actions.push({ ...action, edit });
    }
  }
  return actions;
}

export function listenForResolve(
  session: Session,
  offersFor: (params: CodeActionParams, token: CancellationToken) => Promise<readonly Offer[]>,
): void {
  session.connection.onCodeActionResolve(async (action, token) => {
    const { params, version } = (action.data ?? {}) as Partial<Ticket>;
    if (!params || action.edit) return action;
    const isCurrent = session.documents.get(params.textDocument.uri)?.version === version;
    const offer = isCurrent ? (await offersFor(params, token)).find(({ title }) => title === action.title) : undefined;
    const edit = (await offer?.work?.()) ?? { refusal: 'The document has changed meanwhile.' };
    if (!('refusal' in edit)) return { ...action, edit };
    session.warn(`Boxwright: ${edit.refusal}`);
    return action;
  });
}
