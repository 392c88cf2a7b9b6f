import * as vscode from 'vscode';
import { CROOKED, becomes, diagnosticsOf, folder, open, openChecked, rulesOf, run, same, set, write } from './helpers';

describe('settings', () => {
  it('turn the formatter off and on without a reload', async () => {
    const { document } = await openChecked(CROOKED, ['diagram-box']);
    const hasEdits = async () => [
      Boolean(await run('vscode.executeFormatDocumentProvider', document.uri, { tabSize: 2, insertSpaces: true })),
      Boolean(
        await run('vscode.executeFormatRangeProvider', document.uri, new vscode.Range(2, 0, 2, 1), {
          tabSize: 2,
          insertSpaces: true,
        }),
      ),
    ];
    await set('boxwright.format.enable', false);
    await becomes(hasEdits, [false, false]);
    await set('boxwright.format.enable', true);
    await becomes(hasEdits, [true, true]);
  });

  it('apply to each folder of a workspace, as soon as they change', async () => {
    const first = await openChecked(CROOKED, ['diagram-box'], 'first.md', 0);
    const second = await openChecked(CROOKED, ['diagram-box'], 'second.md', 1);
    await set('boxwright.rules', { 'diagram-box': 'error' }, folder(1));
    const severities = () => [first, second].map(({ document }) => diagnosticsOf(document.uri)[0].severity);
    await becomes(severities, [vscode.DiagnosticSeverity.Warning, vscode.DiagnosticSeverity.Error]);
  });

  it('give plain text diagnostics only when asked', async () => {
    const { document } = await open(CROOKED, 'notes.txt');
    await openChecked(CROOKED, ['diagram-box']);
    same(rulesOf(document.uri), []);
    await set('boxwright.checkPlainText', true);
    await becomes(() => rulesOf(document.uri), ['diagram-box']);
  });
});

describe('the config file', () => {
  it('outranks the settings, is picked up at once, and is named when it is wrong', async () => {
    await set('boxwright.rules', { 'diagram-box': 'hint' });
    const { document } = await openChecked(CROOKED, ['diagram-box'], 'configured/page.md');
    const config = await vscode.window.showTextDocument(await write('configured/.boxwright.json', '{}'), {
      preview: false,
    });
    const save = async (text) => {
      await config.edit((edit) => edit.replace(new vscode.Range(0, 0, 99, 0), text));
      await config.document.save();
    };
    await save('{ "rules": { "diagram-box": "error" } } // strict');
    await becomes(() => diagnosticsOf(document.uri).map(({ severity }) => severity), [vscode.DiagnosticSeverity.Error]);
    await save('{ "tabWidth": 0 }');
    await becomes(
      () =>
        /\.boxwright\.json: "tabWidth" must be a whole number from 1 to 16, not 0$/.test(
          diagnosticsOf(document.uri)[0].message,
        ),
      true,
    );
    await save('{ "exclude": ["page.md"] }');
    await becomes(() => rulesOf(document.uri), []);
  });

  it('has completion from the schema', async () => {
    const { document } = await open('{ "tableStyle":  }', 'completed/.boxwright.json');
    const choices = async () =>
      (await run('vscode.executeCompletionItemProvider', document.uri, new vscode.Position(0, 16))).items
        .map(({ label }) => label.label ?? label)
        .sort();
    await becomes(choices, ['"aligned"', '"compact"', '"preserve"']);
  });
});
