// Installs the locked dependencies unless they are there, so that every npm script works on a fresh clone.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

const root = new URL('..', import.meta.url);
const read = (file) => JSON.parse(fs.readFileSync(new URL(file, root), 'utf8'));

function isInstalled(name, { packages }) {
  const manifest = `node_modules/${name}/package.json`;
  return fs.existsSync(new URL(manifest, root)) && read(manifest).version === packages[`node_modules/${name}`].version;
}

const lock = read('package-lock.json');
if (!Object.keys(read('package.json').devDependencies).every((name) => isInstalled(name, lock))) {
  // As `prepare` under `npm install --global`, it inherits settings that would send the packages elsewhere.
  const install = 'npm ci --include=dev --ignore-scripts --global=false --location=project --dry-run=false';
  // Its output goes to standard error, so that `npm run fix` prints only the repaired text.
  const { status } = spawnSync(install, { cwd: root, shell: true, stdio: [0, 2, 2] });
  process.exit(status ?? 1);
}
