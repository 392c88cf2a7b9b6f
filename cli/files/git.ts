// What git would say about which files count. Only git can read its config and its index, so it is asked for those.
import fs from 'node:fs';
import path from 'node:path';
import type { Repository } from '../../shared/host';
import { isInFolder, nearestFolder, parentFolderOf, realPath, statOrNothing } from './paths';
import { readOrNothing } from './read';

export const repositoryRoot = (folder: string): string | undefined =>
  nearestFolder(folder, (above) => fs.existsSync(path.join(above, '.git')));

/** In a worktree or a submodule, `.git` is a file that names the real folder. Worktrees share the main one's `info`. */
function infoExclude(root: string): string | undefined {
  const pointer = /^gitdir: (.+)/.exec(readOrNothing(path.join(root, '.git')) ?? '');
  const own = path.resolve(root, pointer?.[1] ?? '.git');
  const common = readOrNothing(path.join(own, 'commondir'))?.trim() ?? '.';
  return readOrNothing(path.resolve(own, common, 'info/exclude'));
}

/** Inside a git hook these name the repository that is being committed to, which need not be the one searched. */
const REPOSITORY_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|COMMON_DIR)$/;

/** The git on PATH. One that came with the files is passed over, as in the `node_modules/.bin` that npx puts first. */
function findGit(root: string): string | undefined {
  const supplied = [root, realPath('.')].filter((folder) => parentFolderOf(folder) !== undefined);
  const isSupplied = (file: string): boolean => supplied.some((folder) => isInFolder(folder, realPath(file)));
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder))
    .map((folder) => path.join(folder, process.platform === 'win32' ? 'git.exe' : 'git'))
    .find((file) => statOrNothing(file)?.isFile() && ![file, path.dirname(file)].some(isSupplied));
}

/** Runs a git command. `output` is missing if it failed, and `complaint` is then the first line that git printed. */
export type Git = (args: readonly string[], input?: string) => { output?: Buffer; complaint: string };

/**
 * Gives a way to run git in a repository, or nothing where there is no git. Use it only for commands that read git's
 * own data. Those that look at the working files, such as `diff` and `status`, run the repository's filters.
 */
export async function gitIn(root: string): Promise<Git | undefined> {
  const git = findGit(root);
  if (git === undefined) return undefined;
  const { spawnSync } = await import('node:child_process');
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  return (args, input) => {
    // No program that the repository names is run: neither its file monitor, nor what would fetch a missing object.
    const { status, stdout, stderr, error } = spawnSync(git, ['-C', root, '-c', 'core.fsmonitor=', ...args], {
      cwd: path.dirname(git),
      env: { ...Object.fromEntries(inherited), GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: '' },
      input,
      maxBuffer: Infinity,
      windowsHide: true,
    });
    return { output: status === 0 ? stdout : undefined, complaint: error?.message ?? String(stderr).split('\n')[0] };
  };
}

/** The entries that a command prints with `-z`. There are none where git is missing, or refuses. */
const listFrom = (git: Git | undefined, ...args: string[]): string[] =>
  String(git?.(args).output ?? '')
    .split('\0')
    .slice(0, -1);

function withFolders(files: readonly string[]): Set<string> {
  const paths = new Set<string>();
  for (const file of files)
    for (let part = file; part !== '.' && !paths.has(part); part = path.posix.dirname(part)) paths.add(part);
  return paths;
}

export async function readRepository(root: string): Promise<Repository> {
  const git = await gitIn(root);
  const entries = listFrom(git, 'config', '-z', '--get-regexp', '^core\\.(excludesfile|ignorecase)$');
  // A key with no value is true.
  const config = new Map(entries.map((entry) => [entry.split('\n')[0], entry.split('\n')[1] ?? 'true']));
  const home = process.env.HOME ?? process.env.USERPROFILE ?? '';
  const excludesFile =
    config.get('core.excludesfile')?.replace(/^~(?=\/)/, () => home) ??
    path.join(process.env.XDG_CONFIG_HOME || path.join(home, '.config'), 'git/ignore');
  let tracked: Set<string> | undefined;
  return {
    excludes: [readOrNothing(path.resolve(root, excludesFile)), infoExclude(root)],
    ignoreCase: /^(?:true|yes|on|[1-9]\d*)$/i.test(config.get('core.ignorecase') ?? ''),
    tracks: (file) => (tracked ??= withFolders(listFrom(git, 'ls-files', '-z', '-ci', '--exclude-standard'))).has(file),
  };
}
