// A document is parsed as independent sections, cut before top-level headings. A blank line and a `#` in the first
// column end every paragraph, list and quote, so a section's blocks depend on its own text alone, and an
// unchanged section is neither parsed nor checked again.
import type { Section } from './blocks';
import { type Dialect, GITHUB } from './dialect';
import { frontMatterEnd } from './extensions';
import { parseSection } from './parse';

export interface PlacedSection {
  /** Where the section's text starts in the document. */
  readonly offset: number;
  readonly section: Section;
}

export interface Document {
  /** The whole text, with its BOM if it has one. The sections cover everything after the BOM. */
  readonly text: string;
  /** Where the BOM and the front matter end. */
  readonly bodyStart: number;
  readonly sections: readonly PlacedSection[];
}

/** A line that may open or close a fence, or a heading after a blank line. */
const LANDMARK = /[\n\r](?: {0,3}(`{3,}|~{3,})([^\n\r]*)|(?:\r\n|\n|(?<=\r)\r)(?=#{1,6} ))/g;
const HEADING = /^#{1,6} /;
const LONGEST_MARKER = '###### '.length;

/** The next offset at which a section may end. Following the fences here saves most false cuts; the parser decides. */
function nextCut(text: string, from: number): number {
  let fence = '';
  LANDMARK.lastIndex = from;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const marker = match[1] as string | undefined;
    if (marker === undefined) {
      if (fence === '' && match[0] !== '\r\n') return LANDMARK.lastIndex;
    } else if (fence === '') {
      if (!match[2].includes('`')) fence = marker;
    } else if (marker.startsWith(fence) && match[2].trim() === '') fence = '';
  }
  return text.length;
}

/** True when a top-level block, such as an open fence or HTML comment, runs through the section's last blank line. */
function endsOpen({ blocks, lines }: Section): boolean {
  const last = blocks.at(-1);
  return last !== undefined && last.container === undefined && last.end >= lines.count - 1;
}

/** A slice keeps its whole string alive, and a section may outlive hundreds of versions of its document. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

/** Enough of a section's start to tell it from most others. */
function titleAt(text: string, offset: number): string {
  const start = text.slice(offset, offset + 60);
  return start.slice(0, start.indexOf('\n') + 1) || start;
}

/** Finds the sections of an earlier version that are still in a text. They are mostly in their old order. */
class Earlier {
  private next = 0;
  private byTitle: Map<string, number> | undefined;

  constructor(
    private readonly sections: readonly PlacedSection[],
    private readonly text: string,
  ) {}

  /** Asked once for each section of the new text, from the top. */
  sectionAt(offset: number): Section | undefined {
    const { sections, text } = this;
    let index = this.next++;
    if (this.stands(index, offset)) return sections[index].section;
    const title = titleAt(text, offset);
    if (index === 0 || (index < sections.length && titleAt(sections[index].section.lines.text, 0) === title))
      return undefined;
    this.byTitle ??= new Map(sections.map(({ section }, at) => [titleAt(section.lines.text, 0), at]));
    index = this.byTitle.get(title) ?? 0;
    // The first section is parsed in its own way, and serves nowhere else.
    if (index === 0 || !this.stands(index, offset)) return undefined;
    this.next = index + 1;
    return sections[index].section;
  }

  private stands(index: number, offset: number): boolean {
    const { sections, text } = this;
    if (index >= sections.length) return false;
    const own = sections[index].section.lines.text;
    const end = offset + own.length;
    // Where a section ends depends on what follows it.
    const endsThere =
      index === sections.length - 1 ? end === text.length : HEADING.test(text.slice(end, end + LONGEST_MARKER));
    return endsThere && text.slice(offset, end) === own;
  }
}

/** Parses a document. Given an earlier version in the same dialect, it parses only the sections that differ. */
export function parseDocument(text: string, earlier?: Document, dialect: Dialect = GITHUB): Document {
  if (earlier?.text === text) return earlier;
  const bom = text.slice(0, 1) === '\ufeff' ? 1 : 0;
  const bodyStart = frontMatterEnd(text, bom);
  const known = earlier?.bodyStart === bodyStart ? new Earlier(earlier.sections, text) : undefined;

  const parseFrom = (offset: number): Section => {
    let end = Math.max(offset, bodyStart);
    // Doubling the step keeps the work linear when one open block spans many cuts.
    for (let step = 1; ; step *= 2) {
      for (let skipped = 0; skipped < step; skipped++) end = nextCut(text, end);
      const slice = text.slice(offset, end);
      const section = parseSection(earlier ? detached(slice) : slice, offset === bom, dialect);
      if (end === text.length || !endsOpen(section)) return section;
    }
  };

  const sections: PlacedSection[] = [];
  let offset = bom;
  do {
    const section = known?.sectionAt(offset) ?? parseFrom(offset);
    sections.push({ offset, section });
    offset += section.lines.text.length;
  } while (offset < text.length);
  return { text, bodyStart, sections };
}
