// Lists as trees, and a way to change them that cannot change what they mean.
import { isDrawn } from '../../markdown/drawn';
import { type BlockChecker, type Problem, STAGE } from '../../engine/types';
import { type Block, type Container, type Section, blockIndexAt, spanOf } from '../../markdown/blocks';
import type { Dialect } from '../../markdown/dialect';
import { parseSection } from '../../markdown/parse';
import { continuationOf, readPrefix } from '../../markdown/prefix';
import type { Options } from '../../options/types';
import { type Edit, applyEdits, shift } from '../../text/edits';
import { holdsOtherBlock } from '../foreign';
import { layoutProblem } from '../text-block';
import { verbatimOf } from '../verbatim';

export interface Item {
  readonly container: Container;
  /** The bullet, or the number with its `.` or `)`. */
  readonly marker: string;
  /** Where the marker starts in the section. */
  readonly offset: number;
  /** The spaces between the marker and the text; 1 where there is no text. */
  readonly gap: number;
  /** The quotes around it, and its marker's column counted from the last of them. */
  readonly quotes: number;
  readonly column: number;
}

export interface List {
  readonly container: Container;
  readonly items: Item[];
  /** The item that holds it directly. */
  readonly parent: Item | undefined;
}

/** A top-level list or quote, with any that follow it at once, and every list inside them from the top. */
export interface ListGroup {
  readonly start: number;
  end: number;
  readonly lists: List[];
  /** The index of the first block at or after its start. */
  readonly firstBlock: number;
}

export function groupsOf({ containers, lines, blocks }: Section): ListGroup[] {
  const groups: ListGroup[] = [];
  const lists = new Map<Container | undefined, List>();
  const items = new Map<Container | undefined, Item>();
  let firstBlock = 0;
  for (const container of containers) {
    const { type, start, end, parent, markerAt } = container;
    while (firstBlock < blocks.length && blocks[firstBlock].start < start) firstBlock++;
    const previous = groups.at(-1);
    if (!parent && previous && previous.end >= start) previous.end = end;
    else if (!parent) groups.push({ start, end, lists: [], firstBlock });
    if (type === 'list') {
      const list = { container, items: [], parent: items.get(parent) };
      lists.set(container, list);
      groups[groups.length - 1].lists.push(list);
    } else if (type === 'item') {
      const line = lines.at(start);
      const [, marker, spaces] = /^([-*+]|\d+[.)])( {1,4}(?=\S))?/.exec(line.slice(markerAt)) as (string | undefined)[];
      const { quotes, indent } = readPrefix(continuationOf(line.slice(0, markerAt)));
      const item = {
        container,
        marker: marker as string,
        offset: lines.start(start) + markerAt,
        gap: spaces?.length ?? 1,
        quotes,
        column: indent,
      };
      items.set(container, item);
      lists.get(parent)?.items.push(item);
    }
  }
  return groups;
}

/** The edit that moves a line of an item sideways. Blank lines, and lazy ones that are not indented, stay. */
export function shiftLine({ lines }: Section, item: Item, line: number, by: number): Edit[] {
  const { quotes, quoteLength, indent, text } = readPrefix(lines.at(line), item.quotes);
  const isLazy = line > item.container.start && indent < item.column + item.marker.length + item.gap;
  if (by === 0 || text === '' || quotes < item.quotes || isLazy) return [];
  const start = lines.start(line) + quoteLength;
  return [{ start, end: start + Math.min(indent, Math.max(0, -by)), text: ' '.repeat(Math.max(0, by)) }];
}

export const hasTabIndent = ({ lines }: Section, { start, end }: { start: number; end: number }): boolean =>
  /^[ >*+\d.)-]*\t/m.test(lines.text.slice(lines.start(start), lines.start(end)));

function outline(text: string, dialect: Dialect): string {
  const { blocks, containers } = parseSection(text, false, dialect);
  const numbers = new Map(containers.map((container, at) => [container, at]));
  const describe = (type: string, holder: Container | undefined): string =>
    `${type}${holder ? numbers.get(holder) : ''}`;
  const height = ({ start, end }: Block): number => end - start;
  return [
    ...containers.map(({ type, parent }) => describe(type, parent)),
    ...blocks.map((block) => `${describe(block.type, block.container)}:${height(block)}`),
  ].join();
}

