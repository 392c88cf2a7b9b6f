import assert from 'node:assert/strict';
import fs from 'node:fs';
import { crooked, listed, project } from './helpers';

function initialised(here) {
  const { status, out, err } = here.run('--init');
  assert.deepEqual([status, err], [0, '']);
  return { config: JSON.parse(here.read('.boxwright.json')), lines: out.trimEnd().split('\n') };
}

describe('--init', () => {
  it('writes a starting file, and never over one', () => {
    const here = project();
    assert.deepEqual(initialised(here), { config: { exclude: [], rules: {} }, lines: ['Wrote .boxwright.json'] });
    here.write('.boxwright.json', 'mine');
    assert.deepEqual([here.run('--init').status, here.read('.boxwright.json')], [2, 'mine']);
  });

  it('carries over what it can from each tool, and names the rest', () => {
    const here = project({
      '.aadcrc':
        '\ufeffpreset = "strict" # safe\r\nmin_score = 0.4\r\ntab_width = 99\r\nbackup = true\r\nconstructor = 1\r\n',
      '.ascfix.toml': 'enable_flowcharts = true\n[formatting]\nmax_line_length = 100\nbox_padding = 1\n',
    });
    assert.deepEqual(initialised(here), {
      config: { exclude: [], rules: {}, minScore: 0.8, width: 100, padBoxes: true },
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
    });
  });

  it("makes working excludes of ascii-guard's patterns", () => {
    const here = crooked(['a.md', 'old/b.md', 'old/keep.md', 'old/too.md'], {
      '.ascii-guard.toml': '[files]\ninclude = ["!old/keep.md", "old/too.md"]\nexclude = [\n  \'old/*\',\n]\n',
    });
    initialised(here);
    assert.deepEqual(listed(here, '.'), ['a.md', 'old/keep.md', 'old/too.md']);
  });

  it('writes nothing if a file is not TOML', () => {
    const here = project({ '.aadcrc': '\nmin_score = \n' });
    const { status, err } = here.run('--init');
    assert.deepEqual([status, fs.existsSync(here.at('.boxwright.json'))], [2, false]);
    assert.match(err, /^boxwright: \.aadcrc:2:\d+: Invalid TOML.*\n$/);
  });
});
