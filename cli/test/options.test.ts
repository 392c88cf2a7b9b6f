import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { OPTIONS } from '../../shared/host';
import { parseArguments } from '../args/parse';
import { planOf } from '../args/plan';
import { ALIGNED_TABLE, BROKEN_FENCE, CROOKED, MENDED_FENCE, RAGGED_TABLE, STRAIGHT, project } from './helpers';

const COMPACT_TABLE = '| a | b |\n| --- | --- |\n| long | 2 |\n';

describe('choosing subjects', () => {
  const cases = {
    '': 'diagram table fence',
    '--only diagrams': 'diagram',
    '--only tables --only fences': 'table fence',
    '--mode safe': 'table',
    '--mode=safe --fences': 'table fence',
    '--mode diagram': 'diagram table',
    '--mode safe -a -m 3': 'diagram table fence',
    '--rule table-align=off': 'diagram fence',
    '-s 0.99': 'table',
    '-s 0.99 --unsafe': 'diagram table fence',
  };
  for (const [flags, done] of Object.entries(cases)) {
    it(`"${flags}" does: ${done}`, () => {
      const expected = [
        done.includes('diagram') ? STRAIGHT : CROOKED,
        done.includes('table') ? ALIGNED_TABLE : RAGGED_TABLE,
        done.includes('fence') ? MENDED_FENCE : BROKEN_FENCE,
      ];
      assert.equal(project().run(flags, [CROOKED, RAGGED_TABLE, BROKEN_FENCE].join('\n')).out, expected.join('\n'));
    });
  }

  it('--mode check is --check', () => assert.equal(project().run('--mode check', CROOKED).status, 1));

  it('--fences also normalises', () =>
    assert.equal(project().run('--fences', '~~~JS\na\n~~~\n').out, '```js\na\n```\n'));

  it('-t sets the tab width', () => {
    const text = '```\n+-------+\n|\ta   |\n+-------+\n```\n';
    assert.deepEqual(
      ['-t 4', '-t 2'].map((flag) => project().run(flag, text).out.split('\n')[2]),
      ['|\ta   |', '| a     |'],
    );
  });
});

const optionsFor = (...args) => planOf(parseArguments(args)).options;

describe('flags for options', () => {
  for (const [option, { type, default: value }] of Object.entries(OPTIONS).filter(([name]) => name !== 'rules')) {
    const flag = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    it(`--${flag} sets ${option}`, () => {
      if (type !== 'boolean') assert.deepEqual(optionsFor(`--${flag}=${value}`)[option], value);
      else assert.deepEqual([optionsFor(`--${flag}`)[option], optionsFor(`--no-${flag}`)[option]], [true, false]);
    });
  }

  it("aadc's presets set minScore", () => {
    const scores = ['strict', 'normal', 'aggressive', 'relaxed'].map((name) => optionsFor('-P', name).minScore);
    assert.deepEqual(scores, [0.8, 0.5, 0.3, 0.1]);
  });

  it('load the parts of the engine that are off by default', () => {
    const text = 'So...\n\n```\n+-+\n|a|\n+-+\n```\n\n<table>\n<tr><th>a</th></tr>\n<tr><td>界</td></tr>\n</table>\n';
    assert.equal(
      project().run('--ellipsis --tidy --html-tables', text).out,
      'So…\n\n```\n+---+\n| a |\n+---+\n```\n\n| a   |\n| --- |\n| 界  |\n',
    );
  });
});

describe('--width terminal', () => {
  const text = `${'word '.repeat(40).trim()}\n`;
  const widest = (out) => Math.max(...out.split(/\r?\n/).map(({ length }) => length));

  it('is 80 where there is no terminal, whatever the config says', () =>
    assert.equal(
      widest(project({ '.boxwright.json': '{ "width": 20 }' }).run('--wrap --width terminal', text).out),
      79,
    ));

  // util-linux's `script` lends a terminal.
  (spawnSync('script', ['--version']).status === 0 ? it : it.skip)("is the terminal's, also through a pipe", () => {
    const here = project({ 'a.md': text });
    const inTerminal = (columns, after = '') =>
      widest(here.shell(`script -qc "stty cols ${columns}; $B --wrap --width terminal a.md ${after}" /dev/null`).out);
    assert.deepEqual([inTerminal(30), inTerminal(120, '| cat'), inTerminal(0)], [29, 119, 79]);
  });
});

