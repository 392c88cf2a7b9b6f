// How the GitHub action reads its inputs. `npm run test:install` runs the steps of action.yml themselves.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { crooked, inNode } from './helpers';

describe("the action's paths", () => {
  const cases = {
    'a folded line, which ends in a newline': ['c.md docs/*.md "my docs"\n', ['c.md', 'docs/d.md', 'my docs/b.md']],
    'folded paragraphs': ['a.md c.md\ndocs\n', ['a.md', 'c.md', 'docs/d.md']],
    'one on each line': ['my docs\r\n\r\n  c.md\n', ['my docs/b.md', 'c.md']],
    'a pattern with a space on a line of its own': ['my docs/*.md\nc.md\n', ['my docs/b.md', 'c.md']],
  };
  for (const [name, [paths, files]] of Object.entries(cases)) {
    inNode(`may be ${name}`, () => {
      const here = crooked(['a.md', 'my docs/b.md', 'c.md', 'docs/d.md']);
      const { status, stdout } = spawnSync(process.execPath, [path.join(__dirname, '../../scripts/action.mjs')], {
        cwd: here.at(''),
        env: { ...here.env, BOXWRIGHT_PATHS: paths },
        encoding: 'utf8',
      });
      assert.deepEqual([status, stdout.match(/(?<=^::warning file=)[^,]+/gm)], [1, files]);
    });
  }
});
