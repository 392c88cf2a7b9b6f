import assert from 'node:assert/strict';
import { CROOKED, RAGGED_TABLE, inNode, project } from './helpers';

/** Two of these make a large run, and yet cost little to check. */
const FILLER = `\`\`\`js\n${`${'a'.repeat(999)}\n`.repeat(2100)}\`\`\`\n`;
const SMALL = Object.fromEntries(
  Array.from({ length: 80 }, (_, at) => [
    `small/${at}.md`,
    [CROOKED, RAGGED_TABLE, '\0', Buffer.from([0x81]), 'Fine.\n'][at % 5],
  ]),
);

/** Gives the machine four cores, and prints a line when a worker first answers. With BREAK, workers end at once. */
const WATCHER = `
  const threads = require('node:worker_threads');
  if (!threads.isMainThread && process.env.BREAK) throw new Error('broken');
  require('node:os').availableParallelism = () => 4;
  threads.Worker = class extends threads.Worker {
    constructor(...args) {
      super(...args);
      process._rawDebug('started');
      this.once('message', () => process._rawDebug('answered'));
    }
  };`;

const FILES = { ...SMALL, 'large/a.md': FILLER, 'large/b.md': FILLER, 'watcher.cjs': WATCHER };
const WATCHED = ['--require', './watcher.cjs'];

describe('a large run', () => {
  const printed = ({ status, out, err }) => [status, out, err.replace(/^(?:started|answered)\n|(?<=run: ).*/gm, '')];

  it('prints and writes the same as a small one, in the same order', () => {
    const [small, large] = [project(SMALL), project(FILES)];
    for (const flags of ['--check --diff', '-i --reporter text'])
      assert.deepEqual(printed(large.run(`${flags} small large`, '', WATCHED)), printed(small.run(`${flags} small`)));
    assert.deepEqual(Object.keys(SMALL).map(large.read), Object.keys(SMALL).map(small.read));
  });

  inNode('has a worker, where a small one has none, and does without one that fails', () => {
    const run = (paths, variables) => project(FILES, variables).run(`--check ${paths}`, '', WATCHED);
    const runs = [run('small'), run('small large'), run('small large', { BREAK: '1' })];
    assert.deepEqual(
      runs.map(({ err }) => err.match(/^(?:started|answered)$/gm)),
      [null, ['started', 'answered'], ['started']],
    );
    assert.deepEqual(runs.slice(1).map(printed), [runs[0], runs[0]].map(printed));
  });
});
