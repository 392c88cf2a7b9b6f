import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import { CROOKED, STRAIGHT } from '../../cli/test/helpers';
import { applied, connect, range } from './client';

const URI = 'untitled:page';
const [INVOKED, AUTOMATIC] = [1, 2];
const RESOLVING = {
  textDocument: {
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: [] } },
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
  },
};
const fenced = (...rows) => ['```', ...rows, '```', ''].join('\n');
const OVERFLOWING = fenced('┌───────┐   ┌───┐', '│ one two three │──▶│ b │', '└───────┘   └───┘');

async function opened(text, capabilities) {
  const client = await connect({ capabilities });
  await client.open(URI, text);
  const actions = (triggerKind) =>
    client.ask('codeAction', URI, { range: range(2, 2), context: { diagnostics: [], triggerKind } });
  return { client, actions, resolve: (action) => client.request('codeAction/resolve', action) };
}

describe('a client that resolves code actions', () => {
  for (const triggerKind of [INVOKED, AUTOMATIC])
    it(`gets each edit when it asks, as other clients get it at once (trigger ${triggerKind})`, async () => {
      const text = `${OVERFLOWING}\n${CROOKED}`;
      const [lazy, eager] = [await opened(text, RESOLVING), await opened(text)];
      const offered = await lazy.actions(triggerKind);
      const later = ['Repair all', 'Reflow', 'Convert this diagram to Mermaid', 'Convert this diagram to ASCII'];
      const isLater = ({ title }) => later.some((start) => title.startsWith(start));
      assert.deepEqual(
        offered.filter(isLater).map(({ edit }) => edit),
        later.map(() => undefined),
      );
      const results = (actions) => actions.flatMap(({ title, edit }) => (edit ? [[title, edit]] : []));
      const resolved = results(await Promise.all(offered.map(lazy.resolve)));
      assert.deepEqual(resolved, results(await eager.actions(triggerKind)));
    });

  it('gets no edit, and a message, for an action that was offered before the text changed', async () => {
    const { client, actions, resolve } = await opened(CROOKED, RESOLVING);
    const all = (await actions(AUTOMATIC)).find(({ title }) => title.startsWith('Repair all'));
    await client.change(URI, { range: range(0, 0), text: '\n' });
    assert.equal((await resolve(all)).edit, undefined);
    assert.deepEqual(client.messages, ['Boxwright: The document has changed meanwhile.']);
  });

  it('is told when an action that was offered at a glance has nothing to change', async () => {
    const { client, actions, resolve } = await opened(fenced('┌───┐', '│ a │', '└───┘'), RESOLVING);
    const isTidy = ({ title }) => title === 'Tidy this diagram';
    assert.equal((await actions(INVOKED)).find(isTidy), undefined);
    assert.equal((await resolve((await actions(AUTOMATIC)).find(isTidy))).edit, undefined);
    assert.match(client.messages[0], /nothing to change/);
  });
});

describe('a long request', () => {
  // Seconds of work, against the milliseconds that a message takes. No test waits for all of it.
  // The drawings differ, since the engine would solve a repeated one only once.
  const LONG = Array.from({ length: 15_000 }, (_, at) => OVERFLOWING.replace('three', `n${at}`)).join('\n');

  /** Starts to format the long page, and comes back once the server has answered two later requests. */
  async function underWay(...token) {
    const { client } = await opened(LONG, {
      textDocument: { diagnostic: {} },
      workspace: { diagnostics: { refreshSupport: true } },
    });
    await client.open('untitled:other', CROOKED);
    const request = client.ask('formatting', URI, {}, ...token);
    for (let trips = 0; trips < 2; trips++)
      assert.equal(applied(CROOKED, await client.ask('formatting', 'untitled:other')), STRAIGHT);
    return { client, request };
  }

  it('lets others be answered, and ends when it is cancelled', async () => {
    const source = new CancellationTokenSource();
    const { request } = await underWay(source.token);
    source.cancel();
    await assert.rejects(request, { code: LSPErrorCodes.RequestCancelled });
  });

  it('ends when its text changes', async () => {
    const { client, request } = await underWay();
    await client.change(URI, { range: range(0, 0), text: '\n' });
    await assert.rejects(request, { code: LSPErrorCodes.ContentModified });
  });
});
