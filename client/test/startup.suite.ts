// This has to run first, while nothing has needed the server.
import { actionsAt, becomes, drive, openAt, same, seesProcesses, serverPid } from './helpers';

describe('the start of the server', () => {
  it('waits, in source code, until there is a drawing', async () => {
    const editor = await openAt('# -‸\n# | api    |\n', 'first.py');
    if (seesProcesses) same(serverPid(), 0, "server's process");
    await drive('press', 'Backspace');
    await drive('type', '+-----+');
    await editor.edit((edit) => edit.insert(editor.document.lineAt(2).range.end, '# +-----+\n'));
    await becomes(async () => (await actionsAt(editor, 1)).at(0)?.title, 'Repair this diagram');
  });
});
