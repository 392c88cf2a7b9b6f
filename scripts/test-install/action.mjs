// action.yml's steps, run on a fresh copy of the last commit as GitHub's runner runs a composite action's.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { CROOKED, ENV, shell } from './common.mjs';

export function tryAction(parseYaml) {
  const [action, workspace] = [scratchFolder(), scratchFolder()];
  shell(`git archive HEAD | tar -x -C "${action}"`, ROOT);
  writeFiles(workspace, { 'a.md': CROOKED, 'my docs/b.md': CROOKED, 'c.md': CROOKED });
  const { inputs, runs } = parseYaml(fs.readFileSync(path.join(action, 'action.yml'), 'utf8'));

  /** Gives the exit code and the files that are annotated. */
  function run(given) {
    const filled = (text) =>
      text.replace(/\$\{\{ inputs\.(\w+) \}\}/g, (_, name) => given[name] ?? inputs[name].default);
    const results = runs.steps.map((step) =>
      spawnSync(step.shell, ['--noprofile', '--norc', '-eo', 'pipefail', '-c', step.run], {
        cwd: workspace,
        encoding: 'utf8',
        stdio: ['ignore', 'pipe', 'inherit'],
        env: {
          ...ENV,
          GITHUB_ACTION_PATH: action,
          GITHUB_WORKSPACE: workspace,
          ...Object.fromEntries(Object.entries(step.env ?? {}).map(([name, value]) => [name, filled(value)])),
        },
      }),
    );
    const { status, stdout } = results.find((result) => result.status !== 0) ?? results.at(-1);
    return [status, ...(stdout.match(/(?<=^::warning file=)[^,]+/gm) ?? [])];
  }

  assert.deepEqual(run({}), [1, 'a.md', 'c.md', 'my docs/b.md']);
  assert.deepEqual(run({ paths: 'c.md **/b.md' }), [1, 'c.md', 'my docs/b.md']);
  assert.deepEqual(run({ args: `--glob "a*.md" --glob='my docs/*'` }), [1, 'a.md', 'my docs/b.md']);
  assert.deepEqual(run({ args: '--only tables' }), [0]);
  shell(
    'git init -q && git add a.md && git -c user.name=Test -c user.email=test@example.com commit -qm first',
    workspace,
  );
  assert.deepEqual(run({ since: 'HEAD' }), [1, 'c.md', 'my docs/b.md']);
}
