// --since, with real git. touched.test.ts has which blocks count as changed.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { CROOKED, STRAIGHT, crooked, listed, onPosix, project, withGit } from './helpers';

const drawing = (text, word) => text.replace(' a ', ` ${word} `);
/** A page with a title and two crooked drawings, the second of which holds `word`. */
const page = (title, word = 'b', second = CROOKED) =>
  `# ${title}\n\nAll there is to say of ${title}, at some length, and ${title} again.\n\n${CROOKED}\n${drawing(second, word)}`;

function commit(here) {
  here.git('add -A');
  here.git('commit -q --allow-empty -m work');
}

function repository(files, ...initFlags) {
  const here = project(files);
  here.git(['init -q -b main', ...initFlags].join(' '));
  commit(here);
  return here;
}

/** Each finding as `file:line`. */
function found(here, args) {
  const { out, status, err } = here.run(`--check ${args}`);
  assert.notEqual(status, 2, err);
  return out.replaceAll('\\', '/').match(/^\S.*?:\d+(?=:\d+: )/gm) ?? [];
}

describe('--since', () => {
  withGit('keeps each way of running to the changed blocks, staged or not, and takes a new file whole', () => {
    const here = repository({ 'old.md': page('Old'), 'staged.md': page('S'), 'unstaged.md': page('U') });
    here.write('staged.md', page('S', 'c'));
    here.git('add staged.md');
    here.write('unstaged.md', page('U', 'c'));
    here.write('copy.md', page('Old'));
    assert.deepEqual(found(here, '--since HEAD'), ['copy.md:7', 'copy.md:13', 'staged.md:13', 'unstaged.md:13']);
    assert.equal(here.run('--diff --since HEAD').out.match(/^\+\| /gm).length, 4);
    assert.deepEqual(
      JSON.parse(here.run('--json --since HEAD').out).files.map(({ status, findings }) => [status, findings.length]),
      [
        ['changed', 2],
        ['unchanged', 0],
        ['changed', 1],
        ['changed', 1],
      ],
    );
    assert.equal(here.run('--since HEAD old.md').out, page('Old'));
    assert.equal(here.run('--since HEAD --stdin-filepath old.md', page('Old', 'c')).out, page('Old', 'c', STRAIGHT));
    here.run('--hook --since HEAD', '{"path":"staged.md"}');
    here.run('-i --since HEAD old.md unstaged.md');
    assert.deepEqual(['old.md', 'staged.md', 'unstaged.md'].map(here.read), [
      page('Old'),
      page('S', 'c', STRAIGHT),
      page('U', 'c', STRAIGHT),
    ]);
  });

  withGit('passes over what others have done on the revision meanwhile, also while that is merged', () => {
    const here = repository({ 'mine.md': page('M'), 'docs/theirs.md': page('T') });
    here.git('branch topic');
    here.write('docs/theirs.md', page('T', 'c'));
    commit(here);
    here.git('checkout -q topic');
    here.write('mine.md', page('M', 'c'));
    commit(here);
    assert.deepEqual(found(here, '--since main'), ['mine.md:13']);
    here.git('merge -q --no-commit main');
    assert.deepEqual(found(here, '--since main'), ['mine.md:13']);
  });

  withGit('follows a file that was moved, with git or without, and changed or not', () => {
    const here = repository(
      Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.md`, page(name.repeat(30))])),
      '--object-format=sha256',
    );
    fs.mkdirSync(here.at('docs'));
    here.git('mv a.md docs/ä.md');
    fs.renameSync(here.at('b.md'), here.at('docs/b b.md'));
    fs.rmSync(here.at('c.md'));
    here.write('docs/c.md', page('c'.repeat(30), 'c'));
    here.write('docs/new.md', CROOKED);
    assert.deepEqual(found(here, '--since HEAD docs'), ['docs/c.md:13', 'docs/new.md:3']);
  });

  withGit('sees no change in what git converts, and leaves old files that cannot be read', () => {
    const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
    const crlf = (text) => text.replaceAll('\n', '\r\n');
    const here = repository({
      '.gitattributes': '*crlf.md text eol=crlf\n*wide.md working-tree-encoding=UTF-16LE-BOM\n',
      'crlf.md': crlf(page('A')),
      'edited-crlf.md': crlf(page('B')),
      'wide.md': utf16(page('C')),
      'edited-wide.md': utf16(page('D')),
      'stored-so.md': utf16(page('E')),
      'unreadable.md': Buffer.from([0x81, 0x82, 0x83]),
    });
    here.write('edited-crlf.md', crlf(page('B', 'c')));
    here.write('edited-wide.md', utf16(page('D', 'c')));
    here.write('stored-so.md', utf16(page('E', 'c')));
    here.write('wide.md', utf16(page('C')));
    assert.deepEqual(found(here, '--since HEAD'), ['edited-crlf.md:13', 'edited-wide.md:13', 'stored-so.md:13']);
  });

  onPosix(
    'runs no program that the repository names, and knows an untouched file that a filter stores otherwise',
    () => {
      const here = repository({
        'a.md': page('A'),
        '.gitattributes': '* filter=own diff=own\nsecret.md filter=secret\n',
      });
      here.git('config filter.secret.clean base64');
      here.write('secret.md', page('Secret'));
      commit(here);
      const mark = here.at('.git/mark');
      here.write('.git/mark', `#!/bin/sh\ntouch "${here.at('ran')}"\ncat\n`);
      fs.chmodSync(mark, 0o755);
      for (const hook of ['post-index-change', 'reference-transaction']) fs.cpSync(mark, here.at(`.git/hooks/${hook}`));
      const keys = {
        'filter "own"': 'clean smudge process',
        'filter "secret"': 'clean smudge',
        'diff "own"': 'textconv command',
        diff: 'external',
        core: 'fsmonitor pager',
      };
      for (const [section, names] of Object.entries(keys))
        fs.appendFileSync(here.at('.git/config'), `[${section}]\n${names.replace(/\w+ ?/g, `$&= ${mark}\n`)}`);
      here.write('a.md', page('A', 'c'));
      assert.deepEqual([found(here, '--since HEAD'), fs.existsSync(here.at('ran'))], [['a.md:13'], false]);
    },
  );

  describe('fails with the cause and what to do, and writes nothing', () => {
    function refuses(here, args, message, file = 'a.md') {
      const before = here.read(file);
      const { status, out, err } = here.run(['-i', ...args, file]);
      assert.deepEqual([status, out, here.read(file)], [2, '', before]);
      assert.match(err, message);
    }

    /** A repository whose a.md has changed since the branch `old`. */
    function withHistory() {
      const here = repository({ 'a.md': page('A'), 'b.md': page('B') });
      here.git('branch old');
      here.write('a.md', page('A', 'c'));
      commit(here);
      return here;
    }

    withGit('for a revision that is unknown, no commit, a flag or unrelated', () => {
      const here = withHistory();
      for (const revision of ['nope', 'HEAD:a.md', '^old'])
        refuses(here, ['--since', revision], /: unknown revision\. .*git fetch/);
      refuses(here, ['--since=--output=ran'], /--since must be a git revision/);
      here.git('checkout -q --orphan other');
      refuses(here, ['--since', 'main'], /no commit yet/);
      commit(here);
      refuses(here, ['--since', 'main'], /no common ancestor/);
    });

    withGit('in a shallow clone that lacks the revision or the common ancestor', () => {
      const here = withHistory();
      here.git(`clone -q --depth 1 --no-single-branch ${pathToFileURL(here.at(''))} clone`);
      refuses(
        here,
        ['--since', 'HEAD~1'],
        /shallow clone.*no such revision.*--unshallow.*fetch-depth: 0/,
        'clone/a.md',
      );
      refuses(here, ['--since', 'origin/old'], /shallow clone.*common ancestor.*--unshallow/, 'clone/a.md');
    });

    withGit('in a partial clone that lacks the old text, where it fetches nothing', () => {
      const here = withHistory();
      here.git('config uploadpack.allowFilter true');
      for (const [name, filter] of Object.entries({ blobless: 'blob:none', treeless: 'tree:0' })) {
        here.git(`clone -q --filter=${filter} ${pathToFileURL(here.at(''))} ${name}`);
        const packs = () => fs.readdirSync(here.at(`${name}/.git/objects/pack`));
        const before = packs();
        refuses(here, ['--since', 'origin/old'], /this clone lacks .*"git diff --stat \w+"/, `${name}/a.md`);
        assert.deepEqual(packs(), before);
      }
      here.write('blobless/b.md', page('B', 'c'));
      assert.deepEqual(listed(here, '--since origin/old blobless'), ['blobless/b.md']);
      here.git('-C treeless diff --stat origin/old');
      assert.deepEqual(listed(here, '--since origin/old treeless'), ['treeless/a.md']);
    });

    it('with no repository, and with no git', () => {
      refuses(crooked(['a.md']), ['--since', 'HEAD'], /a\.md is not in a git repository\. .*leave out --since/);
      const here = crooked(['a.md'], { '.git/HEAD': '' }, { PATH: '' });
      refuses(here, ['--since', 'HEAD'], /git was not found on PATH\. Install it/);
      const { status, out } = here.run('--hook --feedback --since HEAD', '{"tool_name":"Edit","path":"a.md"}');
      assert.deepEqual([status, here.read('a.md')], [0, CROOKED]);
      assert.match(out, /git was not found/);
    });
  });
});
