import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../build/common.mjs';

const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');

/** Mostly prose and code, as real pages are, with a table or a crooked diagram now and then. */
function generatedPage(number) {
  const sample = fs.readFileSync(path.join(ROOT, 'test-fixtures/diagrams/overflow-takes-from-gaps.input.md'), 'utf8');
  const section = (at) =>
    `## Part ${number}.${at}\n\nSome **prose** about \`part ${at}\`, with [a link](https://example.com/${number}).\nIt goes on for a second line.\n\n` +
    `${repeat(3, (item) => `- Item ${item} of the list\n`)}\n\`\`\`js\n${repeat(4, (line) => `call(${number}, ${line});\n`)}\`\`\`\n\n` +
    (at % 4 === 0 ? `| Key | Value |\n|---|---|\n${repeat(5, (row) => `| key ${row} | ${number * row} |\n`)}\n` : '') +
    (at % 8 === 1 ? `${sample}\n` : '');
  return `# Page ${number}\n\n${repeat(12, section)}`;
}

/** The Markdown files of a folder, in order of name, or else generated pages. */
export function readPages(folder) {
  if (!folder) return Array.from({ length: 50 }, (_, number) => generatedPage(number));
  const names = fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.md$/i.test(name))
    .sort();
  if (names.length === 0) throw new Error(`${folder} has no .md files`);
  return names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
}

/**
 * The pages joined, repeated as needed, and cut to a number of lines. The engine reuses its work on a section that it
 * has seen, so each repeat gets headings of its own.
 */
export function documentOf(pages, count) {
  const once = pages.join('\n').split('\n');
  const lines = Array.from({ length: count }, (_, at) => {
    const [line, round] = [once[at % once.length], Math.floor(at / once.length)];
    return round > 0 && /^#+ /.test(line) ? `${line} ${round}` : line;
  });
  return `${lines.join('\n')}\n`;
}

/** A document in ten parts of about one length, cut before headings. */
export function tenthsOf(text) {
  const cuts = Array.from({ length: 9 }, (_, at) => text.indexOf('\n\n## ', (text.length * (at + 1)) / 10) + 2);
  if (cuts.includes(1)) throw new Error('The pages have too few `##` headings to be cut into ten parts');
  return [0, ...cuts].map((start, at) => text.slice(start, cuts[at]));
}

export const diagramOf = (rows) =>
  `\`\`\`\n┌──────────────┬──────────┐\n${repeat(rows, (row) => `│ row ${String(row).padEnd(8 + (row % 3))}│ value    │\n`)}└──────────────┴──────────┘\n\`\`\`\n`;

export const tableOf = (rows) =>
  `| Key | Value | Note |\n|---|--:|---|\n${repeat(rows, (row) => `| key ${row} | ${row * 7} | note |\n`)}`;

/** The pages as files in some folders, repeated as needed. */
export const filesOf = (pages, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at % 20}/${at}.md`, pages[at % pages.length]]));
