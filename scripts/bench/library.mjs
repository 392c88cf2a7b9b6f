import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { diagramOf, documentOf, tableOf, tenthsOf } from './inputs.mjs';
import { mb, median, ms, node, race, row } from './measure.mjs';

const { format } = await import('../../dist/index.mjs');

/** V8 is still compiling the engine, and taking time from it, for the first eighty runs or so. */
const WARM_UPS = 100;

/** V8 copies a string that was built from parts when it is first read. */
const formatAndRead = (text) => format(text).charCodeAt(0);

/** The engine remembers the last document's broken fences, which formatting an empty text clears. */
const afresh = (run) => ({ before: () => format(''), run });
const formatting = (...texts) => afresh(() => texts.forEach(formatAndRead));

export async function* warm(pages) {
  const text = documentOf(pages, 10_000);
  const markdown = new MarkdownIt({ html: true });
  const against = (task) => race([task, () => markdown.parse(text, {})], { runs: 61, warmUps: WARM_UPS });
  const call = await against(afresh(() => format(text)));
  yield row("Warm `format`, 10,000 lines, against markdown-it's full parse", call, ms, { atMost: 1 });
  yield row('The same, with the copy that first reading the result causes', await against(formatting(text)), ms, {});
}

/** The most memory that a process which formats the text ever holds. */
function peakMemory(text) {
  const folder = scratchFolder();
  writeFiles(folder, { 'a.md': text });
  return median([1, 2, 3].map(() => Number(node([path.join(ROOT, 'scripts/bench/peak-memory.cjs'), 'a.md'], folder))));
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
  const idle = peakMemory('');
  for (const [name, [large, small]] of Object.entries(inputs)) {
    const [once, tenTimes] = await race([formatting(large), formatting(...small)], { runs: 21, warmUps: 5 });
    yield row(`${name}: time`, [once, tenTimes / 10], ms, { atMost: 12 });
    yield row(
      `${name}: peak memory above an idle process`,
      [large, small[0]].map((text) => peakMemory(text) - idle),
      mb,
      { atMost: 12 },
    );
  }
}
