import assert from 'node:assert/strict';
import { until } from '../../cli/test/helpers';
import { applied, connect, range } from './client';

const URI = 'untitled:page';
const ROWS = ['+---+   +---+', '| a |   | b |', '+---+   +---+'];
const TEXT = `Words.\n\n\`\`\`text\n${ROWS.join('\n')}\n\`\`\`\n`;

async function opened(text, languageId, textDocument) {
  const client = await connect({ capabilities: { workspace: { applyEdit: true }, textDocument } });
  await client.open(URI, text, languageId);
  const actionsAt = async (line, character, triggerKind) =>
    (await client.ask('codeAction', URI, { range: range(line, character), context: { diagnostics: [], triggerKind } }))
      .filter(({ title }) => /this box|a box|connected box/.test(title))
      .map((action) => (action.command?.command ? action.command : action));
  const choose = (actions, title) =>
    client.request(
      'workspace/executeCommand',
      actions.find((action) => action.title === title),
    );
  return { client, actionsAt, choose };
}

describe('the box commands in other editors', () => {
  for (const [where, text, languageId, at, options] of [
    ['in Markdown', TEXT, 'markdown', [4, 2]],
    ['in a comment', `${ROWS.map((row) => `// ${row}\n`).join('')}let a;\n`, 'javascript', [1, 5]],
    ['as bare commands', TEXT, 'markdown', [4, 2], { codeAction: {} }],
  ]) {
    it(`are code actions that make one edit, ${where}`, async () => {
      const { client, actionsAt, choose } = await opened(text, languageId, options);
      assert.ok(client.server.capabilities.executeCommandProvider.commands.includes('boxwright.applyEdit'));
      await choose(await actionsAt(...at), 'Connect this box to "b"');
      assert.deepEqual(
        client.edits.map(({ changes }) => applied(text, changes[URI])),
        [text.replace('|   |', '|-->|')],
      );
    });
  }

  it('come with their edits for a client that takes none from the server', async () => {
    const client = await connect();
    await client.open(URI, TEXT);
    const actions = await client.ask('codeAction', URI, { range: range(4, 2), context: { diagnostics: [] } });
    const { edit } = actions.find(({ title }) => title === 'Connect this box to "b"');
    assert.equal(applied(TEXT, edit.changes[URI]), TEXT.replace('|   |', '|-->|'));
  });

  it('do not light the bulb, and offer a new box only on a line without words', async () => {
    const { actionsAt } = await opened(TEXT);
    const titles = async (...where) => (await actionsAt(...where)).map(({ title }) => title);
    assert.deepEqual(
      [await titles(4, 2, 2), await titles(0, 2), await titles(1, 0)],
      [['Add a row to this box'], [], ['Insert a box']],
    );
  });

  it('say why they change nothing in a crooked drawing, or in a text that has changed', async () => {
    const { client, actionsAt, choose } = await opened(TEXT.replace('b |', 'b   |'));
    const actions = await actionsAt(4, 2);
    await choose(actions, 'Move this box down');
    await client.change(URI, { text: TEXT });
    await choose(actions, 'Delete this box');
    await until(() => client.messages.length === 2);
    assert.match(client.messages.join(), /crooked.*has changed/);
    assert.deepEqual(client.edits, []);
  });
});

describe('the line commands in other editors', () => {
  const JOINED = TEXT.replace('|   |', '|-->|');
  const lineActions = async (client, triggerKind) =>
    (await client.ask('codeAction', URI, { range: range(4, 6), context: { diagnostics: [], triggerKind } })).filter(
      ({ title }) => /this line/.test(title),
    );

  it('light the bulb, and are worked out when one is chosen', async () => {
    const { client } = await opened(JOINED);
    const actions = await lineActions(client, 2);
    assert.deepEqual(
      actions.map(({ title, edit }) => [title, edit]),
      ['Label', 'Reverse', 'Delete'].map((verb) => [`${verb} this line`, undefined]),
    );
    for (const { command } of actions) await client.request('workspace/executeCommand', command);
    const [labelled, ...others] = client.edits.map(({ changes }) => applied(JOINED, changes[URI]));
    assert.match(labelled, /\+ label \+-+\+\n\| a \|------>\| b/);
    assert.deepEqual(others, [TEXT.replace('|   |', '|<--|'), TEXT]);
  });

  it('wait to be asked for, where a client needs their edits at once', async () => {
    const client = await connect();
    await client.open(URI, JOINED);
    assert.deepEqual(await lineActions(client, 2), []);
    const { edit } = (await lineActions(client, 1)).find(({ title }) => title === 'Delete this line');
    assert.equal(applied(JOINED, edit.changes[URI]), TEXT);
  });
});
