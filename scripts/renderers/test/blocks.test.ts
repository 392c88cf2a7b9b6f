// Fences and prose in each real renderer: layout changes no rendering, and a repair gives the page that was meant.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { check, format } from '../../../shared/test/helpers';
import { INVISIBLE_STYLES } from '../../../shared/test/rendering';
import { RENDERERS } from '../index.mjs';

const FIXTURES = path.join(__dirname, '../../../test-fixtures');
const SEED = Number(process.env.BOXWRIGHT_SEED ?? 28);
const PAGES = Number(process.env.BOXWRIGHT_PAGES ?? 120);

/** The HTML with its white space made even outside code. Pandoc and kramdown write three dots as `…` themselves. */
const even = (html) =>
  html
    .split(/(<pre[^]*?<\/pre>)/)
    .map((part, at) => (at % 2 ? part : part.replace(/\s+/g, ' ').replace(/ ?(<\/?[a-z\d]+\b[^>]*>) ?/g, '$1')))
    .join('')
    .replaceAll('…', '...')
    .trim();

/** Asserts that the two pages of each pair render alike, and shows the shortest pair that does not. */
function assertAlike(render, pairs) {
  const differing = pairs.filter(([one, other]) => one !== other);
  const pages = [...new Set(differing.flatMap((pair) => pair.slice(0, 2)))];
  const html = new Map(render(pages).map((rendered, at) => [pages[at], even(rendered)]));
  const wrong = differing.filter(([one, other]) => html.get(one) !== html.get(other));
  const shown = wrong.sort(([a], [b]) => a.length - b.length).slice(0, Number(process.env.SHOW ?? 1));
  assert.equal(
    wrong.length,
    0,
    `${wrong.length} differ, such as:\n${shown.map((pair) => JSON.stringify(pair)).join('\n')}`,
  );
}

