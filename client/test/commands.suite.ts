import * as vscode from 'vscode';
import { CROOKED, RAGGED_TABLE, STRAIGHT, becomes, open, openChecked, rulesOf, run, same, write } from './helpers';

describe('commands', () => {
  it('Repair Document applies repairs and no layout, in plain text too', async () => {
    for (const name of ['repair.md', 'repair.txt']) {
      const { document } = await open(`${CROOKED}\n${RAGGED_TABLE}`, name);
      await run('boxwright.repairDocument');
      same(document.getText(), `${STRAIGHT}\n${RAGGED_TABLE}`);
    }
  });

  it('Repair Diagram at Cursor works in a comment, and keeps its prefix', async () => {
    const source = (wall) => `function f() {\n  // ┌─────┐\n  // │ api${wall}\n  // └─────┘\n  return a | b;\n}\n`;
    const editor = await open(source('    │'), 'code.js');
    editor.selection = new vscode.Selection(2, 8, 2, 8);
    await run('boxwright.repairDiagramAtCursor');
    same(editor.document.getText(), source(' │'));
  });

  it('Preview Repairs opens a diff and changes nothing', async () => {
    const { document } = await open(CROOKED);
    await run('boxwright.previewRepairs');
    await becomes(
      () => vscode.window.tabGroups.activeTabGroup.activeTab.input instanceof vscode.TabInputTextDiff,
      true,
    );
    const { original, modified } = vscode.window.tabGroups.activeTabGroup.activeTab.input;
    same([String(original), document.getText()], [String(document.uri), CROOKED]);
    same((await vscode.workspace.openTextDocument(modified)).getText(), STRAIGHT);
  });

  async function tree(name) {
    await write(`${name}/.gitignore`, 'built/\n');
    await write(`${name}/.boxwright.json`, '{ "exclude": ["vendor"] }');
    const wanted = [await write(`${name}/a.md`, CROOKED), await write(`${name}/deep/b.MD`, CROOKED, 1)];
    const unwanted = [
      await write(`${name}/built/c.md`, CROOKED),
      await write(`${name}/vendor/d.md`, CROOKED),
      await write(`${name}/node_modules/e.md`, CROOKED),
    ];
    return [...wanted, ...unwanted];
  }

  it('Check Workspace fills the Problems panel for files that are not open, honouring excludes', async () => {
    const files = await tree('checked');
    await run('boxwright.checkWorkspace');
    same(files.map(rulesOf), [['diagram-box'], ['diagram-box'], [], [], []]);
    await vscode.window.showTextDocument(files[0]);
    await becomes(() => rulesOf(files[0]), ['diagram-box'], 'rules, listed once,');
  });

  it('Repair Workspace is one edit that one undo reverts', async () => {
    const files = await tree('repaired');
    const texts = () => Promise.all(files.map(async (uri) => (await vscode.workspace.openTextDocument(uri)).getText()));
    await run('boxwright.repairWorkspace');
    same(await texts(), [STRAIGHT, STRAIGHT, CROOKED, CROOKED, CROOKED]);
    await vscode.window.showTextDocument(files[0]);
    await run('undo');
    await becomes(texts, [CROOKED, CROOKED, CROOKED, CROOKED, CROOKED]);
  });

  it('Restart Server comes back with diagnostics and formatting', async () => {
    const { document } = await openChecked(CROOKED, ['diagram-box']);
    await run('boxwright.restartServer');
    await becomes(() => rulesOf(document.uri), ['diagram-box']);
    await becomes(
      async () =>
        (await run('vscode.executeFormatDocumentProvider', document.uri, { tabSize: 2, insertSpaces: true }))?.length,
      2,
    );
  });

  it('Show Output opens our channel', async () => {
    await run('boxwright.showOutput');
    await becomes(
      () =>
        vscode.window.visibleTextEditors.some(
          ({ document: { uri } }) => uri.scheme === 'output' && /boxwright/i.test(uri.path),
        ),
      true,
    );
    await run('workbench.action.closePanel');
  });
});
