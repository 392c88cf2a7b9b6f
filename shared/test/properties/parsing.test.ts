import assert from 'node:assert/strict';
import { tests } from 'commonmark-spec';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { parseDocument } from '../../markdown/document';
import { parseSection } from '../../markdown/parse';
import { changed, changes, documents } from './documents';
import { holds } from './settings';

const KINDS = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  fence: 'fence',
  code_block: 'code',
  table_open: 'table',
  html_block: 'html',
  hr: 'break',
};
const stock = new MarkdownIt({ html: true });

function assertReadAsStock(text) {
  const theirs = stock.parse(text, {}).flatMap(({ type, map }) => (KINDS[type] ? [[KINDS[type], ...map]] : []));
  const ours = parseSection(text).blocks.flatMap(({ type, start, end }) =>
    type === 'definition' ? [] : [[type, start, end]],
  );
  assert.deepEqual(ours, theirs, text);
}

const outline = ({ bodyStart, sections }) => [
  bodyStart,
  ...sections.map(({ offset, section: { lines, blocks } }) => [offset, lines.text, blocks]),
];

describe('the blocks that are read', function () {
  this.timeout(0);

  it("are markdown-it's own, in the CommonMark examples", () => {
    for (const { markdown } of tests) assertReadAsStock(markdown.replaceAll('→', '\t'));
  });

  it("are markdown-it's own, in any text without math or admonitions", () =>
    holds(
      fc.property(documents, (text) => assertReadAsStock(text.replace(/\$(?=\$)|!!!|\?\?\?|"(?<====[+!]* +")/g, 'x'))),
    ));

  it('are the same after edits to a long document as when it is read afresh', () => {
    const long = fc
      .tuple(fc.constantFrom('', '\ufeff', '---\na: 1\n', '---\na: 1\n---\n'), fc.array(documents, { maxLength: 12 }))
      .map(([start, parts]) => start + parts.map((part, at) => `${part}\n\n# Part ${at % 3}\n`).join(''));
    return holds(
      fc.property(long, fc.array(changes, { maxLength: 5 }), (first, edits) => {
        let [text, document] = [first, parseDocument(first)];
        for (const change of edits) {
          text = changed(text, change);
          document = parseDocument(text, document);
          assert.deepEqual(outline(document), outline(parseDocument(text)));
        }
      }),
    );
  });

  it('are kept for the sections that an edit leaves alone, even where those move', () => {
    const pageOf = (titles) => titles.map((title) => `# ${title}\n\nText\n\n`).join('');
    const before = parseDocument(pageOf(['a', 'b', 'c', 'd', 'e', 'f']));
    const { sections } = parseDocument(pageOf(['a', 'new', 'b', 'e', 'c', 'f']), before);
    assert.deepEqual(
      sections.map(({ section }) => before.sections.findIndex((old) => old.section === section)),
      [0, -1, 1, 4, 2, 5],
    );
  });

  it('start after front matter of any length', () => {
    const front = `---\n${'x'.repeat(100_000)}\n---- not the end\n---`;
    assert.equal(parseDocument(`${front}\nText\n`).bodyStart, front.length);
  });
});
