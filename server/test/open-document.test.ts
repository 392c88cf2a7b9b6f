import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { holds } from '../../shared/test/properties/settings';
import { OpenDocument } from '../open-document';

const texts = fc.string({ unit: fc.constantFrom('a', '漢', '\n', '\r', '\r\n', 'long '.repeat(500)), maxLength: 12 });
const positions = fc.record({ line: fc.nat(6), character: fc.oneof(fc.nat(4), fc.nat(6000)) });
const changes = fc.record(
  { text: texts, range: fc.record({ start: positions, end: positions }) },
  { requiredKeys: ['text'] },
);

describe('an open document', () => {
  it("has the text and the positions of the LSP library's, after any changes", () =>
    holds(
      fc.property(texts, fc.array(changes, { maxLength: 6 }), positions, (first, edits, position) => {
        const ours = new OpenDocument('a', 'markdown', 0, first);
        let theirs = TextDocument.create('a', 'markdown', 0, first);
        for (const change of edits) {
          ours.update([change], 1);
          theirs = TextDocument.create('a', 'markdown', 1, TextDocument.update(theirs, [change], 1).getText());
        }
        const text = theirs.getText();
        const endings = Array.from(text.matchAll(/[\r\n]/g), ({ index }) => [index, index + 1]).flat();
        for (const offset of [0, ...endings, text.length, text.length + 5])
          assert.deepEqual(ours.positionAt(offset), theirs.positionAt(offset));
        assert.equal(ours.offsetAt(position), theirs.offsetAt(position));
        assert.equal(ours.getText(), text);
      }),
    )).timeout(0);
});
