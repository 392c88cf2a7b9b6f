import fs from 'node:fs';
import { decodeConfig } from '../../shared/workspace';
import { errorCodeOf } from '../errors';
import { statOrNothing } from './paths';

/** Nothing for a file that is missing, cannot be read, or is no regular file, such as a pipe. */
export function bytesOrNothing(file: string): Buffer | undefined {
  try {
    return statOrNothing(file)?.isFile() ? fs.readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

/** The same, as the text of a file of settings. */
export function readOrNothing(file: string): string | undefined {
  const bytes = bytesOrNothing(file);
  return bytes && decodeConfig(bytes);
}

/** Blocks for a moment, where a pipe that someone else made non-blocking is not ready. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
}

/** All of standard input. It is read directly, since starting Node's streams costs more than repairing a page. */
export function readStandardInput(): Buffer {
  const chunks: Buffer[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(65_536);
    try {
      const length = fs.readSync(0, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
    } catch (error) {
      if (errorCodeOf(error) === 'EOF') break;
      if (errorCodeOf(error) !== 'EAGAIN') throw error;
      pause();
    }
  }
  return Buffer.concat(chunks);
}
