// Mends the lines of a tree, by what its indents say.
//
//   └── a          ├── a          ├── a
//   └── b              └── b       ├── b
//   ├── c          └── c          └── c
//   an elbow with  a broken       a twig that
//   siblings below trunk          has slipped
import { commonest } from '../../drawing/columns/model';
import { ELBOWS, type Entry, TRUNKS, treeIndentOf, readEntries } from '../../drawing/columns/tree';
import {
  DOWN,
  LEFT,
  LINE_FILLS,
  RIGHT,
  UP,
  glyphInfo,
  headsTo,
  reaching,
  shaped,
  strokeWith,
} from '../../drawing/glyphs';
import { Row } from '../../drawing/read/row';
import type { Options } from '../../options/types';
import { replacement } from '../../text/edits';
import { LIKELY } from '../prove/confidence';
import { type FaultSpan, spotAt } from '../report/faults';
import { type PartOutcome, unrepaired } from '../report/part-repair';
import { withoutTabs } from '../write/draft';
import { COLUMNS_RULE } from './rule';

const BEFORE_TWIG = new RegExp(`^[^-${LINE_FILLS}]*`);

/** With one of these, the twigs are part of a flowchart or stand in a box, where a line may go on past an elbow. */
const NOT_OF_A_TREE = new RegExp(
  `[${shaped(UP | LEFT, DOWN | LEFT, UP | DOWN | LEFT)}]|--\\+|(?:^| )[${headsTo(UP | DOWN)}v^](?: |$)|[^ ${TRUNKS}].* [${reaching(UP | DOWN)}]|\\w +\\|$`,
);
/** The widths that editors give a tab. */
const TAB_WIDTHS = [4, 8, 2];

/** The start of each row up to its name, as it is being mended, and what was wrong with it. */
class Mending {
  readonly spots: FaultSpan[] = [];
  readonly entries: Entry[];
  private readonly starts: string[][];

  constructor(readonly rows: readonly Row[]) {
    this.entries = readEntries(rows);
    this.starts = rows.map(({ grid }) => [...grid.slice(0, treeIndentOf(grid))]);
    for (const { row, column } of this.entries) this.starts[row] = [...rows[row].grid.slice(0, column + 1)];
  }

  twigOf({ row, column }: Entry): string {
    return this.rows[row].grid[column];
  }

  mend(): this {
    for (const entry of this.entries) if (entry === entry.siblings[0]) this.mendTrunk(entry.siblings);
    return this;
  }

  /**
   * The tee that a tree uses, going by the rows up to the blank ones around an entry. Where it has none, its elbows are
   * bullets, unless it lists folders.
   */
  private teeBy(entry: Entry): string | undefined {
    const isBlank = (row: number): boolean => !this.rows[row]?.grid.trim();
    let [first, last] = [entry.row, entry.row];
    while (!isBlank(first - 1)) first--;
    while (!isBlank(last + 1)) last++;
    const twigs = this.entries.filter(({ row }) => row >= first && row <= last).map((one) => this.twigOf(one));
    const tee = twigs.find((twig) => !ELBOWS.includes(twig));
    if (tee || !this.rows.slice(first, last).some(({ grid }) => /\w\/ *$/.test(grid))) return tee;
    const { form, level = 'light', upright } = glyphInfo(twigs[0]) ?? {};
    return form === 'box' ? strokeWith(UP | DOWN | RIGHT, level, upright) : '|';
  }

  /** The lines as they are once mended. */
  lines(): string[] {
    const twigs = new Map(this.entries.map(({ row, column }) => [row, column + 1]));
    return this.rows.map((one, row) => {
      const end = twigs.get(row) ?? treeIndentOf(one.grid);
      // A space that was a no-break one, as `tree` prints, stays so.
      const start = this.starts[row].map((glyph, at) => (glyph === one.grid[at] ? one.text[one.indexAt(at)] : glyph));
      return start.join('') + one.text.slice(one.indexAt(end));
    });
  }

