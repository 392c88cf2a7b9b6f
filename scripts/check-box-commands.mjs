// Gives each command on boxes and lines to a random box or line of every straight drawing in the outside corpus's `wild`
// track, and has the outside judge look for damage. Usage: node scripts/check-box-commands.mjs FOLDER [OPTIONS], where
// FOLDER holds judge/ and corpus/. `--show COMMAND` runs only that, and prints `--count` of its results or, with
// `--refused PATTERN`, of the drawings that it refused in such words.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { COMMON, ROOT } from './build/common.mjs';
import { scratchFolder } from './files.mjs';

/** One bundle of some of the engine's files. Loaded one by one, they would reach each import through a getter. */
async function load(...files) {
  const outfile = path.join(scratchFolder(), 'engine.cjs');
  const contents = files.map((file) => `export * from './shared/${file}';`).join('\n');
  await build({ ...COMMON, stdin: { contents, resolveDir: ROOT }, outfile, platform: 'node', minify: false });
  return createRequire(import.meta.url)(outfile);
}
const { Scene, applyEdits, boxCommand, boxTargets, engineFor, read } = await load(
  'editing/arrange',
  'host',
  'test/helpers',
  'drawing/scene/scene',
  'drawing/read/reading',
);

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: 'string', default: '1' },
    show: { type: 'string' },
    count: { type: 'string', default: '10' },
    refused: { type: 'string' },
  },
});
const outside = path.resolve(positionals[0]);
const { faults } = await import(pathToFileURL(path.join(outside, 'judge/frames.mjs')));

/** The least share that each command must carry out, and how many boxes it adds. One move in six is off the page. */
const COMMANDS = {
  move: { floor: 0.78, gained: 0 },
  add: { floor: 0.96, gained: 1 },
  connect: { floor: 0.77, gained: 0 },
  delete: { floor: 0.9 },
  fit: { floor: 0.6, gained: 0 },
  labelLine: { floor: 0.83, gained: 0 },
  reverseLine: { floor: 0.85, gained: 0 },
  deleteLine: { floor: 0.87, gained: 0 },
};
const LABELS = ['ok', 'on retry', 'a much longer label', '成功'];

const names = values.show ? [values.show] : Object.keys(COMMANDS);
let state = 1;
const pick = (items) => items[Math.floor(((state = (state * 48271) % 0x7fffffff) / 0x7fffffff) * items.length)];
const direction = () => pick(['left', 'right', 'up', 'down']);

const engine = engineFor({ only: ['diagrams'] });
const sceneOf = (drawing) => new Scene(read(drawing.split('\n'), false));
const fenced = (drawing) => `~~~~text\n${drawing}\n~~~~\n`;
const unfenced = (text) => text.slice('~~~~text\n'.length, -'\n~~~~\n'.length);
const wordsOf = (text) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).filter((word) => !/^v$/i.test(word)).sort();
const textOf = (passage) => passage.map(({ text }) => text).join(' ');

/** What is in one list and not in another, as often as it is. */
function without(all, some) {
  const rest = [...all];
  for (const item of some) if (rest.includes(item)) rest.splice(rest.indexOf(item), 1);
  return rest;
}

/** A route by the words at its ends and on it. */
function sentenceOf({ from, to, heads, labels }) {
  const ends = [from, to].map(({ node }) => wordsOf(textOf(node.text)).join(' '));
  return JSON.stringify([heads === 1 ? ends : ends.sort(), heads, labels.map(textOf).sort()]);
}

/** What is wrong with the result of a command on `routes`, going by the words and the other lines. */
function harmToOthers({ scene, command, routes }, drawing, result, { figure }) {
  const written = wordsOf([...new Set(routes.flatMap((route) => route.labels))].map(textOf).join(' '));
  const mayGo = command.name === 'reverseLine' || command.labels === 'keep' ? [] : written;
  const [wanted, found] = [wordsOf(`${drawing} ${command.text ?? ''}`), wordsOf(result)];
  if (without(without(wanted, found), mayGo).length + without(found, wanted).length > 0)
    return 'its words have changed';
  const others = scene.figure.routes.filter((route) => !routes.includes(route)).map(sentenceOf);
  const now = figure.routes.map(sentenceOf);
  if (without(others, now).length > 0) return 'another line is cut';
  // A branch that is turned leaves its trunk, and the trunk's label stays there.
  const isOwn = (label) =>
    scene.figure.routes.every((route) => routes.includes(route) || !route.labels.includes(label));
  const turned = routes.map(({ from, to, labels }) =>
    sentenceOf({ from: to, to: from, heads: 1, labels: labels.filter(isOwn) }),
  );
  const own = without(now, others);
  if (own.length !== (command.name === 'deleteLine' ? 0 : routes.length)) return 'a line is lost or gained';
  return command.name === 'reverseLine' && without(turned, own).length > 0 ? 'the line is not reversed' : undefined;
}

/** True for text that was out of line before, on a row that is as it was. It may be found only once a box is gone. */
function wasThere({ rule, start }, before, after) {
  const row = after.slice(after.lastIndexOf('\n', start), after.indexOf('\n', start) + 1);
  return rule === 'diagram-columns' && before.includes(row);
}

