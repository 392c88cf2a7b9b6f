// Runs every test-fixtures/TOPIC/NAME.input.EXT. The result must be NAME.expected.EXT or, where there is no such
// file, the input itself. Options come from the topic's options.json, and then from NAME.options.json.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { languageOfPath } from '../host';
import { format } from './helpers';

const ROOT = path.join(__dirname, '../../test-fixtures');
const read = (file) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : undefined);
const crlf = (text) => text.replace(/\r?\n/g, '\r\n');

describe('fixtures', () => {
  for (const name of fs.readdirSync(ROOT, { recursive: true }).filter((file) => /\.input\.\w+$/.test(file))) {
    const file = path.join(ROOT, name);
    it(name, () => {
      const input = read(file);
      const expected = read(file.replace(/\.input(\.\w+)$/, '.expected$1')) ?? input;
      const options = {
        language: languageOfPath(file),
        ...JSON.parse(read(path.join(path.dirname(file), 'options.json')) ?? '{}'),
        ...JSON.parse(read(file.replace(/\.input\.\w+$/, '.options.json')) ?? '{}'),
      };
      assert.equal(format(input, options), expected);
      assert.equal(format(crlf(input), options), crlf(expected), 'with CRLF');
      assert.equal(format(`\ufeff${input}`, options), `\ufeff${expected}`, 'with a BOM');
    });
  }
});
