import assert from 'node:assert/strict';
import { Configs } from '../files/configs';
import { project } from './helpers';

describe("a file's flavor", () => {
  const site = () =>
    project({ 'a.md': '', 'b.qmd': '', 'site/mkdocs.yml': 'docs_dir: pages', 'site/pages/deep/c.md': '', 'd.txt': '' });

  it('is told by --verbose, with the reason', () => {
    assert.deepEqual(site().run('-c -v --no-config a.md b.qmd site d.txt').err.replaceAll('\\', '/').split('\n'), [
      'a.md: unchanged (flavor github, because no site covers it)',
      'b.qmd: unchanged (flavor pandoc, because it ends in .qmd)',
      'site/pages/deep/c.md: unchanged (flavor mkdocs, because mkdocs.yml covers it)',
      'd.txt: unchanged',
      '',
    ]);
  });

  it('goes by the name of standard input, where it has one', () => {
    const here = project({ '_quarto.yml': '' });
    assert.match(here.run('-v --stdin-filepath new.md', 'Text\n').err, /flavor pandoc/);
    assert.match(here.run('-v', 'Text\n').err, /flavor github/);
  });

  it('is in the options that the engine and the adapters get, unless a flag or the config sets another', () => {
    const here = site();
    const flavorOf = (overrides) => new Configs(overrides).for(here.at('site/pages/deep/c.md')).options.flavor;
    const found = flavorOf();
    here.write('.boxwright.json', '{ "flavor": "kramdown" }');
    assert.deepEqual(
      [found, flavorOf(), flavorOf({ options: { flavor: 'github' } })],
      ['mkdocs', 'kramdown', 'github'],
    );
  });

  it('must be a known one', () => {
    const { status, err } = site().run('--flavor gitlab a.md');
    assert.equal(status, 2);
    assert.match(err, /--flavor must be one of .*"github", "pandoc", "mkdocs", "kramdown", not "gitlab"/);
  });
});