/** What is wrong with a result, if anything. */
function damageIn(trial, after) {
  const { text: before, scene, name, routes } = trial;
  const { open, orphans, kinks } = faults(unfenced(after));
  // In ASCII, the judge takes a bent line for an open box, and one that ends near a `+` for a line that has missed it.
  if (orphans > 0 || (open + kinks > 0 && !/\+[-=]/.test(before))) return 'the judge finds it crooked';
  if (engine.check(after).some((finding) => !wasThere(finding, before, after))) return 'a check finds fault with it';
  const shown = sceneOf(unfenced(after));
  const [old, now] = [scene.boxes.length, shown.boxes.length];
  const { gained } = COMMANDS[name];
  if (gained === undefined ? now >= old : now !== old + gained) return 'a box is lost or gained';
  if (routes) return harmToOthers(trial, before, after, shown);
  const wanted = wordsOf(name === 'add' ? `${before} Box` : before);
  const found = wordsOf(after);
  const isKept = name === 'delete' ? found.every((word) => wanted.includes(word)) : found.join() === wanted.join();
  return isKept ? undefined : 'its words have changed';
}

const offsetIn = (text, { rows }, row, column) =>
  text.split('\n', row + 1).join('\n').length + 1 + rows[row].indexAt(column);

/** A command and a place for it at a random box. Nothing if the drawing has no use for it. */
function atBox(name, text, scene) {
  const { top: row, left: column } = pick(scene.boxes);
  if (name === 'move') return { row, column, command: { name, steps: [direction()] } };
  if (name === 'add') return { row, column, command: { name, direction: direction() } };
  if (name !== 'connect') return { row, column, command: { name } };
  const offset = offsetIn(text, scene, row, column);
  const targets = boxTargets(engine.parse(text), offset, engine.context);
  const to = targets.refusal ? offset : pick(targets).offset;
  return /no other box/.test(targets.refusal) ? undefined : { row, column, command: { name, to } };
}

/** The same, at a random cell of a random line. Lines that cannot be followed count too, and only arrows are reversed. */
function atLine(name, _text, { figure: { nets, sheet, wiring } }) {
  const { strokes } = wiring;
  const isArrow = ({ routes, cells }) =>
    routes.length > 0 ? routes[0].heads === 1 : cells.some((cell) => strokes.heads[cell]);
  const cellsOf = (net) =>
    net.cells.filter((cell) => strokes.isOpen(cell) && !nets.some((one) => one !== net && one.cells.includes(cell)));
  const net = pick(nets.filter((one) => one.ends.length > 0 && (name !== 'reverseLine' || isArrow(one))));
  const cell = net && pick(cellsOf(net));
  if (cell === undefined) return undefined;
  const routes = net.routes.filter(({ cells }) => cells.includes(cell));
  const isLabelled = routes.length === 1 && net.routes.length === 1 && routes[0].labels.length > 0;
  const command = {
    name,
    ...(name === 'labelLine' && { text: pick(isLabelled ? [...LABELS, '', ''] : LABELS) }),
    ...(name === 'deleteLine' && { labels: pick(['delete', 'delete', 'keep']) }),
  };
  return { row: sheet.rowOf(cell), column: sheet.columnOf(cell), command, routes };
}

const results = [];
for (const line of fs.readFileSync(path.join(outside, 'corpus/wild.jsonl'), 'utf8').trim().split('\n')) {
  const { id, input } = JSON.parse(line);
  const drawing = input.replace(/\n$/, '');
  const [scene, text] = [sceneOf(drawing), fenced(drawing)];
  if (scene.boxes.length === 0 || faults(drawing).any || engine.check(text).length > 0) continue;
  for (const name of names) {
    // Each case has its own seed, so that it stays the same when others come and go.
    state = createHash('sha256').update(`${values.seed} ${id} ${name}`).digest().readUInt32BE() >>> 2;
    const chosen = (name.endsWith('Line') ? atLine : atBox)(name, text, scene);
    if (!chosen) continue;
    const { row, column, command } = chosen;
    const offset = offsetIn(text, scene, row, column);
    const { refusal, edits } = boxCommand(engine.parse(text), { start: offset, end: offset }, command, engine.context);
    const after = edits && applyEdits(text, edits);
    const place = `${id} ${JSON.stringify(command)} at row ${row}, column ${column}`;
    const damage = after && damageIn({ ...chosen, name, text, scene }, after);
    results.push({ name, place, text, after, refusal, damage });
  }
}

/** The rows that have changed, and one on each side, before and after. */
function excerpt({ text, after }) {
  const [old, now] = [text, after].map((one) => one.split('\n'));
  const first = Math.max(1, old.findIndex((row, at) => row !== now[at]) - 1);
  const same = Math.max(2, old.toReversed().findIndex((row, at) => row !== now.at(-1 - at)) - 1);
  return [old, now].map((rows) => rows.slice(first, -same).join('\n')).join('\n  becomes\n');
}

const shown = results.filter(
  ({ name, refusal }) => name === values.show && (values.refused ? refusal?.match(values.refused) : !refusal),
);
for (let left = Number(values.count); left > 0 && shown.length > 0; left--) {
  const [result] = shown.splice(shown.indexOf(pick(shown)), 1);
  console.log(`\n${result.place}\n${result.refusal ? `${result.refusal}\n${unfenced(result.text)}` : excerpt(result)}`);
}
const damaged = results.filter(({ damage }) => damage);
for (const result of damaged) console.log(`\n${result.place}: ${result.damage}\n${excerpt(result)}`);

const missed = names.filter((name) => {
  const own = results.filter((result) => result.name === name);
  const refusals = own.flatMap(({ refusal }) => refusal?.replace(/".*"/, '"…"') ?? []);
  const share = 1 - refusals.length / own.length;
  console.log(`${name}: ${own.length - refusals.length} of ${own.length} done (${(100 * share).toFixed(1)}%)`);
  for (const reason of new Set(refusals)) console.log(`  ${refusals.filter((one) => one === reason).length} ${reason}`);
  return share < COMMANDS[name].floor;
});
assert.deepEqual(missed, [], 'each command succeeds often enough');
assert.equal(damaged.length, 0, 'no drawing is damaged');
