// Holds the conversion to Mermaid against tools that we did not write: a renderer of text drawings, and Mermaid itself.
// Usage: node scripts/test-mermaid.mjs [SEED]. The outside corpus is used too, if it is in ../shared.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './build/common.mjs';
import { openMermaid, parseAll } from './mermaid/browser.mjs';
import { hasJoinedBoxes } from './mermaid/joined.mjs';
import { checkLabels, checkLines } from './mermaid/labels.mjs';
import { roundTrips } from './mermaid/round-trip.mjs';
import { MERMAIDS, install, loadConverter, loadRenderer } from './mermaid/tools.mjs';
import { launchChromium } from './vscode/browser.mjs';

const SAMPLE = { flowcharts: 400, sequences: 80, seed: Number(process.argv[2] ?? 1) };
const WILD = path.join(ROOT, '../shared/corpus/wild.jsonl');
const LEAST_SAME = 0.95;
const LEAST_CONVERTED = 0.7;
/** For seed 1. Each of these was read, and shows the graph that it is converted to, not the one that it was drawn from. */
const MOST_DIFFERENT = 19;

const percent = (part, whole) => `${part} of ${whole} (${((100 * part) / whole).toFixed(1)}%)`;

function checkRoundTrips({ toMermaid }) {
  const outcomes = [...roundTrips(loadRenderer(), toMermaid, SAMPLE)];
  const count = (some, wanted) => some.filter(({ verdict }) => verdict === wanted).length;
  for (const kind of ['flowchart', 'sequence']) {
    const clear = outcomes.filter((one) => one.kind === kind && !one.ambiguity);
    const same = count(clear, 'same');
    console.log(`Unambiguous, ${kind}: ${percent(same, clear.length)} the same, ${count(clear, 'refused')} refused`);
    const wrong = clear.find(({ verdict }) => verdict === 'different');
    assert.ok(!wrong, `Read wrongly:\n${wrong?.source}\n${wrong?.drawing}\n${wrong?.result}`);
    assert.ok(same / clear.length >= LEAST_SAME, 'Too few come back');
  }
  const rest = outcomes.filter(({ ambiguity }) => ambiguity);
  console.log(`Ambiguous: ${['same', 'refused', 'different'].map((one) => `${count(rest, one)} ${one}`).join(', ')}`);
  const different = rest.filter(({ verdict }) => verdict === 'different');
  const shown = different.map(({ drawing, result }) => `${drawing}\n${result}`).join('\n');
  assert.ok(SAMPLE.seed !== 1 || different.length <= MOST_DIFFERENT, `Too many give another graph:\n${shown}`);
}

/** The results for the corpus, by id. */
function convertWild({ toMermaid, sceneOf }) {
  const cases = fs.readFileSync(WILD, 'utf8').trim().split('\n').map((line) => JSON.parse(line)); // prettier-ignore
  const results = cases.map(({ id, input }) => ({
    id,
    mermaid: toMermaid(input).mermaid,
    isJoined: hasJoinedBoxes(sceneOf(input)),
  }));
  const joined = results.filter(({ isJoined }) => isJoined);
  const converted = joined.filter(({ mermaid }) => mermaid).length;
  console.log(`Corpus: ${percent(converted, joined.length)} drawings with joined boxes convert`);
  assert.ok(converted / joined.length >= LEAST_CONVERTED, 'Too few convert');
  return results.filter(({ mermaid }) => mermaid);
}

/** Each line that we write is one node or one link, and the parser must find just those. */
function countsOf(source) {
  const lines = (pattern) => source.match(pattern)?.length ?? 0;
  return source.includes('sequenceDiagram\n')
    ? { nodes: lines(/^ {2}participant /gm), links: lines(/^ {2}(?!participant )/gm) }
    : { nodes: lines(/^ +(?:subgraph )?[^\s"]+[[({]"/gm), links: lines(/^ {2}[^\s"]+ <?[-=][-=.][-=>]/gm) };
}

install();
const converter = loadConverter();
checkRoundTrips(converter);
const results = fs.existsSync(WILD) ? convertWild(converter) : [];
const browser = await launchChromium();
try {
  for (const version of MERMAIDS) {
    const page = await openMermaid(browser, version);
    const labels = await checkLabels(page, converter.toMermaid);
    await checkLines(page, converter.toMermaid);
    const parsed = await parseAll(
      page,
      results.map(({ mermaid }) => mermaid),
    );
    results.forEach(({ id, mermaid }, at) =>
      assert.deepEqual(parsed[at], countsOf(mermaid), `${id}: ${JSON.stringify(parsed[at])}\n${mermaid}`),
    );
    console.log(
      `Mermaid ${version.version}: draws ${labels} hostile labels as text, and parses ${results.length} results`,
    );
  }
} finally {
  await browser.close();
}
