// The words and edits for each change that a reading calls for.
import type { Remark } from '../../engine/types';
import { continuationOf, readPrefix } from '../../markdown/prefix';
import type { Edit, Span } from '../../text/edits';
import type { Lines } from '../../text/lines';
import { count } from '../../text/plural';
import { endsInCloser } from '../weigh/endings';
import type { FenceLine } from '../read/fence-lines';
import type { FenceChange, FenceStep } from '../model';
import type { Stretch } from '../read/stretch';
import { leastIndent, moveMargin } from './indent';

export interface Described extends Remark {
  readonly rule: string;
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

const STRAY = 'This fence closes nothing, so it opens a block';

const quoted = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 40)}…` : text}"`;

/** What a new line needs in front of it to stand level with a fence. */
const marginOf = (lines: Lines, { line, at, flaw, quoteLength, indent }: FenceLine): string =>
  flaw === 'after-text'
    ? continuationOf(lines.at(line).slice(0, quoteLength)) + ' '.repeat(indent)
    : continuationOf(lines.at(line).slice(0, at));

/** Breaks a fence's line at an index. The spaces there go. */
export function breakEdit(lines: Lines, fence: FenceLine, index: number): Edit {
  const [text, start] = [lines.at(fence.line), lines.start(fence.line)];
  return {
    start: start + text.slice(0, index).trimEnd().length,
    end: start + text.length - text.slice(index).trimStart().length,
    text: lines.newline(fence.line) + marginOf(lines, fence),
  };
}

/** Adds a closer after a line. If one is there, but indented too far or run into the code, it is moved instead. */
function closing(lines: Lines, opener: FenceLine, line: number, marker?: string): Pick<Described, 'title' | 'edits'> {
  const closer = marginOf(lines, opener) + (marker ?? opener.marker);
  const { text } = readPrefix(lines.at(line), opener.quotes);
  const start = lines.start(line);
  const end = lines.end(line);
  const isThere = marker === undefined && line > opener.line && endsInCloser(lines.at(line), opener);
  if (isThere && text === opener.marker)
    return { title: 'Line the closing fence up', edits: [{ start, end, text: closer }] };
  const after = line === opener.line ? 'with nothing in it' : `after ${quoted(text)}`;
  return {
    title: isThere ? 'Put the closing fence on its own line' : `Close the block ${after}`,
    edits: [
      { start: isThere ? start + lines.at(line).indexOf(opener.marker) : end, end, text: lines.newline(line) + closer },
    ],
  };
}

const spanOfFence = (lines: Lines, { line, at }: FenceLine): Span => ({
  start: lines.start(line) + at,
  end: lines.end(line),
});

function nesting(
  lines: Lines,
  opener: FenceLine,
  { ending, marker, early }: FenceChange & { kind: 'nested' },
): Described {
  const edits = marker === opener.marker ? [] : [markerEdit(lines, opener, marker)];
  if (early)
    edits.push(early.marker ? markerEdit(lines, early.fence, early.marker) : removeLine(lines, early.fence.line));
  const problem = { rule: 'fence-nested', ...spanOfFence(lines, opener) };
  if ('lastLine' in ending) {
    return {
      ...problem,
      message: 'This example holds fences as long as its own, and has no closing fence',
      title: `Lengthen the fence, and close the example ${count(ending.lastLine + 1 - opener.line, 'line')} below`,
      edits: [...edits, ...closing(lines, opener, ending.lastLine, marker).edits],
    };
  }
  const { closer } = ending;
  const last =
    closer.says === 'nothing' ? markerEdit(lines, closer, marker) : { ...spanOfFence(lines, closer), text: marker };
  const below = `${count(closer.line - opener.line, 'line')} below`;
  return {
    ...problem,
    message: early
      ? 'This example is closed too early, so the text after it is taken for code'
      : marker === opener.marker
        ? 'The closing fence of this example is like those inside it, so it closes nothing'
        : 'This example holds fences as long as its own, so the first of them ends it',
    title: marker === opener.marker ? `End the example ${below}` : `Lengthen the outer fences, ending ${below}`,
    edits: [...edits, last],
  };
}

