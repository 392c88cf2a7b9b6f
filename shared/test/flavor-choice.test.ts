import assert from 'node:assert/strict';
import { WEBSITE_FILES, chooseFlavor, websitesOf } from '../workspace';

/** The choice for a page in a project that has these files. */
function choiceOf(page, files = {}, option = 'auto') {
  const steps = `/project/${page}`.split('/');
  const folders = steps.slice(1).map((_, up) => steps.slice(0, -1 - up).join('/'));
  const textOf = (folder) => (name) => files[`${folder}/${name}`.replace('/project/', '')];
  const websites = folders.map((folder) => websitesOf(WEBSITE_FILES.map(textOf(folder))));
  return chooseFlavor(option, steps.join('/'), websites);
}

function assertFlavors(files, flavors) {
  const found = Object.keys(flavors).map((page) => [page, choiceOf(page, files).flavor]);
  assert.deepEqual(Object.fromEntries(found), flavors);
}

describe('the flavor of a file', () => {
  it('goes by the option, then the extension, then the site, and says which', () => {
    const site = { 'mkdocs.yml': '' };
    assert.deepEqual(
      [
        choiceOf('docs/a.qmd', site, 'kramdown'),
        choiceOf('docs/a.Rmd', site),
        choiceOf('docs/a.mdx', site),
        choiceOf('docs/a.md', site),
        choiceOf('a.md', site),
      ],
      [
        { flavor: 'kramdown', reason: 'the option is set' },
        { flavor: 'pandoc', reason: 'it ends in .Rmd' },
        { flavor: 'github', reason: 'it ends in .mdx' },
        { flavor: 'mkdocs', reason: 'mkdocs.yml covers it' },
        { flavor: 'github', reason: 'no site covers it' },
      ],
    );
  });

  it("is Pandoc's for the pages of a Quarto project", () => {
    assertFlavors(
      { 'book/_quarto.yml': '' },
      {
        'book/a.md': 'pandoc',
        'book/parts/_included.md': 'pandoc',
        'book/README.md': 'github',
        'book/.github/form.md': 'github',
        'a.md': 'github',
      },
    );
  });

  it("is MkDocs' under docs_dir, whatever tags the file uses", () => {
    const tagged = 'emoji: !!python/name:a.b\nurl: !ENV [A, b]\ndocs_dir: "./site/pages/" # here\n';
    assertFlavors({ 'mkdocs.yaml': tagged }, { 'site/pages/a/b.md': 'mkdocs', 'docs/a.md': 'github' });
    assertFlavors({ 'mkdocs.yml': 'nav: [' }, { 'docs/README.md': 'mkdocs', 'docs2/a.md': 'github' });
    assertFlavors({ 'mkdocs.yml': 'nav: *lost' }, { 'docs/a.md': 'mkdocs' });
  });

  it("is kramdown's for what Jekyll does not exclude", () => {
    assertFlavors(
      { '_config.yml': 'exclude:\n  - README.md\n  - tools/\n  - "*.draft.md"' },
      {
        'index.md': 'kramdown',
        '_posts/a.md': 'kramdown',
        'guide/README.md': 'kramdown',
        'README.md': 'github',
        'tools/a.md': 'github',
        'guide/a.draft.md': 'github',
      },
    );
    assertFlavors({ '_config.yml': 'source: web' }, { 'web/a.md': 'kramdown', 'a.md': 'github' });
  });

  it("is GitHub's where _config.yml names another renderer, or is another generator's", () => {
    for (const text of ['markdown: GFM', 'markdown: CommonMarkGhPages', 'source_dir: source', 'execute:\n  a: b'])
      assertFlavors({ '_config.yml': text }, { 'a.md': 'github' });
  });

  it('comes from the nearest site that holds the file', () => {
    assertFlavors(
      { '_config.yml': '', 'api/mkdocs.yml': '' },
      { 'api/docs/a.md': 'mkdocs', 'api/notes.md': 'kramdown' },
    );
  });
});
