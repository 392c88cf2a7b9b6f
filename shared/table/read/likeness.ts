// What the cells of a row look like, next to those of a table.
import type { TableRow } from './row';

/** So many rows show well enough what a table's cells are like. */
export const SAMPLE = 30;

/** Kinds of cell, by the first pattern that fits. */
const KINDS = [
  /^$/,
  /^`/,
  /^!?\[.*\][([]|^<a |^<?https?:/,
  /^[*_]/,
  /^[^\p{L}]*\d[^\p{L}]*\p{L}{0,3}$/u, // A number, with any sign or unit.
  /^\S*\d/, // An id.
  /^[^\p{L}]/u,
  /^(?:\S+\s+){4}/, // More words than a heading has.
  /^[\p{Lu}\P{L}]{2,}$/u,
  /^\p{Lu}/u,
  /^\p{Ll}/u,
];

const kindOf = (text: string): number => KINDS.findIndex((kind) => kind.test(text));

/** How many cells of a row are like only the cells of their column, and how many like only their heading. */
export function likeness(
  row: TableRow,
  header: TableRow,
  body: readonly TableRow[],
): { asBody: number; asHeader: number } {
  let [asBody, asHeader] = [0, 0];
  row.cells.forEach(({ text }, at) => {
    const column = body.map(({ cells }) => cells.at(at)?.text ?? '');
    const kind = kindOf(text);
    const isLikeBody = column.some((other) => kindOf(other) === kind);
    const isLikeHeader = kindOf(header.cells.at(at)?.text ?? '') === kind;
    if ((isLikeBody && !isLikeHeader) || (text !== '' && column.includes(text))) asBody++;
    else if (isLikeHeader && !isLikeBody && body.length > 0) asHeader++;
  });
  return { asBody, asHeader };
}

/** The first cell of a short row that is unlike its column, and like one to the right that it could move to. */
export function firstSlipped({ cells }: TableRow, body: readonly TableRow[]): number | undefined {
  if (body.length < 2) return undefined;
  const missing = body[0].cellCount - cells.length;
  const slipped = cells.findIndex(({ text }, column) => {
    const kind = kindOf(text);
    const isLike = (from: number, to: number): boolean =>
      body.some((row) => row.cells.slice(from, to + 1).some((cell) => kindOf(cell.text) === kind));
    return column > 0 && text !== '' && !isLike(column, column) && isLike(column + 1, column + missing);
  });
  return slipped < 0 ? undefined : slipped;
}
