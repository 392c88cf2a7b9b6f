import { rulesOf } from './rule';

export const TABLE_RULES = rulesOf('tables', {
  repair: {
    'table-delimiter': 'The delimiter row has the wrong number of cells, or is mistyped.',
    'table-missing-delimiter': 'Rows of cells have no delimiter row.',
    'table-short-row': 'A row has fewer cells than the table has columns.',
    'table-surplus-cells': 'A row has more cells than the table has columns, and the rest do not show.',
    'table-code-pipe': 'A pipe inside a code span splits a cell.',
    'table-text-pipe': 'A pipe inside a formula, a link or a word splits a cell.',
    'table-stray-space': 'A no-break or wide space outside the outer pipes counts as a cell.',
    'table-border-row': 'A drawn border shows as a row of dashes, or as text.',
    'table-run-on': 'No blank line parts a table from the text above or below it.',
    'table-indent': 'Indentation keeps rows out of their table.',
    'table-blank-line': 'A blank line cuts rows off from their table.',
    'table-comment': 'A comment between rows cuts those under it off from their table.',
    'table-wrapped-row': 'A row is broken over several lines.',
    'table-collapsed': 'Several rows are on one line, or were wrapped as a paragraph.',
  },
  layout: {
    'table-align': 'The columns of a table are not laid out in the chosen style.',
    'table-continued-row': 'A row that starts with empty cells could be merged into the row above.',
    'table-html': 'A simple HTML table could be a pipe table.',
  },
});
