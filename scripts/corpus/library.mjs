// The built library on the corpus's whole documents, and its tidying on the corpus's drawings.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import * as prettier from 'prettier';
import { require as requireTs } from 'tsx/cjs/api';
import { check, format } from '../../dist/index.mjs';
import { readCases } from './cases.mjs';

const { EVERYTHING, INVISIBLE_STYLES, render, renderLoosely } = requireTs(
  '../../shared/test/rendering.ts',
  import.meta.url,
);

export async function checkDocuments(outside) {
  const withoutSpacing = (html) => html.replace(/[\s─-╿|+=~-]/g, '');
  const documents = path.join(outside, 'corpus/documents');
  for (const name of fs.readdirSync(documents)) {
    const text = fs.readFileSync(path.join(documents, name), 'utf8');
    const repairs = check(text)
      .filter(({ kind }) => kind === 'repair')
      .map(({ rule }) => rule);
    const off = (rules) => ({ rules: Object.fromEntries(rules.map((rule) => [rule, 'off'])) });
    assert.equal(
      render(format(text, off(repairs))),
      render(text),
      `${name}: without its reported repairs, it renders the same`,
    );
    const diagramsOnly = format(text, off(repairs.filter((rule) => !rule.startsWith('diagram-'))));
    assert.equal(
      withoutSpacing(render(diagramsOnly)),
      withoutSpacing(render(text)),
      `${name}: diagrams change only in spacing and strokes`,
    );
    const afterPrettier = check(await prettier.format(text, { parser: 'markdown' }));
    assert.deepEqual(
      afterPrettier.filter(({ rule }) => rule === 'table-align'),
      [],
      `${name}: no table to align after Prettier`,
    );
    for (const style of INVISIBLE_STYLES)
      assert.equal(
        renderLoosely(format(text, { only: ['prose'], ...style })),
        renderLoosely(text),
        `${name}: ${JSON.stringify(style)}`,
      );
    const restyled = format(text, EVERYTHING);
    assert.equal(format(restyled, EVERYTHING), restyled, `${name}: a second pass with every rule on`);
    assert.ok(restyled.startsWith(/^---\n[^]*?\n---\n/.exec(text)?.[0] ?? ''), `${name}: front matter`);
  }
  console.log('documents: render the same, agree with Prettier, and settle in one pass');
}

export async function checkTidying(outside) {
  const { keepsContent, survey } = await import(pathToFileURL(path.join(outside, 'judge/geometry.mjs')));
  let tidied = 0;
  for (const track of ['keep', 'ragged']) {
    for (const { id, input } of readCases(path.join(outside, `corpus/${track}.jsonl`))) {
      // The judge takes a mended branch of a tree, such as `└` made `├`, for a lost stroke.
      const rules = { 'diagram-columns': 'off' };
      const [plain, output] = [{ rules }, { rules, tidy: true }].map((options) =>
        format(`\`\`\`\n${input}\n\`\`\``, options).slice(4, -4),
      );
      assert.ok(
        keepsContent(input, output) && survey(output).kinks.length <= survey(plain).kinks.length,
        `${id}: tidying lost something, or added a kink`,
      );
      tidied += Number(output !== plain);
    }
  }
  console.log(`--tidy: changed ${tidied} diagrams, lost nothing and added no kink`);
}
