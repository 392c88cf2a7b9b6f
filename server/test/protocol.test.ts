import assert from 'node:assert/strict';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import { ALIGNED_TABLE, CROOKED, RAGGED_TABLE, STRAIGHT, inNode, project, until } from '../../cli/test/helpers';
import { format } from '../../shared/index';
import { format as formatWithEngine } from '../../shared/test/helpers';
import { documents } from '../../shared/test/properties/documents';
import { holds } from '../../shared/test/properties/settings';
import { applied, connect, range } from './client';

const URI = 'untitled:page';
const PULL = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
const codes = (diagnostics) => diagnostics.map(({ code }) => code);
const actions = (client, only, at = range(2, 0)) =>
  client.ask('codeAction', URI, { range: at, context: { diagnostics: [], only } });

async function opened(text, setup) {
  const client = await connect(setup);
  await client.open(URI, text);
  return client;
}

/** A server that cannot answer about its document until `release` is called, since it is waiting for the settings. */
async function heldUp(text) {
  let release;
  const settings = new Promise((resolve) => (release = () => resolve({})));
  return { client: await opened(text, { capabilities: { workspace: { configuration: true } }, settings }), release };
}

describe('diagnostics', () => {
  it('are pushed with their version, and are cleared on close', async () => {
    const client = await opened(CROOKED);
    const { version, diagnostics } = await client.pushed();
    assert.deepEqual([version, codes(diagnostics), diagnostics[0].range], [1, ['diagram-box'], range(2, 0, 2, 6)]);
    await client.close(URI);
    assert.deepEqual((await client.pushed()).diagnostics, []);
  });

  // The executable has no manual beside it.
  inNode('link to their rule', async () => {
    const { diagnostics } = await (await opened(CROOKED)).pushed();
    assert.match(diagnostics[0].codeDescription.href, /docs\/rules\.md#diagram-box$/);
  });

  it('are pulled, and then never pushed, by a client that can', async () => {
    const client = await opened(CROOKED, { capabilities: PULL });
    assert.deepEqual(codes((await client.ask('diagnostic', URI)).items), ['diagram-box']);
    await client.notify('workspace/didChangeConfiguration', { settings: { boxwright: { only: ['tables'] } } });
    await until(() => client.asked.includes('workspace/diagnostic/refresh'));
    assert.deepEqual([(await client.ask('diagnostic', URI)).items, client.published], [[], []]);
  });

  it('are pushed to a client that pulls but cannot be told to pull again', async () => {
    const client = await opened(CROOKED, { capabilities: { textDocument: { diagnostic: {} } } });
    assert.equal(client.server.capabilities.diagnosticProvider, undefined);
    assert.deepEqual(codes((await client.pushed()).diagnostics), ['diagram-box']);
    await client.notify('workspace/didChangeConfiguration', { settings: { boxwright: { only: ['tables'] } } });
    assert.deepEqual((await client.pushed()).diagnostics, []);
  });

  it('are one for each drawing, with its other faults as related information', async () => {
    const drawing = '> ```\n> ┌───┐ ┌───┐\n> │ a  │ │ b │\n> │ c │ │ d  │\n> └───┘ └───┘\n> ```\n';
    const { diagnostics } = await (await opened(`${drawing}\n${CROOKED}`)).pushed();
    assert.deepEqual(
      diagnostics.map((one) => [one.range, one.relatedInformation?.map(({ location }) => location.range.start.line)]),
      [
        [range(2, 2, 2, 14), [3]],
        [range(9, 0, 9, 6), undefined],
      ],
    );
  });

  it('do not come back for a document that was closed before its check', async () => {
    const { client, release } = await heldUp(CROOKED);
    await until(() => client.asked.includes('workspace/configuration'));
    await client.close(URI);
    await client.open('untitled:other', STRAIGHT);
    release();
    assert.deepEqual([(await client.pushed()).diagnostics, (await client.pushed()).uri], [[], 'untitled:other']);
  });

  it('count UTF-16 units, with emoji before the place of an edit', async () => {
    const client = await opened('```\n┌──────┐\n│ 👩‍💻😀 │\n└──────┘\n```\n', { capabilities: PULL });
    await client.change(URI, { range: range(2, 9), text: ' ' });
    assert.deepEqual((await client.ask('diagnostic', URI)).items[0].range, range(2, 0, 2, 12));
    assert.deepEqual(await client.ask('formatting', URI), [{ range: range(2, 10, 2, 11), newText: '' }]);
  });

  it('follow a config file on disk, for a client that watches nothing', async () => {
    const here = project();
    const client = await connect();
    await client.open(pathToFileURL(here.at('docs/a.md')).href, CROOKED);
    assert.deepEqual(codes((await client.pushed()).diagnostics), ['diagram-box']);
    here.write('.boxwright.json', '{ "exclude": ["docs"] }');
    assert.deepEqual((await client.pushed()).diagnostics, []);
  });

  it('name a bad setting, and nothing is formatted meanwhile', async () => {
    const client = await opened(CROOKED, {
      capabilities: { workspace: { configuration: true } },
      settings: { minScore: 7 },
    });
    assert.match(
      (await client.pushed()).diagnostics[0].message,
      /settings: "minScore" must be a number from 0 to 1, not 7/,
    );
    assert.deepEqual(await client.ask('formatting', URI), []);
  });
});

describe('formatting', () => {
  it('takes one range or several, and not the line on which a selection merely ends', async () => {
    const text = CROOKED.repeat(3);
    const client = await opened(text);
    assert.equal(
      applied(text, await client.ask('rangeFormatting', URI, { range: range(0, 0, 5, 0) })),
      STRAIGHT + CROOKED + CROOKED,
    );
    assert.equal(
      applied(text, await client.ask('rangesFormatting', URI, { ranges: [range(1, 0), range(11, 0)] })),
      STRAIGHT + CROOKED + STRAIGHT,
    );
  });

  it('is registered and withdrawn as the setting changes', async () => {
    const dynamic = { dynamicRegistration: true };
    const client = await connect({ capabilities: { textDocument: { formatting: dynamic, rangeFormatting: dynamic } } });
    await until(() => client.registrations().length === 2);
    assert.deepEqual(
      [client.server.capabilities.documentFormattingProvider, client.registrations()[1].registerOptions.rangesSupport],
      [undefined, true],
    );
    await client.notify('workspace/didChangeConfiguration', { settings: { boxwright: { format: { enable: false } } } });
    await until(() => client.registrations().length === 0);
  });

  it('gives no stale edits when an edit overtakes the request', async () => {
    const { client, release } = await heldUp(CROOKED);
    const request = client.ask('formatting', URI);
    await client.change(URI, { range: range(0, 0), text: '\n' });
    release();
    await assert.rejects(request, { code: LSPErrorCodes.ContentModified });
    assert.equal(applied(`\n${CROOKED}`, await client.ask('formatting', URI)), `\n${STRAIGHT}`);
  });

  it('can be cancelled', async () => {
    const { client, release } = await heldUp(CROOKED);
    const source = new CancellationTokenSource();
    const request = client.ask('formatting', URI, {}, source.token);
    source.cancel();
    await client.ask('formatting', 'untitled:not-open');
    release();
    await assert.rejects(request, { code: LSPErrorCodes.RequestCancelled });
  });

  it('gives what the library gives, for any text', async () => {
    const client = await opened('');
    await holds(
      fc.asyncProperty(documents, async (text) => {
        await client.change(URI, { text });
        assert.equal(applied(text, await client.ask('formatting', URI)), format(text));
        const [{ edit }] = await actions(client, ['source.fixAll']);
        assert.equal(applied(text, edit.changes[URI]), formatWithEngine(text, {}, { repairsOnly: true }));
      }),
      30,
    );
  }).timeout(0);
});

describe('code actions', () => {
  const text = `${CROOKED}\n${RAGGED_TABLE}\n${CROOKED.replace('```', '```js\nshow();')}`;

  it('hold exactly one fix-all, with repairs only, however it is asked for', async () => {
    const client = await opened(text, {
      capabilities: { workspace: { configuration: true } },
      settings: { unsafe: true },
    });
    for (const kind of ['source', 'source.fixAll', 'source.fixAll.boxwright']) {
      const found = await actions(client, [kind]);
      assert.deepEqual(
        found.map((action) => [action.kind, applied(text, action.edit.changes[URI])]),
        [['source.fixAll.boxwright', text.replace(CROOKED, STRAIGHT)]],
      );
    }
    assert.deepEqual(await actions(client, ['source.fixAll.eslint']), []);
  });

  it('offer the fixes for the block under the cursor, with the version that they are for', async () => {
    const client = await opened(text, { capabilities: { workspace: { workspaceEdit: { documentChanges: true } } } });
    assert.deepEqual(
      (await actions(client, ['quickfix'])).map(({ title }) => title),
      ['Repair this diagram', 'Repair all in this file', 'Ignore this block'],
    );
    const [{ textDocument, edits }] = (await actions(client, ['quickfix'], range(8, 0)))[0].edit.documentChanges;
    assert.deepEqual([textDocument.version, applied(text, edits)], [1, text.replace(RAGGED_TABLE, ALIGNED_TABLE)]);
  });
});

describe('a client without code action literals', () => {
  it('gets commands, which ask it for their edit', async () => {
    const client = await opened(CROOKED, { capabilities: { textDocument: { codeAction: {} } } });
    const [repair] = await actions(client);
    assert.deepEqual(Object.keys(repair), ['title', 'command', 'arguments']);
    assert.deepEqual(client.server.capabilities.executeCommandProvider.commands, [repair.command]);
    await client.request('workspace/executeCommand', repair);
    assert.equal(applied(CROOKED, client.edits[0].changes[URI]), STRAIGHT);
  });
});

describe('the server', () => {
  it('outlives error replies to its registrations and refreshes', async () => {
    const dynamic = { dynamicRegistration: true };
    const capabilities = {
      textDocument: { ...PULL.textDocument, formatting: dynamic, rangeFormatting: dynamic },
      workspace: {
        ...PULL.workspace,
        didChangeConfiguration: dynamic,
        didChangeWatchedFiles: dynamic,
        workspaceFolders: true,
      },
    };
    const client = await opened(CROOKED, { capabilities, refuses: true });
    await client.notify('workspace/didChangeConfiguration', { settings: {} });
    await until(() => client.asked.includes('workspace/diagnostic/refresh'));
    await client.ask('diagnostic', URI);
    assert.deepEqual(codes((await client.ask('diagnostic', URI)).items), ['diagram-box']);
  });

  it('keeps no state that matters: after a kill, a new one gives the same', async () => {
    const first = await opened(CROOKED);
    const before = await first.pushed();
    first.child.kill('SIGKILL');
    await once(first.child, 'exit');
    assert.deepEqual(await (await opened(CROOKED)).pushed(), before);
  });

  it('names the limit for a hostile document, and goes on serving', async () => {
    const client = await opened(`${'>'.repeat(10_000)} a\n\n${CROOKED}`, { capabilities: PULL });
    assert.deepEqual(codes((await client.ask('diagnostic', URI)).items), ['limit', 'diagram-box']);
  });
});
