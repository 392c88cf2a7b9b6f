import { commands, window, workspace } from 'vscode';
import type { BaseLanguageClient } from 'vscode-languageclient';
import { count } from '../../shared/text/plural';
import { ask } from '../server-link';
import { repairsFor } from './document';
import { eachFile, tell } from './each-file';
import { type Proposal, type Proposals, tabs } from './proposals';

const TITLE = 'Boxwright repairs';

/** Shows every change in one diff editor, under a list of the files. Gives those that stay ticked. */
async function confirm(proposed: readonly Proposal[]): Promise<Proposal[]> {
  await commands.executeCommand(
    'vscode.changes',
    TITLE,
    proposed.map(({ uri, result }) => [uri, uri, result]),
  );
  const chosen = await window.showQuickPick(
    proposed.map((proposal) => ({ label: workspace.asRelativePath(proposal.uri), picked: true, proposal })),
    {
      title: `Repair ${count(proposed.length, 'file')}?`,
      placeHolder: 'Enter repairs the ticked files. Escape changes nothing',
      canPickMany: true,
      ignoreFocusOut: true,
    },
  );
  return chosen?.map(({ proposal }) => proposal) ?? [];
}

export async function repairWorkspace(client: BaseLanguageClient, proposals: Proposals): Promise<void> {
  const proposed: Proposal[] = [];
  try {
    const tally = await eachFile(
      client,
      'Boxwright: looking for repairs',
      (params) => ask(client, 'boxwright/repair', params),
      async (uri, found) => {
        if (found.length === 0) return;
        // The edits have to fit the text as the editor reads it, with its line endings made even.
        const document = await workspace.openTextDocument(uri);
        const edits = await repairsFor(client, document);
        if (edits?.length) proposed.push(proposals.propose(document, edits));
      },
    );
    if (!tally) return;
    if (proposed.length === 0) return tell(`found nothing to repair in ${count(tally.done, 'file')}`, tally);
    const chosen = await confirm(proposed);
    await window.tabGroups.close(tabs().filter(({ label }) => label.startsWith(TITLE)));
    if (chosen.length === 0 || !(await proposals.apply(chosen))) return;
    // Undo works on the active editor, and under autosave no changed file opens by itself.
    await window.showTextDocument(chosen[0].uri, { preview: false });
    tell(`repaired ${count(chosen.length, 'file')}. One undo reverts them all`, tally);
  } finally {
    for (const proposal of proposed) proposals.forget(proposal);
  }
}
