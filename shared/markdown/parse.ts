// Block structure. Tokens are not kept: the parser's state is watched instead, because only it knows where each
// line's container prefix ends.
import type { StateBlock, Token } from 'markdown-it';
import { LIMITS } from '../limits';
import { Lines } from '../text/lines';
import { markdown, readBlock, readBlocksWith } from './block-rules';
import type { Block, BlockType, Container, FenceInfo, Section } from './blocks';
import { type Dialect, GITHUB } from './dialect';
import { BODY_INDENT, admonitionEnd, opensAdmonition } from './dialects/admonition';
import { type MdxState, readLooseFence, unindented } from './dialects/mdx';
import { htmlEnd } from './dialects/sites';
import { frontMatterEnd } from './extensions';
import { blankMemory } from './per-section';

const LEAVES = new Map<string, BlockType>([
  ['paragraph_open', 'paragraph'],
  ['heading_open', 'heading'],
  ['fence', 'fence'],
  ['code_block', 'code'],
  ['table_open', 'table'],
  ['html_block', 'html'],
  ['math', 'math'],
  ['div_line', 'opener'],
  ['site_code', 'site-code'],
  ['hr', 'break'],
  ['reference_definition', 'definition'],
]);

function containerOf(tag: string): Container['type'] | undefined {
  if (tag === 'li') return 'item';
  if (tag === 'ul' || tag === 'ol') return 'list';
  if (tag === 'aside') return 'indent';
  return tag === 'blockquote' ? 'quote' : undefined;
}

const [TAB, SPACE] = [0x09, 0x20];

type OpenContainer = { -readonly [K in keyof Container]: Container[K] };

class Recorder extends markdown.block.State implements MdxState {
  private readonly blocks: Block[] = [];
  private readonly containers: Container[] = [];
  /** The leaf that the running rule has announced. */
  leaf: BlockType | undefined = undefined;
  depth = 0;
  isMdx = false;
  facts = GITHUB.facts;
  hasTemplateTags = false;
  readonly components: number[] = [];
  elementEnds: Map<number, number> | undefined = undefined;
  private open: OpenContainer | undefined = undefined;
  private readonly scratch = new this.Token('', '', 0);
  /** Where the lines of the last fence's content end. */
  private contentEnd = 0;

  constructor() {
    super('', markdown, {}, []);
  }

