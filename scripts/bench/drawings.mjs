// The slowest of many real drawings, in the built server. They come from `--drawings`, a file of JSON lines in which
// each has an `id` and its text as `input`.
import { readCases } from '../corpus/cases.mjs';
import { fullCheck, startServer } from './client.mjs';
import { documentOf } from './inputs.mjs';
import { ms, race, row } from './measure.mjs';

/** One timing of each drawing is too noisy to name the slowest, so this many of the slowest are timed again. */
const FINALISTS = 12;

export async function* slowest(pages, { drawings }) {
  if (!drawings) return yield ['The slowest drawing', 'no --drawings', '', '', ''];
  const server = await startServer();
  const cases = readCases(drawings).map(({ id, input }) => ({ id, page: `\`\`\`text\n${input}\n\`\`\`\n` }));
  const checking = ({ page }) => fullCheck(server, () => page);
  const slowestFirst = (timed, times) =>
    timed.map((one, at) => ({ ...one, time: times[at] })).sort((a, b) => b.time - a.time);
  const finalists = slowestFirst(cases, await race(cases.map(checking), { runs: 1 })).slice(0, FINALISTS);
  const long = { page: documentOf(pages, 10_000) };
  const [whole, ...times] = await race([long, ...finalists].map(checking), { runs: 15, warmUps: 15 });
  const [{ id, page, time }] = slowestFirst(finalists, times);
  yield row(
    `The slowest of ${cases.length} drawings (${id}), against a warm check of 10,000 lines`,
    [time, whole],
    ms,
    2,
  );

  await server.open('untitled:drawn', page);
  await server.check('untitled:drawn');
  const rows = page.split('\n').slice(1, -2);
  let at = 0;
  const move = () => server.actions('untitled:drawn', 1 + (++at % rows.length), rows[at % rows.length].length >> 1);
  const [moved] = await race([move], { runs: 101, warmUps: 20 });
  yield row('A cursor move in that drawing, against its check', [moved, time], ms, 1 / 4);
  server.stop();
}
