import path from 'node:path';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { diagramOf, documentOf, tableOf, tenthsOf } from './inputs.mjs';
import { mb, median, ms, peakMemory, race, row } from './measure.mjs';

const { format } = await import('../../dist/index.mjs');

/** V8 copies a string that was built from parts when it is first read. */
const formatAndRead = (text) => format(text).charCodeAt(0);

/** The engine remembers the last document's broken fences, which formatting an empty text clears. */
const formatting = (...texts) => ({ before: () => format(''), run: () => texts.forEach(formatAndRead) });

/** The most memory that a process which formats the text ever holds. */
function memoryFor(text) {
  const cwd = scratchFolder();
  writeFiles(cwd, { 'a.md': text });
  const script = `require(process.argv[1]).format(fs.readFileSync('a.md', 'utf8')).charCodeAt(0)`;
  return median([1, 2, 3].map(() => peakMemory(['-e', script, path.join(ROOT, 'dist/index.js')], { cwd })));
}

/**
 * Ten small inputs are timed together against one large one. The median of single small runs would leave out the
 * garbage collections that they cause, since most such runs end before the next one.
 */
export async function* scaling(pages) {
  const long = documentOf(pages, 100_000);
  const inputs = {
    '100,000 lines against 10,000': [long, tenthsOf(long)],
    'A diagram of 2,000 rows against 200': [diagramOf(2000), Array(10).fill(diagramOf(200))],
    'A table of 50,000 rows against 5,000': [tableOf(50_000), Array(10).fill(tableOf(5000))],
  };
  const idle = memoryFor('');
  for (const [name, [large, small]] of Object.entries(inputs)) {
    const [once, tenTimes] = await race([formatting(large), formatting(...small)], { runs: 15, warmUps: 3 });
    yield row(`${name}: time`, [once, tenTimes / 10], ms, 12);
    yield row(
      `${name}: peak memory above an idle process`,
      [large, small[0]].map((text) => memoryFor(text) - idle),
      mb,
      12,
    );
  }
}
