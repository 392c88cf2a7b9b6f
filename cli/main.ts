#!/usr/bin/env node
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { Engine, type Subject, languageOfPath, loadCheckers, resolveOptions } from '../shared/host';

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      'in-place': { type: 'boolean', short: 'i' },
      unsafe: { type: 'boolean' },
      only: { type: 'string', multiple: true },
    },
  });
  const options = resolveOptions({ unsafe: values.unsafe, only: values.only as Subject[] | undefined });
  const checkers = await loadCheckers(options);
  for (const file of positionals) {
    const { text } = new Engine({ checkers, options, language: languageOfPath(file) }).format(
      fs.readFileSync(file, 'utf8'),
    );
    if (values['in-place']) fs.writeFileSync(file, text);
    else process.stdout.write(text);
  }
}

void main();
