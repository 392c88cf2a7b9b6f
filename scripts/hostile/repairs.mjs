// Inputs that make one check do its work very many times, or on one very long stretch.
import { fenced, lines } from './text.mjs';

const TABLE = '| a | b |\n|-|-|\n';

export const DIAGRAMS = {
  'a box of 4,000 rows with doubled walls': [() => fenced(`┌───┐\n${'│ a ││\n'.repeat(4000)}└───┘\n`)],
  '1,200 crooked boxes with notes': [() => fenced('+---+  note\n| a  |  note\n+---+  note\n\n'.repeat(1200))],
  '4,000 top edges that never close': [() => fenced('┌──┐ ┌──┐\n'.repeat(4000))],
  'a frameless grid of 4,000 crooked rows': [
    () => fenced(`a  | b  | c\n---+----+--\n${lines(4000, (at) => `a${' '.repeat(1 + (at % 3))}| b  | c`)}`),
  ],
  'lifelines with 2,000 crooked messages': [() => fenced(`A      B\n${'│─────▶│\n│       │\n'.repeat(2000)}`)],
};

export const FENCES = {
  '1,900 unclosed fences': [() => '```js\nlet a;\n\nSome prose is here.\n\n'.repeat(1900)],
  '900 tagged closers': [() => '```js\nlet a;\n```js\n\nSome prose is here.\n\n'.repeat(900)],
  '600 examples that lack their closer': [() => '```markdown\n# A\n\nRun:\n\n```\nls\n```\n\n'.repeat(600)],
  'an unclosed fence over 100,000 paragraphs': [
    () => `\`\`\`js\n${'let a;\n\nSome prose is here.\n\n'.repeat(50_000)}`,
  ],
  '50,000 fences under tags': [() => '<example>\n```js\nlet a;\n```\n</example>\n\n'.repeat(50_000)],
  '20,000 fences under one tag': [() => `<example>\n${'```js\nlet a;\n```\n'.repeat(20_000)}`],
  '50,000 sentences that end in a fence': [() => 'Run this: ```sh\nls\n\n'.repeat(50_000)],
  '50,000 fences of two backticks': [() => '``js\nlet a;\n``\n\n'.repeat(50_000)],
  'a list of 20,000 items with unindented code': [
    () => lines(20_000, (at) => `${at + 1}. Run:\n\n${fenced('ls\n', 'sh')}`),
  ],
};

export const TABLES = {
  '20,000 rows with tight pipes, math and wikilinks': [
    () => TABLE + '| a|b | c |\n| $|z|$ | c |\n| [[a|b]] | c |\n'.repeat(7000),
  ],
  'rows of 3,000 dollars and brackets': [() => TABLE + `| ${'$|[[ \\( '.repeat(1000)} |\n`.repeat(200)],
  '20,000 rows to merge into one': [() => `${TABLE}| a | b |\n${'|  | c |\n'.repeat(20_000)}`],
  '20,000 rows that blank lines cut off': [() => TABLE + '| a | b |\n\n'.repeat(20_000)],
  'a table that swallows 50,000 lines of text': [() => `${TABLE}| a | b |\n${'Some prose is here.\n'.repeat(50_000)}`],
  "20,000 tables in list items' text": [() => `- Item\n${TABLE}| a | b |\n\n`.repeat(20_000)],
};

export const PROSE = {
  '100,000 formulas that never end': [() => '\\[ a\n\\begin{a}\n'.repeat(50_000)],
  '50,000 badges and fields': [() => '[![a](b)](c)\nkey:: value\n'.repeat(25_000)],
  'a footnote of 20,000 paragraphs': [() => `a[^1]\n\n[^1]: b c\n\n${`    ${'word '.repeat(20)}\n\n`.repeat(20_000)}`],
};
