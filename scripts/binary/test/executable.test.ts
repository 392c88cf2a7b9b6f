// What only the executable can get wrong. `npm run test:binary` runs these.
import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { CLI, CROOKED, STRAIGHT, crooked, onPosix, project, until } from '../../../cli/test/helpers';

const ROOT = path.join(__dirname, '../../..');
const EXECUTABLE = process.env.BOXWRIGHT_COMMAND;

describe('the executable', () => {
  it('works alone in a folder, with no PATH, where it needs each of its libraries', () => {
    const here = crooked(['a.md', 'ignored.md'], {
      '.gitignore': 'ignored.md\n',
      '.boxwright.json': '{ "htmlTables": true /* a comment */ }',
      'emoji.md': '| a |\n|-|\n| 👨‍👩‍👧 क्षि |\n',
      'html.md': '<table><tr><th>a</th></tr><tr><td>b</td></tr></table>\n',
      'latin.md': Buffer.from(`caf\xe9\n\n${CROOKED}`, 'latin1'),
    });
    const copy = here.at(path.basename(EXECUTABLE));
    fs.copyFileSync(EXECUTABLE, copy);
    const { status, stdout, stderr } = spawnSync(copy, ['--diff', '*.md'], { cwd: here.at(''), env: { PATH: '' } });
    assert.deepEqual([status, String(stderr)], [0, '']);
    assert.deepEqual(String(stdout).match(/(?<=^\+\+\+ b\/).*/gm), ['a.md', 'emoji.md', 'html.md', 'latin.md']);
  });

  it('runs no code that a bunfig.toml names', () => {
    const bunfig = 'preload = ["./preload.js"]\n';
    const here = project({ 'bunfig.toml': bunfig, '.home/.bunfig.toml': bunfig, 'preload.js': 'console.log("ran")' });
    const { status, out, err } = here.run('', CROOKED);
    assert.deepEqual([status, out, err], [0, STRAIGHT, '']);
  });

  it("is not stopped by a broken file of Bun's or Node's", () => {
    const here = project({ 'bunfig.toml': '[[', 'tsconfig.json': '{{', 'package.json': '{{' });
    const { status, out, err } = here.run('', CROOKED);
    assert.deepEqual([status, out, err], [0, STRAIGHT, '']);
  });

  it('takes no variable from a .env file', () => {
    const writesSummary = (files, variables) => {
      const here = project(
        { 'a.md': `${CROOKED}\n`.repeat(20), ...files },
        { GITHUB_STEP_SUMMARY: undefined, ...variables },
      );
      assert.equal(here.run('--check --reporter github a.md').status, 1);
      return fs.existsSync(here.at('summary'));
    };
    const names = ['.env', '.env.local', '.env.development', '.env.production'];
    assert.equal(writesSummary({}, { GITHUB_STEP_SUMMARY: 'summary' }), true);
    assert.equal(writesSummary(Object.fromEntries(names.map((name) => [name, 'GITHUB_STEP_SUMMARY=summary']))), false);
  });

  it("cannot be turned into Bun, and pays no heed to Node's options", () => {
    const script = { 'a.js': 'console.log(6 * 7)' };
    assert.doesNotMatch(project(script, { BUN_BE_BUN: '1' }).run('a.js').out, /42/);
    assert.equal(project(script, { NODE_OPTIONS: '--require ./a.js' }).run('', CROOKED).out, STRAIGHT);
  });

  it('prints its licence, and those of the runtime and the libraries', () => {
    const { status, out } = project().run('--licences');
    assert.equal(status, 0);
    for (const file of ['LICENSE', 'node_modules/markdown-it/LICENSE', 'node_modules/vscode-jsonrpc/License.txt'])
      assert.ok(out.includes(fs.readFileSync(path.join(ROOT, file), 'utf8').trim()), file);
    assert.match(out, /^Bun \d[^]+JavaScriptCore/m);
  });

  onPosix('leaves each file whole, and nothing beside them, when it is interrupted', async () => {
    const names = Array.from({ length: 2000 }, (_, at) => `${at}.md`);
    const here = crooked(names);
    const child = here.start('-i --quiet .');
    const ended = once(child, 'exit');
    await until(() => here.read('0.md') === STRAIGHT);
    child.kill('SIGINT');
    assert.deepEqual(await ended, [null, 'SIGINT']);
    assert.deepEqual(fs.readdirSync(here.at('')).sort(), names.sort());
    assert.deepEqual(new Set(names.map(here.read)), new Set([STRAIGHT, CROOKED]));
  });

  for (const [name, command] of Object.entries({
    'the npm tarball': 'npm pack --dry-run --json --ignore-scripts',
    'the .vsix': 'npx vsce ls --no-dependencies',
  })) {
    it(`stays out of ${name}`, () => {
      const files = execSync(command, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' });
      assert.match(files, /dist\/server\.js/);
      assert.doesNotMatch(files, /dist\/bin|\.cache\/bun/);
    });
  }
});

// Its engine, its regular expressions and its Unicode data are not Node's, and its compiler is young.
describe('the executable and the Node command', () => {
  const folders = ['test-fixtures', '../shared/corpus/documents'].filter((name) =>
    fs.existsSync(path.join(ROOT, name)),
  );
  const everything =
    '--tidy --ascii-arrows --glyph-hints --html-tables --merge-rows --fences --wrap --lists --renumber --breaks --ellipsis --headings --footnotes --code-emphasis';
  for (const flags of ['--diff', '--check --json', `--diff ${everything}`, '--diff --unsafe --mermaid']) {
    it(`print the same for ${flags.slice(0, 30)}`, () => {
      const here = project();
      for (const folder of folders)
        fs.cpSync(path.join(ROOT, folder), here.at(path.basename(folder)), { recursive: true });
      const args = [...flags.split(' '), '--no-config', '.'];
      const node = spawnSync(process.execPath, [CLI, ...args], {
        cwd: here.at(''),
        env: here.env,
        maxBuffer: Infinity,
      });
      const { status, out, err } = here.run(args);
      assert.notEqual(out, '', err);
      assert.deepEqual([status, err], [node.status, String(node.stderr)]);
      assert.deepEqual(out.split('\n'), String(node.stdout).split('\n'));
    });
  }
});
