import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { CLI, project } from '../../cli/test/helpers';

const installed = spawnSync('nvim', ['--version']).status === 0;

// CI installs Neovim, so there a missing one is a failure.
(installed || process.env.CI ? describe : describe.skip)('a headless Neovim', () => {
  it('gets diagnostics from --lsp, and formats and saves', () => {
    const here = project({ 'a.md': '```\n┌──────┐\n│ 😀 a  │\n└──────┘\n```\n' });
    const env = {
      ...process.env,
      NODE: process.execPath,
      CLI,
      XDG_CACHE_HOME: here.at('cache'),
      XDG_STATE_HOME: here.at('state'),
    };
    const args = ['--headless', '--clean', '-n', 'a.md', '-S', path.join(__dirname, 'neovim.lua')];
    const { status, stdout, stderr } = spawnSync('nvim', args, {
      cwd: here.at(''),
      env,
      encoding: 'utf8',
      timeout: 40_000,
    });
    assert.deepEqual([status, stdout], [0, '2 diagram-box Right wall is 1 column right of its corners\n'], stderr);
    assert.equal(here.read('a.md'), '```\n┌──────┐\n│ 😀 a │\n└──────┘\n```\n');
  });
});
