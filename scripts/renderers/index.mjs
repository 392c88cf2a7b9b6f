// The programs that render each flavor. Each takes many pages at once, since starting one costs more than a page does.
import { execFileSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';
import { installProgram } from '../on-demand.mjs';

/** The version that Quarto 1.7 carries. */
const NEW_PANDOC = '3.6.3';
const PACKAGES = 'cmark-gfm pandoc python3-markdown python3-pymdownx ruby-kramdown ruby-kramdown-parser-gfm';
const GITHUB = ['table', 'strikethrough', 'autolink', 'tasklist', 'footnotes'].flatMap((name) => ['-e', name]);

const beside = (name) => path.join(import.meta.dirname, name);

function run(program, args, input) {
  try {
    return execFileSync(program, args, { input, stdio: 'pipe', encoding: 'utf8', maxBuffer: Infinity });
  } catch (cause) {
    throw new Error(`Cannot render with ${program}. On Debian, install: ${PACKAGES}`, { cause });
  }
}

/** For a program that reads pages and writes their HTML, each with a NUL character after it. */
function runBatch(program, args, pages) {
  const input = pages.map((page) => `${page.replaceAll('\0', '\ufffd')}\0`).join('');
  const rendered = run(program, args, input).split('\0').slice(0, -1);
  if (rendered.length !== pages.length) throw new Error(`${program} gave ${rendered.length} of ${pages.length} pages`);
  return rendered;
}

/** MkDocs and Jekyll take the front matter off before they call the renderer. */
const withoutFrontMatter = (page) =>
  page.replace(/^\ufeff?(?:---[ \t]*\r?\n(?:[^]*?\n)??(?:---|\.\.\.)[ \t]*\r?\n)?/, '');

/** What Pandoc's command does to a file before its reader sees it: no BOM, no carriage returns, and no tabs. */
const asPandocReads = (page) =>
  page.replace(/^\ufeff|\r/g, '').replace(/([^\t\n]*)\t/g, (_, text) => text + ' '.repeat(4 - ([...text].length % 4)));

const withPandoc = (program, pages) =>
  runBatch(program, ['--from=markdown', '--lua-filter', beside('pandoc.lua'), os.devNull], pages.map(asPandocReads));

/** `render` takes a list of Markdown pages, and gives the HTML of each. */
export const RENDERERS = [
  {
    name: 'cmark-gfm',
    flavor: 'github',
    render: (pages) => pages.map((page) => run('cmark-gfm', ['--unsafe', ...GITHUB], withoutFrontMatter(page))),
  },
  { name: 'Pandoc 2', flavor: 'pandoc', render: (pages) => withPandoc('pandoc', pages) },
  {
    name: 'Pandoc 3',
    flavor: 'pandoc',
    render: (pages) => withPandoc(path.join(installProgram('pandoc', NEW_PANDOC), 'bin/pandoc'), pages),
  },
  {
    name: 'Python-Markdown',
    flavor: 'mkdocs',
    // Debian's packages are for Debian's Python, which may not be the first on PATH.
    render: (pages) => runBatch('/usr/bin/python3', [beside('mkdocs.py')], pages.map(withoutFrontMatter)),
  },
  {
    name: 'kramdown',
    flavor: 'kramdown',
    render: (pages) => runBatch('ruby', [beside('kramdown.rb')], pages.map(withoutFrontMatter)),
  },
];
