// Since markdownlint 0.41, its own rule MD060 takes the padding out of tables, in the same pass in which our fixes put
// it in. A custom rule is not told whether MD060 is on, or which style it wants. So ours gives way in two respects:
//
// - Our fix for a row replaces the whole line. markdownlint drops such a fix wherever MD060 edits that line too.
// - A table in which most rows are already as MD060 writes them is not aligned at all.
//
// Where MD060 fixes, each pass then leaves more rows in its style, and where it does not, ours is applied whole.
import type { Lines } from '../../shared/host';
import type { LineFix } from './line-fixes';

export function md060HasFixes(version: string): boolean {
  const [major, minor] = version.split('.').map(Number);
  return major > 0 || minor >= 41;
}

/** The styles that MD060 can write: `| a | b |` is compact, and `|a|b|` is tight. */
function styleOf(row: string): 'compact' | 'tight' | undefined {
  const cells = row.replace(/^[\s>]+|\s+$/g, '').replaceAll('\\|', 'x');
  if (!/\s\||\|\s/.test(cells)) return 'tight';
  // An empty cell has one space, which serves both of its pipes.
  return /[^ ]\||\|[^ ]|\s\s\||\|\s\s/.test(cells) ? undefined : 'compact';
}

const DELIMITER_ROW = /^[\s>|:-]*-[\s|:-]*$/;

/** The fixes that align a table, as fixes of whole lines. Gives nothing for a table that is left to MD060. */
export function besideMd060(lines: Lines, fixes: readonly LineFix[]): LineFix[] {
  const whole = fixes.map(({ line, editColumn, deleteCount, insertText }) => {
    const row = lines.at(line);
    const aligned = row.slice(0, editColumn - 1) + insertText + row.slice(editColumn - 1 + deleteCount);
    return { line, editColumn: 1, deleteCount: row.length, insertText: aligned };
  });
  // Each changed row that has one of MD060's styles votes to leave the table, and each other one to align it.
  const votes = whole
    .filter(({ line }) => !DELIMITER_ROW.test(lines.at(line)))
    .reduce((sum, { line }) => sum + (styleOf(lines.at(line)) ? -1 : 1), 0);
  return votes > 0 ? whole : [];
}
