// The entries of a tree, and which is under which.
//
//   root/            A twig is the `├──` or `└──` before a name. A trunk is the line that joins the twigs of siblings.
//   ├── a/           The last of some siblings has an elbow for its twig, and the others have a tee.
//   │   └── b
//   └── c
import { BOX_CLASS, DOWN, LEFT, LINE_BARS, LINE_FILLS, RIGHT, UP, shaped } from '../glyphs';
import type { Grid } from '../read/ends';

export interface Entry {
  readonly row: number;
  /** The column of its twig. */
  readonly column: number;
  /** The column in which its name starts. */
  readonly name: number;
  /** The entries that hang from one trunk, this one among them. */
  readonly siblings: Entry[];
  readonly parent: Entry | undefined;
}

export const TRUNKS = `|${LINE_BARS}`;
export const ELBOWS = `\`\\${shaped(UP | RIGHT)}`;
const TWIGS = shaped(UP | RIGHT, UP | DOWN | RIGHT);
/** `├─┬ name`, as npm draws an entry that has children. */
const FORKS = shaped(DOWN | LEFT | RIGHT);
const TWIG = `[${TWIGS}][${LINE_FILLS}]+[${FORKS}]? *|[|+]-{2,4} *|[|+\`\\\\]-{1,4} +`;
const NAME = `(?=[^-=+|\\s${BOX_CLASS}]|(?<= )[-+]+\\w)`;
const ENTRY = new RegExp(`^([ ${TRUNKS}]*?)(?:${TWIG})${NAME}`);
const ANY_ENTRY = new RegExp(`^[ \\t\\u00a0>${TRUNKS}]*?(?:${TWIG})\\u00a0?${NAME}`, 'm');
/** The far end of a line that only starts as a twig does: a box's edge with a title, or an elbow to something else. */
const RUNS_ON = new RegExp(`[${LINE_FILLS}][${shaped(UP | LEFT, DOWN | LEFT, UP | DOWN | LEFT)}]|--[+|]`);
const INDENT = new RegExp(`^[ ${TRUNKS}]*`);

/** True for text that may have a tree in it. */
export const mayHoldTree = (text: string): boolean => ANY_ENTRY.test(text);

/** The column after the spaces and trunks with which a row starts. */
export const treeIndentOf = (grid: string): number => (INDENT.exec(grid) as RegExpExecArray)[0].length;

/** The entries of some rows, from the top. Text that is no entry, and starts left of a trunk, ends that trunk. */
export function readEntries(rows: Grid): Entry[] {
  const entries: Entry[] = [];
  const open: Entry[] = [];
  rows.forEach(({ grid }, row) => {
    const found = ENTRY.exec(grid);
    if (!found || RUNS_ON.test(grid.slice(found[0].length))) {
      const indent = treeIndentOf(grid);
      while (indent < grid.length && open.length > 0 && open[open.length - 1].column >= indent - 1) open.pop();
      return;
    }
    const column = found[1].length;
    // A twig that is one column from a tee above it, with no trunk beside it, has slipped from that tee's trunk.
    const isSibling = (other: Entry): boolean =>
      other.column === column ||
      (Math.abs(other.column - column) === 1 &&
        !ELBOWS.includes(rows[other.row].grid[other.column]) &&
        !TRUNKS.includes(grid[other.column]));
    const level = open.findLastIndex(isSibling);
    const siblings = level < 0 ? [] : open[level].siblings;
    open.length = level < 0 ? open.findLastIndex((other) => other.column < column) + 1 : level;
    const entry = { row, column, name: found[0].length, siblings, parent: open.at(-1) };
    for (const list of [siblings, open, entries]) list.push(entry);
  });
  return entries;
}
