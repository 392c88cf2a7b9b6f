import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { version } from '../../package.json';
import { CROOKED, RAGGED_TABLE, STRAIGHT, onPosix, project, withGit } from './helpers';

const pair = () => project({ 'bad.md': CROOKED, 'good.md': STRAIGHT });

describe('where the result goes', () => {
  it('to standard output by default, leaving the file', () => {
    const here = pair();
    assert.deepEqual([here.run('bad.md').out, here.read('bad.md')], [STRAIGHT, CROOKED]);
  });

  it('back into the file with -i, silently', () => {
    const here = pair();
    const { status, out, err } = here.run('-i bad.md good.md');
    assert.deepEqual([status, out, err, here.read('bad.md')], [0, '', '', STRAIGHT]);
  });

  it('into another file with -o, for one input only', () => {
    const here = pair();
    assert.deepEqual(
      [here.run('bad.md -o new.md').status, here.read('new.md'), here.read('bad.md')],
      [0, STRAIGHT, CROOKED],
    );
    assert.match(here.run('. -o all.md').err, /--output takes one input, and 3 were found/);
  });

  it('with a backup of each file that changes', () => {
    const [one, two] = [pair(), pair()];
    one.run('-i --backup .');
    two.run('-i --backup-ext orig bad.md');
    assert.deepEqual(
      [one.read('bad.md.bak'), fs.existsSync(one.at('good.md.bak')), two.read('bad.md.orig')],
      [CROOKED, false, CROOKED],
    );
  });

  it('nowhere with --dry-run, which exits 3', () => {
    const here = pair();
    const { status, out } = here.run('-n -i .');
    assert.deepEqual(
      [status, out, here.read('bad.md'), here.run('-n good.md').status],
      [3, 'bad.md: 1 line would change\n', CROOKED, 0],
    );
  });
});

describe('--check', () => {
  it('prints the place, message, rule and line, and exits 1', () => {
    const { status, out } = pair().run('--check .');
    assert.deepEqual(
      [status, out],
      [
        1,
        'bad.md:3:6: warning: Right wall is 1 column left of its corners [diagram-box]\n  3 | | a  |\n    |      ^\n',
      ],
    );
  });

  it('fails on layout and on a warning with no fix, and passes a sound file or a suggestion', () => {
    const texts = [RAGGED_TABLE, '| a |\n|---|\n| 1 | 2 |\n', STRAIGHT, CROOKED.replace('```', '```js\nshow();')];
    assert.deepEqual(
      texts.map((text) => project().run('-c', text).status),
      [1, 1, 0, 0],
    );
  });

  it('passes a finding with no fix if it is information or a hint', () => {
    const text = '| a |\n|---|\n| 1 | 2 |\n';
    const [{ rule }] = JSON.parse(project().run('-j', text).out).files[0].findings;
    const results = ['information', 'hint'].map((level) => project().run(`-c --rule ${rule}=${level}`, text));
    for (const { status, out } of results) assert.deepEqual([status, out.includes(`[${rule}]`)], [0, true]);
  });

  it('is silent with -q, and gives way to an error', () => {
    const { status, out } = pair().run('-cq bad.md');
    assert.deepEqual([status, out, pair().run('-c bad.md gone.md').status], [1, '', 2]);
  });
});

