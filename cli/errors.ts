/** A failure whose message is all that the person needs. Anything else that is thrown is a bug. */
export class UserError extends Error {
  override readonly name = 'UserError';
}

const CAUSES: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  EBUSY: 'another program has it locked',
};

export const errorCodeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export function describeError(error: unknown): string {
  return CAUSES[errorCodeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

export const failure = (what: string, error: unknown): UserError =>
  error instanceof UserError ? error : new UserError(`Cannot ${what}: ${describeError(error)}`);

/** Runs a file operation, and says what was being done if it fails. */
export async function doing<T>(what: string, operation: () => T | Promise<T>): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    throw failure(what, error);
  }
}