  /** Reads the blocks of a text whose lines end in LF, and whose first lines may be front matter. */
  read(source: Lines, frontMatterLines: number, { isMdx, facts }: Dialect): Pick<Section, 'blocks' | 'containers'> {
    this.markLines(source);
    this.isMdx = isMdx;
    this.facts = facts;
    this.hasTemplateTags = /\{(?:%|\{[<%]|::)/.test(source.text);
    this.components.length = 0;
    this.elementEnds = undefined;
    this.line = frontMatterLines;
    if (frontMatterLines > 0) this.record('front-matter', 0);
    markdown.block.tokenize(this, this.line, this.lineMax);
    this.src = '';
    this.env.references = undefined;
    return { blocks: this.blocks.splice(0), containers: this.containers.splice(0) };
  }

  /** What markdown-it's constructor works out, without looking at every character. */
  private markLines(lines: Lines): void {
    const { text, count } = lines;
    this.src = text;
    // Growing a step at a time would copy them several times over.
    if (count >= this.bMarks.length)
      for (const marks of [this.bMarks, this.eMarks, this.tShift, this.sCount, this.bsCount]) marks.length = count + 1;
    for (let line = 0; line <= count; line++) {
      const start = lines.start(line);
      let at = start;
      let columns = 0;
      for (; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code !== SPACE && code !== TAB) break;
        columns += code === TAB ? 4 - (columns % 4) : 1;
      }
      // A last line that is blank does not count, and an empty one stands after all the others.
      const isPastEnd = at === text.length;
      this.bMarks[line] = isPastEnd ? at : start;
      this.eMarks[line] = line + 1 < count ? lines.start(line + 1) - 1 : text.length;
      this.tShift[line] = isPastEnd ? 0 : at - start;
      this.sCount[line] = isPastEnd ? 0 : columns;
      this.bsCount[line] = 0;
      this.lineMax = line;
      if (isPastEnd) break;
    }
  }

  override push(type: string, tag: string, nesting: number): Token {
    if (this.leaf) return this.scratch;
    const container = containerOf(tag);
    if (container === undefined) {
      this.leaf = LEAVES.get(type);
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
    if (this.open || this.blkIndent > 0) {
      margins = new Array<number>(end - start);
      for (let line = start; line < end; line++) margins[line - start] = this.margin(line);
    }
    const { markup, info } = this.scratch;
    const fence: FenceInfo | undefined =
      type === 'fence' ? { marker: markup, info: info.trim(), closed: this.contentEnd < end } : undefined;
    this.blocks.push({ type, start, end, container: this.open, margins, fence });
    this.leaf = undefined;
  }

  readAdmonition(start: number, end: number): void {
    const { blkIndent, lineMax, listIndent } = this;
    const bodyEnd = admonitionEnd(this, start, end);
    this.push('admonition_open', 'aside', 1);
    this.line = start + 1;
    this.record('opener', start);
    Object.assign(this, { blkIndent: this.sCount[start] + BODY_INDENT, lineMax: bodyEnd, listIndent: -1 });
    markdown.block.tokenize(this, start + 1, bodyEnd);
    Object.assign(this, { blkIndent, lineMax, listIndent, line: bodyEnd });
    this.push('admonition_close', 'aside', -1);
  }

  private lineStart(line: number): number {
    return line === 0 ? 0 : this.eMarks[line - 1] + 1;
  }

  private margin(line: number): number {
    let at = this.bMarks[line];
    const textAt = at + this.tShift[line];
    for (let indent = 0; at < textAt && indent < this.blkIndent; at++) {
      indent += this.src.charCodeAt(at) === TAB ? 4 - ((indent + this.bsCount[line]) % 4) : 1;
    }
    return at - this.lineStart(line);
  }
}

readBlocksWith((parser: StateBlock, start: number, end: number): boolean => {
  const state = parser as Recorder;
  const record = (): void => state.leaf && state.record(state.leaf, start);
  if (state.depth > LIMITS.nesting) {
    do state.line++;
    while (state.line < end && !state.isEmpty(state.line) && state.sCount[state.line] >= state.blkIndent);
    state.record('too-deep', start);
  } else if (opensAdmonition(state, start, end)) {
    state.readAdmonition(start, end);
  } else if (state.components.length > 0) {
    const isFence = readLooseFence(state, start, end);
    unindented(state, start, () => {
      if (!isFence) readBlock(state, start, end, false);
      record();
    });
  } else {
    readBlock(state, start, end, false);
    if (state.leaf === 'html') state.line = htmlEnd(state, start);
    record();
  }
  return true;
});

/** Making a state costs as much as parsing a section, so one serves again, unless it has grown past this many lines. */
const KEPT_LINES = 10_000;
let spare: Recorder | undefined;

/** Parses a text that has no BOM. Front matter is recognised only where the text starts a document. */
export function parseSection(text: string, startsDocument = false, dialect: Dialect = GITHUB): Section {
  const { isMdx, facts } = dialect;
  const lines = new Lines(text);
  const source = text.includes('\r') ? new Lines(text.replace(/\r\n?/g, '\n')) : lines;
  const frontMatter = startsDocument ? frontMatterEnd(text) : 0;
  const state = spare ?? new Recorder();
  spare = undefined;
  const { blocks, containers } = state.read(source, frontMatter > 0 ? lines.lineOf(frontMatter) + 1 : 0, dialect);
  if (lines.count <= KEPT_LINES) spare = state;
  return { lines, blocks, containers, isMdx, facts, elementEnds: state.elementEnds, remembered: blankMemory() };
}
