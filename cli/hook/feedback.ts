// What --feedback tells the agent.
import type { Outcome } from '../job';
import { asLine } from '../report/findings';
import { printable } from '../report/terminal';

/** For each of the two lists. Copilot cuts an answer at 10 KB, and all of it costs the agent's attention. */
const MOST_BYTES = 4000;

export interface Mended {
  /** The file's name for the agent. */
  readonly name: string;
  readonly repair: Outcome;
  /** A check of the file as it now is. */
  readonly recheck: Outcome;
}

function list(heading: string, lines: readonly string[]): string[] {
  let bytes = 0;
  const shown = lines.filter((line) => (bytes += Buffer.byteLength(line)) <= MOST_BYTES);
  const cut = lines.length - shown.length;
  return lines.length === 0 ? [] : [[heading, ...shown, ...(cut > 0 ? [`and ${cut} more`] : [])].join('\n')];
}

function repairedIn({ name, repair: { status, findings = [] } }: Mended): string[] {
  if (status !== 'changed') return [];
  return findings.filter(({ kind }) => kind === 'repair').map((finding) => asLine(name, finding));
}

function leftIn({ name, recheck: { status, remarks, findings = [] } }: Mended): string[] {
  if (status === 'failed') return remarks.map((remark) => printable(`${name}: ${remark}`));
  return findings.filter(({ kind }) => kind !== 'layout').map((finding) => asLine(name, finding));
}

/** Empty if there is nothing to say. */
export const feedbackOn = (files: readonly Mended[]): string =>
  [
    ...list(
      'Boxwright has repaired these, so read the file again before you edit it. Line numbers are from before the repair.',
      files.flatMap(repairedIn),
    ),
    ...list('Boxwright could not repair these. Mend each, unless it is meant to be so.', files.flatMap(leftIn)),
  ].join('\n\n');
