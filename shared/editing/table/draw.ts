// The lines of a revised table: in the chosen style, in its author's own, or with the rows that did not change as they are.
import { marginOf } from '../../markdown/blocks';
import { dashShares, sharesOfDashes } from '../../table/read/dashes';
import { type Habit, habitOf, indentOf, paddedCells, withSpaces } from '../../table/read/habit';
import { isLinedUp } from '../../table/read/lined-up';
import { type TableRow, isEnclosed, isPadded, parseRow, rightWalls } from '../../table/read/row';
import { drawTable } from '../../table/write/draw';
import { inLine } from '../../table/write/in-line';
import { delimiterCell } from '../../table/write/layout';
import type { TableContent, Table } from './content';

/** Room for `---` and a space on each side. */
const NEW_COLUMN_ROOM = 5;

const withDelimiter = <T>([header, ...body]: readonly T[], delimiter: T): T[] => [header, delimiter, ...body];

/** The column of the table that a column of its revision was. For a new one, a number past any column. */
const originOf = ({ origins }: TableContent, column: number): number =>
  origins ? (origins[column] ?? Infinity) : column;

/** The line that each line of the revised table can stay as, if there is one. */
function sourcesOf(
  { written: [header], delimiter, alignments }: Table,
  content: TableContent,
): (TableRow | undefined)[] {
  const sameColumns = content.alignments === alignments && delimiter?.cellCount === alignments.length;
  const sources = withDelimiter(
    content.rows.map(({ source }) => source),
    sameColumns ? delimiter : undefined,
  );
  // A new line has outer pipes, and some renderers take those for empty cells under a header that has none.
  const mayMix = header.opens || header.facts.firstPipeNeeds === 'nothing';
  return mayMix || !sources.includes(undefined) ? sources : sources.map(() => undefined);
}

function inChosenStyle(table: Table, content: TableContent): string[] {
  const { written, delimiter, options, keepsLayout, block } = table;
  const { rows, alignments } = content;
  const sources = sourcesOf(table, content);
  const wasLinedUp = isLinedUp((test) => [...written, delimiter ?? written[0]].every((row) => test(row)), options);
  // As in formatting, a table that is straight stays, however it is padded.
  const mayStay = wasLinedUp && options.tableStyle !== 'compact' && options.tableMaxWidth === 0;
  const keeps = keepsLayout || (mayStay && !sources.includes(undefined));
  const indent = indentOf(written[0]);
  const drawn = drawTable(
    { rows: rows.map(({ cells }) => cells), alignments },
    marginOf(block, block.start) + indent.length,
    keepsLayout ? { ...options, tableStyle: wasLinedUp ? 'aligned' : 'compact' } : options,
  );
  const surplus = (line: number): string => (line === 1 ? '' : rows[Math.max(0, line - 1)].surplus);
  return drawn.map((text, line) => (keeps ? sources[line]?.text : undefined) ?? indent + text + surplus(line));
}

/** The cells of the delimiter row, each with as many dashes as its column had. A new column gets the mean. */
function dashesOf(table: Table, content: TableContent, { cells }: TableRow): string[] {
  const mean = Math.round(cells.reduce((sum, { text }) => sum + text.length, 0) / cells.length);
  return content.alignments.map((alignment, column) => {
    const origin = originOf(content, column);
    const text = cells.at(origin)?.text;
    const isKept = text !== undefined && table.alignments.at(origin) === alignment;
    return isKept ? text : delimiterCell(alignment, Math.max(3, text?.length ?? mean));
  });
}

/** The rows with no layout: a cell keeps the spaces that it had, and a new one has one on each side at most. */
function asWritten(table: Table, content: TableContent, delimiter: TableRow): TableRow[] {
  const { written, options } = table;
  const [header] = written;
  const lines = withDelimiter(written, delimiter);
  const cellsOn = withDelimiter(content.rows, { cells: dashesOf(table, content, delimiter), surplus: '' });
  return sourcesOf(table, content).map((source, line) => {
    if (source && content.alignments === table.alignments) return source;
    const old = lines.at(line);
    const padded = old && isEnclosed(old) ? paddedCells(old, options) : [];
    const space = Number(isPadded(line === 1 ? delimiter : header));
    const cells = cellsOn[line].cells.map((text, column) => {
      const origin = originOf(content, column);
      const cell = padded.at(origin);
      if (cell?.text === text && table.alignments[origin] === content.alignments[column]) return withSpaces(cell);
      return withSpaces({ text, before: space, after: text === '' ? 1 - space : text.endsWith('\\') ? 1 : space });
    });
    return parseRow(`${indentOf(header)}|${cells.join('|')}|${cellsOn[line].surplus}`, header.facts);
  });
}

/** The row that is being typed in may be the only one of a small table that is out of line, so it has no vote. */
function habitWhileTyping({ written, options }: Table, delimiter: TableRow): Habit | undefined {
  const walls = String(rightWalls(delimiter));
  const straight = written.filter((row) => String(rightWalls(row)) === walls);
  const isStraight = straight.length >= Math.max(1, written.length - 1);
  return habitOf(withDelimiter(isStraight ? straight : written, delimiter), options, isStraight);
}

/** The rows in line with a habit, whose columns go where the revision has moved them. */
function inOwnStyle(
  table: Table,
  content: TableContent,
  rows: readonly TableRow[],
  habit: Habit,
  keepsDashes: boolean,
): string[] {
  const [first] = habit.columns;
  const columns = content.alignments.map((alignment, column) => {
    const origin = originOf(content, column);
    const old = habit.columns.at(origin) ?? { ...first, room: NEW_COLUMN_ROOM };
    const room = old.room ?? (column === content.alignments.length - 1 ? undefined : NEW_COLUMN_ROOM);
    return { ...old, room, lean: table.alignments.at(origin) === alignment ? old.lean : alignment };
  });
  return inLine(rows, { ...habit, columns }, table.options, keepsDashes);
}

/** The text of each line after its containers' prefix, with the delimiter row second. */
export function draw(table: Table, content: TableContent): string[] {
  const { written, delimiter, options, keepsLayout, section } = table;
  const isConsistent = options.tableStyle === 'consistent' && !keepsLayout;
  if (!delimiter || (!isConsistent && section.facts.widthsFromDashesPast === Infinity))
    return inChosenStyle(table, content);
  const rows = asWritten(table, content, delimiter);
  const plain = rows.map(({ text }) => text);
  const habit = habitWhileTyping(table, delimiter);
  const own = (keepsDashes: boolean): string[] | undefined =>
    habit && isEnclosed(written[0]) ? inOwnStyle(table, content, rows, habit, keepsDashes) : undefined;
  const wanted =
    isConsistent && !habit ? plain : ((isConsistent ? own(false) : undefined) ?? inChosenStyle(table, content));

  // Where the dashes set the widths of the columns, each column keeps its own. Where they do not, no layout makes them.
  const shares = dashShares(withDelimiter(written, delimiter)) && sharesOfDashes(rows[1]);
  const keepsShares = (lines: readonly string[] | undefined): boolean =>
    lines !== undefined && String(dashShares(lines.map((line) => parseRow(line, section.facts)))) === String(shares);
  return [wanted, own(true), plain].find(keepsShares) ?? (shares ? plain : wanted);
}
