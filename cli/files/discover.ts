// From the paths on the command line to the files to work on.
import fs from 'node:fs';
import path from 'node:path';
import { type FolderEntry, type Repository, isTestData, walkFolder } from '../../shared/host';
import { type RunPlan, STDIN } from '../args/plan';
import { describeError } from '../errors';
import { leftoverRemark } from './beside';
import { readRepository, repositoryRoot } from './git';
import { type Matcher, matcherOf, splitGlob } from './globs';
import { namesOrNothing, pathFrom, realPath, statOrNothing, toSlashes } from './paths';

/** A file as the person would name it, or a path that gave none and why. */
export interface InputFile {
  readonly file: string;
  readonly error?: string;
  /** True if a search came upon it among test data. */
  readonly isTestData?: boolean;
  /** With --since, true if the file is as it was in the revision. */
  readonly isUntouched?: boolean;
  /** With --since, what a changed file held in the revision. A new file has nothing here, and counts whole. */
  readonly committed?: Buffer;
}

export interface Found {
  /** In the order given. A file that is reached twice, by any name, is there once. */
  readonly inputs: readonly InputFile[];
  /** What is no error, and yet worth telling: a folder that gave no file, a link that was skipped, a copy left over. */
  readonly remarks: readonly string[];
}

const NO_MATCH = 'No file matches this pattern';

export const hasExtension = (extensions: readonly string[], file: string): boolean =>
  extensions.some((extension) => file.toLowerCase().endsWith(extension));

/** Outside a repository, the highest folder whose .gitignore counts is the working folder, if that is above. */
function topWithoutRepository(folder: string): string {
  const working = realPath('.');
  return folder.startsWith(working + path.sep) ? working : folder;
}

class FileSearch {
  /** By real path. */
  private readonly inputs = new Map<string, InputFile>();
  private readonly remarks: string[] = [];
  /** The links that a search came upon, with the real path of each. */
  private readonly links = new Map<string, string>();
  /** The real paths of the folders that have been looked through for leftover copies. */
  private readonly swept = new Set<string>();
  private readonly repositories = new Map<string, Repository>();
  /** For each --glob, once a folder has been searched with it: whether it has matched a file. */
  private readonly globsUsed = new Map<string, boolean>();

  constructor(
    private readonly plan: RunPlan,
    private readonly onFolder?: (folder: string) => void,
  ) {}

  async run(): Promise<Found> {
    for (const given of this.plan.paths) {
      if (given === STDIN) this.inputs.set(given, { file: given });
      else if (statOrNothing(given)?.isDirectory()) await this.addFolder(given);
      else await this.addFileOrPattern(given);
    }
    const unused = [...this.globsUsed].flatMap(([glob, used]) => (used ? [] : `--glob ${glob}`));
    for (const name of unused) {
      if (unused.length === this.globsUsed.size) this.noMatch(name);
      else this.remarks.push(`${name}: ${NO_MATCH}`);
    }
    for (const [link, real] of this.links)
      if (!this.inputs.has(real)) this.remarks.push(`${link}: Skipped: it is a link to a file outside this search`);
    return { inputs: [...this.inputs.values()], remarks: this.remarks };
  }

  /** An error, except to --watch, for which the file may yet come. */
  private noMatch(pattern: string): void {
    if (this.plan.watch) this.remarks.push(`${pattern}: ${NO_MATCH}`);
    else this.inputs.set(pattern, { file: pattern, error: NO_MATCH });
  }

  private add(real: string, input: InputFile): void {
    if (!this.inputs.has(real)) this.inputs.set(real, input);
  }

  /** It may be a link, and so may change in another folder than its name's. */
  private addNamed(file: string): void {
    const real = realPath(file);
    for (const name of [file, real]) this.onFolder?.(path.dirname(name));
    if (this.plan.target === 'in-place') this.sweep(realPath(path.dirname(file)), namesOrNothing);
    this.add(real, { file });
  }

  private sweep(folder: string, namesIn: (folder: string) => string[]): void {
    if (this.swept.has(folder)) return;
    this.swept.add(folder);
    for (const name of namesIn(folder)) {
      const remark = leftoverRemark(name);
      if (remark) this.remarks.push(`${pathFrom('.', path.join(folder, name))}: ${remark}`);
    }
  }

