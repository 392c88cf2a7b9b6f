import { box, fenced, lines } from './text.mjs';

const nest = (depth) => {
  const edge = (left, right) => (level) =>
    `${'│'.repeat(level)}${left}${'─'.repeat(2 * (depth - level) - 1)}${right}${'│'.repeat(level)}`;
  return `${lines(depth, edge('┌', '┐'))}${'│'.repeat(depth)}xx${'│'.repeat(depth)}\n${lines(depth, (at) => edge('└', '┘')(depth - 1 - at))}`;
};

export const MARKDOWN = {
  'a file of 21 million characters': [() => 'word '.repeat(4_200_000), 'file size'],
  'a 5 MB line in a box': [() => fenced(box('word '.repeat(1_000_000))), 'line length'],
  'a 5 MB line in a table': [() => `|a|\n|-|\n|${'`a '.repeat(1_700_000)}|\n`, 'line length'],
  'a 5 MB line of prose': [() => 'a | [b <c '.repeat(500_000)],
  'a 5 MB line of spaces': [() => `a${' '.repeat(5_000_000)}| ignore\n`],
  '100,000 backticks': [() => '`'.repeat(100_000)],
  '100,000 runs of backticks': [() => lines(100_000, (at) => `a ${'`'.repeat(1 + (at % 7))} |`)],
  '100,000 unclosed fences': [() => '```js\nlet a;\n\n'.repeat(100_000), 'fence'],
  '100,000 fences and nothing else': [() => '```\n'.repeat(100_001), 'fence'],
  '1,999 fences and nothing else': [() => '```\n'.repeat(1999)],
  'a 500 by 500 grid of +': [() => fenced(lines(500, () => '+'.repeat(500)) + '+--+\n'), 'diagram size'],
  'a 500 by 500 grid of cells': [
    () => fenced(lines(500, (at) => (at % 2 ? '|  ' : '+--').repeat(500))),
    'diagram size',
  ],
  'a crooked grid just inside the limits': [
    () => fenced(lines(101, (at) => (at % 2 ? `${' '.repeat(at % 3)}${'|  '.repeat(200)}|` : `${'+--'.repeat(200)}+`))),
  ],
  '1,600 crooked boxes on one wall': [() => fenced('+--+\n|a |\n+-+\n'.repeat(1600))],
  'rows of 4,000 arrowheads': [() => fenced(box('a') + lines(100, () => 'v '.repeat(4000))), 'diagram size'],
  'a box and 200,000 blank lines': [() => fenced(box('a') + '\n'.repeat(200_000)), 'diagram size'],
  'a diagram of 6,000 rows': [() => fenced(`┌──┐\n${'│a │\n'.repeat(6000)}└─┘\n`), 'diagram size'],
  'boxes nested 200 deep': [() => fenced(nest(200)), 'diagram size'],
  'boxes nested 100 deep': [() => fenced(nest(100))],
  'quotes nested 10,000 deep': [() => `${'>'.repeat(10_000)} a\n`.repeat(10), 'nesting'],
  'lists nested 10,000 deep': [() => `${'- '.repeat(10_000)}a\n`, 'nesting'],
  'a table of 5,000 columns': [
    () => ['a', '-', 'long'].map((cell) => `${`|${cell}`.repeat(5000)}|\n`).join(''),
    'table size',
  ],
  'a long cell over 2,000 short rows': [() => `|${'x'.repeat(9000)}|\n|-|\n${'|a|\n'.repeat(2000)}`, 'growth'],
  'a long cell over 100,000 short rows': [() => `|${'x'.repeat(9000)}|\n|-|\n${'|a|\n'.repeat(100_000)}`, 'file size'],
  'tables that would together outgrow a file': [
    () => `|${'x'.repeat(9000)}|\n|-|\n${'|a|\n'.repeat(90)}\n`.repeat(500),
    'file size',
  ],
  'a long HTML cell over 70,000 short rows': [
    () => `<table>\n<tr><td>${'x'.repeat(9000)}\n${'<tr><td>a\n'.repeat(70_000)}</table>\n`,
  ],
  'a wide HTML row over 50,000 narrow ones': [
    () => `<table>\n<tr>${'<td>a\n'.repeat(5000)}${'<tr><td>a\n'.repeat(50_000)}</table>\n`,
  ],
  'a long line in a box of 4,000 rows': [
    () => fenced(`┌──┐\n│${'x'.repeat(9000)}│\n${'│a │\n'.repeat(4000)}└──┘\n`),
    'growth',
  ],
  'connectors that push each other ever further': [() => fenced(box('a') + '┬ ⚠️│\n│\n'.repeat(2000)), 'growth'],
  'a letter with 100,000 combining marks': [() => fenced(box(`a${'\u0301'.repeat(100_000)}`)), 'line length'],
  'letters with 9,000 combining marks': [() => `|a|\n|-|\n${`|a${'\u0301'.repeat(9000)}|\n`.repeat(20)}`],
  '50,000 markers and lists': [() => '<!-- boxwright-ignore -->\n\n1. a\n1. b\n\n'.repeat(50_000)],
};

export const MKDOCS = {
  'admonitions nested 2,000 deep': [() => lines(2000, (at) => `${'\t'.repeat(at)}!!! note`), 'nesting'],
  '100,000 tabs with a table each': [() => '=== "a"\n    |a|\n    |-|\n'.repeat(100_000)],
  '200,000 openers with no body': [() => '!!! note\n'.repeat(200_000)],
  'an opener and a million blank lines': [() => `!!! note${'\n'.repeat(1_000_000)}    a\n`],
  'a tab with a title of a million quotes': [() => `=== ${'" '.repeat(1_000_000)}a\n\n    a\n`],
};

export const MDX = {
  '200,000 tags that never close': [() => '<A>\n    text\n'.repeat(200_000)],
  '200,000 tags that never end': [() => 'text\n<A b="\n'.repeat(200_000)],
  'braces that never close, under 50,000 headings': [() => '# a\n\n{\n\n'.repeat(50_000)],
  'a line of a million quotes and braces': [() => `{${'\'{"\\'.repeat(1_000_000)}\n`],
  'a line of a million escaped quotes': [() => `{${'\\"'.repeat(1_000_000)}\n`],
  '200,000 exports': [() => 'export const a = {}\n\n'.repeat(200_000)],
  '100,000 fences in a component': [() => `<A>\n${'        ```js\n'.repeat(100_000)}`, 'fence'],
};
