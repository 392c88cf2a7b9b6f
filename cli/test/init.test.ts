import assert from 'node:assert/strict';
import fs from 'node:fs';
import { ALIGNED_TABLE, crooked, listed, project } from './helpers';

function initialised(here) {
  const { status, out, err } = here.run('--init');
  assert.deepEqual([status, err], [0, '']);
  return { config: JSON.parse(here.read('.boxwright.json')), lines: out.split('\n\n')[0].split('\n'), out };
}

describe('--init', () => {
  it('writes a starting file, and never over one', () => {
    const here = project();
    const { config, out } = initialised(here);
    assert.deepEqual(config, { exclude: [], rules: {}, tableStyle: 'consistent' });
    assert.match(out, /^Wrote \.boxwright\.json\n[^]*Nothing needs repair[^]*\n {2}boxwright --check \.\n$/);
    here.write('.boxwright.json', 'mine');
    assert.deepEqual([here.run('--init').status, here.read('.boxwright.json')], [2, 'mine']);
  });

  it('carries over what it can from each tool, and names the rest', () => {
    const here = project({
      '.aadcrc':
        '\ufeffpreset = "strict" # safe\r\nmin_score = 0.4\r\ntab_width = 99\r\nbackup = true\r\nconstructor = 1\r\n',
      '.ascfix.toml': 'enable_flowcharts = true\n[formatting]\nmax_line_length = 100\nbox_padding = 1\n',
    });
    const { config, lines } = initialised(here);
    assert.deepEqual(
      { config, lines: lines.slice(0, -1) },
      {
        config: { exclude: [], rules: {}, minScore: 0.8, width: 100, padBoxes: true, tableStyle: 'consistent' },
        lines: [
          'Wrote .boxwright.json',
          '.aadcrc: min_score is now minScore',
          '.aadcrc: preset is now minScore',
          '.aadcrc: tab_width is not carried over: "tabWidth" must be a whole number from 1 to 16, not 99',
          '.aadcrc: backup is not carried over: it is a flag here, --backup',
          '.aadcrc: constructor is not carried over: there is no such setting',
          '.ascfix.toml: formatting.max_line_length is now width',
          '.ascfix.toml: formatting.box_padding is now padBoxes',
          '.ascfix.toml: enable_flowcharts is not carried over: there is no such setting',
        ],
      },
    );
  });

  it("makes working excludes of ascii-guard's patterns", () => {
    const here = crooked(['a.md', 'old/b.md', 'old/keep.md', 'old/too.md'], {
      '.ascii-guard.toml': '[files]\ninclude = ["!old/keep.md", "old/too.md"]\nexclude = [\n  \'old/*\',\n]\n',
    });
    initialised(here);
    assert.deepEqual(listed(here, '.'), ['a.md', 'old/keep.md', 'old/too.md']);
  });

  it('keeps tables aligned where all of them are', () => {
    const { config, lines } = initialised(project({ 'a.md': `${ALIGNED_TABLE}\n`.repeat(10) }));
    assert.equal(config.tableStyle, 'aligned');
    assert.match(lines[1], /^tableStyle is "aligned": all 10 tables/);
  });

  it("excludes other people's code, and says what is left in the rest", () => {
    const here = crooked(['docs/a.md', 'vendor/lib/b.md', 'src/[x]/third_party/c.md', 'vendors.md'], {
      'mkdocs.yml': '',
      'bad.md': Buffer.from([0x81, 0x82, 0x83]),
    });
    const { out } = initialised(here);
    assert.deepEqual(listed(here, '.'), ['docs/a.md', 'vendors.md']);
    assert.match(out, /exclude has vendor\/,.*\nflavor .* mkdocs for 1\n/);
    assert.match(out, /\nLeft to repair: 2 repairs and 0 layout changes in 2 files\.\n1 file could not be checked/);
  });

  it('writes nothing if a file is not TOML', () => {
    const here = project({ '.aadcrc': '\nmin_score = \n' });
    const { status, err } = here.run('--init');
    assert.deepEqual([status, fs.existsSync(here.at('.boxwright.json'))], [2, false]);
    assert.match(err, /^boxwright: \.aadcrc:2:\d+: Invalid TOML.*\n$/);
  });
});