describe('bad arguments', () => {
  const cases = {
    '--wat': 'Unknown flag --wat. See --help',
    '--width': '--width needs a value: N|terminal',
    '-o --check': '-o needs a value: FILE',
    '--check=yes': '--check takes no value',
    '-t 0': '--tab-width must be a whole number from 1 to 16, not "0"',
    '--table-style wide': '--table-style must be one of "aligned", "consistent", "compact", "preserve", not "wide"',
    '--max-size big': '--max-size must be a size such as 500KB or 5MB, not "big"',
    '-L 9-3': '--lines must be ranges such as 10-50,80,120-, not "9-3"',
    '--rule limit=loud': '--rule: "limit" must be one of "off", "hint", "information", "warning", "error", not "loud"',
    '-c -i a.md': '--check and --in-place cannot be used together',
    '-i': '--in-place needs a file or folder. It cannot work on standard input',
    '--backup a.md': '--backup needs --in-place',
    '-P strict -s 0.5': '--preset and --min-score cannot be used together',
    '-P lax': '--preset must be one of "strict", "normal", "aggressive", "relaxed", not "lax"',
    '--color pink': '--color must be one of "auto", "always", "never", not "pink"',
    '--glob ,': '--glob needs a pattern, such as "*.md"',
    '--feedback': '--feedback needs --hook',
  };
  for (const [args, message] of Object.entries(cases))
    it(args, () => assert.throws(() => optionsFor(...args.split(' ')), { name: 'UserError', message }));

  it('print only the message, and exit 2', () => {
    const results = ['--wat', '--encoding klingon'].map((args) => project().run(args, CROOKED));
    assert.deepEqual(
      results.map(({ status, out, err }) => [status, out, err]),
      [
        [2, '', 'boxwright: Unknown flag --wat. See --help\n'],
        [2, '', 'boxwright: <stdin>: --encoding "klingon" is not a known encoding\n'],
      ],
    );
  });
});

describe('the config file', () => {
  const configured = () =>
    project({
      '.boxwright.json':
        '\ufeff{\n  // Narrow tables.\n  "tableStyle": "compact",\n  "ellipsis": true,\n  "exclude": ["vendor/", "*.gen.md"],\n}',
      'plain/.boxwright.json': '{ "rules": { "table-align": "error" } }',
      'other.json': '{ "tableStyle": "preserve" }',
      ...Object.fromEntries(
        ['docs/a.md', 'plain/b.md', 'vendor/c.md', 'docs/d.gen.md'].map((name) => [name, RAGGED_TABLE]),
      ),
    });

  it('is the nearest one upward, alone', () =>
    assert.equal(configured().run('docs/a.md plain/b.md').out, COMPACT_TABLE + ALIGNED_TABLE));

  it('gives way to flags, --config and --no-config', () => {
    const outputs = ['--table-style aligned', '--config other.json', '--no-config'].map(
      (flags) => configured().run(`${flags} docs/a.md`).out,
    );
    assert.deepEqual(
      [...outputs, configured().run('--no-ellipsis', 'a...').out],
      [ALIGNED_TABLE, RAGGED_TABLE, ALIGNED_TABLE, 'a...'],
    );
  });

  it('excludes files, even those that are named', () => {
    assert.equal(configured().run('--list-files . vendor/c.md').out.replaceAll('\\', '/'), 'docs/a.md\nplain/b.md\n');
  });

  it('sets severities', () => assert.match(configured().run('-c plain').out, /b\.md:1:1: error: /));

  const faults = {
    '{ "tabWidht": 2 }': /\.boxwright\.json: Unknown key "tabWidht"\. Allowed: .*tabWidth/,
    '{ "only": ["all"] }': /\.boxwright\.json: "only" must be a list in which each entry is one of "diagrams", /,
    '{ "__proto__": { "unsafe": true } }': /Unknown key "__proto__"/,
    '[]': /must be an object/,
    '{\n  "wrap": process.exit(7)\n}': /\.boxwright\.json:2:11: Not valid JSON/,
  };
  for (const [text, message] of Object.entries(faults)) {
    it(`is refused, and nothing is written, for ${JSON.stringify(text)}`, () => {
      const here = project({ '.boxwright.json': text, 'a.md': CROOKED });
      const { status, err } = here.run('-i a.md');
      assert.deepEqual([status, here.read('a.md')], [2, CROOKED]);
      assert.match(err, message);
    });
  }

  it('must exist if it is named', () =>
    assert.match(project().run('--config gone.json').err, /Cannot read the config file gone\.json: no such file/));
});
