import type { ClientCapabilities } from 'vscode-languageserver';
import type { InitializationOptions } from './protocol';

/** What a client can do, as far as the server's answers depend on it. */
export interface Abilities {
  /** It asks for diagnostics, and can be told to ask again. Without the second, they would outlive a change of config. */
  readonly pullsDiagnostics: boolean;
  /** It lets the formatter come and go. If not, the formatter is always there, and may answer with nothing. */
  readonly registersFormatters: boolean;
  /** It takes code actions with edits in them. If not, it takes only commands. */
  readonly takesActionLiterals: boolean;
  /** It asks for an action's edit when the action is chosen. If not, each action has to come with its edit. */
  readonly resolvesEdits: boolean;
  /** It can show an action that is not possible, with the reason. */
  readonly showsDisabledActions: boolean;
  /** It takes edits that name the version they are for, and so can refuse stale ones. */
  readonly versionsEdits: boolean;
  /** It makes an edit that the server sends of its own accord. */
  readonly appliesEdits: boolean;
  /** It can show an edit for confirmation before making it. */
  readonly confirmsEdits: boolean;
}

export const abilitiesOf = (
  { textDocument, workspace }: ClientCapabilities,
  { pushDiagnostics }: InitializationOptions,
): Abilities => ({
  pullsDiagnostics: Boolean(textDocument?.diagnostic && workspace?.diagnostics?.refreshSupport && !pushDiagnostics),
  registersFormatters: Boolean(
    textDocument?.formatting?.dynamicRegistration && textDocument.rangeFormatting?.dynamicRegistration,
  ),
  takesActionLiterals: Boolean(textDocument?.codeAction?.codeActionLiteralSupport),
  resolvesEdits: Boolean(
    textDocument?.codeAction?.codeActionLiteralSupport &&
    textDocument.codeAction.dataSupport &&
    textDocument.codeAction.resolveSupport?.properties.includes('edit'),
  ),
  showsDisabledActions: Boolean(textDocument?.codeAction?.disabledSupport),
  versionsEdits: Boolean(workspace?.workspaceEdit?.documentChanges),
  appliesEdits: Boolean(workspace?.applyEdit),
  confirmsEdits: Boolean(workspace?.workspaceEdit?.documentChanges && workspace.workspaceEdit.changeAnnotationSupport),
});