const WORDS = [
  ...'fig plum ripens late. Keeps well, pomegranate so... `a b` **very ripe** [the list](a.md) $x + y$'.split(
    / (?![by+rl](?:`|\$| |ipe\*|ist))/,
  ),
  ...'a. (1) iv) #. (@) 2. ~ : ^ #tag | % {.wide} {:.wide} ::: *[A]: a\\ a\\\\ --8<-- ///'.split(' '),
  '{{ page.title }}',
  '{% if a %}',
  '{{< var a >}}',
];
const sentence = fc
  .array(fc.constantFrom(...WORDS), { maxLength: 7 })
  .map((words) => ['Now', ...words, 'end'].join(' '));

/** Blocks of every flavor. Each `&` stands for a sentence. */
const PROSE = [
  ...['&', '&\n&', '> &\n> &', '&\n{: .wide}', '&\n{ .wide }', '&\n^\n&', '&\\\\\n&', '&\n# Title', '*[A]: &\n*[B]: &'],
  ...[
    'Title\n=====',
    'C#\n--',
    'Title {#id}\n---',
    'One\ntwo\n===',
    ' Title\n ---',
    '# One\nTwo\n---',
    '- Title\n  ---',
  ],
  ...['***', '* * *\n&', '&\n***', '---', ' ___'],
  ...['* &\n* &', '+ &\n    + &\n        + &', '* &\n  * &', '- &\n   - &', '- &\n\n    &', '- &\n\n  &', '- &\n&'],
  ...['1. &\n1. &', '9. &\n9. &\n\n    &', '8.  &\n12. &\n    - &', '1) &\n1) &', '1. &\n   a. &\n   b. &\n5. &'],
  ...['a. &\nb. &', '(@) &\n(@) &', '#. &\n#. &', '1. &\n#. &\n3. &', '(i) &\n\n    &', '&\n3. &\n4. &'],
  ...['&\n: &', '&\n\n:   &\n\n    &', '&\n  ~ &', '&\n&\n\n: &', '| &\n|   &', '| &\n  &\n| &', 'a | &\nb | &'],
  ...['::: note\n&\n:::', '::: {.a}\n3. &\n3. &\n:::', '::: a\n* &\n:::\n&', '::: a\nTitle\n---\n&\n:::'],
  ...['!!! note\n    &\n\n    * &', '=== "Tab"\n\n    1. &\n    1. &', '&[^1]\n\n[^1]: &\n\n    &'],
  ...['$$\na + b ...\n* c\n$$', '\\begin{align}\na ...\nb\n\\end{align}', '{::nomarkdown}\n* a\n\nb\n---\n{:/}'],
  'Fruit   Note\n------  ------\nfig...  late\nplum    early',
  '--------------\nFruit   Note\n------  ------\nfig...  late\n        kind\n\nplum    early\n--------------\n\n: &',
  '------  ------\nfig     late\nplum    early\n------  ------',
  '+--------+------+\n| fig... | late |\n+--------+------+',
  ...['&\n    ```\n    one...\n    two\n    ```', '&\n~~~\none\n~~~', '~~~~ js\none\n~~~~', '````\none\n````'],
];
const block = fc
  .tuple(fc.constantFrom(...PROSE), fc.array(sentence, { minLength: 3, maxLength: 3 }))
  .map(([shape, sentences]) => shape.replace(/&/g, () => sentences.pop()));
const prosePages = fc
  .array(block, { minLength: 1, maxLength: 3 })
  .map((blocks) => `# Page\n\n${blocks.join('\n\n')}\n`);

const LAYOUTS = [...INVISIBLE_STYLES, { ellipsis: true }, { normalizeFences: true }];

/** Only layout: a finding of any other kind says that the page will change. */
function laidOut(page, options) {
  const chosen = { only: ['fences', 'prose'], ...options };
  return check(page, chosen).some(({ kind }) => kind === 'repair') ? page : format(page, chosen);
}

const indented = (lines, margin) => lines.map((line) => (margin + line).trimEnd());

/** Places for a block of code, in which all four renderers show it. */
const PLACES = [
  (lines) => ['Run it:', '', ...lines],
  (lines) => ['Run it:', ...lines],
  (lines) => indented(['Run it:', '', ...lines], '> '),
  (lines) => ['1.  Run it:', '', ...indented(lines, '    '), '', '2.  Then wait.'],
  (lines) => ['::: note', ...lines, ':::'],
  (lines) => ['<div markdown="1">', '', ...lines, '', '</div>'],
];
/** And those in which only some do. Where a renderer shows the code, nothing is to be reported. */
const OWN_PLACES = [
  (lines) => ['!!! note', '', ...indented(lines, '    ')],
  (lines) => ['=== "Linux"', ...indented(lines, '    ')],
  (lines) => ['<div markdown="1">', ...lines, '</div>'],
  (lines) => ['Term', '', ':   Run it:', '', ...indented(lines, '    ')],
  (lines) => ['Term', '~   Run it:', '', ...indented(lines, '    ')],
  (lines) => ['a.  Run it:', '', ...indented(lines, '    ')],
  (lines) => ['(@) Run it:', '', ...indented(lines, '    ')],
  (lines) => ['::: note', '3.  Run it:', '', ...indented(lines, '    '), ':::'],
  (lines) => ['Run it:', ...indented(lines, '    ')],
  (lines) => ['- Run it:', '', ...indented(lines, '      ')],
];
const CODE = ['make all', '', 'make test --jobs 2'];
const fenced = (opener, closer) => [opener, ...CODE, ...(closer ? [closer].flat() : [])];
const pageOf = (lines) => ['# Page', '', ...lines, '', '## Next', '', 'That is **all** of it.', ''].join('\n');

/** Each fault, and the block as it was meant. */
const FAULTS = [
  [fenced('```sh'), fenced('```sh', '```')],
  [fenced('```sh', '```sh'), fenced('```sh', '```')],
  [fenced('```sh', ['```', '```']), fenced('```sh', '```')],
  [fenced('```sh', '````'), fenced('```sh', '```')],
  [fenced('````sh', '```'), fenced('```sh', '```')],
  [fenced('```sh', '``'), fenced('```sh', '```')],
  [fenced('```sh', '  ```'), fenced('```sh', '```')],
  [fenced('~~~sh', '~~~~'), fenced('~~~sh', '~~~')],
  [
    ['```markdown', '# Use', '', ...fenced('```sh', '```'), '```'],
    ['````markdown', '# Use', '', ...fenced('```sh', '```'), '````'],
  ],
];
/** Examples whose inner fences only Python-Markdown tells from the outer ones. */
const EXACT_EXAMPLES = ['```sh', '```'].flatMap((opener) =>
  [indented(fenced(opener, '```'), '  '), fenced(`\`${opener}`, '````')].flatMap((inner) => [
    ['```markdown', '- Run it:', '', ...inner, '```'],
    ['```', 'Run it:', ...inner, '', 'Then wait.', '```'],
  ]),
);

for (const { name, flavor, render } of RENDERERS) {
  describe(`in ${name}`, () => {
    it('the layout of generated prose and fences changes no rendering', () => {
      // In GitHub's flavor, a page with admonitions is taken to be written for MkDocs.
      const pages = fc
        .sample(prosePages, { numRuns: PAGES, seed: SEED })
        .filter((page) => flavor !== 'github' || !/^(?:!!!|===) /m.test(page));
      const pairs = pages.flatMap((page) => LAYOUTS.map((style) => [page, laidOut(page, { flavor, ...style }), style]));
      assert.ok(pairs.filter(([before, after]) => before !== after).length > PAGES, 'the rules have work to do');
      assertAlike(render, pairs);
    });

    it('the layout of the prose fixtures changes no rendering', () => {
      const folder = path.join(FIXTURES, 'prose');
      const names = fs.readdirSync(folder).filter((file) => file.endsWith('.input.md'));
      const pages = names.map((file) => fs.readFileSync(path.join(folder, file), 'utf8'));
      assertAlike(
        render,
        pages.flatMap((page) => INVISIBLE_STYLES.map((style) => [page, laidOut(page, { flavor, ...style }), style])),
      );
    });

    it('a broken fence is repaired to the page that was meant', () => {
      const pairs = PLACES.flatMap((place) =>
        FAULTS.map(([broken, meant]) => [format(pageOf(place(broken)), { flavor }), pageOf(place(meant))]),
      );
      assertAlike(render, pairs);
    });

    it('a fence that it shows as code is not reported', () => {
      const pages = [...PLACES, ...OWN_PLACES].map((place) => pageOf(place(fenced('```sh', '```'))));
      const rendered = render(pages);
      const sound = pages.filter((_, at) => rendered[at].includes('<pre') && !rendered[at].includes('```'));
      assert.ok(sound.length >= PLACES.length);
      assert.deepEqual(
        sound.filter((page) => check(page, { flavor }).length > 0),
        [],
      );
    });

    it('an example that it shows whole stays whole', () => {
      const pages = EXACT_EXAMPLES.map(pageOf);
      const rendered = render(pages);
      const whole = pages.filter((_, at) => /```[^]*```[^]*<\/pre>[^`]*<h2/.test(rendered[at]));
      assertAlike(
        render,
        whole.map((page) => [page, format(page, { flavor })]),
      );
    });

    it('a block that has left its list item is put back in it', () => {
      const item = (bullet, margin) =>
        pageOf([`${bullet}Run it:`, '', ...indented(fenced('```sh', '```'), margin), '', `${bullet}Then wait.`]);
      const pages = [item('1. ', '  '), item('1. ', '   '), item('- ', ' '), item('- ', '  ')];
      for (const html of render(pages.map((page) => format(page, { flavor, unsafe: true }))))
        assert.match(html, /<\/pre>(?:<\/div>|\s)*<\/li>/);
    });
  });
}
