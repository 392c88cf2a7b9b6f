// What `markdownlint --fix FILE` does, without its command line.
import fs from 'node:fs';
import { applyFixes } from 'markdownlint';
import { lint } from 'markdownlint/sync';

const text = fs.readFileSync(process.argv[2], 'utf8');
fs.writeFileSync(process.argv[2], applyFixes(text, lint({ strings: { text } }).text));
