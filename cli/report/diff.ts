// Unified diffs. In a pipe they are made of the file's own bytes, so that `git apply` takes them in any encoding.
import { type StructuredPatchHunk, structuredPatch } from 'diff';
import { pathFrom } from '../files/paths';
import type { Outcome } from '../job';
import { type Colour, printable, printableDocument, stdout } from './terminal';

/** Finding the shortest diff takes time with the square of the changed lines. Past this many, it is one hunk. */
const MOST_EDITS = 3000;
const NO_NEWLINE = '\\ No newline at end of file';

function oneHunk(before: string, after: string): StructuredPatchHunk {
  const [removed, added] = [before, after].map((text) => text.replace(/\n$/, '').split('\n'));
  const side = (sign: string, lines: string[], text: string): string[] => [
    ...lines.map((line) => sign + line),
    ...(text.endsWith('\n') ? [] : [NO_NEWLINE]),
  ];
  return {
    oldStart: 1,
    oldLines: removed.length,
    newStart: 1,
    newLines: added.length,
    lines: [...side('-', removed, before), ...side('+', added, after)],
  };
}

function hunkLines(before: string, after: string): string[] {
  const hunks = structuredPatch('', '', before, after, '', '', { context: 3, maxEditLength: MOST_EDITS })?.hunks ?? [
    oneHunk(before, after),
  ];
  const range = (start: number, length: number): string => `${length === 0 ? start - 1 : start},${length}`;
  return hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
}

/** A name as git writes it: quoted, with octal escapes, if it has anything but printable ASCII. */
function gitName(name: string): string {
  const bytes = Buffer.from(name).toString('latin1');
  if (!/[^ -~]|["\\]/.test(bytes)) return bytes.includes(' ') ? `${bytes}\t` : bytes;
  return `"${bytes.replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`)}"`;
}

const COLOURS: Record<string, Colour | undefined> = { '-': 'red', '+': 'green', '@': 'cyan' };

export function asDiff(file: string, { before, after, texts }: NonNullable<Outcome['contents']>): string | Buffer {
  const name = pathFrom('.', file);
  if ((stdout.isTerminal || stdout.hasColour) && texts) {
    const lines = hunkLines(printableDocument(texts[0]), printableDocument(texts[1])).map((line) => {
      const colour = COLOURS[line[0]];
      return colour ? stdout.paint(colour, line) : line;
    });
    return [stdout.paint('bold', `--- a/${printable(name)}\n+++ b/${printable(name)}`), ...lines, ''].join('\n');
  }
  const lines = hunkLines(Buffer.from(before).toString('latin1'), Buffer.from(after).toString('latin1'));
  return Buffer.from([`--- ${gitName(`a/${name}`)}`, `+++ ${gitName(`b/${name}`)}`, ...lines, ''].join('\n'), 'latin1');
}