  private async addFolder(folder: string): Promise<void> {
    const { globs, extensions, maxDepth } = this.plan;
    if (globs.length === 0) {
      const files = await this.search(folder, (file) => hasExtension(extensions, file), maxDepth);
      if (files.length === 0) this.remarks.push(`${folder}: No file to work on. Looked for ${extensions.join(', ')}`);
      return;
    }
    // As in .gitignore, a pattern with no slash matches at any depth.
    const matchers = await Promise.all(
      globs.map((glob) => matcherOf(toSlashes(glob).includes('/') ? glob : `**/${glob}`)),
    );
    const files = await this.search(folder, (file) => matchers.some((matches) => matches(file)), maxDepth);
    globs.forEach((glob, at) => this.globsUsed.set(glob, this.globsUsed.get(glob) || files.some(matchers[at])));
  }

  private async addFileOrPattern(given: string): Promise<void> {
    const { base, glob } = splitGlob(given) ?? {};
    if (base === undefined || glob === undefined) return this.addNamed(given);
    const { extensions, maxDepth } = this.plan;
    const isMatch = await matcherOf(glob);
    // `docs/**` names no kind of file, so it takes the kinds that a folder would.
    const matches: Matcher = glob.endsWith('*') ? (file) => isMatch(file) && hasExtension(extensions, file) : isMatch;
    const depth = glob.includes('**') ? maxDepth : glob.split('/').length;
    this.onFolder?.(base);
    const files = statOrNothing(base)?.isDirectory() ? await this.search(base, matches, depth) : [];
    if (files.length === 0) this.noMatch(given);
  }

  private async repositoryAt(root: string): Promise<Repository | undefined> {
    if (this.plan.gitignore && !this.repositories.has(root)) this.repositories.set(root, await readRepository(root));
    return this.repositories.get(root);
  }

  /** Adds the files in a folder that match, and gives their paths within it. */
  private async search(folder: string, matches: Matcher, maxDepth: number): Promise<string[]> {
    const real = realPath(folder);
    const root = repositoryRoot(real);
    const top = root ?? topWithoutRepository(real);
    const start = toSlashes(path.relative(top, real));
    const within = (relative: string): string => relative.slice(start === '' ? 0 : start.length + 1);
    const links = new Set<string>();

    const orReport = <T>(relative: string, read: (file: string) => T): T | undefined => {
      const full = path.join(top, relative);
      try {
        return read(full);
      } catch (error) {
        const file = path.join(folder, path.relative(real, full));
        this.add(full, { file, error: `Cannot read: ${describeError(error)}` });
        return undefined;
      }
    };
    const list = (full: string): FolderEntry[] => {
      this.onFolder?.(full);
      const entries = fs.readdirSync(full, { withFileTypes: true });
      this.sweep(full, () => entries.map(({ name }) => name));
      return entries.flatMap((entry) => {
        const { name } = entry;
        if (!entry.isSymbolicLink())
          return entry.isFile() || entry.isDirectory() ? { name, isFolder: entry.isDirectory() } : [];
        links.add(path.join(full, name));
        return name === '.git' || statOrNothing(path.join(full, name))?.isFile() ? { name, isFolder: false } : [];
      });
    };
    const read = (file: string): string | undefined =>
      statOrNothing(file)?.isFile() ? fs.readFileSync(file, 'utf8') : undefined;

    const found: string[] = [];
    for await (const relative of walkFolder(
      { list: async (name) => orReport(name, list) ?? [], read: async (name) => orReport(name, read) },
      {
        start,
        gitignore: this.plan.gitignore,
        repository: root === undefined ? undefined : await this.repositoryAt(root),
        maxDepth,
        wants: (name, isFolder) => isFolder || matches(within(name)),
      },
    )) {
      const [file, full] = [path.join(folder, within(relative)), path.join(top, relative)];
      // Whoever made a link chose where it leads. If that is a file of this search, it is found under its own name.
      if (links.has(full)) this.links.set(file, realPath(full));
      else this.add(full, { file, isTestData: isTestData(within(relative)) });
      found.push(within(relative));
    }
    return found;
  }
}

/** `onFolder` is told of each folder in which a change would matter, before it is read. */
export const discover = (plan: RunPlan, onFolder?: (folder: string) => void): Promise<Found> =>
  new FileSearch(plan, onFolder).run();
