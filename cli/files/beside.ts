// The temporary file that stands beside a file while it is written, and that an interrupted run takes away.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { errorCodeOf } from '../errors';

/** These two wait for the disk, so the next files are worked on meanwhile. */
export const flush = promisify(fs.fsync);
const unlink = promisify(fs.unlink);

/** Of the file's own name, so that the longer one is still allowed: 255 bytes, at up to four for a character. */
const MOST_CHARACTERS = 50;

export function temporaryName(file: string): string {
  const name = [...path.basename(file)].slice(0, MOST_CHARACTERS).join('');
  return `.boxwright-${process.pid}_${Math.random().toString(36).slice(2, 8)}-${name}.tmp`;
}

const TEMPORARY_NAME = /^\.boxwright-(?:(\d+)_)?\w+-(.*)\.tmp$/s;

export const isTemporaryName = (name: string): boolean => TEMPORARY_NAME.test(name);

/** What to say of a temporary file whose run is over. Runs go side by side in pre-commit, and see each other's. */
export function leftoverRemark(name: string): string | undefined {
  const [, maker, file] = TEMPORARY_NAME.exec(name) ?? [];
  if (file === undefined || isAnotherRun(Number(maker))) return undefined;
  return `Left by a run that was killed. If ${file} is damaged, copy this over it. Then delete this`;
}

/** Signal 0 only asks whether the process is there. */
const isAnotherRun = (pid: number): boolean => pid > 1 && pid !== process.pid && tried(() => process.kill(pid, 0));

/** On Windows, virus scanners and indexers hold a file that was just written, usually for well under a second. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640];
export const HELD = ['EPERM', 'EACCES', 'EBUSY'];

/** Tries again for a while, as long as the error has one of these codes. */
export async function patiently<T>(codes: readonly string[], operation: () => T | Promise<T>): Promise<T> {
  for (const wait of WAITS_MS) {
    try {
      return await operation();
    } catch (error) {
      if (!codes.includes(errorCodeOf(error) ?? '')) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, wait));
  }
  return operation();
}

function tried(operation: () => void): boolean {
  try {
    operation();
    return true;
  } catch {
    return false;
  }
}

const unfinished = new Set<string>();
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function abandon(signal: NodeJS.Signals): void {
  for (const temporary of unfinished) {
    tried(() => fs.unlinkSync(temporary));
    keepTemporary(temporary);
  }
  process.kill(process.pid, signal);
}

/** Leaves it where it is, whatever becomes of the run. */
export function keepTemporary(temporary: string): void {
  unfinished.delete(temporary);
  if (unfinished.size === 0) for (const signal of SIGNALS) process.off(signal, abandon);
}

/** One that cannot be removed is only litter, and fails nothing. */
export async function removeTemporary(temporary: string): Promise<void> {
  await patiently(HELD, () => unlink(temporary)).catch(() => undefined);
  keepTemporary(temporary);
}

/** Only root may give a file away, anyone may choose among their own groups, and some file systems allow neither. */
function copyAccess(descriptor: number, { uid, gid, mode }: fs.Stats): void {
  const keepsGroup =
    tried(() => fs.fchownSync(descriptor, uid, gid)) || tried(() => fs.fchownSync(descriptor, -1, gid));
  // What one group was allowed is not handed to another.
  tried(() => fs.fchmodSync(descriptor, mode & (keepsGroup ? 0o777 : 0o707)));
}

/** Makes the file, and waits until it is on the disk. `access` is its mode, or a file whose owner and mode it gets. */
export async function writeTemporary(temporary: string, bytes: Buffer, access: number | fs.Stats): Promise<void> {
  const descriptor = fs.openSync(temporary, 'wx', typeof access === 'number' ? access : 0o600);
  if (unfinished.size === 0) for (const signal of SIGNALS) process.on(signal, abandon);
  unfinished.add(temporary);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      if (typeof access !== 'number') copyAccess(descriptor, access);
      await flush(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
  } catch (error) {
    await removeTemporary(temporary);
    throw error;
  }
}
