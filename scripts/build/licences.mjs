import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './common.mjs';

/** Dependencies are bundled, so their licences have to travel with the bundles. */
export function licencesOf(metafiles, ...others) {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const full = path.join(ROOT, folder);
    const { name, version, license } = JSON.parse(fs.readFileSync(path.join(full, 'package.json'), 'utf8'));
    const file = fs.readdirSync(full).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? fs.readFileSync(path.join(full, file), 'utf8').trim() : ''}\n`;
  });
  return [...others, ...notices].join(`\n${'='.repeat(72)}\n\n`);
}

export function writeLicences(metafiles) {
  fs.writeFileSync(path.join(ROOT, 'dist/THIRD-PARTY.txt'), licencesOf(metafiles));
}
