// The command that makes the changes which a --check has found.
import { FLAGS } from './flags';
import type { Arguments } from './parse';

/** A longer command, as with the hundreds of files that pre-commit names, is of no use to read or to copy. */
const MOST_CHARACTERS = 300;

/** A word that every shell takes as it is. A backslash is plain only on Windows. */
const PLAIN = process.platform === 'win32' ? /^[\p{L}\p{N}_./:=+~\\-]+$/u : /^(?!~)[\p{L}\p{N}_./:=,+@~-]+$/u;

function quoted(word: string): string {
  if (PLAIN.test(word)) return word;
  return process.platform === 'win32' ? `"${word}"` : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The words for a flag that says which files to take or how to repair them. Any other flag gives none. */
function wordsOf(name: string, value: string | boolean): string[] {
  const group = FLAGS.get(name)?.group;
  if (group === 'Output' || group === 'Other' || (name === 'mode' && value === 'check')) return [];
  if (typeof value === 'boolean') return [value ? `--${name}` : `--no-${name}`];
  return value.startsWith('-') ? [`--${name}=${value}`] : [`--${name}`, value];
}

export function mendingCommand({ flags, paths }: Arguments): string | undefined {
  const kept = [...flags].flatMap(([name, values]) => values.flatMap((value) => wordsOf(name, value)));
  const named = paths.length > 0 ? paths.map((path) => (path.startsWith('-') ? `./${path}` : path)) : ['.'];
  const command = ['boxwright', '-i', ...kept, ...named].map(quoted).join(' ');
  return command.length <= MOST_CHARACTERS ? command : undefined;
}
