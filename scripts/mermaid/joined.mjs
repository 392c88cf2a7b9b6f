// Tells whether a drawing has two or more joined boxes, without the code that converts it.

const UPRIGHT = /[│┃║┆┊╎|▼▲↓↑v^]/;
const LEVEL = /^ {0,3}(?:[-=─━═┄╌]{2}|[-─]?[>▶►→↔]|[<◀◄←][-─]|← {1,3}[│|])/;

/** True for a box with a stroke that leaves it: right above or below an edge, or beside a wall. */
function hasLine(grids, { top, bottom, left, right }) {
  const isAlone = (grid, column) =>
    UPRIGHT.test(grid[column] ?? '') && !/[-\w]/.test((grid[column - 1] ?? '') + (grid[column + 1] ?? ''));
  const columns = Array.from({ length: right - left - 1 }, (_, at) => left + 1 + at);
  if ([top - 1, bottom + 1].some((row) => columns.some((column) => isAlone(grids[row] ?? '', column)))) return true;
  return grids
    .slice(top + 1, bottom)
    .some((grid) => LEVEL.test(grid.slice(right + 1)) || /(?:[-=─━═┄╌]{2}|[>▶►→↔]) {0,3}$/.test(grid.slice(0, left)));
}

export const hasJoinedBoxes = ({ grids, boxes }) => boxes.filter((box) => hasLine(grids, box)).length >= 2;
