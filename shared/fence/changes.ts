// The words and edits for each change that a reading calls for.
import type { Remark } from '../engine/types';
import { continuationOf, readPrefix } from '../markdown/prefix';
import type { Edit } from '../text/edits';
import type { Lines } from '../text/lines';
import type { FenceLine } from './fence-lines';
import type { Change } from './steps';

export interface Described extends Remark {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export function markerEdit(lines: Lines, fence: FenceLine, marker: string): Edit {
  const start = lines.start(fence.line) + fence.at;
  return { start, end: start + fence.marker.length, text: marker };
}

/** Removes a line. The last line of a text takes the ending before it, so that a missing final newline stays missing. */
export function removeLine(lines: Lines, line: number): Edit {
  const last = line === lines.count - 1 && line > 0;
  return { start: last ? lines.end(line - 1) : lines.start(line), end: lines.start(line + 1), text: '' };
}

/** Moves the lines from `first` to `last` right together, until the least indented reaches a column. */
export function indentEdits(lines: Lines, first: number, last: number, quotes: number, column: number): Edit[] {
  const filled = Array.from({ length: last - first + 1 }, (_, at) => ({
    line: first + at,
    ...readPrefix(lines.at(first + at), quotes),
  })).filter(({ text }) => text !== '');
  const text = ' '.repeat(Math.max(0, column - filled.reduce((least, { indent }) => Math.min(least, indent), column)));
  if (text === '') return [];
  return filled.map(({ line, quoteLength }) => ({
    start: lines.start(line) + quoteLength,
    end: lines.start(line) + quoteLength,
    text,
  }));
}

const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** Adds a closer after a line. If one is there, but indented too far or run into the code, it is moved instead. */
function closing(lines: Lines, opener: FenceLine, line: number): Pick<Described, 'title' | 'edits'> {
  const closer = continuationOf(lines.at(opener.line).slice(0, opener.at)) + opener.marker;
  const { text } = readPrefix(lines.at(line), opener.quotes);
  const start = lines.start(line);
  const end = lines.end(line);
  if (line > opener.line && text === opener.marker)
    return { title: 'Line the closing fence up', edits: [{ start, end, text: closer }] };
  const runsIn =
    line > opener.line &&
    text.indexOf(opener.marker) > 0 &&
    text.indexOf(opener.marker) === text.length - opener.marker.length;
  return {
    title: runsIn ? 'Put the closing fence on its own line' : `Close the block after ${quoted(text)}`,
    edits: [
      { start: runsIn ? start + lines.at(line).indexOf(opener.marker) : end, end, text: lines.newline(line) + closer },
    ],
  };
}

export function describe(lines: Lines, opener: FenceLine, change: Change): Described {
  const at = ({ line, at: index }: FenceLine): { start: number; end: number } => ({
    start: lines.start(line) + index,
    end: lines.end(line),
  });
  switch (change.rule) {
    case 'fence-stray':
      return {
        ...at(opener),
        message: 'This fence closes nothing, so it opens a block',
        title: 'Remove the stray fence',
        edits: [removeLine(lines, opener.line)],
      };
    case 'fence-unclosed':
      return { ...at(opener), message: 'This code block is never closed', ...closing(lines, opener, change.lastLine) };
    case 'fence-tagged-closer': {
      const { start, end } = at(change.closer);
      const language = change.closer.info.trim();
      const message = `This closing fence carries ${language ? `the language ${quoted(language)}` : 'a special space'}, so it closes nothing`;
      return {
        start,
        end,
        message,
        title: `Remove the ${language ? 'language' : 'space'} from the closing fence`,
        edits: [{ start, end, text: opener.marker }],
      };
    }
    case 'fence-length':
    case 'fence-marker':
      return {
        ...at(change.closer),
        message: `This closing fence is ${change.closer.marker}, but the block was opened with ${opener.marker}`,
        title: `Close the block with ${opener.marker}`,
        edits: [markerEdit(lines, change.closer, opener.marker)],
      };
    case 'fence-nested': {
      const marker = opener.marker[0].repeat(change.longest + 1);
      return {
        ...at(opener),
        message: 'This example holds fences as long as its own, so the first of them ends it',
        title: `Lengthen the outer fences, ending ${change.closer.line - opener.line} lines below`,
        edits: [markerEdit(lines, opener, marker), markerEdit(lines, change.closer, marker)],
      };
    }
    case 'fence-indent': {
      const { closer, indent } = change;
      const edits = [
        ...indentEdits(lines, opener.line + 1, closer.line - 1, opener.quotes, indent),
        ...indentEdits(lines, closer.line, closer.line, opener.quotes, indent),
      ];
      return {
        ...at(opener),
        message: 'Part of this code block is indented too little to stay in its list item',
        title: 'Indent the code block',
        edits,
      };
    }
  }
}
