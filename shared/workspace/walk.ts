// The search of a folder, with its .gitignore files, for any host. Paths are relative to the top, with `/`.
import type { Ignore } from 'ignore';

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

export interface FolderReader {
  /** A folder's files and folders. It leaves out links to folders, so that no loop can be entered. */
  list(folder: string): Promise<readonly FolderEntry[]>;
  /** A file's text, or nothing if it cannot be read. */
  read(file: string): Promise<string | undefined>;
}

export interface WalkOptions {
  /** The folder to search, at or under the top. The .gitignore files on the way down to it count too. */
  readonly start: string;
  readonly gitignore: boolean;
  /** 1 is the files in `start` itself. */
  readonly maxDepth?: number;
  /** Whether to take a file, or to enter a folder. */
  readonly wants: (path: string, isFolder: boolean) => boolean;
}

const NEVER_ENTERED = new Set(['.git', 'node_modules']);

interface IgnoreFile {
  /** The length of its folder's path, with the slash after it. */
  readonly base: number;
  readonly patterns: Ignore;
}

const join = (folder: string, name: string): string => (folder === '' ? name : `${folder}/${name}`);

/** The deepest file that has a word on the path decides. */
function isIgnored(files: readonly IgnoreFile[], path: string): boolean {
  for (let at = files.length - 1; at >= 0; at--) {
    const { ignored, unignored } = files[at].patterns.test(path.slice(files[at].base));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The wanted files under a folder, in order of name. */
export async function* walkFolder(
  reader: FolderReader,
  { start, gitignore, maxDepth = Infinity, wants }: WalkOptions,
): AsyncGenerator<string> {
  async function withFile(
    files: readonly IgnoreFile[],
    folder: string,
    name = '.gitignore',
  ): Promise<readonly IgnoreFile[]> {
    const text = gitignore ? await reader.read(join(folder, name)) : undefined;
    if (!text) return files;
    const { default: ignore } = await import('ignore');
    const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(text.replace(/^\ufeff/, ''));
    return [...files, { base: folder === '' ? 0 : folder.length + 1, patterns }];
  }

  async function* walk(folder: string, above: readonly IgnoreFile[], depth: number): AsyncGenerator<string> {
    const entries = [...(await reader.list(folder))].sort((a, b) => (a.name < b.name ? -1 : 1));
    const files = entries.some(({ name }) => name === '.gitignore') ? await withFile(above, folder) : above;
    for (const { name, isFolder } of entries) {
      const path = join(folder, name);
      if (isFolder && (depth >= maxDepth || NEVER_ENTERED.has(name))) continue;
      if (!wants(path, isFolder) || isIgnored(files, isFolder ? `${path}/` : path)) continue;
      if (isFolder) yield* walk(path, files, depth + 1);
      else yield path;
    }
  }

  let files = await withFile([], '', '.git/info/exclude');
  let folder = '';
  for (const name of start.split('/').filter(Boolean)) {
    files = await withFile(files, folder);
    folder = join(folder, name);
  }
  // A folder that is asked for by name is searched even if it is ignored.
  yield* walk(folder, folder !== '' && isIgnored(files, `${folder}/`) ? [] : files, 1);
}
