// Questions about paths that have an answer even where the file is missing or cannot be read.
import fs from 'node:fs';
import path from 'node:path';

export const toSlashes = (file: string): string => (path.sep === '/' ? file : file.replaceAll(path.sep, '/'));

export function statOrNothing(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function namesOrNothing(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** The absolute path, with every link followed. */
export function realPath(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}

/** Where a file really is, seen from a folder and written with `/`. Git and GitHub do not follow links. */
export const pathFrom = (folder: string, file: string): string =>
  toSlashes(path.relative(realPath(folder), realPath(file)));

export const isInFolder = (folder: string, file: string): boolean =>
  nearestFolder(file, (above) => path.relative(folder, above) === '') !== undefined;

export const parentFolderOf = (folder: string): string | undefined =>
  folder === path.dirname(folder) ? undefined : path.dirname(folder);

/** The folder itself or the nearest above it that passes a test. */
export function nearestFolder(folder: string, passes: (folder: string) => boolean): string | undefined {
  let above: string | undefined = path.resolve(folder);
  while (above !== undefined && !passes(above)) above = parentFolderOf(above);
  return above;
}
