// The commands on boxes and lines as code actions. There are many, so each is worked out only when it is chosen, if the
// client lets the server make an edit then.
import { CodeActionKind, type Command, type WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { type BoxCommand, type Refusal, boxActionsAt, boxCommand, lineActionsAt } from '../../shared/editing';
import type { Engine, Span } from '../../shared/host';
import { APPLY_EDIT, type Versioned } from '../protocol';
import type { Session } from '../session';
import type { Offer } from './offers';

export const BOX = `${CodeActionKind.RefactorRewrite}.box`;

export interface BoxChoice extends Versioned {
  readonly selection: Span;
  readonly command: BoxCommand;
}

/** Our client's own command for a line. It asks for a label's text, and puts the cursor in the right place. */
function inOwnClient(command: BoxCommand): Omit<Command, 'title'> {
  const id = `boxwright.line.${command.name.replace(/Line$/, '')}`;
  return { command: id, arguments: command.name === 'labelLine' && command.text !== '' ? [] : [command] };
}

/**
 * The commands on a line are few, and always offered. Those on a box come only when `isInvoked`, and never to our own
 * client, which has keys and a menu for them and is spared a dozen more rows under its lightbulb.
 */
export function boxActions(
  session: Session,
  document: TextDocument,
  engine: Engine,
  selection: Span,
  isInvoked = true,
): Offer[] {
  const { uri, version } = document;
  const { appliesEdits, resolvesEdits } = session.client;
  const { isOwnClient = false } = session.options;
  // A client that takes no edit later needs each worked out now, which a move of the cursor must not cause.
  if (!appliesEdits && !resolvesEdits && !isInvoked) return [];
  const parsed = engine.parse(document.getText());
  const { line } = document.positionAt(selection.start);
  const hasWords = /[\p{L}\p{N}]/u.test(
    document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } }),
  );
  return [
    ...lineActionsAt(parsed, selection, engine.context, isOwnClient),
    ...(isInvoked && !isOwnClient ? boxActionsAt(parsed, selection, engine.context) : []),
  ].flatMap(({ title, command }): Offer[] => {
    // A box can be inserted almost anywhere, and would be on every menu.
    if (command.name === 'insert' && hasWords) return [];
    if (isOwnClient) return [{ title, kind: BOX, command: { title, ...inOwnClient(command) } }];
    const choice: BoxChoice = { uri, version, selection, command };
    if (appliesEdits && command.name !== 'insert')
      return [{ title, kind: BOX, command: { title, command: APPLY_EDIT, arguments: [choice] } }];
    const work = (): WorkspaceEdit | Refusal => {
      const change = boxCommand(parsed, selection, command, engine.context);
      return 'refusal' in change ? change : session.edit(document, change.edits);
    };
    return [{ title, kind: BOX, work }];
  });
}

export async function changeBox(session: Session, { uri, version, selection, command }: BoxChoice): Promise<void> {
  const document = session.documents.get(uri);
  const treatment = document && (await session.workspace.treatmentOf(document));
  if (!treatment || document.version !== version) return session.warn('Boxwright: The document has changed meanwhile.');
  if (treatment.state !== 'checked') return session.warn(`Boxwright: ${treatment.message}`);
  const { engine, trail } = treatment;
  const change = boxCommand(engine.parse(document.getText()), selection, command, engine.context, trail);
  if ('refusal' in change) return session.warn(`Boxwright: ${change.refusal}`);
  await session.connection.workspace.applyEdit({ edit: session.edit(document, change.edits) });
}
