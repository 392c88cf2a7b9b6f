import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { project } from './helpers';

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
