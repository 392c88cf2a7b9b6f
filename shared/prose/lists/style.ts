import type { Container } from '../../markdown/blocks';
import type { Edit } from '../../text/edits';
import {
  type Item,
  type List,
  type ListChange,
  blockRightAbove,
  hasTabIndent,
  isShownAsText,
  listChecker,
  shiftLine,
} from './tree';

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
const [CLEAR, IN_DOUBT] = [0.9, 0.4];

const nesting: ListChange = {
  message: 'List is nested unevenly',
  title: 'Even out the nesting',
  // A sublist that is two spaces in is shown flat, unless the site has an extension for such lists.
  asRepair: (_group, { facts }) => (facts.needsFourSpaces ? IN_DOUBT : undefined),
  edits(group, section) {
    if (hasTabIndent(section, group)) return [];
    const nested = group.lists.find(({ parent }) => parent);
    const firstStep = nested?.parent && nested.items[0].column - nested.parent.column;
    const fourSpaces = section.facts.needsFourSpaces || firstStep === FOUR_SPACES;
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
  asRepair({ lists }, section) {
    const list = lists.find((one) => isShownAsText(section, one));
    if (!list) return undefined;
    // One dash under a line with no colon may be a dash in a wrapped sentence.
    return list.items.length > 1 || /[:：]\W*$/.test(section.lines.at(list.container.start - 1)) ? CLEAR : IN_DOUBT;
  },
  edits({ lists }, section) {
    const { lines } = section;
    const edits: Edit[] = [];
    // Inside an item, a blank line would make the outer list loose.
    for (const { container } of lists.filter((list) => !list.parent)) {
      const above = blockRightAbove(section, container);
      if (!above || above.type === 'html' || above.type === 'front-matter') continue;
      if (section.facts.hasDivs && above.type === 'opener') continue;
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
