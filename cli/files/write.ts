// Writing that cannot leave a file half done: the new content goes into a file beside it, which then takes its name.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { UserError, codeOf } from '../errors';

const WRITABLE = 0o222;
const PERMISSIONS = 0o7777;

const flush = promisify(fs.fsync);

interface Replacement {
  /** The file whose permissions and owner the new one gets. */
  readonly like?: fs.Stats;
  /** Runs just before the swap, and throws to call it off. */
  readonly beforeSwap?: () => void;
}

/** The files that have yet to be swapped in. An interrupted run takes them away. */
const unfinished = new Set<string>();
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function abandon(signal: NodeJS.Signals): void {
  for (const temporary of unfinished) {
    fs.rmSync(temporary, { force: true });
    finish(temporary);
  }
  process.kill(process.pid, signal);
}

function begin(temporary: string): void {
  if (unfinished.size === 0) for (const signal of SIGNALS) process.on(signal, abandon);
  unfinished.add(temporary);
}

function finish(temporary: string): void {
  unfinished.delete(temporary);
  if (unfinished.size === 0) for (const signal of SIGNALS) process.off(signal, abandon);
}

async function replace(target: string, bytes: Buffer, { like, beforeSwap }: Replacement): Promise<void> {
  const temporary = path.join(
    path.dirname(target),
    `.boxwright-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const descriptor = fs.openSync(temporary, 'wx', like ? 0o600 : 0o666);
  begin(temporary);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (like) copyAccess(descriptor, like);
      // The only slow step, so the next files are worked on meanwhile.
      await flush(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    beforeSwap?.();
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  } finally {
    finish(temporary);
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
export async function writeInPlace(
  file: string,
  before: Buffer,
  after: Buffer,
  backupExtension: string | undefined,
): Promise<void> {
  const { target, stats } = writable(file);
  if (backupExtension !== undefined) await replace(file + backupExtension, before, { like: stats });
  await replace(target, after, {
    like: stats,
    beforeSwap() {
      if (!fs.readFileSync(target).equals(before))
        throw new UserError('Changed while it was being repaired, so it was not overwritten');
    },
  });
}

/** Writes a file that need not exist yet. Devices and pipes are written directly. */
export async function writeOutput(file: string, bytes: Buffer): Promise<void> {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing ? !existing.isFile() : fs.lstatSync(file, { throwIfNoEntry: false })) fs.writeFileSync(file, bytes);
  else if (!existing) await replace(file, bytes, {});
  else if (!fs.readFileSync(file).equals(bytes)) {
    const { target, stats } = writable(file);
    await replace(target, bytes, { like: stats });
  }
}
