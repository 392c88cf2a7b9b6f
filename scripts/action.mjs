// The GitHub action's check. Its inputs are split as a shell would split them, but nothing in them is expanded or run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const QUOTED = /"[^"]*"|'[^']*'/g;
const WORD = new RegExp(`(?:${QUOTED.source}|\\S)+`, 'g');

const wordsOf = (text) => (text.match(WORD) ?? []).map((word) => word.replace(QUOTED, (part) => part.slice(1, -1)));

/** The part of a pattern up to the last slash before its first wildcard. */
const folderOf = (pattern) => /^[^*?[{]*\//.exec(pattern)?.[0] ?? '';

/**
 * `paths: |` comes as several lines, and a folded `paths: >` as one with a final newline. Either way a line is a list
 * of words, unless the whole of it is a path with a space in it, as `my docs` or `my docs/a?.md` may be.
 */
function pathsOf(text) {
  const lines = text.split(/\r?\n/).flatMap((line) => line.trim() || []);
  const isOnePath = (line) =>
    existsSync(line) || (!/\s/.test(line.slice(folderOf(line).length)) && existsSync(folderOf(line)));
  return lines.flatMap((line) => (isOnePath(line) ? line : wordsOf(line)));
}

const { BOXWRIGHT_PATHS: given = '', BOXWRIGHT_ARGS: args = '', BOXWRIGHT_SINCE: since = '' } = process.env;
const paths = pathsOf(given);
const command = [fileURLToPath(new URL('../dist/cli.js', import.meta.url)), '--check', '--reporter', 'github'];
if (since.trim()) command.push(`--since=${since.trim()}`);

const { status } = spawnSync(
  process.execPath,
  [...command, ...wordsOf(args), '--', ...(paths.length ? paths : ['.'])],
  {
    stdio: 'inherit',
  },
);
process.exitCode = status ?? 2;
