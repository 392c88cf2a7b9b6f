// What the cells of a row look like, next to those of a table.
import type { Row } from './row';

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
export function likeness(row: Row, header: Row, body: readonly Row[]): { asBody: number; asHeader: number } {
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

/** True for a short row that ends in a cell which is like the table's last column, and unlike its own. */
export function endsInLastColumn({ cells }: Row, body: readonly Row[]): boolean {
  const kind = kindOf(cells.at(-1)?.text ?? '');
  const isLike = (column: number): boolean => body.some((row) => kindOf(row.cells.at(column)?.text ?? '') === kind);
  return cells.length > 1 && body.length > 1 && isLike(-1) && !isLike(cells.length - 1);
}
