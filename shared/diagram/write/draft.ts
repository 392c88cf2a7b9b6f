import { type Edit, applyEdits, composeEdits } from '../../text/edits';
import { displayWidth } from '../../text/width';

/** For each row, its edits in order, measured from the start of that row. */
export type RowEdits = readonly (readonly Edit[])[];

const NO_EDITS: readonly Edit[] = [];

export const changesAnything = (edits: RowEdits): boolean => edits.some((inRow) => inRow.length > 0);

/** Rows in the course of being changed, with the edits that lead to them from where they started. */
export class Draft {
  constructor(
    readonly lines: readonly string[],
    readonly edits: RowEdits = lines.map(() => NO_EDITS),
  ) {}

  with(step: RowEdits): Draft {
    return new Draft(
      this.lines.map((line, row) => (step[row].length > 0 ? applyEdits(line, step[row]) : line)),
      this.edits.map((made, row) => (made.length > 0 ? composeEdits(made, this.lines[row], step[row]) : step[row])),
    );
  }

  slice(start: number, end: number): Draft {
    return new Draft(this.lines.slice(start, end), this.edits.slice(start, end));
  }
}

/** A draft in which each tab has become spaces. */
export function withoutTabs(lines: readonly string[], tabWidth: number, ambiguousWide: boolean): Draft {
  const draft = new Draft(lines);
  if (!lines.some((line) => line.includes('\t'))) return draft;
  return draft.with(
    lines.map((line) => {
      let column = 0;
      let measured = 0;
      return Array.from(line.matchAll(/\t/g), ({ index }) => {
        column += displayWidth(line.slice(measured, index), ambiguousWide);
        const width = tabWidth - (column % tabWidth);
        [column, measured] = [column + width, index + 1];
        return { start: index, end: index + 1, text: ' '.repeat(width) };
      });
    }),
  );
}
