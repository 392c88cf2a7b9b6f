// Writing that cannot leave a file half done: the new content goes into a file beside it, which then takes its name.
import fs from 'node:fs';
import path from 'node:path';
import { UserError, codeOf } from '../errors';

const WRITABLE = 0o222;
const PERMISSIONS = 0o7777;

interface Replacement {
  /** The file whose permissions and owner the new one gets. */
  readonly like?: fs.Stats;
  /** Runs just before the swap, and throws to call it off. */
  readonly beforeSwap?: () => void;
}

function replace(target: string, bytes: Buffer, { like, beforeSwap }: Replacement): void {
  const temporary = path.join(
    path.dirname(target),
    `.boxwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, 'wx', like ? 0o600 : 0o666);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like) copyAccess(descriptor, like);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    beforeSwap?.();
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

function copyAccess(descriptor: number, like: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, like.uid, like.gid);
  } catch (error) {
    // Only root may give a file away. Anyone else who may write it becomes its owner, as with any editor.
    if (codeOf(error) !== 'EPERM' && codeOf(error) !== 'EINVAL') throw error;
  }
  fs.fchmodSync(descriptor, like.mode & PERMISSIONS);
}

/** The real file behind a name, which must be one that may be written. */
function writable(file: string): { target: string; stats: fs.Stats } {
  const target = fs.realpathSync.native(file);
  const stats = fs.statSync(target);
  if (!stats.isFile()) throw new UserError('Cannot write: it is not a regular file');
  // A swap would get past the file's own permissions, so they are asked first.
  if ((stats.mode & WRITABLE) === 0) throw new UserError('Cannot write: the file is read-only');
  fs.accessSync(target, fs.constants.W_OK);
  return { target, stats };
}

/** Replaces a file's content, unless it is no longer what was read. */
export function writeInPlace(file: string, before: Buffer, after: Buffer, backupExtension: string | undefined): void {
  const { target, stats } = writable(file);
  if (backupExtension !== undefined) replace(file + backupExtension, before, { like: stats });
  replace(target, after, {
    like: stats,
    beforeSwap() {
      if (!fs.readFileSync(target).equals(before))
        throw new UserError('Changed while it was being repaired, so it was not overwritten');
    },
  });
}

/** Writes a file that need not exist yet. Devices and pipes are written directly. */
export function writeOutput(file: string, bytes: Buffer): void {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing ? !existing.isFile() : fs.lstatSync(file, { throwIfNoEntry: false })) fs.writeFileSync(file, bytes);
  else if (!existing) replace(file, bytes, {});
  else if (!fs.readFileSync(file).equals(bytes)) {
    const { target, stats } = writable(file);
    replace(target, bytes, { like: stats });
  }
}
