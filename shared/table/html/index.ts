import { type BlockChecker, type Checker, type Problem, STAGE } from '../../engine/types';
import { type Section, contentOf, marginOf, spanOf } from '../../markdown/blocks';
import type { Options } from '../../options/types';
import { drawTable } from '../write/draw';
import { tableLimitPassed, newRowAfter } from '../read/table';
import { readTable } from './cells';

/** Tags left open deeper than this are not a simple table, and would make the parser slow. */
const MOST_OPEN_TAGS = 200;

function nestsTooDeep(html: string): boolean {
  let depth = 0;
  for (const [, closes] of html.matchAll(/<(\/?)(?!t[dhr]\b|br\b|img\b|col\b)[a-z]/gi))
    if ((depth += closes ? -1 : 1) > MOST_OPEN_TAGS) return true;
  return false;
}

/** The conversion of the HTML table that starts with a block. Blank lines between its rows make it several blocks. */
export function htmlTableProblem(section: Section, index: number, options: Options): Problem | undefined {
  const { lines, blocks } = section;
  const first = blocks[index];
  if (first.type !== 'html' || !/^\s*<table[\s>]/i.test(contentOf(lines, first, first.start))) return undefined;
  const source: string[] = [];
  let last = index;
  for (; blocks[last]?.type === 'html' && blocks[last].container === first.container; last++) {
    if (
      tableLimitPassed(section, blocks[last]) ||
      (last > index && /^\s*<table/i.test(contentOf(lines, blocks[last], blocks[last].start)))
    )
      return undefined;
    for (let line = blocks[last].start; line < blocks[last].end; line++)
      source.push(contentOf(lines, blocks[last], line));
    if (/<\/table>\s*$/i.test(source[source.length - 1])) break;
  }
  const html = source.join('\n');
  // Template tags and JSX expressions are code that runs before the HTML is read.
  const table =
    /<\/table>\s*$/i.test(html) && !/\{[{%]|=\{/.test(html) && !nestsTooDeep(html)
      ? readTable(html, section.facts)
      : undefined;
  if (!table) return undefined;

  const start = lines.start(first.start) + marginOf(first, first.start) + source[0].search(/\S/);
  const text = drawTable(table, start - lines.start(first.start), options).join(
    newRowAfter(section, first, first.start),
  );
  const extent = spanOf(lines, { start: first.start, end: blocks[last].end });
  return {
    rule: 'table-html',
    message: 'This HTML table could be a pipe table',
    start,
    end: lines.end(first.start),
    extent,
    fixes: [{ title: 'Convert to a pipe table', edits: [{ start, end: extent.end, text }], confidence: 1 }],
  };
}

const htmlTableChecker: BlockChecker = {
  subject: 'tables',
  stage: STAGE.structure,
  blocks: ['html'],
  enabled: ({ htmlTables }) => htmlTables,
  check(_block, index, section, { options, language }) {
    const problem = htmlTableProblem(section, index, options);
    return problem && !(language === 'mdx' && problem.fixes[0].edits[0].text.includes('{')) ? [problem] : [];
  },
};

export const htmlTableCheckers: readonly Checker[] = [htmlTableChecker];
