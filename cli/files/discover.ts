// From the paths on the command line to the files to work on.
import fs from 'node:fs';
import path from 'node:path';
import { type FolderEntry, walkFolder } from '../../shared/host';
import { type Plan, STDIN } from '../args/plan';
import { describeError } from '../errors';

/** A file as the person would name it, or a path that gave none and why. */
export interface Input {
  readonly file: string;
  readonly error?: string;
}

type Matcher = (relative: string) => boolean;

const GLOB = /[*?[{]|[!@+]\(/;
export const toSlashes = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'));

function statOrNothing(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

function readOrNothing(file: string): string | undefined {
  return statOrNothing(file)?.isFile() ? fs.readFileSync(file, 'utf8') : undefined;
}

/** The highest folder whose .gitignore counts: the repository's root, or else the working folder if that is above. */
function topOf(folder: string): string {
  for (let above = folder; ; above = path.dirname(above)) {
    if (fs.existsSync(path.join(above, '.git'))) return above;
    if (above === path.dirname(above)) return folder.startsWith(process.cwd() + path.sep) ? process.cwd() : folder;
  }
}

async function search(folder: string, matches: Matcher, plan: Plan, maxDepth = plan.maxDepth): Promise<Input[]> {
  const absolute = path.resolve(folder);
  const top = topOf(absolute);
  const start = toSlashes(path.relative(top, absolute));
  const within = (relative: string): string => relative.slice(start === '' ? 0 : start.length + 1);
  const inputs: Input[] = [];
  const orReport = async <T>(relative: string, read: (file: string) => T): Promise<T | undefined> => {
    try {
      return read(path.join(top, relative));
    } catch (error) {
      inputs.push({
        file: path.join(folder, path.relative(absolute, path.join(top, relative))),
        error: `Cannot read: ${describeError(error)}`,
      });
      return undefined;
    }
  };
  const list = (full: string): FolderEntry[] =>
    fs
      .readdirSync(full, { withFileTypes: true })
      .filter(
        (entry) =>
          entry.isFile() ||
          entry.isDirectory() ||
          (entry.isSymbolicLink() && statOrNothing(path.join(full, entry.name))?.isFile()),
      )
      .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() }));
  const files = walkFolder(
    {
      list: async (relative) => (await orReport(relative, list)) ?? [],
      read: (relative) => orReport(relative, readOrNothing),
    },
    {
      start,
      gitignore: plan.gitignore,
      maxDepth,
      wants: (relative, isFolder) => isFolder || matches(within(relative)),
    },
  );
  for await (const relative of files) inputs.push({ file: path.join(folder, within(relative)) });
  return inputs;
}

const hasExtension = ({ extensions }: Plan, file: string): boolean =>
  extensions.some((extension) => file.toLowerCase().endsWith(extension));

async function folderMatcher(plan: Plan): Promise<Matcher> {
  if (plan.globs.length === 0) return (file) => hasExtension(plan, file);
  const { default: picomatch } = await import('picomatch');
  // As in .gitignore, a pattern with no slash matches at any depth.
  return picomatch(
    plan.globs.map((glob) => (glob.includes('/') ? glob : `**/${glob}`)),
    { dot: true },
  );
}

/** Splits a pattern that the shell did not expand into the folder before its first wildcard, and the rest. */
export async function splitGlob(pattern: string): Promise<{ base: string; glob: string } | undefined> {
  if (!GLOB.test(pattern) || fs.existsSync(pattern)) return undefined;
  const { default: picomatch } = await import('picomatch');
  const { base, glob } = picomatch.scan(toSlashes(pattern));
  return glob === '' ? undefined : { base: base || '.', glob };
}

async function expand(given: string, plan: Plan): Promise<Input[]> {
  if (given === STDIN) return [{ file: given }];
  if (statOrNothing(given)?.isDirectory()) return search(given, await folderMatcher(plan), plan);
  const { base, glob } = (await splitGlob(given)) ?? {};
  if (base === undefined || glob === undefined) return [{ file: given }];
  const { default: picomatch } = await import('picomatch');
  const isMatch = picomatch(glob, { dot: true });
  // `docs/**` names no kind of file, so it takes the kinds that a folder would.
  const matches: Matcher = glob.endsWith('*') ? (file) => isMatch(file) && hasExtension(plan, file) : isMatch;
  const depth = glob.includes('**') ? plan.maxDepth : glob.split('/').length;
  const found = statOrNothing(base)?.isDirectory() ? await search(base, matches, plan, depth) : [];
  return found.length > 0 || plan.watch ? found : [{ file: given, error: 'No file matches this pattern' }];
}

function identityOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}

/** In the order given. A file that is reached twice, by any name, is taken once. */
export async function discover(plan: Plan): Promise<Input[]> {
  const inputs = new Map<string, Input>();
  for (const given of plan.paths) {
    for (const input of await expand(given, plan)) {
      const identity = identityOf(input.file);
      if (!inputs.has(identity)) inputs.set(identity, input);
    }
  }
  return [...inputs.values()];
}
