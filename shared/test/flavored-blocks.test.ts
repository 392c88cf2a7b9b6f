// Fences and prose in each flavor. `npm run test:renderers` holds the same rules against the renderers themselves.
import assert from 'node:assert/strict';
import { check, format } from './helpers';

const told = (text, options) => check(text, options).map(({ rule, kind }) => `${rule} ${kind}`);
const indented = (text, margin) => text.replace(/^(?=.)/gm, margin);
const block = (info) => `\`\`\`${info}\nmake all\n\`\`\`\n`;

describe('a fence that is sound in its own flavor', () => {
  const SOUND = [
    ['pandoc', 'a cell that is shown as indented code', `Write this:\n\n${indented(block('{r}'), '    ')}`],
    ['pandoc', 'in a lettered item', `a.  Run it:\n\n${indented(block('sh'), '    ')}`],
    ['pandoc', 'in an item right under :::', `::: note\n3.  Run it:\n\n${indented(block('sh'), '    ')}:::\n`],
    ['pandoc', 'on the line of its letter', `a. ${indented(block('sh'), '   ').trimStart()}b. Then **wait**.\n`],
    ['kramdown', 'on the line of its colon', `Term\n\n: ${indented(block('sh'), '  ').trimStart()}\nThen **wait**.\n`],
    ['pandoc', 'right under a tag', `<div>\n${block('sh')}</div>\n`],
    ['mkdocs', 'right under a tag', `<div markdown>\n${block('sh')}</div>\n`],
    ['mkdocs', 'indented under text', `Run it:\n${indented(block('sh'), '    ')}`],
    ['mkdocs', 'six columns in under a bullet', `- Run it:\n\n${indented(block('sh'), '      ')}`],
    ['mkdocs', 'right under an item', `1. Run it:\n${indented(block('sh'), '  ')}2. Wait.\n`],
  ];
  for (const [flavor, where, text] of SOUND) {
    it(`is reported on GitHub, and not in ${flavor}: ${where}`, () => {
      assert.equal(check(text).length, 1);
      assert.deepEqual(told(text, { flavor }), []);
    });
  }

  it('is not reported in any flavor where it has doubled braces', () =>
    assert.deepEqual(told(`Write this:\n\n${indented(block('{{python}}'), '    ')}`), []));

  it('is not reported where it shares a line with a template tag', () => {
    for (const code of [
      '{% raw %}```html\n{{ title }}\n```{% endraw %}',
      '{% raw %}\n```html\n{{ title }}\n\n# More\n```{% endraw %}',
      '```html\n{% raw %}{{ title }}\n{% endraw %}```',
    ]) {
      const page = (rest) => `${code}\n\nThen **build** it:\n\n${rest}`;
      assert.equal(format(page(`${block('sh')}\`\`\`\n`), { flavor: 'kramdown' }), page(block('sh')));
    }
  });

  it('is not reported for a command in its attributes', () => {
    for (const info of ['sh title="git commit -m"', '{r, fig.cap="use --force"}', '{.sh filename="ls -l"}'])
      assert.deepEqual(told(block(info)), []);
  });

  it('is still reported in Pandoc where it is no cell', () =>
    assert.deepEqual(told(`Run it:\n\n${indented(block('sh'), '    ')}`, { flavor: 'pandoc' }), [
      'fence-as-text suggestion',
    ]));
});

describe('a fence in MkDocs', () => {
  const item = (margin) => `1. Run it:\n\n${indented(`${block('sh')}\nThen wait.\n`, margin)}\n2. Go on.\n`;
  const flavor = 'mkdocs';

  it('goes back into its item by four columns', () => assert.equal(format(item('  '), { flavor }), item('    ')));

  it('is only suggested to move where GitHub keeps it in its item', () => {
    assert.deepEqual(told(item('   '), { flavor }), ['fence-indent suggestion']);
    assert.equal(format(item('   '), { flavor, unsafe: true }), item('    '));
  });

  it('has its closer lined up with its opener', () => {
    const text = '```sh\nmake all\n  ```\n';
    assert.deepEqual([format(text), format(text, { flavor })], [text, block('sh')]);
  });
});

