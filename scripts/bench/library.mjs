import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { ROOT } from '../build/common.mjs';
import { scratchFolder, writeFiles } from '../files.mjs';
import { diagramOf, documentOf, tableOf } from './inputs.mjs';
import { mb, median, ms, node, race, row } from './measure.mjs';

const { format } = await import('../../dist/index.mjs');

/** The engine remembers the last document's broken fences, which formatting an empty text clears. */
const formatting = (text) => ({ before: () => format(''), run: () => format(text) });

export async function* warm(pages) {
  const text = documentOf(pages, 10_000);
  const markdown = new MarkdownIt({ html: true });
  const times = await race([formatting(text), () => markdown.parse(text, {})], { runs: 31, warmUps: 15 });
  yield row("Warm `format`, 10,000 lines, against markdown-it's full parse", times, ms, { atMost: 1 });
}

/** The most memory that a process which formats the text ever holds. */
function peakMemory(text) {
  const folder = scratchFolder();
  writeFiles(folder, { 'a.md': text });
  const script = `require(process.argv[1]).format(require('fs').readFileSync('a.md', 'utf8')); console.log(process.resourceUsage().maxRSS * 1024)`;
  return median([1, 2, 3].map(() => Number(node(['-e', script, path.join(ROOT, 'dist/index.js')], folder))));
}

export async function* scaling(pages) {
  const pairs = {
    '100,000 lines against 10,000': [100_000, 10_000].map((count) => documentOf(pages, count)),
    'A diagram of 2,000 rows against 200': [2000, 200].map(diagramOf),
    'A table of 50,000 rows against 5,000': [50_000, 5000].map(tableOf),
  };
  const idle = peakMemory('');
  for (const [name, texts] of Object.entries(pairs)) {
    yield row(`${name}: time`, await race(texts.map(formatting), { runs: 11, warmUps: 3 }), ms, { atMost: 12 });
    yield row(
      `${name}: peak memory above an idle process`,
      texts.map((text) => peakMemory(text) - idle),
      mb,
      { atMost: 12 },
    );
  }
}
