// Lines that look like an opening fence, and that the parser takes for something else.
import { type Block, type Section, blockIndexAt, contentOf } from '../../markdown/blocks';
import { codeSpans } from '../../markdown/code-spans';
import { perSection } from '../../markdown/per-section';
import { indentWidth, readPrefix } from '../../markdown/prefix';
import { OUTSIDE, prosiness } from './evidence';
import { type FenceLine, isEscaped, readLooseFenceLine } from './fence-lines';
import { textAt } from './shape';

/**
 *     escaped    \`\`\`sh
 *     indented           ```sh
 *     title      ```{tip} About `ls`
 *     one-line   ```sh\nls\n```
 */
export type Cause = 'escaped' | 'indented' | 'title' | 'one-line';

export interface LookAlike {
  readonly cause: Cause;
  readonly line: number;
  /** True under text that is about fences. */
  readonly isShown: boolean;
}

const MARKER = /```|~~~|\\`\\+`|\\~\\+~/;
/** An opener at the start of a line or after a typed line break, with another such break after its language. */
const TYPED_BREAKS = /(?:^|\\n)[ \t]*(?:```|~~~)[`~]*[\w+#-]*(?:\\r)?\\n/;
/** Text that is about fences, under which one is shown on purpose. */
const ABOUT_FENCES =
  /fenc(?:e|ing)|back[ -]?(?:tick|quote|slash)|tilde|code[ -]?block|syntax highlight|markdown syntax/i;
/** What starts an indented body for some other tool: an XML element, a footnote, a definition, a template tag. */
const OTHER_BODY = /^(?:<(?!\/?(?:details|summary)\b)|\[\^|:|\{[{%]|\.\. )/;
/** How far above a line the start of such a body is looked for. */
const BODY_LOOK_BACK = 300;

function hasTypedBreaks(text: string): boolean {
  const at = text.search(TYPED_BREAKS);
  // In a string or a code span, it is quoted.
  return at >= 0 && ['"', '`'].every((quote) => text.slice(0, at).split(quote).length % 2 === 1);
}

/** True for a line that we take for text, and at which the page's renderer starts an item, as Pandoc does at `a.`. */
function opensOtherBlock(section: Section, line: number): boolean {
  const block = section.blocks[blockIndexAt(section, line)];
  return section.facts.otherOpener?.test(contentOf(section.lines, block, line).trimStart()) ?? false;
}

/** True for a fence that is indented too far for GitHub, and that the page's own renderer still reads as one. */
function isReadAsFence(section: Section, block: Block, fence: FenceLine): boolean {
  const { fenceClingsToText, needsFourSpaces } = section.facts;
  if (fenceClingsToText && block.type === 'paragraph') return true;
  // With four columns to each level, indented code under a bullet starts at column 8, and not at column 6.
  const item = needsFourSpaces && block.container?.type === 'item' ? block.container : undefined;
  return (item !== undefined && fence.at < item.markerAt + 8) || isInOtherBody(section, fence);
}

function isInOtherBody(section: Section, { line, indent, quotes }: FenceLine): boolean {
  const { lines } = section;
  for (let above = line - 1; above >= Math.max(0, line - BODY_LOOK_BACK) && indent > 0; above--) {
    const outer = readPrefix(lines.at(above), quotes);
    if (outer.text === '' || outer.indent >= indent) continue;
    if (OTHER_BODY.test(outer.text) || opensOtherBlock(section, above)) return true;
    indent = outer.indent;
  }
  return false;
}

function causeAt(section: Section, block: Block, line: number): Cause | undefined {
  const { lines } = section;
  const text = contentOf(lines, block, line);
  if (!MARKER.test(text)) return undefined;
  if (block.type !== 'code' && hasTypedBreaks(text)) return 'one-line';
  const fence = block.fence ? undefined : readLooseFenceLine(lines.at(line), line);
  if (!fence || fence.says === 'words') return undefined;
  if (indentWidth(/^[ \t]*/.exec(text)?.[0] ?? '') >= 4)
    return isEscaped(fence) || fence.startsItem || isReadAsFence(section, block, fence) ? undefined : 'indented';
  if (isEscaped(fence)) return 'escaped';
  return fence.info.includes('`') && codeSpans(text)[0]?.start !== text.indexOf('`') ? 'title' : undefined;
}

function isShownOnPurpose({ lines, blocks, facts }: Section, index: number, line: number): boolean {
  // Doubled braces keep a cell from running, and are good for nothing but showing it.
  if ((facts.runsCells ? /``` *\{+\w/ : /``` *\{\{\w/).test(lines.at(line))) return true;
  const own = blocks[index];
  const leadIn = line > own.start && own.type !== 'code' ? own : blocks[Math.max(0, index - 1)];
  const heading = blocks[0].type === 'heading' ? lines.at(blocks[0].start) : '';
  const above = leadIn.fence ? '' : lines.text.slice(lines.start(Math.max(leadIn.start, line - 5)), lines.start(line));
  // Indented code is the usual way to show Markdown as it is typed.
  return ABOUT_FENCES.test(heading + above) || (own.type === 'code' && /markdown/i.test(above));
}

export const lookAlikesIn = perSection((section): LookAlike[] => {
  const { lines, blocks } = section;
  const found: LookAlike[] = [];
  blocks.forEach((block, index) => {
    const { type, start, fence } = block;
    if (fence ? !fence.info.includes('\\n') : type !== 'paragraph' && type !== 'code' && type !== 'heading') return;
    // Indented code that does not start as prose shows its fences as part of something else, such as a session.
    const isCode = type === 'code' && prosiness(textAt(lines, start), 0, OUTSIDE) <= 0;
    const end = fence || isCode ? start + 1 : block.end;
    if (!MARKER.test(lines.text.slice(lines.start(start), lines.start(end)))) return;
    for (let line = start; line < end; line++) {
      const cause = causeAt(section, block, line);
      if (cause) found.push({ cause, line, isShown: cause !== 'title' && isShownOnPurpose(section, index, line) });
    }
  });
  return found;
});