  private mendTrunk(siblings: readonly Entry[]): void {
    if (siblings.length < 2) return;
    const tee =
      siblings.map((entry) => this.twigOf(entry)).find((twig) => !ELBOWS.includes(twig)) ?? this.teeBy(siblings[0]);
    if (!tee) return;
    const trunk = tee < '\x7f' ? '|' : (strokeWith(UP | DOWN, glyphInfo(tee)?.upright ?? 'light') as string);
    const column = commonest(siblings.map((entry) => entry.column))[0] as number;
    siblings.forEach((entry, at) => {
      const start = this.starts[entry.row];
      const report = (message: string): number => this.spots.push(spotAt(this.rows, entry.row, entry.column, message));
      if (entry.column !== column && (entry.column < column || start[column] === ' ')) {
        report(`Branch is 1 column ${entry.column < column ? 'left' : 'right'} of its siblings`);
        start.splice(
          Math.min(column, entry.column),
          Number(entry.column > column),
          ...(entry.column < column ? ' ' : ''),
        );
      }
      const next = siblings.at(at + 1);
      if (!next || this.rows.slice(entry.row, next.row).some(({ grid }) => grid.trim() === '')) return;
      if (ELBOWS.includes(this.twigOf(entry))) {
        report('This branch is drawn as the last, but has siblings below');
        start[start.length - 1] = tee;
      }
      for (let row = entry.row + 1; row < next.row; row++) this.mendGap(row, column, trunk);
    });
  }

  private mendGap(row: number, column: number, trunk: string): void {
    const start = this.starts[row];
    const isBare = treeIndentOf(this.rows[row].grid) === this.rows[row].grid.length;
    if ((start[column] ?? (isBare ? ' ' : '')) !== ' ') return;
    const last = isBare ? Infinity : start.length - 1;
    const slipped = [column - 1, column + 1].find((at) => at < last && TRUNKS.includes(start[at] ?? ' '));
    this.spots.push(spotAt(this.rows, row, slipped ?? column, 'The trunk of the tree is broken here'));
    while (start.length < column) start.push(' ');
    start[column] = slipped === undefined ? trunk : start[slipped];
    if (slipped !== undefined) start[slipped] = slipped === start.length - 1 ? '' : ' ';
  }
}

function mended(lines: readonly string[], { ambiguousWide }: Options): Mending {
  return new Mending(lines.map((line) => new Row(line, ambiguousWide))).mend();
}

/** A tree whose indents have tabs on some rows and spaces on others is another tree in another editor. */
function repairTabs(lines: readonly string[], options: Options): PartOutcome | undefined {
  const readings = TAB_WIDTHS.map((width) => {
    const draft = withoutTabs(lines, width, options.ambiguousWide);
    const tree = mended(draft.lines, options);
    const { entries, spots } = tree;
    const unended = entries.filter((one) => one === one.siblings.at(-1) && !ELBOWS.includes(tree.twigOf(one)));
    // Children of one parent that hang from two trunks stand between two levels.
    const families = entries.filter((one) => one === one.siblings[0]).map(({ parent }) => parent);
    const faults = spots.length + unended.length + families.length - new Set(families).size;
    const levels = new Set(entries.map(({ column }) => column)).size;
    return { draft, entries, faults, levels, shape: entries.map(({ parent }) => parent?.row).join() };
  }).sort((a, b) => a.faults - b.faults || a.levels - b.levels);
  const [best] = readings;
  const indents = best.entries.map(({ row }) => BEFORE_TWIG.exec(lines[row])?.[0] ?? '');
  const isMixed =
    indents.some((indent) => indent.includes('\t')) &&
    indents.some((indent) => /^[^\t]* [^\t]*$|[^\s] {2}/.test(indent));
  if (!isMixed) return undefined;
  const rows = best.entries.filter((_, at) => indents[at].includes('\t')).map(({ row }) => row);
  const spots = rows.map((row): FaultSpan => {
    const start = lines[row].indexOf('\t');
    return { row, start, end: start + 1, message: 'A tab in this indent has another width in each editor' };
  });
  const faults = [{ rule: COLUMNS_RULE, spots }];
  if (readings.some((other) => other.faults === best.faults && other.shape !== best.shape)) return unrepaired(faults);
  return { faults, edits: best.draft.edits.map((edits, row) => (rows.includes(row) ? edits : [])), confidence: LIKELY };
}

/** The repair of the branches of a block that is nothing but trees. */
export function repairBranches(lines: readonly string[], options: Options): PartOutcome | undefined {
  const isOnlyTrees = (): boolean => !lines.some((line) => NOT_OF_A_TREE.test(line.replace(/[\t\u00a0]/g, ' ')));
  if (lines.some((line) => line.includes('\t'))) return isOnlyTrees() ? repairTabs(lines, options) : undefined;
  const tree = mended(lines, options);
  if (tree.spots.length === 0 || !isOnlyTrees()) return undefined;
  const faults = [{ rule: COLUMNS_RULE, spots: tree.spots.sort((a, b) => a.row - b.row) }];
  const edits = tree.lines().map((line, row) => replacement(0, lines[row], line));
  return { faults, edits, confidence: LIKELY };
}