describe('a block that is never closed', () => {
  it('is found under a grid table that holds a fence, and on the line of a number', () => {
    const grid = '+--------+\n| ``` sh |\n| ls     |\n| ```    |\n+--------+\n\n';
    for (const text of [`${grid}\`\`\`sh\nmake all\n`, '1. ```sh\n   make all\n'])
      assert.deepEqual(told(text, { flavor: 'pandoc' }), ['fence-unclosed repair']);
  });

  it('is not closed at the end of the page where the renderer shows it as prose', () => {
    const text = '```markdown\nA **badge**.\n\nMore text.\n';
    assert.deepEqual(
      [told(text), told(text, { flavor: 'mkdocs' })],
      [['fence-unclosed repair'], ['fence-unclosed suggestion']],
    );
  });

  it('does not take the closer of a block in a tab below it', () => {
    for (const language of ['markdown', 'yaml']) {
      const text = `\`\`\`${language}\ntitle: Figs\n\n## Next\n\n=== "Linux"\n\n${indented(block('sh'), '    ')}`;
      assert.ok(format(text, { flavor: 'mkdocs' }).endsWith(indented(block('sh'), '    ')));
    }
  });

  it('does not take in a link definition, a picture, an annotation or the rest of a sentence', () => {
    for (const prose of [
      '  [icons]: https://example.org/icons',
      '![](figs.png)',
      '1.  Any name will do.',
      'to your page.',
    ])
      assert.doesNotMatch(format(`\`\`\`yaml\ntheme:\n  icon: fig\n\n${prose}\n\n## Next\n`), /\n\n.+\n```/);
  });

  it('does not take in a list whose long items look like indented code', () => {
    const item = '1. Fork the project\n   and clone it\n   to your disk\n   as you like\n';
    const text = `\`\`\`mermaid\ngraph TD\n${'  a --> b\n'.repeat(9)}\n${item}\n${item}\nThat is **all**.\n`;
    assert.doesNotMatch(format(text), /Fork[^]*```/);
  });

  for (const [open, close] of [
    ['::: note\n', ':::\n'],
    ['<details>\n\n', '\n</details>\n'],
  ]) {
    it(`ends before the ${close.trim()} that stands around it`, () => {
      const page = (code) => `${open}${code}${close}\n## Next\n`;
      assert.equal(format(page('```sh\nmake all\n')), page(block('sh')));
    });
  }
});

describe('layout', () => {
  const WRAP = { wrap: true, width: 30 };
  const KEPT = [
    ['pandoc', 'tildes that keep a cell from running', '~~~{r}\nplot(x)\n~~~\n', { normalizeFences: true }],
    ['pandoc', 'lettered items', 'a. Figs\nb. Plums\n', WRAP],
    ['pandoc', 'numbered examples', '(@) Figs\n(@good) Plums\n', WRAP],
    ['pandoc', 'a definition', 'Fig\n  ~ A fruit\n', WRAP],
    ['pandoc', 'a title block', '% Fruit\n% Ann\n', WRAP],
    ['pandoc', 'a simple table', 'Fig   Plum\n----  ----\n2     3\n4     5\n', WRAP],
    ['pandoc', 'metadata in the page', 'Text\n\n---\na: b\nc: d\n...\n', { ...WRAP, ellipsis: true }],
    ['pandoc', 'a rule that would start a table', 'Text\n\n***\nMore\n', { breaks: true, breakStyle: '---' }],
    ['mkdocs', 'attributes', 'A fig\n{ .wide }\n', WRAP],
    ['mkdocs', 'abbreviations', '*[A]: Apple\n*[B]: Berry\n', WRAP],
    ['mkdocs', 'metadata at the top', 'Title: Figs\nAuthor: Ann\n', WRAP],
    ['mkdocs', 'the term of a definition', 'Fig\nPlum\n\n: A fruit\n', WRAP],
    ['mkdocs', 'numbers with a bracket', '1) Figs\n5) Plums\n', { renumber: true }],
    ['mkdocs', 'two lines over a rule', 'Figs\nPlums\n---\n', { headings: true }],
    ['kramdown', 'a table with no header', 'fig | 2\nplum | 3\n', WRAP],
    ['kramdown', 'a break made of two backslashes', 'Figs\\\\\nPlums\n', WRAP],
  ];
  for (const [flavor, what, text, options] of KEPT) {
    it(`leaves ${what} in ${flavor}`, () => {
      assert.notEqual(format(text, options), text);
      assert.equal(format(text, { flavor, ...options }), text);
    });
  }

  it('leaves the code between template tags in any flavor', () => {
    for (const [open, close] of [
      ['{% highlight ruby %}', '{% endhighlight %}'],
      ['{{< highlight ruby >}}', '{{< /highlight >}}'],
    ]) {
      const text = `${open}\na = 1\nb = 2\n\n# Then\n\n* c\nd...\n${close}\n`;
      assert.equal(format(`${text}One\ntwo\n`, { ...WRAP, lists: true, ellipsis: true }), `${text}One two\n`);
    }
  });

  it("starts no line with one of Pandoc's markers", () =>
    assert.equal(
      format('- See the old part (a) now\n', { wrap: true, width: 20, flavor: 'pandoc' }),
      '- See the old\n  part (a) now\n',
    ));

  it('keeps the last # of a heading', () =>
    assert.equal(format('C#\n--\n', { headings: true, flavor: 'mkdocs' }), '## C\\#\n'));

  it('keeps text four columns in when a number grows, in MkDocs', () =>
    assert.equal(format('9. a\n9. b\n\n    c\n', { renumber: true, flavor: 'mkdocs' }), '9. a\n10. b\n\n    c\n'));

  it('sets footnotes apart from the paragraph above them', () =>
    assert.equal(
      format('It is fast.1\n\nSources:\n1. A test.\n', { footnotes: true, flavor: 'pandoc' }),
      'It is fast.[^1]\n\nSources:\n\n[^1]: A test.\n',
    ));
});

describe('a change to a list that the renderer would show', () => {
  it('is a repair where a list was shown as text', () => {
    const text = 'Fruit:\n* fig\n* plum\n';
    assert.deepEqual(told(text, { lists: true, flavor: 'pandoc' }), ['prose-lists repair']);
    assert.equal(format(text, { lists: true, flavor: 'pandoc' }), 'Fruit:\n\n- fig\n- plum\n');
  });

  it('is a suggestion where the dash may be part of a sentence', () =>
    assert.deepEqual(told('Figs ripen late\n- or never.\n', { lists: true, flavor: 'mkdocs' }), [
      'prose-lists suggestion',
    ]));

  it('is a suggestion where a sublist is not four columns in, in MkDocs', () => {
    const options = { lists: true, flavor: 'mkdocs' };
    assert.deepEqual(told('- fig\n  - late\n', options), ['prose-lists suggestion']);
    assert.equal(format('- fig\n  - late\n', { ...options, unsafe: true }), '- fig\n    - late\n');
  });
});
