// Shows, with each language's own parser, that repairing a source file leaves its program the same.
// Every file is tried as it is, and with crooked boxes in comment form put between its lines, also inside strings.
//
//     node scripts/check-comments.mjs [--every N] [FOLDER...]
//
// Without folders it reads node_modules and Python's standard library. It needs the built library, and python3.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { parseArgs } from 'node:util';
import ts from 'typescript';

const { format } = createRequire(import.meta.url)('../dist/index.js');

/** Larger files are bundles, which cost much time and have few lines. */
const LARGEST_FILE = 300_000;
/** Starting Python takes longer than parsing a file. */
const BATCH = 50;
const BOXES_IN_A_FILE = 12;
const CROOKED = ['+------+', '| box |', '+------+'];
const STRAIGHT_ROW = '| box  |';

const python = (program, input) =>
  execFileSync('python3', ['-W', 'ignore', '-c', program], { input, encoding: 'utf8', maxBuffer: Infinity });

/** For each text its syntax tree, without positions, or null if it does not parse. */
const pythonTrees = (texts) =>
  JSON.parse(
    python(
      `import ast, json, sys
def tree(text):
    try: return ast.dump(ast.parse(text))
    except (SyntaxError, ValueError, RecursionError): return None
print(json.dumps([tree(text) for text in json.load(sys.stdin)]))`,
      JSON.stringify(texts),
    ),
  );

function scriptTree(text, file) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  if (source.parseDiagnostics.length > 0) return null;
  const nodes = [];
  const visit = (node) => {
    nodes.push(node.kind, node.rawText ?? node.text, '(');
    ts.forEachChild(node, visit);
    nodes.push(')');
  };
  ts.forEachChild(source, visit);
  return JSON.stringify(nodes);
}

const script = (name) => ({ marker: '//', treesOf: (texts) => texts.map((text) => scriptTree(text, name)) });
const KINDS = [
  { language: 'javascript', files: /\.(?:[cm]?js|jsx)$/, ...script('a.js') },
  { language: 'typescript', files: /\.[cm]?ts$/, ...script('a.ts') },
  { language: 'tsx', files: /\.tsx$/, ...script('a.tsx') },
  { language: 'python', files: /\.py$/, marker: '#', treesOf: pythonTrees },
];

/** Puts boxes at even distances, and under lines on which a long string may start or end. */
function withBoxes(text, marker) {
  const lines = text.split('\n');
  const places = [...lines.keys()].filter((line) => !lines[line].endsWith('\\'));
  const spread = (list) => list.filter((_, at) => at % Math.ceil((2 * list.length) / BOXES_IN_A_FILE) === 0);
  const quoted = places.filter((line) => lines[line].split(/`|"""|'''/).length % 2 === 0);
  const box = CROOKED.map((row) => `${marker} ${row}`).join('\n');
  for (const line of new Set([...spread(places), ...spread(quoted)])) lines[line] += `\n\n${box}\n`;
  return lines.join('\n');
}

const countOf = (text, part) => text.split(part).length - 1;

function versionsOf(file, { language, marker }) {
  const original = fs.readFileSync(file, 'utf8');
  const planted = withBoxes(original, marker);
  // Straightening every box, wherever it is, shows whether the comparison would notice a string being changed.
  const careless = planted.replaceAll(CROOKED[1], STRAIGHT_ROW);
  return {
    original,
    repaired: format(original, { language }),
    planted,
    mended: format(planted, { language }),
    careless,
  };
}

function checkFiles(files, kind, totals) {
  const versions = files.map((file) => versionsOf(file, kind));
  const texts = [...new Set(versions.flatMap(Object.values))];
  const trees = new Map(kind.treesOf(texts).map((tree, at) => [texts[at], tree]));
  const isSame = (one, other) => trees.get(one) === trees.get(other);
  versions.forEach(({ original, repaired, planted, mended, careless }, at) => {
    if (trees.get(original) === null || trees.get(planted) === null) return;
    totals.files++;
    totals['changed as published'] += repaired !== original;
    totals.boxes += countOf(planted, CROOKED[1]);
    totals['boxes repaired'] += countOf(mended, STRAIGHT_ROW);
    totals['files with a box in a string'] += !isSame(planted, careless);
    if (isSame(original, repaired) && isSame(planted, mended)) return;
    totals['programs changed']++;
    console.error(`The program changed: ${files[at]}`);
  });
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { every: { type: 'string', default: '1' } },
});
const folders = positionals.length
  ? positionals
  : ['node_modules', python('import json, os; print(os.path.dirname(os.path.dirname(json.__file__)))').trim()];
const files = folders.flatMap((folder) =>
  fs
    .readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => path.join(folder, name)),
);

const report = {};
for (const kind of KINDS) {
  const chosen = files
    .filter((file) => kind.files.test(file))
    .filter((_, at) => at % Number(values.every) === 0)
    .filter((file) => fs.lstatSync(file).isFile() && fs.statSync(file).size <= LARGEST_FILE);
  if (chosen.length === 0) continue;
  const totals = (report[kind.language] = {
    files: 0,
    'changed as published': 0,
    boxes: 0,
    'boxes repaired': 0,
    'files with a box in a string': 0,
    'programs changed': 0,
  });
  while (chosen.length > 0) checkFiles(chosen.splice(0, BATCH), kind, totals);
}
console.table(report);
const sum = (name) => Object.values(report).reduce((total, totals) => total + totals[name], 0);
if (sum('boxes repaired') === 0) console.error('No box was repaired, so nothing has been shown.');
process.exitCode = sum('programs changed') > 0 || sum('boxes repaired') === 0 ? 1 : 0;
