// The command and the server as one script. dist/cli would not do: it loads its libraries from files as it needs them.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT, bundle } from '../build/common.mjs';
import { licencesOf } from '../build/licences.mjs';
import { BUN_VERSION } from './bun.mjs';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

function bundleWith(licences, outfile) {
  return bundle('scripts/binary/entry.mjs', outfile, {
    platform: 'node',
    format: 'cjs',
    // Regular expressions stay literals, which Bun compiles with the rest of the code.
    supported: { 'dynamic-import': false },
    define: {
      LICENCES: JSON.stringify(licences),
      // The server would take itself for the program that was started.
      'require.main': 'undefined',
      // No files come with the executable. This is Bun's own name for its inside, where Bun would put the build's folder.
      __dirname: '"/$bunfs/root"',
      // What a worker thread starts from.
      __filename: 'Bun.main',
    },
  });
}

/** Only a first bundle tells which libraries are inside, and so which licences the second must hold. */
export async function bundleProgram(outfile) {
  const runtime = read('scripts/binary/runtime-licence.txt').replaceAll('{version}', BUN_VERSION);
  const licences = licencesOf([await bundleWith('', outfile)], `Boxwright\n\n${read('LICENSE')}`, runtime);
  await bundleWith(licences, outfile);
}
