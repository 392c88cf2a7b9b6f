// Bun compiles the executable and is the runtime inside it. Its packages are installed into .cache when first needed.
import path from 'node:path';
import { cacheFolder, installOnce } from '../on-demand.mjs';

export const BUN_VERSION = '1.5.0';

/** By the names that Bun gives its targets. Those for musl are left out: they need libstdc++ installed. */
export const SYSTEMS = ['linux', 'darwin', 'windows'].flatMap((name) => [`${name}-x64`, `${name}-arm64`]);

const isMusl = process.platform === 'linux' && !process.report.getReport().header.glibcVersionRuntime;
export const THIS_SYSTEM = `${process.platform.replace('win32', 'windows')}-${process.arch}${isMusl ? '-musl' : ''}`;

export const programName = (name, system) => (system.startsWith('windows') ? `${name}.exe` : name);

/** The path of Bun for a system. */
export function fetchBun(system) {
  const name = `@oven/bun-${system.replace('arm64', 'aarch64')}`;
  const folder = cacheFolder(`bun/${BUN_VERSION}-${system}`);
  installOnce(folder, { [name]: BUN_VERSION }, { force: true });
  return path.join(folder, 'node_modules', name, 'bin', programName('bun', system));
}
