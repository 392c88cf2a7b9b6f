import type { Fix, Problem } from '../../engine/types';
import type { Document } from '../../markdown/document';
import { Lines } from '../../text/lines';
import { markerEdit, removeLine } from '../write/changes';
import { isMarkdownInfo } from '../read/evidence';
import { type FenceLine, readFenceLine } from '../read/fence-lines';
import { showsSymptom } from '../read/symptoms';

/** True when the fences between the first and last lines pair up, so that those two belong together. */
function pairsUp(inner: readonly FenceLine[], outer: FenceLine): boolean {
  let open: FenceLine | undefined;
  for (const fence of inner) {
    if (!open) open = fence;
    else if (fence.info === '' && fence.marker.startsWith(open.marker)) open = undefined;
    else if (fence.marker.startsWith(open.marker) && fence.marker.startsWith(outer.marker)) return false;
  }
  return open === undefined;
}

/** A reply pasted from a chat, with the fence that the chat put around it. */
export function wrappedFileProblem({ text: source, sections }: Document): Problem | undefined {
  const { offset, section } = sections[0];
  const first = section.blocks.at(0);
  if (!first?.fence || first.container || !isMarkdownInfo(first.fence.info)) return undefined;
  const broken = showsSymptom(section.lines, first);
  if (!broken && (sections.length > 1 || section.blocks.length > 1)) return undefined;
  const text = source.toString();
  const lines = new Lines(text);
  const lastLine = lines.lineOf(text.trimEnd().length);
  const fences: FenceLine[] = [];
  for (let line = first.start; line <= lastLine; line++) {
    const fence = readFenceLine(line === 0 ? lines.at(0).slice(offset) : lines.at(line), line);
    if (fence) fences.push(line === 0 ? { ...fence, at: fence.at + offset } : fence);
  }
  const opener = fences[0];
  const closer = fences.at(-1);
  const inner = fences.slice(1, -1);
  if (fences.length < 2 || closer?.line !== lastLine || closer.info !== '' || !closer.marker.startsWith(opener.marker))
    return undefined;
  if (closer.line === opener.line + 1 || (broken && !pairsUp(inner, opener))) return undefined;

  const top = removeLine(lines, opener.line);
  const fixes: Fix[] = [
    {
      title: 'Remove the fence around the file',
      edits: [{ ...top, start: Math.max(top.start, offset) }, removeLine(lines, closer.line)],
      confidence: 0.4,
    },
  ];
  if (broken) {
    const longer = opener.marker[0].repeat(inner.reduce((most, { marker }) => Math.max(most, marker.length), 3) + 1);
    fixes.push({
      title: 'Lengthen the outer fences',
      edits: [markerEdit(lines, opener, longer), markerEdit(lines, closer, longer)],
      confidence: 0.3,
    });
  }
  const whole = { start: offset, end: text.length };
  return {
    rule: 'fence-wrapped-file',
    message: 'The whole file is inside a code fence, so none of it renders',
    start: lines.start(opener.line) + opener.at,
    end: lines.end(opener.line),
    extent: whole,
    fixes,
    suggestOnly: true,
    unsettles: broken ? whole : undefined,
  };
}
