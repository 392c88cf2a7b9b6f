import { rulesOf } from './rule';

export const TABLE_RULES = rulesOf('tables', {
  repair: {
    'table-delimiter': 'The delimiter row has the wrong number of cells, or is mistyped.',
    'table-missing-delimiter': 'Rows of cells have no delimiter row.',
    'table-short-row': 'A row has fewer cells than the table has columns.',
    'table-surplus-cells': 'A row has more cells than the table has columns, and the rest do not show.',
    'table-code-pipe': 'A pipe inside a code span splits a cell.',
    'table-blank-line': 'A blank line cuts rows off from their table.',
    'table-wrapped-row': 'A row is broken over several lines.',
    'table-collapsed': 'Several rows are on one line, or were wrapped as a paragraph.',
  },
  layout: {
    'table-align': 'The columns of a table are not laid out in the chosen style.',
    'table-html': 'A simple HTML table could be a pipe table.',
  },
});
