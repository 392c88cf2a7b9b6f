// Rows at the foot of a table that sum it up, and so take no part in sorting.
import { asRead, valuesOf } from './sort';

const NAMES =
  'totals?|sum|overall|average|avg|mean|totale[sn]?|totaal|totalt|summ[ae]|gesamt|insgesamt|somme|suma|razem|итого|всего|[合总總小]?[计計]|합계|平均|Σ';
const NAME = `(?<!\\p{L})(?:grand |sub-?)?(?:${NAMES})(?!\\p{L})`;
/** `Total`, `Subtotal:` or `Total (12 files)`, but not `Total Recall`. */
const ONLY_NAME = new RegExp(`^${NAME}\\.? ?(?:\\(.*\\))? ?[:：]?$`, 'iu');
/** `Total hours`, which is no title. */
const OF_SOMETHING = /^Total \p{Ll}/u;
const HAS_NAME = new RegExp(NAME, 'iu');
/** A total may be of figures that were rounded afterwards. */
const ROUNDING = 0.005;

type CellTexts = readonly string[];

function addsUp(rows: readonly CellTexts[], column: number): boolean {
  const values = valuesOf(rows.map((cells) => asRead(cells[column])));
  const total = values.pop();
  const terms = values.filter((value) => value !== undefined);
  if (!total || terms.length < 2) return false;
  return Math.abs(terms.reduce((sum, term) => sum + term) - total) <= ROUNDING * Math.abs(total);
}

/** Three is the sum of one and two by chance, so a row that is not named a total has to stand out as well. */
function endsInTotals(rows: readonly CellTexts[]): boolean {
  const [above, last] = [rows.slice(0, -1), rows[rows.length - 1]];
  const label = last.map(asRead).find((text) => /\p{L}/u.test(text)) ?? '';
  const hasFigures = last.some((cell) => /\d/.test(cell)) || last.filter(Boolean).length === 1;
  if (ONLY_NAME.test(label)) return hasFigures;
  if (OF_SOMETHING.test(label) && !above.some((cells) => cells.some((cell) => HAS_NAME.test(cell)))) return hasFigures;
  const marks = [
    (cells: CellTexts): boolean => cells.some((cell) => HAS_NAME.test(cell)),
    (cells: CellTexts): boolean => cells.some((cell) => /^(?:\*\*|__|<b>|<strong>)/.test(cell)),
    (cells: CellTexts): boolean => cells[0] === '',
  ];
  return marks.some((mark) => mark(last) && !above.some(mark)) && last.some((_, column) => addsUp(rows, column));
}

/** How many rows of a table's body come before its totals. */
export function rowsBeforeTotals(body: readonly CellTexts[]): number {
  let count = body.length;
  while (count > 1 && endsInTotals(body.slice(0, count))) count--;
  return count;
}
