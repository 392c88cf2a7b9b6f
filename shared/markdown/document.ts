// A document is parsed as independent sections, cut before top-level headings. A blank line and a `#` in the first
// column end every paragraph, list and quote, so a section's blocks depend on its own text alone, and an
// unchanged section is neither parsed nor checked again.
import { Lines } from '../text/lines';
import type { Section } from './blocks';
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
  readonly sections: readonly PlacedSection[];
}

/** A line that may open or close a fence, or a heading after a blank line. */
const LANDMARK = /[\n\r](?: {0,3}(`{3,}|~{3,})([^\n\r]*)|(?:\r\n|\n|(?<=\r)\r)(?=#{1,6} ))/g;
const CRLF_AS_BLANK = /^\r\n$/;

/** The offsets at which a section may start. Following the fences here saves most false cuts; the parser decides. */
function findCuts(text: string, from: number): number[] {
  const cuts: number[] = [];
  let fence = '';
  LANDMARK.lastIndex = from;
  for (let match = LANDMARK.exec(text); match; match = LANDMARK.exec(text)) {
    const [whole, marker, rest] = match as unknown as [string, string | undefined, string];
    if (marker === undefined) {
      if (fence === '' && !CRLF_AS_BLANK.test(whole)) cuts.push(match.index + whole.length);
    } else if (fence === '') {
      if (!rest.includes('`')) fence = marker;
    } else if (marker.startsWith(fence) && rest.trim() === '') fence = '';
  }
  cuts.push(text.length);
  return cuts;
}

/** True when a top-level block, such as an open fence or HTML comment, runs through the section's last blank line. */
function endsOpen({ blocks, lines }: Section): boolean {
  const last = blocks.at(-1);
  return last !== undefined && last.container === undefined && last.end >= lines.count - 1;
}

/** Parses documents, reusing the sections that it has seen since the last but one call of `forget`. */
export class DocumentParser {
  private recent = new Map<string, Section>();
  private older = new Map<string, Section>();

  parse(text: string): Document {
    const bom = text.startsWith('\ufeff') ? 1 : 0;
    const cuts = findCuts(text, bom + frontMatterLength(text.slice(bom)));
    const sections: PlacedSection[] = [];
    for (let next = 0, offset = bom; next < cuts.length; offset = cuts[next++]) {
      let section = this.section(text.slice(offset, cuts[next]), offset === bom);
      // Doubling the step keeps the work linear when one open block spans many cuts.
      for (let step = 1; next < cuts.length - 1 && endsOpen(section); step *= 2) {
        next = Math.min(next + step, cuts.length - 1);
        section = this.section(text.slice(offset, cuts[next]), offset === bom);
      }
      sections.push({ offset, section });
    }
    return { text, sections };
  }

  /** Drops the sections that no document has used since the last call. */
  forget(): void {
    this.older = this.recent;
    this.recent = new Map();
  }

  private section(text: string, first: boolean): Section {
    // Only a first section can hold front matter, and only later ones start with a heading, so the keys cannot clash.
    const section = this.recent.get(text) ?? this.older.get(text) ?? parseSection(text, first);
    this.recent.set(section.lines.text, section);
    return section;
  }
}

function frontMatterLength(text: string): number {
  if (!text.startsWith('---') && !text.startsWith('+++')) return 0;
  const lines = new Lines(text);
  const end = frontMatterEnd(lines);
  return end === 0 ? 0 : lines.end(end - 1);
}

export const parseDocument = (text: string): Document => new DocumentParser().parse(text);
