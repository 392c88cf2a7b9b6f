// The built server: a keystroke, a step of a move, and its memory.
import { TextDocument } from 'vscode-languageserver-textdocument';
import { fullCheck, startServer, typingIn } from './client.mjs';
import { documentOf, tenthsOf } from './inputs.mjs';
import { mb, ms, race, row } from './measure.mjs';

export async function* keystroke(pages) {
  const server = await startServer();
  const lines = documentOf(pages, 10_000).split('\n');
  const press = await typingIn(server, lines);
  const full = fullCheck(
    server,
    () => lines.join('\n'),
    async (fresh) => {
      await server.leave('untitled:typed');
      const typed = await server.check('untitled:typed');
      if (JSON.stringify(fresh).replaceAll('untitled:fresh', 'untitled:typed') !== JSON.stringify(typed))
        throw new Error('A keystroke gave other findings than a full check');
    },
  );
  const times = await race([press, full], { runs: 101, warmUps: 100 });
  yield row('A keystroke in 10,000 lines, round trip, against a full check', times, ms, 1 / 4);
  server.stop();
}

/** 60 rows: three boxes abreast, joined across and down. */
function flowchart() {
  const across = (piece, gap = ' '.repeat(8)) => [0, 1, 2].map(piece).join(gap).trimEnd();
  const tier = (at) => [
    across(() => '┌──────────┐'),
    across((column) => `│ step ${at}.${column} │`, '───────▶'),
    across(() => (at < 8 ? '└────┬─────┘' : '└──────────┘')),
    ...(at < 8 ? [...'│││▼'].map((stroke) => across(() => `     ${stroke}      `)) : []),
  ];
  return ['Steps', ...Array.from({ length: 9 }, (_, at) => tier(at)).flat()];
}

export async function* move(pages) {
  const server = await startServer();
  const uri = 'untitled:drawn';
  const tenths = tenthsOf(documentOf(pages, 9935));
  const drawing = ['## Flow', '', '```text', ...flowchart(), '```', '', ''].join('\n');
  const page = TextDocument.create(uri, 'markdown', 0, tenths.toSpliced(5, 0, drawing).join(''));
  await server.open(uri, page.getText());
  const edit = ({ start, end, text }) => {
    const range = { start: page.positionAt(start), end: page.positionAt(end) };
    TextDocument.update(page, [{ range, text }], 0);
    return server.edit(uri, range, text);
  };
  let [turn, offset, change] = [0, 0, undefined];
  // Round a square, so that no step is the remembered way back from the last.
  const step = {
    before: () => (offset = page.getText().indexOf('step 4.1')),
    run: async () => (change = await server.move(uri, offset, ['right', 'down', 'left', 'up'][turn++ % 4])),
    async after() {
      for (const one of change.edits.toReversed()) await edit(one);
      await server.check(uri);
    },
  };
  /** Types a letter over the one at an offset, and waits for the check. */
  const typing = (find) => ({
    async before() {
      const at = find();
      change = { start: at, end: at + 1, text: page.getText()[at] === 'x' ? 'y' : 'x' };
      change.range = { start: page.positionAt(at), end: page.positionAt(at + 1) };
      TextDocument.update(page, [change], 0);
    },
    async run() {
      await server.edit(uri, change.range, change.text);
      await server.check(uri);
    },
  });
  const inDrawing = typing(() => page.getText().indexOf('tep 0.0') - 1);
  const elsewhere = typing(() => page.getText().search(/(?<=^## )\w/m));
  const [moved, ...typed] = await race([step, inDrawing, elsewhere], { runs: 101, warmUps: 100 });
  yield row('A step of a move, 60 rows in 10,000 lines, against a keystroke in that drawing', [moved, typed[0]], ms, 3);
  yield row('The same, against a keystroke elsewhere on the page', [moved, typed[1]], ms, 3);
  server.stop();
}

export async function* memory(pages) {
  const server = await startServer();
  await server.open('untitled:typed', documentOf(pages, 1000));
  const work = async (edits, documents) => {
    for (let edit = 0; edit < edits; edit++) {
      await server.key('untitled:typed', (edit >> 1) % 1000, 0, edit % 2 ? '' : 'x');
      await server.check('untitled:typed');
    }
    for (let number = 0; number < documents; number++) {
      const uri = `untitled:${documents}-${number}`;
      await server.open(uri, `# ${number}\n\n${pages[number % pages.length]}`);
      await server.check(uri);
      await server.close(uri);
    }
    await server.check('untitled:typed');
    return server.heap();
  };
  const warmed = await work(2000, 200);
  yield row(
    'Server heap after 10,000 edits and 1,000 documents, against before',
    [await work(10_000, 1000), warmed],
    mb,
    1.1,
  );
  server.stop();
}
