// --since: finds what each input was in the revision. It does so before any file is written, so an error costs nothing.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { groupBy, isMarkdownPath } from '../../shared/host';
import { count } from '../../shared/text/plural';
import { type RunPlan, STDIN } from '../args/plan';
import { UserError } from '../errors';
import type { Found, InputFile } from '../files/discover';
import { decodeToCompare } from '../files/encoding';
import { repositoryRoot } from '../files/git';
import { realPath, toSlashes } from '../files/paths';
import { bytesOrNothing } from '../files/read';
import { History } from './history';
import { findMoves } from './moves';

interface Placed {
  readonly input: InputFile;
  readonly root: string;
  /** Its path from the root, as git writes it. */
  readonly name: string;
}

/** What is known of an input beyond its name. */
type Provenance = Pick<InputFile, 'isUntouched' | 'committed' | 'error'>;

function rootAbove(folder: string, given: string, { since }: RunPlan): string {
  const root = repositoryRoot(folder);
  if (root !== undefined) return root;
  throw new UserError(`--since ${since}: ${given} is not in a git repository. Run it in one, or leave out --since`);
}

function place(input: InputFile, plan: RunPlan): Placed {
  const given = input.file === STDIN ? (plan.stdinPath as string) : input.file;
  // Standard input may stand for a file that is not on the disk yet.
  const real = realPath(path.join(realPath(path.dirname(given)), path.basename(given)));
  const root = rootAbove(path.dirname(real), given, plan);
  return { input, root, name: toSlashes(path.relative(root, real)) };
}

/** Nothing for what cannot be read ahead of its job, which then does the reading, and reports any error. */
const bytesOf = ({ file }: InputFile): Buffer | undefined => (file === STDIN ? undefined : bytesOrNothing(file));

/** Whether git would store these bytes under this id, as they are or with CRLF made LF. */
function isStoredAs(id: string, bytes: Buffer | undefined): boolean {
  const matches = (content: Buffer): boolean =>
    createHash(id.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${content.length}\0`)
      .update(content)
      .digest('hex') === id;
  if (!bytes) return false;
  return (
    matches(bytes) ||
    (bytes.includes('\r\n') && matches(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')))
  );
}

/**
 * A filter such as Git LFS or git-crypt stores something other than the working file, and we may not run it. Such a file
 * is untouched if git wrote or staged it as this content, and it has kept its size and time since.
 */
function isAsFiltered({ input, name }: Placed, stored: Buffer, history: History): boolean {
  const entry = history.indexEntry(name);
  if (!entry || entry.id !== history.files.get(name) || entry.size === stored.length || input.file === STDIN)
    return false;
  const stats = fs.statSync(input.file, { bigint: true, throwIfNoEntry: false });
  return stats?.mtimeNs === entry.mtimeNs && Number(stats.size) === entry.size;
}

/** The verdicts on files that the revision has under the same name. */
function compareKept(files: readonly Placed[], history: History): [InputFile, Provenance][] {
  const idOf = ({ name }: Placed): string => history.files.get(name) as string;
  const differing = new Set(files.filter((file) => !isStoredAs(idOf(file), bytesOf(file.input))));
  const contents = history.read([...differing].map(idOf));
  return files.map((file) => {
    if (!differing.has(file)) return [file.input, { isUntouched: true }];
    const committed = contents.get(idOf(file));
    if (!committed) return [file.input, { error: history.lacking('this file as it was').message }];
    return [file.input, isAsFiltered(file, committed, history) ? { isUntouched: true } : { committed }];
  });
}

const kindOf = (name: string): string => (isMarkdownPath(name) ? '.md' : path.extname(name).toLowerCase());

/** The ids of the revision's files that are no longer under their name, and that one of `added` may have been. */
function goneIds(added: readonly Placed[], root: string, history: History): string[] {
  const kinds = new Set(added.map(({ name }) => kindOf(name)));
  // The real path also differs where a link now stands in its place, or only the case of its name has changed.
  const isThere = (file: string): boolean => fs.existsSync(file) && realPath(file) === file;
  // A note that was `.txt` is often made Markdown.
  if (kinds.has('.md')) kinds.add('.txt').add('');
  return [...history.files].flatMap(([name, id]) =>
    kinds.has(kindOf(name)) && !isThere(path.join(root, name)) && !history.indexEntry(name)?.isSparse ? id : [],
  );
}

/** The verdicts on those files with a new name that were only moved, or moved and changed. The others count whole. */
async function compareAdded(
  added: readonly Placed[],
  root: string,
  history: History,
  { encoding }: RunPlan,
  remarks: string[],
): Promise<[InputFile, Provenance][]> {
  const ids = goneIds(added, root, history);
  if (ids.length === 0) return [];
  const contents = history.read(ids);
  const textOf = async (bytes?: Buffer): Promise<string> => (bytes && (await decodeToCompare(bytes, encoding))) ?? '';
  const bytes = added.map(({ input }) => bytesOf(input));
  const moves = findMoves(
    await Promise.all(bytes.map(textOf)),
    await Promise.all(ids.map((id) => textOf(contents.get(id)))),
  );
  const missing = ids.filter((id) => !contents.has(id)).length;
  if (missing > 0 && moves.size < added.length)
    remarks.push(`${history.lacking(count(missing, 'deleted file')).message}. Until then, a moved file counts as new`);
  return [...moves].map(([to, from]) => [
    added[to].input,
    isStoredAs(ids[from], bytes[to]) ? { isUntouched: true } : { committed: contents.get(ids[from]) },
  ]);
}

/** The same inputs, each with what it was in the revision. Throws if the revision cannot be read. */
export async function compared(found: Found, plan: RunPlan): Promise<Found> {
  const placed = found.inputs.flatMap((input) => (input.error === undefined ? place(input, plan) : []));
  const byRoot = groupBy(placed, ({ root }) => root);
  // A wrong revision is an error also where there is no file to compare.
  if (found.inputs.length === 0) byRoot.set(rootAbove(realPath(plan.paths[0]), plan.paths[0], plan), []);
  const verdicts = new Map<InputFile, Provenance>();
  const remarks = [...found.remarks];
  for (const [root, files] of byRoot) {
    const history = await History.open(root, plan.since as string);
    const kept = files.filter(({ name }) => history.files.has(name));
    const added = files.filter(({ name }) => !history.files.has(name));
    for (const [input, verdict] of [
      ...compareKept(kept, history),
      ...(await compareAdded(added, root, history, plan, remarks)),
    ])
      verdicts.set(input, verdict);
  }
  return { inputs: found.inputs.map((input) => ({ ...input, ...verdicts.get(input) })), remarks };
}
