// What only Windows has. `npm run test:windows` runs it, with the command's other tests.
import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { CROOKED, STRAIGHT, crooked, listed, project, stop, until } from './helpers';

const slashed = (file) => file.replaceAll('\\', '/');
const lowerDrive = (file) => file[0].toLowerCase() + file.slice(1);
const FILES = ['a.md', 'docs/(old)/B.MD', 'docs/c d.md'];

describe('on Windows', () => {
  it('this is Windows, on a drive', () =>
    assert.deepEqual([process.platform, /^[A-Z]:\\/.test(project().at(''))], ['win32', true]));

  it('a file is done once, however its path is spelt', () => {
    const here = crooked(['docs/a.md']);
    const full = here.at('docs/a.md');
    const names = [
      'docs\\a.md',
      'DOCS/A.MD',
      '.\\docs\\',
      full,
      lowerDrive(slashed(full)),
      full.slice(2),
      `\\\\?\\${full}`,
    ];
    const { out, err } = here.run(['--list-files', ...names]);
    assert.deepEqual([out, err], ['docs\\a.md\n', '']);
  });

  it('globs take backslashes, drive letters and any case', () => {
    const here = crooked(FILES);
    assert.deepEqual(
      ['docs\\**\\*.md', 'docs\\(old)\\*.md', '--glob docs\\*.md,A.*'].map((args) => listed(here, args)),
      [FILES.slice(1), [FILES[1]], [FILES[0], FILES[2]]],
    );
    assert.equal(here.run(['--list-files', here.at('*.md')]).out, `${here.at('a.md')}\n`);
  });

  it('ignore files with CRLF, and excludes, hold from any spelling of the folder', () => {
    const here = crooked([...FILES, 'docs/e.md'], {
      '.git/info/exclude': '/a.md\r\n',
      '.gitignore': 'docs/(old)/\r\n',
      '.boxwright.json': '{ "exclude": ["docs/e.md"] }',
    });
    assert.deepEqual(listed(here, '.'), ['docs/c d.md']);
    const folder = lowerDrive(here.at('docs'));
    assert.equal(here.run(['--list-files', folder]).out, `${folder}\\c d.md\n`);
  });

  it('diffs and annotations have relative paths with slashes', () => {
    const here = project({ 'docs/a.md': CROOKED.replaceAll('\n', '\r\n') });
    const file = lowerDrive(here.at('docs/a.md'));
    assert.equal(
      here.run(['-d', file]).out,
      '--- a/docs/a.md\n+++ b/docs/a.md\n@@ -1,5 +1,5 @@\n ```\r\n +-----+\r\n-| a  |\r\n+| a   |\r\n +-----+\r\n ```\r\n',
    );
    assert.match(here.run(['-c', '--reporter', 'github', file]).out, /^::warning file=docs\/a\.md,/);
  });

  it('a file is written in place, and over an old backup, past 260 characters of path', () => {
    const file = `${'a-long-folder-name/'.repeat(15)}a.md`;
    const here = crooked([file], { [`${file}.bak`]: 'old' });
    const { status, err } = here.run('-i --backup .');
    assert.deepEqual([status, err, here.read(file), here.read(`${file}.bak`)], [0, '', STRAIGHT, CROOKED]);
  });

  it('the hook takes each form in which agents give a path', () => {
    const here = crooked(['a.md', 'b.md', 'c.md', 'd.md']);
    const events = [
      { tool_name: 'Write', tool_input: { file_path: here.at('a.md') } },
      { hook_event_name: 'afterFileEdit', file_path: `/${lowerDrive(slashed(here.at('b.md')))}` },
      { file_path: 'c.md', workspace_roots: [`/${lowerDrive(slashed(here.at('')))}`] },
      { tool_name: 'editFiles', tool_input: { files: [`file:///${slashed(here.at('d.md')).replace(':', '%3A')}`] } },
    ];
    for (const event of events) here.run('--hook', JSON.stringify(event));
    assert.deepEqual(['a.md', 'b.md', 'c.md', 'd.md'].map(here.read), [STRAIGHT, STRAIGHT, STRAIGHT, STRAIGHT]);
  });

  it('the watcher sees files come in old folders and new, and a new config', async () => {
    const here = project({ 'docs/a.md': 'So...\n' });
    const child = here.start('--watch .');
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk));
    try {
      await until(() => log.includes('Watching'));
      const steps = [
        ['docs/b.md', CROOKED, 'docs\\b.md'],
        ['new/deep/c.md', CROOKED, 'new\\deep\\c.md'],
        ['.boxwright.json', '{ "ellipsis": true }', 'docs\\a.md'],
      ];
      for (const [name, text, repaired] of steps) {
        here.write(name, text);
        await until(() => log.includes(`${repaired}: 1 line changed`));
      }
    } finally {
      await stop(child);
    }
  });

  it("the server finds the config from a URI in VS Code's form, and formats", async () => {
    const here = project({ '.boxwright.json': '{ "ellipsis": true, "exclude": ["docs/old/"] }' });
    const uriOf = (name) => pathToFileURL(lowerDrive(here.at(name))).href.replace(/^(file:\/\/\/\w):/, '$1%3A');
    const server = here.start('--lsp');
    let received = '';
    server.stdout.setEncoding('utf8').on('data', (chunk) => (received += chunk));
    const send = (message) => {
      const body = JSON.stringify({ jsonrpc: '2.0', ...message });
      server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    };
    const request = async (id, method, params) => {
      send({ id, method, params });
      const answer = () => received.split(/Content-Length: \d+\r\n\r\n/).find((body) => body.includes(`"id":${id},`));
      await until(() => answer()?.endsWith('}'));
      return JSON.parse(answer()).result;
    };
    const textsAfterFormatting = async (id, name) => {
      const textDocument = { uri: uriOf(name), languageId: 'markdown', version: 1, text: 'So...\r\n' };
      send({ method: 'textDocument/didOpen', params: { textDocument } });
      const edits = await request(id, 'textDocument/formatting', {
        textDocument,
        options: { tabSize: 4, insertSpaces: true },
      });
      return (edits ?? []).map(({ newText }) => newText);
    };
    try {
      await request(101, 'initialize', { processId: null, rootUri: uriOf(''), capabilities: {} });
      send({ method: 'initialized', params: {} });
      assert.deepEqual(await textsAfterFormatting(102, 'docs/a.md'), ['…']);
      assert.deepEqual(await textsAfterFormatting(103, 'docs/old/a.md'), []);
    } finally {
      await stop(server);
    }
  });
});
