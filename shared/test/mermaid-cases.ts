import fs from 'node:fs';
import path from 'node:path';

const FOLDER = path.join(__dirname, '../../test-fixtures/mermaid');

/** Each case is a `# title` line, a drawing, a `=>` line, and then Mermaid or a refusal. */
export function casesIn(file) {
  const text = fs.readFileSync(path.join(FOLDER, file), 'utf8');
  return text.split(/^# /m).slice(1).map((one) => /^(.*)\n([^]*)\n=>\n([^]*)$/.exec(one).slice(1)); // prettier-ignore
}
