// Block structure from markdown-it's block rules, the ones that VS Code's preview uses. Tokens are not kept:
// the parser's state is watched instead, because only it knows where each line's container prefix ends.
import MarkdownIt, { type StateBlock, type Token } from 'markdown-it';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import type { Block, BlockType, Container, FenceInfo, Section } from './blocks';
import { frontMatterLength, mathEnd } from './extensions';

const LEAVES: Record<string, BlockType | undefined> = {
  paragraph_open: 'paragraph',
  heading_open: 'heading',
  fence: 'fence',
  code_block: 'code',
  table_open: 'table',
  html_block: 'html',
  hr: 'break',
  reference_definition: 'definition',
};
const CONTAINERS: Record<string, Container['type'] | undefined> = {
  blockquote: 'quote',
  ul: 'list',
  ol: 'list',
  li: 'item',
};

// Our own nesting limit comes first; a list level is two of markdown-it's.
const markdown = new MarkdownIt({ html: true, maxNesting: 2 * LIMITS.nesting + 4 });
markdown.normalizeLink = (url): string => url;
const blockRules = [...markdown.block.ruler.getRules('')];

type OpenContainer = { -readonly [K in keyof Container]: Container[K] };

class Recorder extends markdown.block.State {
  readonly blocks: Block[] = [];
  readonly containers: Container[] = [];
  /** The leaf that the running rule has announced. */
  leaf: BlockType | undefined;
  depth = 0;
  private open: OpenContainer | undefined;
  private readonly scratch = new this.Token('', '', 0);
  /** Where the lines of the last fence's content end. */
  private contentEnd = 0;

  override push(type: string, tag: string, nesting: number): Token {
    const container = CONTAINERS[tag];
    if (container === undefined) {
      this.leaf ??= LEAVES[type];
    } else if (nesting > 0) {
      const { line } = this;
      const markerAt = this.bMarks[line] + this.tShift[line] - this.lineStart(line);
      this.open = { type: container, start: line, end: line, parent: this.open, markerAt };
      this.containers.push(this.open);
      if (container !== 'list') this.depth++;
    } else if (this.open) {
      this.open.end = Math.max(this.line, this.open.start + 1);
      this.open = this.open.parent;
      if (container !== 'list') this.depth--;
    }
    return this.scratch;
  }

  override getLines(_begin: number, end: number): string {
    this.contentEnd = end;
    return '';
  }

  /** Notes the block that runs from `start` to the parser's line. */
  record(type: BlockType, start: number): void {
    const end = this.line;
    let margins: number[] | undefined;
    if (this.open) {
      margins = [];
      for (let line = start; line < end; line++) margins.push(this.margin(line));
    }
    const { markup, info } = this.scratch;
    const fence: FenceInfo | undefined =
      type === 'fence' ? { marker: markup, info: info.trim(), closed: this.contentEnd < end } : undefined;
    this.blocks.push({ type, start, end, container: this.open, margins, fence });
    this.leaf = undefined;
  }

  private lineStart(line: number): number {
    return line === 0 ? 0 : this.eMarks[line - 1] + 1;
  }

  private margin(line: number): number {
    let at = this.bMarks[line];
    const textAt = at + this.tShift[line];
    for (let indent = 0; at < textAt && indent < this.blkIndent; at++) {
      indent += this.src[at] === '\t' ? 4 - ((indent + this.bsCount[line]) % 4) : 1;
    }
    return at - this.lineStart(line);
  }
}

function readBlock(parser: StateBlock, start: number, end: number): boolean {
  const state = parser as Recorder;
  if (state.depth > LIMITS.nesting) {
    do state.line++;
    while (state.line < end && !state.isEmpty(state.line) && state.sCount[state.line] >= state.blkIndent);
    state.record('too-deep', start);
    return true;
  }
  state.line = mathEnd(state, start, end);
  if (state.line > start) state.leaf = 'math';
  else blockRules.some((rule) => rule(state, start, end, false));
  if (state.leaf) state.record(state.leaf, start);
  return true;
}

markdown.block.ruler.before('table', 'boxwright', readBlock);
markdown.block.ruler.after('fence', 'math', (state, start, end) => mathEnd(state, start, end) > start, {
  alt: ['paragraph', 'reference', 'blockquote', 'list'],
});

/** Parses a text that has no BOM. Front matter is recognised only where the text starts a document. */
export function parseSection(text: string, startsDocument = false): Section {
  const lines = new Lines(text);
  const source = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  const state = new Recorder(source, markdown, {}, []);
  const frontMatter = startsDocument ? frontMatterLength(text) : 0;
  state.line = frontMatter > 0 ? lines.lineOf(frontMatter) + 1 : 0;
  if (state.line > 0) state.record('front-matter', 0);
  markdown.block.tokenize(state, state.line, state.lineMax);
  return { lines, blocks: state.blocks, containers: state.containers };
}
