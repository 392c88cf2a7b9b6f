// A document is parsed as independent sections, cut before top-level headings. A blank line and a `#` in the first
// column end every paragraph, list and quote, so a section's blocks depend on its own text alone, and an
// unchanged section is neither parsed nor checked again.
import type { Section } from './blocks';
import { frontMatterLength } from './extensions';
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

/** The offsets at which a section may end. Following the fences here saves most false cuts; the parser decides. */
function* findCuts(text: string, from: number): Generator<number, void> {
  const landmark = new RegExp(LANDMARK);
  let fence = '';
  landmark.lastIndex = from;
  for (let match = landmark.exec(text); match; match = landmark.exec(text)) {
    const [whole, marker, rest] = match as unknown as [string, string | undefined, string];
    if (marker === undefined) {
      if (fence === '' && whole !== '\r\n') yield match.index + whole.length;
    } else if (fence === '') {
      if (!rest.includes('`')) fence = marker;
    } else if (marker.startsWith(fence) && rest.trim() === '') fence = '';
  }
}

/** True when a top-level block, such as an open fence or HTML comment, runs through the section's last blank line. */
function endsOpen({ blocks, lines }: Section): boolean {
  const last = blocks.at(-1);
  return last !== undefined && last.container === undefined && last.end >= lines.count - 1;
}

const textOf = ({ section }: PlacedSection): string => section.lines.text;

/** How many sections at the start of an earlier version, and how many at its end, are still in a text. */
function unchangedEnds({ sections, text: before }: Document, text: string): [head: number, tail: number] {
  const stands = (placed: PlacedSection, moved: number): boolean =>
    placed.offset + moved >= 0 &&
    text.slice(placed.offset + moved, placed.offset + moved + textOf(placed).length) === textOf(placed);
  let [head, tail] = [0, 0];
  while (head < sections.length && stands(sections[head], 0)) head++;
  while (tail < sections.length - 1 && stands(sections[sections.length - 1 - tail], text.length - before.length))
    tail++;
  // Where a section ends depends on the heading that starts the next.
  return [Math.max(0, head - 1), tail];
}

/** A slice keeps its whole string alive, and a section may outlive hundreds of versions of its document. */
const detached = (slice: string): string => ` ${slice}`.slice(1);

/** Parses a document. Given an earlier version, it parses only the sections that differ. */
export function parseDocument(text: string, earlier?: Document): Document {
  if (earlier?.text === text) return earlier;
  const bom = text.startsWith('\ufeff') ? 1 : 0;
  const bodyStart = bom + frontMatterLength(text.slice(bom));
  const usable = earlier?.bodyStart === bodyStart && earlier.sections[0].offset === bom ? earlier : undefined;
  const old = usable?.sections ?? [];
  const [head, tail] = usable ? unchangedEnds(usable, text) : [0, 0];
  const moved = text.length - (usable?.text.length ?? 0);
  const between = new Map(
    old.slice(Math.max(1, head), old.length - tail).map((placed) => [textOf(placed), placed.section]),
  );

  const sections = old.slice(0, head);
  let offset = old.at(head)?.offset ?? bom;
  const cuts = findCuts(text, Math.max(offset, bodyStart));
  const sectionUpTo = (end: number): Section => {
    const slice = text.slice(offset, end);
    const known = offset > bom && between.size > 0 ? between.get(slice) : undefined;
    return known ?? parseSection(usable ? detached(slice) : slice, offset === bom);
  };
  let next = old.length - tail;
  do {
    let end = cuts.next().value ?? text.length;
    let section = sectionUpTo(end);
    // Doubling the step keeps the work linear when one open block spans many cuts.
    for (let step = 1; end < text.length && endsOpen(section); step *= 2) {
      for (let skipped = 0; skipped < step; skipped++) end = cuts.next().value ?? text.length;
      section = sectionUpTo(end);
    }
    sections.push({ offset, section });
    offset = end;
    while (next < old.length && old[next].offset + moved < offset) next++;
  } while (offset < text.length && old.at(next)?.offset !== offset - moved);
  if (offset < text.length)
    for (const placed of old.slice(next)) sections.push({ offset: placed.offset + moved, section: placed.section });
  return { text, bodyStart, sections };
}