/** `fence` is the line at which the change's step starts. */
export function describe(lines: Lines, fence: FenceLine, change: FenceChange): Described {
  const here = spanOfFence(lines, 'closer' in change && change.kind !== 'indent' ? change.closer : fence);
  const told = (rule: string, message: string, title: string, ...edits: Edit[]): Described => ({
    ...here,
    rule,
    message,
    title,
    edits,
  });
  const lineBefore = (line: number, text: string): Edit => ({
    start: lines.start(line),
    end: lines.start(line),
    text: text + lines.newline(line),
  });
  const marker = fence.flaw === 'short' ? '```' : fence.marker;
  switch (change.kind) {
    case 'stray':
      return told('fence-stray', STRAY, 'Remove the stray fence', removeLine(lines, fence.line));
    case 'idle-opener':
      return told(
        'fence-unclosed',
        'This fence has no code under it, and is never closed',
        'Remove this fence',
        removeLine(lines, fence.line),
      );
    case 'unopened': {
      const title = `Open a block before ${quoted(readPrefix(lines.at(change.firstLine)).text)}`;
      return told('fence-stray', STRAY, title, lineBefore(change.firstLine, marginOf(lines, fence) + marker));
    }
    case 'in-sentence': {
      const message = 'This line of a sentence starts with a fence, so it opens a block';
      const joined = {
        start: lines.start(fence.line - 1) + lines.at(fence.line - 1).trimEnd().length,
        end: here.start,
        text: ' ',
      };
      return told('fence-stray', message, 'Join this line to the one above', joined);
    }
    case 'under-tag': {
      const message = 'With no blank line after the tag above, this fence is raw HTML';
      return told(
        'fence-in-html',
        message,
        'Add a blank line above the fence',
        lineBefore(fence.line, marginOf(lines, fence).trimEnd()),
      );
    }
    case 'short-opener':
      return told(
        'fence-length',
        'A fence needs three backticks',
        'Use three backticks',
        markerEdit(lines, fence, marker),
      );
    case 'text-before-opener': {
      const message = 'This fence is at the end of a line of text, so it opens nothing';
      return told('fence-run-in', message, 'Put the opening fence on its own line', breakEdit(lines, fence, fence.at));
    }
    case 'text-after-closer': {
      const { closer } = change;
      const after = closer.at + closer.marker.length;
      // A language that the closer repeats goes, as it does from any closer.
      const repeats = fence.info !== '' && closer.info.startsWith(`${fence.info} `);
      const edit = breakEdit(
        lines,
        closer,
        repeats ? lines.at(closer.line).indexOf(fence.info, after) + fence.info.length : after,
      );
      const message = 'Text follows this closing fence, so it closes nothing';
      return told('fence-run-in', message, 'Move the text to the next line', {
        ...edit,
        start: lines.start(closer.line) + after,
      });
    }
    case 'unclosed': {
      const { title, edits } = closing(lines, fence, change.lastLine);
      return told('fence-unclosed', 'This code block is never closed', title, ...edits);
    }
    case 'tagged-closer': {
      const language = change.closer.info.trim();
      const message = `This closing fence carries ${language ? `the language ${quoted(language)}` : 'a special space'}, so it closes nothing`;
      const title = `Remove the ${language ? 'language' : 'space'} from the closing fence`;
      return told('fence-tagged-closer', message, title, { ...here, text: marker });
    }
    case 'misfit-closer': {
      const { closer } = change;
      const rule = closer.marker[0] === marker[0] ? 'fence-length' : 'fence-marker';
      const message =
        fence.flaw === 'short'
          ? 'A fence needs three backticks'
          : `This closing fence is ${closer.marker}, but the block was opened with ${marker}`;
      return told(rule, message, `Close the block with ${marker}`, markerEdit(lines, closer, marker));
    }
    case 'nested':
      return nesting(lines, fence, change);
    case 'indent': {
      const { closer, moved, itemIndent } = change;
      const move = (some: readonly number[]): Edit[] =>
        moveMargin(lines, some, fence.quotes, leastIndent(lines, some, fence.quotes), fence.indent);
      const edits = [...move(moved), ...move(closer.indent < itemIndent ? [closer.line] : [])];
      const message = 'Part of this code block is indented too little to stay in its list item';
      return { ...told('fence-indent', message, 'Indent the code block'), edits };
    }
  }
}

export const describeStep = ({ lines, fences }: Stretch, { from, changes }: FenceStep): Described[] =>
  changes.map((change) => describe(lines, fences[from], change));

/** The edits of some steps, as one list. Two removed lines at the end of a text would share the line ending between them. */
export function editsOf(stretch: Stretch, steps: readonly FenceStep[]): Edit[] {
  let end = 0;
  return steps
    .flatMap((step) => describeStep(stretch, step).flatMap(({ edits }) => edits))
    .map((edit) => {
      const start = Math.max(edit.start, end);
      end = Math.max(start, edit.end);
      return { start, end, text: edit.text };
    });
}