/** True when the edits leave a group, and the blocks on each side of it, parsing as they did. */
export function keepsStructure(section: Section, group: ListGroup, edits: readonly Edit[]): boolean {
  const { lines, blocks } = section;
  const above = blocks[group.firstBlock - 1];
  const start = lines.start(above && !above.container ? above.start : group.start);
  const text = lines.text.slice(start, lines.start(group.end + 1));
  return (
    outline(text, section) ===
    outline(
      applyEdits(
        text,
        edits.map((edit) => shift(edit, -start)),
      ),
      section,
    )
  );
}

export interface ListChange {
  readonly message: string;
  readonly title: string;
  edits(group: ListGroup, section: Section, options: Options): Edit[];
  /** Where the change mends how the renderer shows the list, and so is no mere layout: how sure that repair is. */
  asRepair?(group: ListGroup, section: Section): number | undefined;
}

/** The block above a list in its container, with no blank line between them. */
export function blockRightAbove(section: Section, { start, parent }: Container): Block | undefined {
  const above = section.blocks[blockIndexAt(section, start) - 1] as Block | undefined;
  return above?.end === start && above.container === parent ? above : undefined;
}

/** True for a list that the page's renderer shows as part of the paragraph above it. */
export const isShownAsText = (section: Section, { container, parent }: List): boolean =>
  !section.facts.listInterrupts && !parent && blockRightAbove(section, container)?.type === 'paragraph';

/** True when the page's renderer finds other items in a group than we do, so that a change of layout might show. */
function isMisread(section: Section, { lists, firstBlock, end }: ListGroup): boolean {
  const { blocks, facts } = section;
  if (facts.isCommonMark) return false;
  if (lists.some((list) => isShownAsText(section, list))) return true;
  if (!facts.countsWithBracket && lists.some(({ items }) => items[0].marker.endsWith(')'))) return true;
  const inside = blocks.slice(firstBlock, blockIndexAt(section, end - 1) + 1);
  return inside.some((block) => block.type === 'paragraph' && holdsOtherBlock(section, block));
}

export function listChecker(rule: string, option: keyof Options, changes: readonly ListChange[]): BlockChecker {
  const problemsOf = (group: ListGroup, section: Section, options: Options): Problem[] => {
    if (group.lists.some(({ items }) => items.some(({ container }) => verbatimOf(section).isFalse(container))))
      return [];
    for (let at = group.firstBlock; section.blocks[at]?.start < group.end; at++) {
      if (
        section.blocks[at].type === 'too-deep' ||
        (/^\s*\+/.test(section.lines.at(section.blocks[at].start)) && isDrawn(section, at))
      )
        return [];
    }
    return changes.flatMap(({ message, title, edits, asRepair }) => {
      const confidence = asRepair?.(group, section);
      if (confidence === undefined && isMisread(section, group)) return [];
      const made = edits(group, section, options).sort((a, b) => a.start - b.start || a.end - b.end);
      if (made.length === 0 || !keepsStructure(section, group, made)) return [];
      const [problem] = layoutProblem(rule, message, title, made, spanOf(section.lines, group));
      return confidence ? { ...problem, isLayout: false, fixes: [{ title, edits: made, confidence }] } : problem;
    });
  };
  return {
    subject: 'prose',
    stage: STAGE.content,
    blocks: [
      'paragraph',
      'heading',
      'fence',
      'code',
      'table',
      'html',
      'math',
      'site-code',
      'opener',
      'break',
      'definition',
      'front-matter',
    ],
    enabled: (options) => options[option] === true,
    // Lists are containers, not blocks, so the section's first block stands for all of them.
    check: (_block, index, section, { options }) =>
      index > 0 ? [] : groupsOf(section).flatMap((group) => problemsOf(group, section, options)),
  };
}
