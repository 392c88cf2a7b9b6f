import assert from 'node:assert/strict';
import { applied, connect, range } from './client';

const URI = 'untitled:page';
const actions = (client, line, only) =>
  client.ask('codeAction', URI, { range: range(line, 4), context: { diagnostics: [], only } });

describe('source code', () => {
  const source = (wall) => `// +-----+\n// | api${wall}\n// +-----+\nlet  a=1\n`;

  for (const checkComments of [false, true]) {
    it(`has quick fixes and no formatting, with checkComments ${checkComments}`, async () => {
      const capabilities = { workspace: { configuration: true } };
      const client = await connect({ capabilities, settings: { checkComments } });
      const text = source('   |');
      await client.open(URI, text, 'rust');
      const results = async (kind) =>
        (await actions(client, 1, [kind])).map(({ edit }) => applied(text, edit.changes[URI]));
      assert.equal((await client.pushed()).diagnostics.length, Number(checkComments));
      assert.equal((await results('quickfix'))[0], source(' |'));
      assert.deepEqual(await results('source.fixAll'), checkComments ? [source(' |')] : []);
      assert.deepEqual(await client.ask('formatting', URI), []);
    });
  }
});

describe('converting to Mermaid', () => {
  it('asks for confirmation in a client that can', async () => {
    const workspaceEdit = { documentChanges: true, changeAnnotationSupport: {} };
    const client = await connect({ capabilities: { workspace: { workspaceEdit } } });
    const text = '```\n+---+    +---+\n| a |--->| b |\n+---+    +---+\n```\n';
    await client.open(URI, text);
    const { edit } = (await actions(client, 2)).find(({ title }) => title.endsWith('Mermaid'));
    const [{ edits }] = edit.documentChanges;
    assert.equal(edit.changeAnnotations[edits[0].annotationId].needsConfirmation, true);
    assert.match(applied(text, edits), /^```mermaid\nflowchart LR\n/);
  });
});
