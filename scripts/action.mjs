// The GitHub action's check. Its inputs are split as a shell would split them, but nothing in them is expanded or run.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const QUOTED = /"[^"]*"|'[^']*'/g;
const WORD = new RegExp(`(?:${QUOTED.source}|\\S)+`, 'g');

const wordsOf = (text) => (text.match(WORD) ?? []).map((word) => word.replace(QUOTED, (part) => part.slice(1, -1)));

const WILDCARD = /[*?[{]/;

/** True for `my docs`, and for the pattern `my docs/a?.md`, of which `my` names nothing. */
const isOnePath = (line) =>
  existsSync(line) || (WILDCARD.test(line) && wordsOf(line).some((word) => !WILDCARD.test(word) && !existsSync(word)));

/**
 * `paths: |` comes as several lines, and a folded `paths: >` as one, each with a final newline. Either way a line is a
 * list of words, unless the whole of it is one path with spaces in it.
 */
const pathsOf = (text) =>
  text.includes('\n')
    ? text.split('\n').flatMap((line) => (isOnePath(line.trim()) ? line.trim() : wordsOf(line)))
    : wordsOf(text);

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
