import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { CROOKED, project, until } from '../../cli/test/helpers';
import { configProblems } from '../settings/config-problems';
import { readEditorSettings } from '../settings/editor-settings';
import { applied, connect, range } from './client';

describe('the problems of a config file', () => {
  const found = (text) => configProblems(text).map(({ start, end, meant }) => [text.slice(start, end), meant]);

  it('are each marked, with what was meant if a name is near', () => {
    const text = `{
      "table-style": "aligned", "boxwright.wrap": true, "widht": 9, "bananas": 1, "constructor": 1,
      "tabWidth": 0, "only": ["tables", "diagram"], "rules": { "table-allign": "off", "diagram-box": "warn ing" }
    }`;
    assert.deepEqual(found(text), [
      ['"table-style"', '"tableStyle"'],
      ['"boxwright.wrap"', '"wrap"'],
      ['"widht"', '"width"'],
      ['"bananas"', undefined],
      ['"constructor"', undefined],
      ['0', undefined],
      ['"diagram"', '"diagrams"'],
      ['"table-allign"', '"table-align"'],
      ['"warn ing"', '"warning"'],
    ]);
  });

  it('stop at a syntax error, and are none in a sound or empty file', () => {
    assert.deepEqual(found('{ "wrapp": tru }'), [['tru', undefined]]);
    assert.deepEqual(found('[]'), [['[]', undefined]]);
    assert.deepEqual([found('// nothing'), found('{ "wrap": true, }')], [[], []]);
  });

  it('are named as briefly in the settings', () => {
    assert.throws(() => readEditorSettings({ rules: { 'table-allign': 'off' } }), {
      message: 'In the Boxwright settings: Unknown key "rules.table-allign". Did you mean "table-align"?',
    });
  });
});

describe('a broken config file', () => {
  it('has the mark and the fix, is explained once, and is cleared when it is mended', async () => {
    const text = '{\n  "wrapp": true\n}';
    const here = project({ '.boxwright.json': text });
    const [config, page] = ['.boxwright.json', 'a.md'].map((name) => pathToFileURL(here.at(name)).href);
    const client = await connect();
    const latest = (uri) => client.published.findLast((one) => one.uri === uri)?.diagnostics;
    await client.open(page, CROOKED);
    await until(() => latest(config) && latest(page));
    const [{ range: at, message }] = latest(config);
    assert.deepEqual([at, message, latest(page)], [range(1, 2, 1, 9), 'Unknown key "wrapp". Did you mean "wrap"?', []]);

    assert.deepEqual([await client.ask('formatting', page), await client.ask('formatting', page)], [[], []]);
    assert.equal(client.messages.length, 1);
    assert.match(client.messages[0], /formats nothing.*\.boxwright\.json: Unknown key "wrapp"/);

    const [fix] = await client.ask('codeAction', config, { range: at, context: { diagnostics: [] } });
    here.write('.boxwright.json', applied(text, fix.edit.changes[config]));
    await until(() => latest(config).length === 0 && latest(page).length === 1);
  });
});

describe('the status', () => {
  it('names the flavor and the reason, and follows the files of a site', async () => {
    const here = project();
    const client = await connect({ initializationOptions: { isOwnClient: true } });
    const flavorOf = (uri) => client.statuses.findLast((status) => status.uri === uri)?.flavor;
    const page = pathToFileURL(here.at('docs/a.md')).href;
    await client.open(page, '');
    await client.open('untitled:new', '', 'quarto');
    await until(() => flavorOf(page)?.flavor === 'github' && flavorOf('untitled:new')?.flavor === 'pandoc');
    here.write('mkdocs.yml', 'site_name: Ours\n');
    await until(() => flavorOf(page).flavor === 'mkdocs');
    assert.equal(flavorOf(page).reason, 'mkdocs.yml covers it');
    here.write('.boxwright.json', '{ "flavor": "kramdown" }');
    await until(() => flavorOf(page).flavor === 'kramdown');
  });
});
