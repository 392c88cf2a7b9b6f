// `a claim.1` with a final `1. Its source` becomes `a claim.[^1]` with `[^1]: Its source`.
import { isDrawn } from '../markdown/drawn';
import { type DocumentChecker, type Problem, STAGE } from '../engine/types';
import { LIMITS } from '../limits';
import type { Section } from '../markdown/blocks';
import { perSection } from '../markdown/per-section';
import { type Edit, type Span, shift } from '../text/edits';
import { mask } from '../markdown/code-spans';
import { findInlines } from './inline';
import { type List, blockRightAbove, groupsOf, hasTabIndent, shiftLine } from './lists/tree';
import { layoutProblem, blockTextOf } from './text-block';
import { verbatimOf } from './verbatim';

/** A word, its punctuation, and then a number that ends the word. */
const REFERENCE = /^(.*?[\p{L})\]"”’*_`%][.,;!?][)"”’*_]*)(\d{1,3})[.,;:)]*$/u;
/** Versions, paths, and abbreviations that take a number. */
const NOT_PROSE = /\d\.|[/\\@=]|(?:^|\W)(?:v|no|nr|p|pp|fig|eq|ch|sec|art|vol|ver|rev|rc|alpha|beta|so)\.$/i;
const FOOTNOTE_INDENT = 4;

interface Reference extends Edit {
  readonly number: number;
}

function findReferences(section: Section): Reference[] {
  return section.blocks.flatMap((block, index) => {
    if (block.type !== 'paragraph' && block.type !== 'table') return [];
    const { offset, text } = blockTextOf(section, block);
    if (!/[.,;!?][)"”’*_]*\d/.test(text) || text.length > 10 * LIMITS.lineLength || isDrawn(section, index)) return [];
    return [...mask(text, findInlines(text), '`').matchAll(/[^\s|]+/g)].flatMap(({ 0: word, index: at }) => {
      const [, lead, digits] = REFERENCE.exec(word.slice(-100)) ?? [];
      if (digits === undefined || NOT_PROSE.test(lead)) return [];
      const start = offset + at + Math.max(0, word.length - 100) + lead.length;
      if (verbatimOf(section).has(section.lines.lineOf(start))) return [];
      return { start, end: start + digits.length, text: `[^${Number(digits)}]`, number: Number(digits) };
    });
  });
}

const referencesOf = perSection(findReferences);

/** The numbered list with which a section ends. */
function finalList(section: Section): List | undefined {
  const list = groupsOf(section)
    .at(-1)
    ?.lists.findLast(({ container }) => !container.parent);
  const isLast = list && section.blocks.every(({ start, type }) => start < list.container.end || type === 'definition');
  return isLast && /\d/.test(list.items[0].marker) && !verbatimOf(section).isFalse(list.container) ? list : undefined;
}

function refusal({ start, end }: Span, reason: string): Problem[] {
  const message = `Not converted to footnotes: ${reason}`;
  return [{ rule: 'prose-footnotes', message, start, end, extent: { start, end }, fixes: [] }];
}

export const footnoteChecker: DocumentChecker = {
  subject: 'prose',
  stage: STAGE.structure,
  enabled: ({ footnotes }) => footnotes,
  checkDocument({ sections, text }) {
    const { section, offset } = sections[sections.length - 1];
    const list = finalList(section);
    const found = sections.flatMap((placed) => referencesOf(placed.section).map((one) => shift(one, placed.offset)));
    if (!list) return found.length > 0 ? refusal(found[0], 'the document does not end with a numbered list') : [];
    const written = list.items.map(({ marker }) => parseInt(marker, 10));
    const numbers = new Set(
      new Set(written).size === written.length ? written : written.map((_, at) => written[0] + at),
    );
    const listStart = offset + section.lines.start(list.container.start);
    const references = found.filter(({ number, end }) => numbers.has(number) && end <= listStart);
    const referred = new Set(references.map(({ number }) => number));
    const defined = new Set(Array.from(text.toString().matchAll(/\[\^(\d+)\]:/g), ([, number]) => Number(number)));
    const markers = list.items.map((item) =>
      shift({ start: item.offset, end: item.offset + item.marker.length }, offset),
    );
    if (referred.size === 0)
      return refusal(
        markers[0],
        `no bare number after punctuation, as in "a claim.${written[0]}", refers to this list`,
      );
    for (const [at, number] of [...numbers].entries()) {
      if (defined.has(number)) return refusal(markers[at], `there is a footnote [^${number}] already`);
      if (!referred.has(number))
        return refusal(markers[at], `nothing refers to item ${number}, so it would not be shown`);
    }
    if (hasTabIndent(section, list.container)) return refusal(markers[0], 'this list is indented with tabs');

    const definitions = [...numbers].flatMap((number, at) => {
      const item = list.items[at];
      const { start, end } = item.container;
      // Only GitHub lets a footnote start on the line under a paragraph.
      const needsGap = at === 0 && !section.facts.isCommonMark && blockRightAbove(section, list.container);
      const label = `${needsGap ? section.lines.newline(start) : ''}[^${number}]:`;
      const edits: Edit[] = [{ start: section.lines.start(start), end: item.offset + item.marker.length, text: label }];
      for (let line = start + 1; line < end; line++)
        edits.push(...shiftLine(section, item, line, FOOTNOTE_INDENT - (item.column + item.marker.length + item.gap)));
      return edits.map((edit) => shift(edit, offset));
    });
    const edits = [...references.map(({ start, end, text: label }) => ({ start, end, text: label })), ...definitions];
    return layoutProblem(
      'prose-footnotes',
      'This number and the final list could be footnotes',
      'Convert to footnotes',
      edits,
      { start: edits[0].start, end: text.length },
    );
  },
};
