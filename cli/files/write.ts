// A file that exists is written over, and never swapped for another: Node can neither read nor copy ACLs and extended
// attributes, and a new file would lose its owner and its hard links too. Until the new content is on the disk, a copy
// of the old stands beside it.
import fs from 'node:fs';
import path from 'node:path';
import { UserError, errorCodeOf, describeError } from '../errors';
import { HELD, flush, keepTemporary, patiently, removeTemporary, temporaryName, writeTemporary } from './beside';

const WRITABLE = 0o222;
const PRIVATE = 0o600;
/** The umask narrows it. */
const ORDINARY = 0o666;

/** Changes whenever a file is written. */
export const stampOf = ({ ino, size, mtimeMs }: fs.Stats): string => `${ino} ${size} ${mtimeMs}`;

/** Makes a whole file appear at once under a name. */
async function create(file: string, bytes: Buffer, access: number | fs.Stats): Promise<void> {
  const temporary = path.join(path.dirname(file), temporaryName(file));
  await writeTemporary(temporary, bytes, access);
  try {
    await patiently(HELD, () => fs.renameSync(temporary, file));
  } finally {
    await removeTemporary(temporary);
  }
}

/** Gives the copy's path. Where the file may be written but its folder may not, the copy goes to the system's. */
async function saveCopy(file: string, bytes: Buffer): Promise<string> {
  const saveIn = async (folder: string): Promise<string> => {
    const copy = path.join(folder, temporaryName(file));
    await writeTemporary(copy, bytes, PRIVATE);
    return copy;
  };
  return saveIn(path.dirname(file)).catch(async (error: unknown) => {
    if (!['EACCES', 'EPERM', 'EROFS'].includes(errorCodeOf(error) ?? '')) throw error;
    return saveIn((await import('node:os')).tmpdir());
  });
}

/** The file is never emptied first, and no signal handler can run between the steps. */
function setContent(descriptor: number, bytes: Buffer): void {
  for (let at = 0; at < bytes.length;) at += fs.writeSync(descriptor, bytes, at, bytes.length - at, at);
  fs.ftruncateSync(descriptor, bytes.length);
}

/** Whether the file is now as it was. */
function restore(descriptor: number, before: Buffer): boolean {
  try {
    setContent(descriptor, before);
    fs.fsyncSync(descriptor);
    return true;
  } catch {
    return false;
  }
}

async function overwrite(descriptor: number, file: string, before: Buffer, after: Buffer): Promise<string> {
  const copy = await saveCopy(file, before);
  let [isTouched, isDamaged] = [false, false];
  try {
    // By name, since an editor may have put another file there. It is done already if a hard link to it came first.
    const current = fs.readFileSync(file);
    if (current.equals(after)) return stampOf(fs.statSync(file));
    if (!current.equals(before) || fs.statSync(file).ino !== fs.fstatSync(descriptor).ino)
      throw new UserError('Changed while it was being repaired, so it was not overwritten');
    isTouched = true;
    setContent(descriptor, after);
    const stamp = stampOf(fs.fstatSync(descriptor));
    await flush(descriptor);
    return stamp;
  } catch (error) {
    isDamaged = isTouched && !restore(descriptor, before);
    if (!isDamaged) throw error;
    throw new UserError(`Cannot write: ${describeError(error)}. It may be damaged, and its old content is in ${copy}`);
  } finally {
    if (isDamaged) keepTemporary(copy);
    else await removeTemporary(copy);
  }
}

async function writeOver(file: string, before: Buffer, after: Buffer, backupExtension?: string): Promise<string> {
  const stats = fs.statSync(file);
  if (!stats.isFile()) throw new UserError('Cannot write: it is not a regular file');
  // Root could write it all the same.
  if ((stats.mode & WRITABLE) === 0) throw new UserError('Cannot write: the file is read-only');
  const descriptor = await patiently(['EBUSY'], () => fs.openSync(file, 'r+'));
  try {
    if (backupExtension !== undefined) await create(file + backupExtension, before, stats);
    return await overwrite(descriptor, file, before, after);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Each write has a copy beside it, which a kill would leave. Node flushes no more than four files at once anyway. */
const lanes: Promise<unknown>[] = Array.from({ length: 4 }, () => Promise.resolve());

/** Replaces a file's content, unless it is no longer what was read. Gives its stamp just after. */
export function writeInPlace(...args: Parameters<typeof writeOver>): Promise<string> {
  const written = (lanes.shift() as Promise<unknown>).then(() => writeOver(...args));
  lanes.push(written.catch(() => undefined));
  return written;
}

/** Writes a file that need not exist yet. Devices and pipes are written directly. */
export async function writeOutput(file: string, bytes: Buffer): Promise<void> {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing ? !existing.isFile() : fs.lstatSync(file, { throwIfNoEntry: false })) fs.writeFileSync(file, bytes);
  else if (!existing) await create(file, bytes, ORDINARY);
  else {
    const before = fs.readFileSync(file);
    if (!before.equals(bytes)) await writeInPlace(file, before, bytes);
  }
}
