// What --feedback tells the agent. After a repair its copy of the file is stale, and its next edit would fail, so it is
// shown the new text.
import type { Outcome } from '../job';
import { asLine } from '../report/findings';
import { printable, printableDocument } from '../report/terminal';
import type { RepairedBlock } from './repaired-blocks';

/**
 * With their headings, these stay under the 9,000 bytes that the manual states. Copilot cuts an answer at 10 KB and
 * Codex at 10,000 characters, and all of it costs the agent's attention.
 */
const MOST_BYTES = { blocks: 6000, left: 2000, unchecked: 500 };

export interface Mended {
  /** The file's name for the agent. */
  readonly name: string;
  readonly repair: Outcome;
  /** A check of the file as it now is. */
  readonly recheck: Outcome;
}

/** Each entry has its forms, from the fullest to the briefest. Earlier entries get the fullest that there is room for. */
function list(heading: string, entries: readonly (readonly string[])[], room: number, rest = ''): string[] {
  const sizeOf = (form: string): number => Buffer.byteLength(form) + 1;
  // The briefest forms come first, so that one large block does not keep the others from being named.
  const named = entries.filter((forms) => {
    const size = sizeOf(forms[forms.length - 1]);
    if (size > room) return false;
    room -= size;
    return true;
  });
  const shown = named.map((forms) => {
    room += sizeOf(forms[forms.length - 1]);
    const form = forms.find((one) => sizeOf(one) <= room) as string;
    room -= sizeOf(form);
    return form;
  });
  const cut = entries.length - shown.length;
  return entries.length === 0 ? [] : [[heading, ...shown, ...(cut > 0 ? [`and ${cut} more${rest}`] : [])].join('\n')];
}

/** The whole block, only its changed lines, or only where it is. */
function formsOf(name: string, { line, lines, rules, changed }: RepairedBlock): string[] {
  const place = `${printable(name)}:${line}-${line + lines.length - 1}${rules.length > 0 ? ` [${rules.join(', ')}]` : ''}`;
  const numbered = lines.map((text, at) => `${line + at}\t${printableDocument(text)}`);
  return [
    [place, ...numbered].join('\n'),
    [`${place}, only the lines that changed`, ...changed.map((at) => numbered[at])].join('\n'),
    `${place}, not shown: read it again`,
  ];
}

function repairedIn({ name, repair: { stamp, repairedBlocks = [] } }: Mended): string[][] {
  return stamp === undefined ? [] : repairedBlocks.map((block) => formsOf(name, block));
}

function leftIn({ name, recheck: { status, remarks, findings = [] } }: Mended): string[] {
  if (status === 'failed') return remarks.map((remark) => printable(`${name}: ${remark}`));
  return findings.filter(({ kind }) => kind !== 'layout').map((finding) => asLine(name, finding));
}

/** Empty if there is nothing to say. `unchecked` has a line for each reason why a file was not looked at. */
export const feedbackOn = (files: readonly Mended[], unchecked: readonly string[]): string =>
  [
    ...list(
      'Boxwright has repaired these blocks, so your copy of them is out of date. They now read as follows, each line after its number and a tab.',
      files.flatMap(repairedIn),
      MOST_BYTES.blocks,
      ', so read the file again before you edit it',
    ),
    ...list(
      'Boxwright could not repair these. Mend each, unless it is meant to be so.',
      files.flatMap(leftIn).map((line) => [line]),
      MOST_BYTES.left,
    ),
    ...list(
      'Boxwright left files unchecked.',
      unchecked.map((line) => [printable(line)]),
      MOST_BYTES.unchecked,
    ),
  ].join('\n\n');