describe('reports', () => {
  it('--footnotes says why it converts nothing', () => {
    const text = 'It is.1\n\n1. a\n2. b\n';
    const { out, err } = project().run('--footnotes', text);
    assert.equal(out, text);
    assert.match(err, /^boxwright: <stdin>: Line \d+: .+\n$/);
  });

  it('--summary and -v go to standard error', () => {
    assert.equal(
      pair()
        .run('-i -v --summary .')
        .err.replace(/ \(flavor .*/g, ''),
      'bad.md: 1 line changed\ngood.md: unchanged\n2 files: 1 changed, 1 unchanged; 1 line changed\n',
    );
  });

  it("--json has every finding, and boxfix's counts", () => {
    const { files, summary } = JSON.parse(pair().run('-j .').out);
    assert.deepEqual(summary, {
      totalFiles: 2,
      filesWithFixes: 1,
      totalLinesFixed: 1,
      totalDiagramsFound: 2,
      totalFindings: 1,
    });
    assert.deepEqual(files[0], {
      ...{ file: 'bad.md', status: 'changed', remarks: [], linesFixed: 1, blocksProcessed: 1, diagramsFound: 1 },
      findings: [
        {
          rule: 'diagram-box',
          kind: 'repair',
          severity: 'warning',
          message: 'Right wall is 1 column left of its corners',
          line: 3,
          column: 6,
          endLine: 3,
          endColumn: 7,
          related: [],
        },
      ],
    });
  });

  it('--json is one document for any number of files', () => {
    for (const here of [project(), pair()]) {
      const { out } = here.run('-j .');
      assert.equal(out, `${JSON.stringify(JSON.parse(out), null, 2)}\n`);
    }
  });

  it('--color always colours a pipe', () =>
    assert.ok(pair().run('-d --color always .').out.includes('\x1b[32m+| a   |')));

  it('-i with -d writes as well', () => {
    const here = pair();
    assert.deepEqual([here.run('-i -d .').out.split('\n')[0], here.read('bad.md')], ['--- a/bad.md', STRAIGHT]);
  });

  onPosix('--diff names the file that a link leads to', () => {
    const here = project({ 'real/a.md': CROOKED, 'real/b.md': CROOKED });
    fs.symlinkSync('real/a.md', here.at('link.md'));
    fs.symlinkSync('real', here.at('linked'));
    here.git('apply -', here.run('-d link.md linked .').bytes);
    assert.deepEqual(['link.md', 'real/a.md', 'real/b.md'].map(here.read), [STRAIGHT, STRAIGHT, STRAIGHT]);
  });

  withGit('--diff gives what git apply accepts, for any form of file', () => {
    const forms = {
      'plain.md': CROOKED,
      'with space.md': CROOKED.replaceAll('\n', '\r\n'),
      'docs/文書.md': `\ufeff${RAGGED_TABLE.trimEnd()}`,
      'latin.md': Buffer.from(`caf\xe9\n\n${CROOKED}`, 'latin1'),
      'wide.md': Buffer.from(`\ufeff${CROOKED}`, 'utf16le'),
      'long.md': RAGGED_TABLE + '| a | b |\n'.repeat(4000),
    };
    const [patched, direct] = [project(forms), project(forms)];
    const { status, stderr } = spawnSync('git', ['apply', '-'], {
      cwd: patched.at(''),
      input: patched.run('-d .').bytes,
    });
    assert.equal(status, 0, String(stderr));
    direct.run('-i .');
    for (const name of Object.keys(forms))
      assert.ok(
        patched.bytes(name).equals(direct.bytes(name)) && !direct.bytes(name).equals(Buffer.from(forms[name])),
        name,
      );
  });

  onPosix('cannot be forged by a file name or by its text', () => {
    const here = project({
      '::a\n::error::b,\x1b[2J.md': '```\n+----------------+\n| \x1b[31m ##[error]x |\n+----------------+\n```\n',
    });
    for (const flags of ['-c', '-c --reporter github', '--list-files', '-n -v', '-j']) {
      const { out, err } = here.run(`${flags} .`);
      assert.ok(!(out + err).includes('\x1b') && out !== '', flags);
      assert.doesNotMatch((out + err).replace(/^::warning file=[^,:\n]+,line=/, ''), /^\s*::|##\[/m, flags);
    }
  });

  onPosix('end quietly when the reader goes away', () => {
    const here = project({ 'a.md': 'text\n\n'.repeat(100_000) });
    assert.equal(here.shell('($B a.md; echo "exit $?" >&2) | head -c 1').err, 'exit 0\n');
  });
});

(process.platform === 'linux' && spawnSync('script', ['--version']).status === 0 ? describe : describe.skip)(
  'on a terminal',
  () => {
    const inTerminal = (here, command, env) =>
      here.shell(`script -qec "${command}" /dev/null`, { TERM: 'xterm', NO_COLOR: '', ...env }).out;

    it('there is colour, unless NO_COLOR or --color says no', () => {
      assert.ok(inTerminal(pair(), '$B -c bad.md').includes('\x1b[33mwarning'));
      assert.ok(!inTerminal(pair(), '$B -c bad.md', { NO_COLOR: '1' }).includes('\x1b'));
      assert.ok(!inTerminal(pair(), '$B -c --color never bad.md').includes('\x1b'));
    });

    it('control characters in the text are shown, not obeyed', () =>
      assert.equal(inTerminal(project({ 'a.md': 'a\x1b[2Jb\n' }), '$B a.md'), 'a\\u001b[2Jb\r\n'));

    it('a long run shows its progress, and clears it', () => {
      // More than a pipe holds, so that the wait starts only once the command is reading.
      const slowly = '(yes a | head -c 200000; sleep 0.6)';
      assert.ok(inTerminal(pair(), `${slowly} | $B -c - good.md`).endsWith('of 2 files\x1b[K\r\x1b[K'));
    });

    it('no input is an error, not a wait', () => assert.match(inTerminal(pair(), '$B'), /Name a file or folder/));
  },
);

describe('--help and --version', () => {
  it('print and exit 0', () => {
    assert.match(project().run('--help').out, /^Usage: boxwright[^]*--table-style[^]*Examples:[^]*Exit codes:/);
    assert.equal(project().run('-V').out, `${version}\n`);
  });
});
