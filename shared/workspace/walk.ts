// The search of a folder, with its .gitignore files, for any host. Paths are relative to the top, with `/`.
import { IgnoreFiles } from './gitignore';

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

/** What git knows of the repository at the top, beyond its .gitignore files. */
export interface Repository {
  /** The texts of `core.excludesFile` and `info/exclude`, the weakest first. */
  readonly excludes: readonly (string | undefined)[];
  readonly ignoreCase: boolean;
  /** For a path that the patterns ignore: whether it is a tracked file, or a folder with one. */
  tracks(path: string): boolean;
}

export interface WalkOptions {
  /** The folder to search, at or under the top. The .gitignore files on the way down to it count too. */
  readonly start: string;
  readonly gitignore: boolean;
  /** Without it, only .gitignore files and .git/info/exclude are read. */
  readonly repository?: Repository;
  /** 1 is the files in `start` itself. */
  readonly maxDepth?: number;
  /** Whether to take a file, or to enter a folder. */
  readonly wants: (path: string, isFolder: boolean) => boolean;
}

const join = (folder: string, name: string): string => (folder === '' ? name : `${folder}/${name}`);

/** The wanted files under a folder, in order of name. Submodules and other repositories inside it are left out. */
export async function* walkFolder(
  reader: FolderReader,
  { start, gitignore, repository, maxDepth = Infinity, wants }: WalkOptions,
): AsyncGenerator<string> {
  const none = new IgnoreFiles(repository?.ignoreCase ?? false);
  const withOwnFile = async (files: IgnoreFiles, folder: string): Promise<IgnoreFiles> =>
    files.with(folder, await reader.read(join(folder, '.gitignore')));

  async function ignoreFilesAboveStart(): Promise<IgnoreFiles> {
    let [files, folder] = [none, ''];
    for (const text of repository?.excludes ?? [await reader.read('.git/info/exclude')])
      files = await files.with('', text);
    for (const name of start.split('/').filter(Boolean)) {
      files = await withOwnFile(files, folder);
      folder = join(folder, name);
      // A folder that is asked for by name is searched even if it is ignored.
      files = files.ignores(folder, true) ? none : await files.inside(folder);
    }
    return files;
  }

  /** `above` is missing in an ignored folder, where only tracked files count. */
  async function* walk(folder: string, above: IgnoreFiles | undefined, depth: number): AsyncGenerator<string> {
    const entries = [...(await reader.list(folder))].sort((a, b) => (a.name < b.name ? -1 : 1));
    const has = (wanted: string): boolean => entries.some(({ name }) => name === wanted);
    if (folder !== start && has('.git')) return;
    const files = above && gitignore && has('.gitignore') ? await withOwnFile(above, folder) : above;
    for (const { name, isFolder } of entries) {
      const path = join(folder, name);
      if (name === '.git' || (isFolder && (depth >= maxDepth || name === 'node_modules'))) continue;
      if (!wants(path, isFolder)) continue;
      const isIgnored = !files || files.ignores(path, isFolder);
      if (isIgnored && !repository?.tracks(path)) continue;
      if (isFolder) yield* walk(path, isIgnored ? undefined : await files.inside(path), depth + 1);
      else yield path;
    }
  }

  yield* walk(start, gitignore ? await ignoreFilesAboveStart() : none, 1);
}
