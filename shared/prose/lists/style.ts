import type { Container } from '../../markdown/blocks';
import type { Edit } from '../../text/edits';
import { type Item, type List, type ListChange, hasTabIndent, listChecker, shiftLine } from './tree';

const isBulleted = ({ items }: List): boolean => !/\d/.test(items[0].marker);

const bullets: ListChange = {
  message: 'List has another bullet than the chosen one',
  title: 'Use the chosen bullet',
  edits({ lists }, _section, { bullet }) {
    const previous = new Map<Container | undefined, { end: number; bullet: string }>();
    return lists.filter(isBulleted).flatMap(({ container, items }) => {
      // Only its bullet keeps a list apart from one that it follows at once.
      const above = previous.get(container.parent);
      const taken = above && above.end >= container.start ? above.bullet : undefined;
      const text = [bullet, items[0].marker, '-', '*'].find((choice) => choice !== taken) as string;
      previous.set(container.parent, { end: container.end, bullet: text });
      return items
        .filter(({ marker }) => marker !== text)
        .map(({ offset }) => ({ start: offset, end: offset + 1, text }));
    });
  },
};

const FOUR_SPACES = 4;

const nesting: ListChange = {
  message: 'List is nested unevenly',
  title: 'Even out the nesting',
  edits(group, section) {
    if (hasTabIndent(section, group)) return [];
    const nested = group.lists.find(({ parent }) => parent);
    const fourSpaces = nested?.parent !== undefined && nested.items[0].column - nested.parent.column === FOUR_SPACES;
    const moves = new Map<Item, number>();
    const owners = new Map<number, Item>();
    for (const { items, parent, container } of group.lists) {
      // Numbers that are lined up on the right start in different columns on purpose.
      const rightAligned = new Set(items.map(({ column, marker }) => column + marker.length)).size === 1;
      const inQuoteInItem = !parent && owners.has(container.start);
      const leftmost = Math.min(items[0].column, items[items.length - 1].column);
      let column = rightAligned ? leftmost : items[0].column;
      if (parent) {
        const content = parent.marker.length + parent.gap;
        const step = fourSpaces && parent.container.start < container.start ? Math.max(FOUR_SPACES, content) : content;
        column = parent.column + (moves.get(parent) ?? 0) + step;
      }
      for (const item of inQuoteInItem || (parent && !moves.has(parent)) ? [] : items) {
        moves.set(item, column - (rightAligned ? leftmost : item.column));
        for (let line = item.container.start; line < item.container.end; line++) {
          if (line > item.container.start || owners.get(line)?.container.start !== line) owners.set(line, item);
        }
      }
    }
    return [...owners].flatMap(([line, item]) => shiftLine(section, item, line, moves.get(item) ?? 0));
  },
};

const blankLineBefore: ListChange = {
  message: 'List has no blank line before it',
  title: 'Add a blank line before the list',
  edits({ lists, firstBlock }, { blocks, lines }) {
    const edits: Edit[] = [];
    let at = Math.max(0, firstBlock - 1);
    // Inside an item, a blank line would make the outer list loose.
    for (const { container } of lists.filter((list) => !list.parent)) {
      while (at < blocks.length && blocks[at].end < container.start) at++;
      const above = blocks.at(at);
      if (
        above?.end !== container.start ||
        above.container !== container.parent ||
        above.type === 'html' ||
        above.type === 'front-matter'
      )
        continue;
      const start = lines.start(container.start);
      edits.push({
        start,
        end: start,
        text: lines.at(container.start).slice(0, container.markerAt).trimEnd() + lines.newline(container.start),
      });
    }
    return edits;
  },
};

export const listStyleChecker = listChecker('prose-lists', 'lists', [bullets, nesting, blankLineBefore]);
