import { type Command, type Disposable, LanguageStatusSeverity, Uri, languages, window, workspace } from 'vscode';
import { type BaseLanguageClient, State } from 'vscode-languageclient';
import { asPlainText } from '../server/plain-text';
import { STATUS, type Status } from '../server/protocol';
import { count } from '../shared/text/plural';
import { MARKDOWN } from './languages';

const SHOW_OUTPUT: Command = { title: 'Show Output', command: 'boxwright.showOutput' };

interface StatusLook {
  readonly text: string;
  readonly severity?: LanguageStatusSeverity;
  readonly detail?: string;
  readonly command?: Command;
}

function lookOf({ state, message, repairs, suggestions, config }: Status): StatusLook {
  const openConfig = config
    ? { title: 'Open Config', command: 'vscode.open', arguments: [Uri.parse(config)] }
    : undefined;
  if (state === 'failed')
    return { text: 'Not checked', severity: LanguageStatusSeverity.Error, detail: message, command: openConfig };
  if (state === 'excluded') return { text: 'Excluded', command: openConfig };
  const text = [repairs > 0 && count(repairs, 'repair'), suggestions > 0 && count(suggestions, 'suggestion')]
    .filter(Boolean)
    .join(', ');
  if (repairs === 0) return { text: text || '$(check) Nothing to repair', command: openConfig };
  return {
    text,
    severity: LanguageStatusSeverity.Warning,
    command: { title: 'Repair', command: 'boxwright.repairDocument' },
  };
}

/** Keeps two language status items true to the active document: what there is to repair, and its flavor. */
export function showStatus(client: BaseLanguageClient, onChecked: () => void): Disposable[] {
  const item = languages.createLanguageStatusItem('boxwright.status', MARKDOWN);
  item.name = 'Boxwright';
  const flavorItem = languages.createLanguageStatusItem('boxwright.flavor', []);
  flavorItem.name = 'Boxwright Flavor';
  const statuses = new Map<string, Status>();

  function update(): void {
    const uri = window.activeTextEditor?.document.uri;
    const status = uri && statuses.get(client.code2ProtocolConverter.asUri(uri));
    let look: StatusLook = status ? lookOf(status) : { text: 'Checking' };
    if (client.state === State.Stopped || client.state === State.StartFailed) {
      look = {
        text: 'Server stopped',
        severity: LanguageStatusSeverity.Error,
        command: { title: 'Restart', command: 'boxwright.restartServer' },
      };
    }
    item.text = look.text;
    item.detail = asPlainText(look.detail ? `Boxwright: ${look.detail}` : 'Boxwright');
    item.severity = look.severity ?? LanguageStatusSeverity.Information;
    item.command = look.command ?? SHOW_OUTPUT;
    // An item cannot be hidden, but one that is for no document does not show.
    flavorItem.selector = status?.flavor ? MARKDOWN : [];
    flavorItem.text = `Flavor: ${status?.flavor?.flavor}`;
    flavorItem.detail = status?.flavor?.reason;
  }

  return [
    item,
    flavorItem,
    client.onNotification(STATUS, (status: Status) => {
      statuses.set(status.uri, status);
      update();
      onChecked();
    }),
    client.onDidChangeState(update),
    window.onDidChangeActiveTextEditor(update),
    workspace.onDidCloseTextDocument(({ uri }) => statuses.delete(client.code2ProtocolConverter.asUri(uri))),
  ];
}
