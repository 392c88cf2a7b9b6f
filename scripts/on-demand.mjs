// Packages that only some scripts need. They go into .cache when first asked for, so that `npm test` does not pay.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './build/common.mjs';
import { writeFiles } from './files.mjs';

export const cacheFolder = (name) => path.join(ROOT, '.cache', name);

/** `force` lets npm install a package that is for another system. */
export function installOnce(folder, dependencies, { force = false } = {}) {
  const manifest = JSON.stringify({ private: true, dependencies });
  // Written last, so that an install that was cut short is not taken for a whole one.
  const done = path.join(folder, 'installed');
  if (fs.existsSync(done) && fs.readFileSync(done, 'utf8') === manifest) return;
  console.error(`Installing ${Object.keys(dependencies).join(', ')} into ${path.relative(ROOT, folder)}`);
  fs.rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, { 'package.json': manifest });
  execSync(`npm install --ignore-scripts --no-audit --no-fund --loglevel=error${force ? ' --force' : ''}`, {
    cwd: folder,
    stdio: [0, 2, 2],
  });
  fs.writeFileSync(done, manifest);
}
