// Reads a past state of a repository. It asks git only for what git has stored, and never to look at a working file, so
// no filter, textconv or external diff has a reason to run.
import { UserError } from '../errors';
import { type Git, gitIn } from '../files/git';

const DEEPEN = 'Run "git fetch --unshallow", or give actions/checkout "fetch-depth: 0"';

/** What git noted of a working file when it last staged it or checked it out. */
export interface IndexEntry {
  readonly id: string;
  /** True where a sparse checkout keeps the file off the disk. */
  readonly isSparse: boolean;
  readonly size: number;
  readonly mtimeNs: bigint;
}

const answerOf = (git: Git, ...args: string[]): string | undefined => git(args).output?.toString().trim();

function commitOf(git: Git, name: string): string | undefined {
  // In two steps, since `:/words` would take a suffix for more words. `^main` gives an id with the `^` before it.
  const id = answerOf(git, 'rev-parse', '--verify', '--quiet', name);
  return id && /^[\da-f]+$/.test(id) ? answerOf(git, 'rev-parse', '--verify', '--quiet', `${id}^{commit}`) : undefined;
}

/** The last commit that the revision and the working files have in common. */
function commonAncestor(git: Git, revision: string, refuse: (cause: string) => UserError): string {
  const { output, complaint } = git(['rev-parse', '--is-shallow-repository']);
  if (!output) throw refuse(`git cannot read the repository: ${complaint}. Run "git status" there to learn what to do`);
  const isShallow = String(output).trim() === 'true';
  const [commit, head, merging] = [revision, 'HEAD', 'MERGE_HEAD'].map((name) => commitOf(git, name));
  if (head === undefined) throw refuse('this branch has no commit yet. Make one, or leave out --since');
  if (commit === undefined && isShallow) throw refuse(`this is a shallow clone, which has no such revision. ${DEEPEN}`);
  if (commit === undefined)
    throw refuse('unknown revision. Name a branch, a tag or a commit, and run "git fetch" if it is not here yet');
  // During a merge, the working files hold the commits of both sides.
  const ancestor = answerOf(git, 'merge-base', commit, head, ...(merging ? [merging] : []));
  if (ancestor) return ancestor;
  throw refuse(
    isShallow
      ? `this is a shallow clone, which lacks the common ancestor of that revision and HEAD. ${DEEPEN}`
      : 'that revision and HEAD have no common ancestor. Name the branch that this one started from',
  );
}

export class History {
  /** The id of each regular file's content, by its path from the top, with `/`. */
  readonly files = new Map<string, string>();
  private entries: Map<string, IndexEntry> | undefined;

  private constructor(
    private readonly git: Git,
    readonly commit: string,
    private readonly refuse: (cause: string) => UserError,
  ) {
    const { output } = git(['ls-tree', '-r', '-z', commit]);
    if (!output) throw this.lacking('the list of files');
    for (const [, id, file] of String(output).matchAll(/(?<=^|\0)100\d+ blob (\w+)\t([^\0]+)/g))
      this.files.set(file, id);
  }

  /** The state that a run with `--since revision` compares with. Each error says what to do. */
  static async open(root: string, revision: string): Promise<History> {
    const refuse = (cause: string): UserError => new UserError(`--since ${revision}: ${cause}`);
    const git = await gitIn(root);
    if (!git) throw refuse('git was not found on PATH. Install it, or leave out --since');
    return new History(git, commonAncestor(git, revision, refuse), refuse);
  }

  /** The error for something that a partial clone has not downloaded. */
  lacking(what: string): UserError {
    const short = this.commit.slice(0, 12);
    return this.refuse(
      `this clone lacks ${what} in commit ${short}, and Boxwright fetches nothing. If it is a partial clone, "git diff --stat ${short}" fetches what is needed`,
    );
  }

  /** The contents with these ids. Those that the clone lacks are left out. */
  read(wanted: readonly string[]): Map<string, Buffer> {
    const batch = (ids: readonly string[]): Buffer | undefined =>
      ids.length === 0 ? undefined : this.git(['cat-file', '--batch'], `${[...new Set(ids)].join('\n')}\n`).output;
    const output = wanted.length === 0 ? undefined : (batch(wanted) ?? batch(this.present(wanted)));
    const contents = new Map<string, Buffer>();
    // Each is a line `ID blob SIZE`, the content and a newline, or else a line `ID missing`.
    for (let at = 0; output && at < output.length;) {
      const start = output.indexOf('\n', at) + 1;
      const [id, type, size] = output.toString('latin1', at, start - 1).split(' ');
      if (type === 'blob') contents.set(id, output.subarray(start, start + Number(size)));
      at = type === 'blob' ? start + Number(size) + 1 : start;
    }
    return contents;
  }

  /** Some versions of git give up a whole batch at the first object that they may not fetch. */
  private present(ids: readonly string[]): string[] {
    const listed = answerOf(this.git, 'rev-list', '--objects', '--no-walk', '--missing=print', this.commit);
    const missing = new Set(listed?.match(/(?<=^\?)\w+/gm));
    return ids.filter((id) => !missing.has(id));
  }

  indexEntry(file: string): IndexEntry | undefined {
    this.entries ??= this.readIndex();
    return this.entries.get(file);
  }

  /** Git prints `TAG MODE ID STAGE<tab>PATH<NUL>`, and then some indented lines on that file's times and size. */
  private readIndex(): Map<string, IndexEntry> {
    const listed = answerOf(this.git, 'ls-files', '-z', '-t', '--stage', '--debug') ?? '';
    const entries = listed.matchAll(/^(\w) \d+ (\w+) 0\t([^\0]+)\0[^\0]*?mtime: (\d+):(\d+)[^\0]*?size: (\d+)/gm);
    return new Map(
      Array.from(entries, ([, tag, id, file, seconds, nanoseconds, size]) => [
        file,
        { id, isSparse: tag === 'S', size: Number(size), mtimeNs: BigInt(seconds + nanoseconds.padStart(9, '0')) },
      ]),
    );
  }
}
