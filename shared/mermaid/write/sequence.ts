import type { Sequence, SequenceStep } from '../sequence/model';
import { escaped, idMaker, isListItem, isPlainTitle, sourceOf } from './text';

const NOTES_FLUSH_LEFT = 'config: { sequence: { noteAlign: left } }';

/** A sequence diagram has no quotes: its text runs to the end of the line. */
const textOf = (lines: readonly string[]): string => lines.map(escaped).join('<br>');

export function writeSequence({ title, participants, steps }: Sequence): string {
  const makeId = idMaker();
  const ids = participants.map(({ name }) => makeId(name[0] ?? '', 'Party'));
  const declared = participants.map(
    ({ name }, at) => `participant ${ids[at]}${textOf(name) === ids[at] ? '' : ` as ${textOf(name) || '#32;'}`}`,
  );
  const write = (step: SequenceStep): string => {
    const [from, to] = [ids[step.from], ids[step.to]];
    if (step.kind === 'note') return `Note ${step.place} ${from === to ? from : `${from},${to}`}: ${textOf(step.text)}`;
    const arrow = `${step.isMutual ? '<<' : ''}${step.isDashed ? '--' : '-'}>>`;
    return `${from}${arrow}${to}: ${textOf(step.text) || '#32;'}`;
  };
  const isTitled = title !== undefined && isPlainTitle(title);
  const heading: SequenceStep[] =
    title && !isTitled ? [{ kind: 'note', place: 'over', from: 0, to: ids.length - 1, text: [title] }] : [];
  const body = [...declared, ...[...heading, ...steps].map(write)];
  const hasList = steps.some(({ kind, text }) => kind === 'note' && text.length > 1 && text.some(isListItem));
  return sourceOf('sequenceDiagram', body, isTitled ? title : undefined, hasList ? [NOTES_FLUSH_LEFT] : []);
}
