// The repair of the text of a block, where its strokes are straight.
import { alignColumns, letteringOf } from '../../drawing/columns/columns';
import type { Straggler } from '../../drawing/columns/model';
import type { Lettering } from '../../drawing/columns/strips';
import { mayHoldTree } from '../../drawing/columns/tree';
import { isDiff, isPacketLayout, isSketch } from '../../drawing/read/exempt';
import { read } from '../../drawing/read/reading';
import type { Row } from '../../drawing/read/row';
import type { Options } from '../../options/types';
import { count } from '../../text/plural';
import { DOUBTFUL, LIKELY, MISCOUNT } from '../prove/confidence';
import type { FaultSpan } from '../report/faults';
import type { PartRepair } from '../report/part-repair';
import { COLUMNS_RULE, keepsColumns } from './rule';
import { repairBranches } from './branches';
import { writePhrases } from './write';

/** `|--:|:-:|` shows the source of a Markdown table. Its colons align the cells, so their padding makes no columns. */
const ALIGNING_ROW = /^(?=.*:)\s*\|?(?: ?:?-+:? ?\|)+(?: ?:?-+:?)?\s*$/;

const COLUMN_OF = {
  note: ['Note', 'the other notes'],
  text: ['Text', 'its column'],
  number: ['Number', 'where the others end'],
  branch: ['Branch', 'its trunk'],
  label: ['Label', 'its line'],
};

function spotOf(rows: readonly Row[], { phrase: { strip, start, text }, kind, by }: Straggler): FaultSpan {
  const [name, column] = COLUMN_OF[kind];
  const message = `${name} is ${count(Math.abs(by), 'column')} ${by > 0 ? 'left' : 'right'} of ${column}`;
  const row = rows[strip.row];
  return { row: strip.row, start: row.indexAt(start), end: row.indexAt(start + text.length), message };
}

/** The text of some lines. Nothing if they have tabs, other than the same ones at the start of each. */
export function readLettering(lines: readonly string[], { ambiguousWide }: Options): Lettering | undefined {
  if (!lines.some((line) => line.includes('\t'))) return letteringOf(read(lines, ambiguousWide));
  const indents = lines.filter((line) => line.trim()).map((line) => line.slice(0, line.lastIndexOf('\t') + 1));
  if (indents.some((indent) => indent !== indents[0] || indent.trim())) return undefined;
  const untabbed = lines.map((line) => line.replaceAll('\t', ' '));
  return letteringOf(read(untabbed, ambiguousWide));
}

/** `strokes` are the repairs of the block's strokes. The rows that those cover are left until they are straight. */
export function repairColumns(
  lines: readonly string[],
  strokes: readonly PartRepair[],
  options: Options,
  isInComment = false,
): PartRepair[] {
  const partOn = (row: number): PartRepair | undefined =>
    strokes.find(({ firstRow, rowCount }) => row >= firstRow && row < firstRow + rowCount);
  if (!keepsColumns(options) || lines.every((_, row) => partOn(row)?.edits) || isDiff(lines)) return [];
  const whole = { firstRow: 0, rowCount: lines.length };
  const branches = strokes.length === 0 && lines.some(mayHoldTree) && repairBranches(lines, options);
  if (branches) return [{ ...whole, ...branches, ...(isInComment && { confidence: DOUBTFUL }) }];

  const lettering = readLettering(lines, options);
  const found = lettering ? alignColumns(lettering) : [];
  if (!lettering || found.length === 0 || isPacketLayout(lines)) return [];
  if (lines.some((line) => ALIGNING_ROW.test(line))) return [];
  const { rows } = lettering;
  // In a sketch, text stands wherever the slants and dashes leave room. Only notes make columns there.
  const isFree = isSketch(rows);
  const stragglers = found.filter(({ phrase, kind }) => {
    const part = partOn(phrase.strip.row);
    // A branch that text has pushed off its trunk may be the very thing that made the strokes unclear.
    return (!part || (kind === 'branch' && !part.edits)) && (kind === 'note' || !isFree);
  });
  // Fonts disagree on the width of an emoji with a variation selector, so its row may look straight to its author.
  const isUnsure = ({ phrase: { strip, start }, by }: Straggler): boolean =>
    (isInComment && Math.abs(by) > MISCOUNT) ||
    rows[strip.row].text.slice(0, rows[strip.row].indexAt(start)).split('\ufe0f').length > Math.abs(by);
  const unsure = new Set(stragglers.filter(isUnsure).map(({ phrase }) => phrase.strip.row));
  const edits = writePhrases(lettering);
  // A row that only goes along with a note above it is as sure as that note.
  const blamed = new Set(stragglers.map(({ phrase }) => phrase.strip.row));
  const leaderOf = (row: number): number =>
    blamed.has(row) || edits[row - 1]?.length === 0 || row < 0 ? row : leaderOf(row - 1);
  return [LIKELY, DOUBTFUL].flatMap((confidence) => {
    const isOwn = (row: number): boolean => blamed.has(row) && unsure.has(row) === (confidence === DOUBTFUL);
    const spots = stragglers.filter(({ phrase }) => isOwn(phrase.strip.row)).map((one) => spotOf(rows, one));
    const own = edits.map((inRow, row) => (inRow.length > 0 && isOwn(leaderOf(row)) ? inRow : []));
    return spots.length > 0 ? { ...whole, faults: [{ rule: COLUMNS_RULE, spots }], edits: own, confidence } : [];
  });
}
