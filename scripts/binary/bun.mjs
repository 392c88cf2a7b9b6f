// Bun compiles the executable and is the runtime inside it. Its packages are installed into .cache when first needed.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { writeFiles } from '../files.mjs';

export const BUN_VERSION = '1.5.0';

/** By the names that Bun gives its targets. Those for musl are left out: they need libstdc++ installed. */
export const SYSTEMS = ['linux', 'darwin', 'windows'].flatMap((name) => [`${name}-x64`, `${name}-arm64`]);

const isMusl = process.platform === 'linux' && !process.report.getReport().header.glibcVersionRuntime;
export const THIS_SYSTEM = `${process.platform.replace('win32', 'windows')}-${process.arch}${isMusl ? '-musl' : ''}`;

export const programName = (name, system) => (system.startsWith('windows') ? `${name}.exe` : name);

/** The path of Bun for a system. */
export function fetchBun(system) {
  const name = `@oven/bun-${system.replace('arm64', 'aarch64')}`;
  const folder = path.join(ROOT, '.cache/bun', `${BUN_VERSION}-${system}`);
  // npm writes the lock file last, so an install that was cut short is not taken for a whole one.
  if (!fs.existsSync(path.join(folder, 'package-lock.json'))) {
    fs.rmSync(folder, { recursive: true, force: true });
    writeFiles(folder, { 'package.json': JSON.stringify({ private: true, dependencies: { [name]: BUN_VERSION } }) });
    console.error(`Fetching ${name} ${BUN_VERSION}`);
    // Without --force, npm refuses a package for another system.
    execSync('npm install --force --package-lock --ignore-scripts --no-audit --no-fund --loglevel=error', {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  return path.join(folder, 'node_modules', name, 'bin', programName('bun', system));
}
