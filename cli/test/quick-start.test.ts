import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { CROOKED, RAGGED_TABLE, STRAIGHT, onPosix, project } from './helpers';

const README = fs.readFileSync(path.join(__dirname, '../../README.md'), 'utf8');

describe("the README's quick start", () => {
  onPosix('turns Boxwright on with a commit of the config alone, and then keeps to what is changed', () => {
    const script = README.split('```').find((part) => part.startsWith('sh\n') && part.includes('boxwright --init'));
    const page = (drawing) => `${CROOKED}\n${RAGGED_TABLE}\n${drawing}\n${CROOKED}`;
    const here = project({ 'README.md': page(CROOKED.replace('a', 'b')), 'docs/loose.md': RAGGED_TABLE });
    for (const args of [
      'init',
      'config user.name Test',
      'config user.email test@example.com',
      'add .',
      'commit -m old',
    ])
      here.git(args);
    const follow = (lines) => here.shell(`set -e; boxwright() { $B "$@"; }\n${lines}`);
    const command = (start) => script.split('\n').find((line) => line.startsWith(start));

    const started = follow(script.slice('sh\n'.length));
    assert.deepEqual([started.status, started.err], [0, '']);
    assert.match(
      started.out,
      /Left to repair: 3 repairs and 0 layout changes in 1 file\.[^]*boxwright --check --since HEAD/,
    );
    assert.deepEqual([here.git('show --name-only --format='), here.git('status --short')], ['.boxwright.json\n', '']);
    assert.equal(here.run('--check docs').status, 0);

    here.write('README.md', page(CROOKED.replace('a', 'c')));
    const checked = follow(command('boxwright --check'));
    assert.deepEqual([checked.status, checked.out.match(/^README\.md:\d+/gm)], [1, ['README.md:13']]);
    follow(command('boxwright -i'));
    assert.equal(here.read('README.md'), page(STRAIGHT.replace('a', 'c')));
  });
});
