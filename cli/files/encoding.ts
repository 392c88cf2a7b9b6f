// Bytes to text and back. A file is read only if it can be written back exactly as it was.
import { isUtf8 } from 'node:buffer';
import { UserError } from '../errors';

export interface Decoded {
  /** With its BOM, if it has one. */
  readonly text: string;
  encode(text: string): Buffer;
}

const utf8 = (bytes: Buffer): Decoded => ({ text: bytes.toString('utf8'), encode: (text) => Buffer.from(text) });

function utf16(bytes: Buffer, bigEndian: boolean): Decoded {
  if (bytes.length % 2 === 1)
    throw new UserError('Starts as UTF-16 but has an odd number of bytes, so it is cut short or damaged');
  const ordered = (buffer: Buffer): Buffer => (bigEndian ? buffer.swap16() : buffer);
  return {
    text: ordered(Buffer.from(bytes)).toString('utf16le'),
    encode: (text) => ordered(Buffer.from(text, 'utf16le')),
  };
}

async function named(bytes: Buffer, encoding: string): Promise<Decoded> {
  const { default: iconv } = await import('iconv-lite');
  if (!iconv.encodingExists(encoding) || /^(?:hex|base64|binary)$/i.test(encoding))
    throw new UserError(`--encoding "${String(encoding)}" is not a known encoding`);
  const decode = (buffer: Buffer): string => iconv.decode(buffer, encoding, { stripBOM: false });
  const encode = (text: string): Buffer => iconv.encode(text, encoding, { addBOM: false });
  const text = decode(bytes);
  if (!encode(text).equals(bytes) || (text.includes('\ufffd') && !/^(?:utf|gb18030)/i.test(encoding))) {
    throw new UserError(`Is not valid ${encoding}. Name its real encoding with --encoding`);
  }
  return {
    text,
    encode(result) {
      const encoded = encode(result);
      if (decode(encoded) !== result)
        throw new UserError(`The result has a character that ${encoding} cannot hold, so it was not written`);
      return encoded;
    },
  };
}

/** Bytes that Western text does not use, and that other code pages use often. */
const NOT_WESTERN = /[\x81\x83\x86-\x89\x8d\x8f\x90\x98\x9d\xa4\xa6\xa8\xac\xaf\xb8]/;
const UTF8_SEQUENCE = /[\xc2-\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}|\xf0\x9f[\x80-\xbf]{2}/;
const PUNCTUATION = /^[\x80\x82\x84\x85\x8b\x91-\x97\x99\x9b\xa0-\xbf\xd7\xf7]+$/;

/** In Western text, accented letters come one or two at a time, among plain ones. In other scripts they come in runs. */
function isPlainlyWestern(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  if (NOT_WESTERN.test(text) || UTF8_SEQUENCE.test(text)) return false;
  return [...text.matchAll(/[\x80-\xff]{2,}/g)].every(({ 0: run, index }) => {
    const letters = run.replace(/[\x80-\xbf]/g, '').length;
    if (PUNCTUATION.test(run)) return !/[\xb0-\xbf]{2}|[\xa1-\xaa]{2}/.test(run);
    return (
      run.length <= 4 &&
      letters <= 3 &&
      (/[a-z]/i.test((text[index - 1] ?? '') + (text[index + run.length] ?? '')) ||
        (letters === 1 && /[\x91-\x97\xa0]/.test(run)))
    );
  });
}

/** UTF-16 text without a BOM has a zero in most of its odd bytes, or of its even ones, and in few of the others. */
function guessUtf16(bytes: Buffer): string | undefined {
  const zeros = [0, 0];
  const length = Math.min(bytes.length, 4096);
  for (let at = 0; at < length; at++) if (bytes[at] === 0) zeros[at % 2]++;
  const side = zeros[1] > zeros[0] ? 1 : 0;
  return zeros[side] > length / 5 && zeros[1 - side] < zeros[side] / 2
    ? `utf-16${side === 1 ? 'le' : 'be'}`
    : undefined;
}

const unknown = (cause: string, example: string): UserError =>
  new UserError(`${cause}. Name its encoding, as in --encoding ${example}`);

/** Gives nothing for a binary file. `encoding` is for files that have no BOM. */
export async function decode(bytes: Buffer, encoding: string | undefined): Promise<Decoded | undefined> {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000' || start === '0000feff') {
    if (encoding) return named(bytes, encoding);
    throw unknown('Is UTF-32', `utf-32${start === 'fffe0000' ? 'le' : 'be'}`);
  }
  if (start.startsWith('fffe') || start.startsWith('feff')) return utf16(bytes, start.startsWith('feff'));
  const marked = start.startsWith('efbbbf');
  if (bytes.includes(0) && !/^(?:utf-?(?:16|32)|ucs)/i.test(encoding ?? '')) {
    const guess = guessUtf16(bytes);
    if (guess) throw unknown('Looks like UTF-16 without a BOM', guess);
    return undefined;
  }
  if (encoding && !marked) return named(bytes, encoding);
  if (bytes.includes('\x1b$B'))
    throw new UserError('Looks like ISO-2022-JP, which --encoding does not support. Convert it to UTF-8');
  if (isUtf8(bytes)) return utf8(bytes);
  if (!marked && isPlainlyWestern(bytes)) return named(bytes, 'windows-1252');
  const line = bytes.toString('utf8').split('\ufffd')[0].split('\n').length;
  throw unknown(`Is not valid UTF-8 at line ${line}, and is not plainly Windows-1252`, 'shift_jis');
}

/**
 * The text of bytes that will only be compared, or nothing if they are binary. It never fails. UTF-8 is tried before
 * `encoding`, since git stores a file that has the attribute `working-tree-encoding` as UTF-8.
 */
export async function decodeToCompare(bytes: Buffer, encoding: string | undefined): Promise<string | undefined> {
  if (isUtf8(bytes) && !bytes.includes(0)) return bytes.toString('utf8');
  // Text that is not valid still has lines that can be compared.
  return decode(bytes, encoding).then(
    (decoded) => decoded?.text,
    () => bytes.toString('utf8'),
  );
}
