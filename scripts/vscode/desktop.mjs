import fs from 'node:fs';
import path from 'node:path';

/** The full path of a program on PATH, or nothing. */
export function findProgram(...names) {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];
  const candidates = names.flatMap((name) =>
    (process.env.PATH ?? '')
      .split(path.delimiter)
      .flatMap((folder) => endings.map((ending) => path.join(folder, name + ending))),
  );
  return candidates.find((file) => fs.statSync(file, { throwIfNoEntry: false })?.isFile());
}

/** The program behind the `code` command, which is only a script that hands over to it and returns at once. */
export function findDesktop() {
  const script = findProgram('code');
  if (!script) return undefined;
  const bin = path.dirname(fs.realpathSync(script));
  return ['../code', '../Code.exe', '../../../MacOS/Electron', '../../../MacOS/Code']
    .map((relative) => path.join(bin, relative))
    .find((file) => fs.existsSync(file));
}
