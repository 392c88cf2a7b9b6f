// Random Markdown that is dense in what the rules look for, and random options.
import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { OPTIONS } from '../../host';
import { pictures, render, spoil, spoils } from './drawings';

const ROOT = path.join(__dirname, '../../../test-fixtures');
const FIXTURES = fs
  .readdirSync(ROOT, { recursive: true })
  .filter((name) => name.includes('.input.') && !name.startsWith('found'))
  .sort()
  .map((name) => fs.readFileSync(path.join(ROOT, name), 'utf8'));

const TOKENS = [
  ...[
    '```',
    '````',
    '~~~',
    '```js',
    '```markdown',
    '`',
    '|',
    '|',
    ' | ',
    '|---|',
    '---',
    ':-:',
    '===',
    '+',
    '+--+',
    '\\',
    '$$',
    '...',
    '**',
    '*',
    '_',
  ],
  ...[
    '┌',
    '┐',
    '└',
    '┘',
    '│',
    '──',
    '├',
    '┬',
    '┴',
    '▼',
    '▶',
    'v',
    ' ',
    ' ',
    '  ',
    '    ',
    '\t',
    '> ',
    '- ',
    '* ',
    '1. ',
    '9. ',
    '# ',
    '[a]: ',
    '[^1]',
    '(',
    ')',
  ],
  ...[
    'word',
    'Two words.',
    'end.1',
    '漢字',
    '🙂',
    '⚠️',
    'e\u0301',
    '\u00a0',
    '\u3000',
    '<table><tr><td>a</td></tr></table>',
    '<b>',
    '<!-- boxwright-ignore -->',
  ],
];

export const snippets = fc
  .array(
    fc.oneof(
      { arbitrary: fc.constantFrom(...TOKENS), weight: 5 },
      { arbitrary: fc.constantFrom('\n', '\n', '\n\n'), weight: 1 },
    ),
    { maxLength: 8 },
  )
  .map((tokens) => tokens.join(''));

export const changes = fc.record({ at: fc.nat(), remove: fc.constantFrom(0, 0, 1, 2, 4, 30), insert: snippets });

/** The span that a change replaces, moved off the middle of a surrogate pair or a CRLF. */
export function spanOf(text, { at, remove }) {
  const whole = (offset) =>
    /[\udc00-\udfff]/.test(text[offset] ?? '') || (text[offset] === '\n' && text[offset - 1] === '\r')
      ? offset - 1
      : offset;
  const start = whole(at % (text.length + 1));
  return { start, end: Math.max(start, whole(Math.min(text.length, start + remove))) };
}

export function changed(text, change) {
  const { start, end } = spanOf(text, change);
  return text.slice(0, start) + change.insert + text.slice(end);
}

const pieces = fc.oneof(
  fc.constantFrom(...FIXTURES),
  fc.array(snippets, { maxLength: 8 }).map((lines) => lines.join('\n')),
  fc.tuple(pictures, fc.array(spoils, { maxLength: 3 }), fc.boolean()).map(([rows, faults, bare]) => {
    const drawing = render(faults.reduce(spoil, rows));
    return bare ? drawing : `\`\`\`\n${drawing}\n\`\`\``;
  }),
  fc.string({ unit: 'grapheme', maxLength: 20 }),
  fc.constant('## Heading'),
);

export const documents = fc
  .tuple(
    fc.array(pieces, { minLength: 1, maxLength: 4 }),
    fc.array(changes, { maxLength: 4 }),
    fc.constantFrom('\n', '\n', '\n', '\r\n', '\r'),
  )
  .map(([parts, edits, newline]) => edits.reduce(changed, parts.join('\n\n')).replace(/\r?\n/g, newline));

export const options = fc.record(
  {
    ...Object.fromEntries(
      Object.entries(OPTIONS).flatMap(([key, { type, enum: choices }]) =>
        type === 'boolean' ? [[key, fc.boolean()]] : choices ? [[key, fc.constantFrom(...choices)]] : [],
      ),
    ),
    language: fc.constantFrom('markdown', 'markdown', 'mdx', 'text'),
    only: fc.subarray([...OPTIONS.only.default], { minLength: 2 }),
    minScore: fc.constantFrom(0, 0.5, 0.8),
    tabWidth: fc.constantFrom(2, 4, 8),
    width: fc.constantFrom(1, 20, 80),
    tableMaxWidth: fc.constantFrom(0, 20),
    breakStyle: fc.constantFrom('---', '* * *', '___'),
  },
  { requiredKeys: [] },
);
