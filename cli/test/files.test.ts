import assert from 'node:assert/strict';
import fs from 'node:fs';
import iconv from 'iconv-lite';
import { CROOKED, STRAIGHT, onPosix, project } from './helpers';

const BEFORE =
  '“Café”\n\n```sh\nls\n\nNow read the **table** below.\n\n|é|b|\n|-|-|\n|long|2|\n\n```\n+-----+\n| ü  |\n+-----+\n```\n'.replace(
    '\n\n```\n+',
    '\n\n```text\n+',
  );
const AFTER =
  '“Café”\n\n```sh\nls\n```\n\nNow read the **table** below.\n\n| é    | b   |\n| ---- | --- |\n| long | 2   |\n\n```text\n+-----+\n| ü   |\n+-----+\n```\n';

describe('a file as people save it', () => {
  const forms = {
    CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'mixed endings': (text) => Buffer.from(text.replaceAll('|\n', '|\r\n')),
    'no final newline': (text) => Buffer.from(text.trimEnd()),
    'a UTF-8 BOM': (text) => Buffer.from(`\ufeff${text}`),
    'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16 BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  };
  for (const [name, save] of Object.entries(forms)) {
    it(`with ${name} gets the same repairs, in its own form`, () => {
      const here = project({ 'a.md': save(BEFORE) });
      assert.deepEqual([here.run('-i a.md').err, here.bytes('a.md')], ['', save(AFTER)]);
    });
  }

  const others = {
    shift_jis: '設定',
    gbk: '设置',
    'euc-kr': '설정',
    'windows-1251': 'Файл',
    cp437: '░░▒▒',
    'utf-16le': 'abcd',
    'utf-32le': 'abcd',
  };
  for (const [encoding, word] of Object.entries(others)) {
    it(`in ${encoding} is refused until --encoding names it`, () => {
      const saved = (padding) =>
        iconv.encode(`+-------+\n| ${word}${padding}|\n+-------+\n`, encoding, { addBOM: encoding === 'utf-32le' });
      const here = project({ 'a.md': saved(' ') });
      const { status, err } = here.run('-i a.md');
      assert.deepEqual([status, here.bytes('a.md')], [2, saved(' ')]);
      assert.match(err, /UTF-(?:8|16|32).*--encoding/);
      assert.deepEqual([here.run(`-i --encoding ${encoding} a.md`).err, here.bytes('a.md')], ['', saved('  ')]);
    });
  }

  it('is not written in an encoding that cannot hold the result, nor read in one that does not fit', () => {
    assert.match(project().run('--ellipsis --encoding latin1', 'a...').err, /a character that latin1 cannot hold/);
    assert.match(project().run('--encoding shift_jis', Buffer.from([0x41, 0x81])).err, /not valid shift_jis/);
  });

  it('is refused if it is UTF-8 with a stray byte', () => {
    assert.match(
      project().run('', Buffer.concat([Buffer.from('é\n─\n'), Buffer.from([0xe9])])).err,
      /not valid UTF-8 at line 3/,
    );
  });

  it('is skipped with a message if it is binary', () => {
    const { status, err } = project({ 'a.md': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR', 'latin1') }).run('-i a.md');
    assert.deepEqual([status, err], [0, 'boxwright: a.md: Skipped: it is a binary file\n']);
  });
});

describe('writing', () => {
  /** Runs the command with something happening just after the new content has been written beside the file. */
  function interrupted(code) {
    const here = project({
      'a.md': CROOKED,
      'hook.cjs': `const fs = require('fs'), real = fs.fchmodSync; fs.fchmodSync = (...args) => { real(...args); ${code} };`,
    });
    return { here, ...here.run('-i a.md', '', ['--require', './hook.cjs']) };
  }

  it('does not touch a file that needs nothing', () => {
    const here = project({ 'a.md': STRAIGHT });
    const stamp = () => ['ino', 'mtimeMs'].map((key) => fs.statSync(here.at('a.md'))[key]);
    const before = stamp();
    here.run('-i a.md');
    assert.deepEqual(stamp(), before);
  });

  onPosix('keeps permissions, and goes through a symbolic link', () => {
    const here = project({ 'real/a.md': CROOKED });
    fs.chmodSync(here.at('real/a.md'), 0o751);
    fs.symlinkSync('real/a.md', here.at('link.md'));
    here.run('-i link.md');
    assert.deepEqual(
      [here.read('real/a.md'), fs.statSync(here.at('real/a.md')).mode & 0o777, fs.readlinkSync(here.at('link.md'))],
      [STRAIGHT, 0o751, 'real/a.md'],
    );
  });

  it('refuses a read-only file', () => {
    const here = project({ 'a.md': CROOKED });
    fs.chmodSync(here.at('a.md'), 0o444);
    const { status, err } = here.run('-i a.md');
    assert.deepEqual(
      [status, err, here.read('a.md')],
      [2, 'boxwright: a.md: Cannot write: the file is read-only\n', CROOKED],
    );
  });

  it('does not overwrite a file that changed meanwhile', () => {
    const { here, status, err } = interrupted("fs.writeFileSync('a.md', 'newer')");
    assert.deepEqual([status, here.read('a.md')], [2, 'newer']);
    assert.match(err, /Changed while it was being repaired/);
  });

  it('leaves the original whole when it is killed', () => {
    const { here, status } = interrupted("process.kill(process.pid, 'SIGKILL')");
    assert.deepEqual([status === 0, here.read('a.md')], [false, CROOKED]);
  });

  onPosix('leaves nothing beside the original when it is interrupted', () => {
    const { here, status } = interrupted(
      "fs.fsync = () => setTimeout(() => {}, 20000); process.kill(process.pid, 'SIGINT')",
    );
    assert.deepEqual([status, here.read('a.md'), fs.readdirSync(here.at(''))], [null, CROOKED, ['a.md', 'hook.cjs']]);
  });

  it('leaves the original whole, and nothing beside it, when the disk is full', () => {
    const { here, err } = interrupted("throw Object.assign(new Error(), { code: 'ENOSPC' })");
    assert.deepEqual(
      [err, here.read('a.md'), fs.readdirSync(here.at(''))],
      ['boxwright: a.md: Cannot write: the disk is full\n', CROOKED, ['a.md', 'hook.cjs']],
    );
  });

  onPosix('leaves the original whole when the system cuts the write short', () => {
    const here = project({ 'a.md': CROOKED.repeat(500) });
    const { status } = here.shell('trap "" XFSZ; ulimit -f 1; $B -i a.md');
    assert.deepEqual([status, here.read('a.md'), fs.readdirSync(here.at(''))], [2, CROOKED.repeat(500), ['a.md']]);
  });
});
