import assert from 'node:assert/strict';
import { toMermaid } from '../index';
import { mermaidAt } from '../editing/mermaid';
import { check, engineFor, format, page } from './helpers';
import { casesIn } from './mermaid-cases';

describe('toMermaid', () => {
  for (const [title, drawing, expected] of [...casesIn('flowcharts.txt'), ...casesIn('sequences.txt')]) {
    it(title, () => {
      const result = { mermaid: `${expected.trimEnd()}\n` };
      assert.deepEqual(toMermaid(drawing), result);
      assert.deepEqual(toMermaid(`\ufeff${drawing.replaceAll('\n', '\r\n')}\r\n`), result);
    });
  }

  for (const [title, drawing, expected] of casesIn('refusals.txt')) {
    it(`refuses ${title}`, () => {
      const { mermaid, message, line } = toMermaid(drawing);
      assert.equal(mermaid, undefined);
      assert.equal(line ? `${line}: ${message}` : message, expected.trim());
    });
  }

  it('refuses what is too large to read or to draw', () => {
    assert.match(toMermaid('[a] --> [b]\n'.repeat(501)).message, /500 edges/);
    assert.match(toMermaid(`[a] ${'-'.repeat(100_000)}> [b]`).message, /100,000 rows times columns/);
  });

  it('names bad arguments', () => {
    assert.throws(() => toMermaid(undefined), /must be a string/);
    assert.match(toMermaid('').message, /No line joins/);
  });
});

const DRAWING = ['┌───┐    ┌───┐', '│ a │───▶│ b │', '└───┘    └───┘'];
const SOURCE = ['flowchart LR', '  A["a"]', '  B["b"]', '  A --> B'];
const ON = { mermaid: true };
const fenced = (info, rows, marker = '```') => [marker + info, ...rows, marker];
const inside = (first, rest, rows) => `${rows.map((row, at) => (at === 0 ? first : rest) + row).join('\n')}\n`;
const alone = (rows) => inside('', '', rows);

describe('the mermaid option', () => {
  it('is off by default', () => {
    assert.deepEqual(check(alone(fenced('', DRAWING))), []);
  });

  for (const [place, first, rest] of [
    ['a document', '', ''],
    ['a quote', '> ', '> '],
    ['a list item', '1. ', '   '],
    ['a list in a quote', '> - ', '>   '],
  ]) {
    it(`replaces a drawing in ${place}, fenced or bare`, () => {
      for (const rows of [fenced('text', DRAWING), DRAWING])
        assert.equal(format(inside(first, rest, rows), ON), inside(first, rest, fenced('mermaid', SOURCE)));
    });
  }

  it('replaces indented code', () => {
    assert.equal(format(`So:\n\n${inside('    ', '    ', DRAWING)}`, ON), `So:\n\n${alone(fenced('mermaid', SOURCE))}`);
  });

  it('keeps the marker, the attributes and the line endings of a fence', () => {
    const crlf = (rows) => alone(rows).replaceAll('\n', '\r\n');
    assert.equal(
      format(crlf(fenced('text title="x"', DRAWING, '~~~~')), ON),
      crlf(fenced('mermaid title="x"', SOURCE, '~~~~')),
    );
  });

  it('converts a crooked drawing in one go', () => {
    const crooked = [DRAWING[0], '│ a │───▶│ b  │', DRAWING[2]];
    assert.equal(format(alone(fenced('', crooked)), ON), alone(fenced('mermaid', SOURCE)));
  });

  it('leaves code, opted-out fences, prose with markup, and plain text files', () => {
    for (const rows of [
      fenced('js', ['[a] --> [b]']),
      fenced('text nofix', DRAWING),
      ['<!-- boxwright-ignore -->', ...fenced('', DRAWING)],
      ['See [the guide](guide.md):', ...DRAWING],
      ['[a] --> [b]'],
    ])
      assert.equal(format(alone(rows), ON), alone(rows));
    assert.equal(format(alone(DRAWING), { ...ON, language: 'text' }), alone(DRAWING));
  });

  it('says on which line a drawing with arrows fails, and says nothing of a tree', () => {
    const text = page`
      ~~~
      [a] ──▶ [b]
      [c] ──▶
      ~~~
    `;
    const [{ rule, severity, start, end }, other] = check(text, ON);
    assert.deepEqual(
      [rule, severity, text.slice(start, end), other],
      ['diagram-not-mermaid', 'hint', '[c] ──▶', undefined],
    );
    assert.deepEqual(check(alone(fenced('', ['src', '├── a', '│   └── b', '└── c'])), ON), []);
  });
});

describe('the offer on the lightbulb', () => {
  function offerAt(text, word) {
    const engine = engineFor();
    return mermaidAt(engine.parse(text), text.indexOf(word), engine.context);
  }

  it('has the source, and the edit in the offsets of the document', () => {
    const text = `# One\n\nText.\n\n# Two\n\n${alone(fenced('', DRAWING))}`;
    const { mermaid, edits } = offerAt(text, '▶');
    assert.equal(mermaid, alone(SOURCE));
    assert.deepEqual(edits, [
      { start: text.indexOf('```'), end: text.length - 1, text: fenced('mermaid', SOURCE).join('\n') },
    ]);
    assert.equal(offerAt(text, 'Text'), undefined);
  });

  it('gives the reason for a refusal', () => {
    assert.equal(
      offerAt(alone(fenced('', ['[a] ──▶'])), '▶').refusal,
      'A line from "[a]" leads nowhere (row 1 of the drawing).',
    );
  });
});
