import type { Sequence, Step } from '../sequence/model';
import { escaped, frontMatter, idMaker, isPlainTitle } from './text';

/** A sequence diagram has no quotes: its text runs to the end of the line. */
const textOf = (lines: readonly string[]): string => lines.map(escaped).join('<br>');

export function writeSequence({ title, participants, steps }: Sequence): string[] {
  const makeId = idMaker();
  const ids = participants.map(({ name }) => makeId(name[0] ?? '', 'Party'));
  const declared = participants.map(
    ({ name }, at) => `participant ${ids[at]}${textOf(name) === ids[at] ? '' : ` as ${textOf(name) || '#32;'}`}`,
  );
  const write = (step: Step): string => {
    const [from, to] = [ids[step.from], ids[step.to]];
    if (step.kind === 'note') return `Note ${step.place} ${from === to ? from : `${from},${to}`}: ${textOf(step.text)}`;
    const arrow = `${step.isMutual ? '<<' : ''}${step.isDashed ? '--' : '-'}>>`;
    return `${from}${arrow}${to}: ${textOf(step.text) || '#32;'}`;
  };
  const isTitled = title !== undefined && isPlainTitle(title);
  const heading: Step[] =
    title && !isTitled ? [{ kind: 'note', place: 'over', from: 0, to: ids.length - 1, text: [title] }] : [];
  const body = [...declared, ...[...heading, ...steps].map(write)];
  return [...(isTitled ? frontMatter(title) : []), 'sequenceDiagram', ...body.map((line) => `  ${line}`)];
}
