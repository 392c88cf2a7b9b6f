// Lines that parse as Markdown and are not prose: display math, MDX comments, badges, `key:: value` properties, and
// what the page's own renderer takes for a table or for code.
// Math and comments are found line by line, since Markdown cuts them into paragraphs, lists and headings.
import { LIMITS } from '../limits';
import { type Container, type LineRange, type Section, contentOf } from '../markdown/blocks';
import { codeSpans, mask } from '../markdown/code-spans';
import { perSection } from '../markdown/per-section';
import { foreignRanges } from './foreign';

const TARGET = String.raw`(?:\([^()]*(?:\([^()]*\)[^()]*)*\)|\[[^[\]]*\])?`;
const IMAGE = String.raw`(?:!\[[^[\]]*\]${TARGET}|<img\s[^<>]*>)`;
const BADGE = new RegExp(String.raw`^(?:${IMAGE}|\[${IMAGE}\]${TARGET}|<a\s[^<>]*>\s*${IMAGE}\s*</a>)$`);
/** As Dataview and Logseq write them. */
const PROPERTY = /^[*_]{0,2}[\p{L}\p{N}][\p{L}\p{N}_ ./-]{0,60}[*_]{0,2}::(?: |$)/u;

/** A formula with more lines than this is a stray opener. */
const MATH_LINES = 200;

interface OpenStretch {
  readonly closer: string;
  /** What follows the opener on its line. */
  readonly rest: string;
}

/** The formula or comment that starts a line, or that the line leaves open. */
function openedBy(text: string): OpenStretch | undefined {
  const comment = /\{\s*\/\*(?!.*\{\s*\/\*)/.exec(text);
  if (comment && (comment.index === 0 || !text.includes('*/', comment.index)))
    return { closer: '*/', rest: text.slice(comment.index + comment[0].length) };
  const environment = /\\begin(\{[\w*]+\})/.exec(text);
  // `\[1\] Author` is a pair of escaped brackets.
  if (/^\\\[(?:(?!.*\\\])|.*\\\][.,;]?$)|(?<!\\)\\\[$/.test(text))
    return { closer: '\\]', rest: text.slice(text.lastIndexOf('\\[')) };
  if (!environment) return undefined;
  const closer = `\\end${environment[1]}`;
  return environment.index === 0 || !text.includes(closer) ? { closer, rest: text } : undefined;
}

/** The text of each line, with code blanked out. */
function textsOf({ lines, blocks }: Section): string[] {
  const texts = new Array<string>(lines.count).fill('');
  for (const block of blocks) {
    if (['fence', 'site-code', 'front-matter', 'math'].includes(block.type)) continue;
    for (let line = block.start; line < block.end; line++) {
      const text = contentOf(lines, block, line).trim();
      texts[line] = text.includes('`') ? mask(text, codeSpans(text), '`') : text;
    }
  }
  return texts;
}

const [PROSE, FIRST, LATER] = [0, 1, 2];

class Verbatim {
  /** For each line, whether it is prose, or the first or a later line of something verbatim. */
  private readonly kinds: Uint8Array;

  constructor(section: Section) {
    const texts = textsOf(section);
    const kinds = (this.kinds = new Uint8Array(texts.length));
    const isCode = new Set(section.blocks.filter(({ type }) => type === 'code').flatMap(linesOf));
    // A comment that holds a heading goes on from one section into the next.
    const edge = texts.findIndex((text, line) => !isCode.has(line) && /\{\s*\/\*|\*\/\s*\}$/.test(text));
    let line = edge >= 0 && !texts[edge].includes('/*') ? edge + 1 : 0;
    for (kinds.fill(LATER, 0, line); line < texts.length; line++) {
      const text = texts[line];
      if (isCode.has(line) || text.length > LIMITS.lineLength) continue;
      if (BADGE.test(text) || PROPERTY.test(text)) kinds[line] = FIRST;
      const opened = /[\\{]/.test(text) ? openedBy(text) : undefined;
      if (!opened) continue;
      const isComment = opened.closer === '*/';
      const limit = Math.min(texts.length, isComment ? Infinity : line + MATH_LINES);
      let last = line;
      while (last < limit && !(last === line ? opened.rest : texts[last]).includes(opened.closer)) last++;
      if (last === limit && !isComment) continue;
      kinds.fill(LATER, line, last + 1)[line] = FIRST;
      line = last;
    }
    for (const { start, end } of foreignRanges(section, texts)) kinds.fill(LATER, start, end);
  }

  has(line: number): boolean {
    return this.kinds[line] !== PROSE;
  }

  hasAny({ start, end }: LineRange): boolean {
    return this.kinds.subarray(start, end).some((kind) => kind !== PROSE);
  }

  /** True for a list or quote that is only a line of a formula or comment, such as `+ e`, or that is inside one. */
  isFalse(container: Container | undefined): boolean {
    return container !== undefined && (this.kinds[container.start] === LATER || this.isFalse(container.parent));
  }
}

const linesOf = ({ start, end }: LineRange): number[] => Array.from({ length: end - start }, (_, at) => start + at);

export const verbatimOf = perSection((section) => new Verbatim(section));
