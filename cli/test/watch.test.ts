import assert from 'node:assert/strict';
import fs from 'node:fs';
import { CROOKED, RAGGED_TABLE, STRAIGHT, onPosix, project, stop, until } from './helpers';

/** Runs `act` while the command watches. */
async function watching(here, args, act) {
  const child = here.start(`-w --debounce-ms 20 ${args}`);
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  // A plain write empties the file first, which the watcher may rightly see.
  const save = (name, text) => {
    here.write(`${name}.saving`, text);
    fs.renameSync(here.at(`${name}.saving`), here.at(name));
  };
  try {
    await until(() => log.includes('Watching'));
    await act({ save, log: () => log, pid: child.pid });
  } finally {
    await stop(child);
  }
}

describe('--watch', () => {
  it('repairs at the start and on each change, and is not set off by its own writes', async () => {
    const here = project({ 'a.md': CROOKED, '.gitignore': 'ignored.md' });
    await watching(here, '-v .', async ({ save, log }) => {
      here.write('ignored.md', CROOKED);
      save('a.md', `# New\n\n${CROOKED}`);
      await until(() => here.read('a.md') === `# New\n\n${STRAIGHT}`);
      save('z.md', CROOKED);
      await until(() => log().includes('z.md'));
      assert.equal(
        log().replace(/ \(flavor .*/g, ''),
        'a.md: 1 line changed\nWatching for changes. Press Ctrl+C to stop.\na.md: 1 line changed\nz.md: 1 line changed\n',
      );
      assert.equal(here.read('ignored.md'), CROOKED);
    });
  });

  it('follows folders that come, go and come again, and changes to .gitignore and the config', async () => {
    const here = project({ '.gitignore': 'later/', 'later/a.md': CROOKED, 'table.md': '' });
    await watching(here, '.', async ({ save, log }) => {
      for (const name of ['new/deep/a.md', 'new/deep/b.md']) {
        fs.rmSync(here.at('new'), { recursive: true, force: true, maxRetries: 10 });
        save(name, CROOKED);
        await until(() => log().includes(name.slice(-4)));
      }
      save('.gitignore', '');
      await until(() => here.read('later/a.md') === STRAIGHT);
      save('table.md', RAGGED_TABLE);
      await until(() => log().includes('table.md'));
      save('.boxwright.json', '{ "tableStyle": "compact" }');
      await until(() => here.read('table.md').startsWith('| a | b |'));
    });
  });

  it('repairs a file while another keeps changing, and that one once it rests', async () => {
    const here = project({ 'busy.md': '', 'a.md': '' });
    // Each save of the busy file is far within the wait.
    await watching(here, '--debounce-ms 600 .', async ({ save }) => {
      let saves = 0;
      const timer = setInterval(() => save('busy.md', `${CROOKED}\n${++saves}\n`), 20);
      try {
        save('a.md', CROOKED);
        await until(() => here.read('a.md') === STRAIGHT);
      } finally {
        clearInterval(timer);
      }
      assert.equal(here.read('busy.md'), `${CROOKED}\n${saves}\n`);
      await until(() => here.read('busy.md') === `${STRAIGHT}\n${saves}\n`);
    });
  });

  it("takes every file again when a site's config comes", async () => {
    await watching(project({ 'docs/a.md': STRAIGHT }), '-v .', async ({ save, log }) => {
      save('mkdocs.yml', 'site_name: A');
      await until(() => log().includes('flavor mkdocs'));
    });
  });

  onPosix('sees a change to a named file behind a link, and to a folder that a pattern waits for', async () => {
    const here = project({ 'real/a.md': STRAIGHT });
    fs.symlinkSync('real/a.md', here.at('link.md'));
    await watching(here, 'link.md docs/*.md', async ({ save }) => {
      fs.appendFileSync(here.at('real/a.md'), `\n${CROOKED}`);
      await until(() => here.read('real/a.md') === `${STRAIGHT}\n${STRAIGHT}`);
      save('docs/b.md', CROOKED);
      await until(() => here.read('docs/b.md') === STRAIGHT);
    });
  });

  onPosix('does not follow a link that appears and leads out', async () => {
    const here = project({ rc: CROOKED, 'clone/a.md': '' });
    await watching(here, 'clone', async ({ save, log }) => {
      fs.symlinkSync('../rc', here.at('clone/notes.md'));
      await until(() => log().includes('notes.md: Skipped'));
      save('clone/z.md', CROOKED);
      await until(() => log().includes('z.md'));
      assert.deepEqual([here.read('rc'), log().match(/Skipped/g).length], [CROOKED, 1]);
    });
  });

  (process.platform === 'linux' ? it : it.skip)('does not watch ignored folders or other repositories', async () => {
    const here = project({
      '.gitignore': 'target/',
      'docs/a.md': '',
      'target/deep/b.md': '',
      'node_modules/c.md': '',
      'module/.git': '',
      'module/docs/d.md': '',
    });
    await watching(here, '.', ({ pid }) => {
      const watches = here.shell(`cat /proc/${pid}/fdinfo/*`).out;
      const isWatched = (folder) => watches.includes(` ino:${fs.statSync(here.at(folder)).ino.toString(16)} `);
      assert.deepEqual(['docs', 'target', 'target/deep', 'node_modules', 'module/docs'].filter(isWatched), ['docs']);
    });
  });
});
