// Huge and hostile inputs, with the default rules and with all, under a cap on memory: `npm run test:hostile -- [REGEX]`.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './build/common.mjs';
import { scratchFolder, writeFiles } from './files.mjs';
import { COMMENTS } from './hostile/comments.mjs';
import { MARKDOWN, MDX, MKDOCS } from './hostile/markdown.mjs';
import { MERMAID } from './hostile/mermaid.mjs';
import { DIAGRAMS, FENCES, PROSE, TABLES } from './hostile/repairs.mjs';

/**
 * The inputs for each name of file. An input is `[make, limit]`. One with a limit must be left untouched, and said to
 * be past that limit. Any other has only to get through.
 */
const INPUTS = {
  'a.md': { ...MARKDOWN, ...MKDOCS, ...DIAGRAMS, ...FENCES, ...TABLES, ...PROSE, ...MERMAID },
  'a.mdx': MDX,
  ...COMMENTS,
};

const EVERYTHING =
  '--tidy --ascii-arrows --glyph-hints --mermaid --html-tables --merge-rows --fences --wrap --lists --renumber --breaks --ellipsis --headings --footnotes --code-emphasis';
const HEAP_MB = 768;
/** It catches a hang, or work that grows with the square of the input. It does not measure speed. */
const TIMEOUT_MS = 60_000;

const folder = scratchFolder();

function faultOf(file, text, limit, flags) {
  const args = [`--max-old-space-size=${HEAP_MB}`, path.join(ROOT, 'dist/cli.js'), ...flags, file];
  const options = { cwd: folder, encoding: 'utf8', maxBuffer: Infinity, timeout: TIMEOUT_MS };
  const { error, status, signal, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (error || status !== 0) return error?.message ?? `exit ${status ?? signal}: ${stderr.slice(0, 300)}`;
  if (stderr.includes('past the settling limit')) return 'formatting does not settle';
  if (limit && !stderr.includes(`past the ${limit} limit of`))
    return `no word of the ${limit} limit: ${stderr.slice(0, 300)}`;
  return limit && stdout !== text ? 'the text was changed' : undefined;
}

const wanted = new RegExp(process.argv[2] ?? '');
let [passed, failed] = [0, 0];
for (const [file, inputs] of Object.entries(INPUTS)) {
  for (const [name, [make, limit]] of Object.entries(inputs)) {
    if (!wanted.test(`${file}: ${name}`)) continue;
    const text = make();
    writeFiles(folder, { [file]: text });
    const start = performance.now();
    const fault = faultOf(file, text, limit, []) ?? faultOf(file, text, limit, EVERYTHING.split(' '));
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    console.log(
      `${fault ? 'FAIL' : 'ok  '} ${seconds.padStart(5)} s  ${file}: ${name}${fault ? `\n     ${fault}` : ''}`,
    );
    if (fault) failed++;
    else passed++;
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
