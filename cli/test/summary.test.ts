import assert from 'node:assert/strict';
import { mendingCommand } from '../args/mending-command';
import { parseArguments } from '../args/parse';
import { CROOKED, RAGGED_TABLE, STRAIGHT, onPosix, project } from './helpers';

describe('the summary of a check', () => {
  const files = { 'a.md': `${CROOKED}\n${CROOKED}`, 'b.md': RAGGED_TABLE, 'c.md': STRAIGHT, 'testdata/d.md': CROOKED };

  it('counts each kind on standard error, and names the command that mends them', () => {
    const { status, out, err } = project(files).run('--check .');
    assert.deepEqual(err.split('\n').slice(-3), [
      'Found 2 repairs and 1 layout change in 2 files. To make them, run: boxwright -i .',
      'Left for you to decide: 1 suggestion in 1 file.',
      '',
    ]);
    assert.deepEqual([status, out.includes('Found')], [1, false]);
  });

  it('is left out with --quiet, and where nothing is found', () => {
    const here = project(files);
    assert.deepEqual([here.run('--check -q .').err, here.run('--check c.md').err], ['', '']);
  });

  it('does not advise -i for standard input', () =>
    assert.match(project().run('--check', CROOKED).err, /run the same command without --check\.\n$/));

  const commandFor = (...args) => mendingCommand(parseArguments(args));

  it('keeps the flags that choose files and repairs, and no others', () =>
    assert.equal(
      commandFor('-cj', '--mode=check', '--since', 'origin/main', '--no-wrap', '--no-config', '--bullet=-', '-v'),
      'boxwright -i --since origin/main --no-wrap --no-config --bullet=- .',
    ));

  onPosix('quotes what a shell would read', () =>
    assert.equal(commandFor('--glob', '*.md', '--', "it's $a", '-x'), `boxwright -i --glob '*.md' 'it'\\''s $a' ./-x`),
  );

  it('gives no command that is too long to read', () =>
    assert.equal(commandFor(...Array(100).fill('a.md')), undefined));
});
