import assert from 'node:assert/strict';
import fs from 'node:fs';
import { CROOKED, RAGGED_TABLE, STRAIGHT, project, until } from './helpers';

describe('--hook', () => {
  const events = [
    { tool_input: { file_path: 'docs/a.md' } },
    { file_path: 'docs/a.md' },
    { filePath: 'docs/a.md' },
    { path: 'a.md', cwd: 'docs' },
    { tool_info: { file_path: 'docs/a.md' } },
  ];
  for (const event of events) {
    it(`repairs, without layout, for ${JSON.stringify(event)}`, () => {
      const here = project({ 'docs/a.md': `${CROOKED}\n${RAGGED_TABLE}`, '.boxwright.json': '{ "wrap": true }' });
      const { status, out, err } = here.run('--hook', JSON.stringify(event));
      assert.deepEqual([status, out, err, here.read('docs/a.md')], [0, '', '', `${STRAIGHT}\n${RAGGED_TABLE}`]);
    });
  }

  it('exits 0 in silence whatever goes wrong, and leaves other files', () => {
    const here = project({
      'a.py': CROOKED,
      'bad/a.md': CROOKED,
      'bad/.boxwright.json': '{',
      'folder.md/a.md': CROOKED,
    });
    const inputs = [
      '',
      'not json',
      'null',
      '{"path":7}',
      ...['a.py', 'gone.md', 'bad/a.md', 'folder.md'].map((path) => JSON.stringify({ path })),
    ];
    for (const [flags, input] of [...inputs.map((one) => ['--hook', one]), ['--hook --wat', '{"path":"a.md"}']]) {
      const { status, out, err } = here.run(flags, input);
      assert.deepEqual([status, out, err], [0, '', ''], input);
    }
    assert.deepEqual(['a.py', 'bad/a.md', 'folder.md/a.md'].map(here.read), [CROOKED, CROOKED, CROOKED]);
  });
});

describe('--watch', () => {
  it('repairs at the start and on each change, and is not set off by its own writes', async () => {
    const here = project({ 'a.md': CROOKED, '.gitignore': 'ignored.md' });
    const child = here.start('-w -v --debounce-ms 20 .');
    // A plain write empties the file first, which the watcher may rightly see.
    const save = (name, text) => {
      here.write('saving.tmp', text);
      fs.renameSync(here.at('saving.tmp'), here.at(name));
    };
    let log = '';
    child.stderr.on('data', (chunk) => (log += chunk));
    try {
      await until(() => log.includes('Watching'));
      here.write('ignored.md', CROOKED);
      save('a.md', `# New\n\n${CROOKED}`);
      await until(() => here.read('a.md') === `# New\n\n${STRAIGHT}`);
      await new Promise((resolve) => setTimeout(resolve, 300));
      save('z.md', CROOKED);
      await until(() => log.includes('z.md'));
      assert.equal(
        log,
        'a.md: 1 line changed\nWatching for changes. Press Ctrl+C to stop.\na.md: 1 line changed\nz.md: 1 line changed\n',
      );
      assert.equal(here.read('ignored.md'), CROOKED);
    } finally {
      child.kill();
    }
  });
});
