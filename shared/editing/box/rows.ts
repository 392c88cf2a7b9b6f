// Adds a row to a box, or takes one out. The row runs across the whole drawing, so the lines beside the box grow and
// shrink with it, and an arrowhead stays next to what it points at.
//
//   │ one │   ▼    ◀──▶    │ one │   │
//   └─────┘                │     │   ▼
//                          └─────┘
import type { Anchor } from '../../drawing/anchor';
import { DOWN, DOWN_HEADS, UP, UP_HEADS, isBlank, isOneOf, portsOf } from '../../drawing/glyphs';
import { anchorAt } from '../../drawing/read/joints';
import type { Scene } from '../../drawing/scene/scene';
import type { Options } from '../../options/types';
import { displayWidth } from '../../text/width';
import { sceneOf } from './canvas';
import type { Slot } from './slots';

/** The plain glyph of the line that a stroke is part of. */
function wallOf(scene: Scene, stroke: Anchor): string {
  const { strokes } = scene.lineOf(stroke);
  const walls = strokes.filter(({ kind }) => kind === 'wall');
  const nearest = walls.findLast(({ row }) => row <= stroke.row) ?? walls.at(0);
  return nearest?.glyph ?? (strokes.some(({ glyph }) => portsOf(glyph) !== 0 || glyph > '\x7f') ? '│' : '|');
}

interface Crossing {
  /** What the new row has in this column. */
  readonly glyph: string;
  /** An arrowhead that moves to the new row, to stay next to what it points at. */
  readonly head?: Anchor;
}

/** What runs from a row to the next in one column. */
function crossingAt(scene: Scene, row: number, column: number): Crossing | undefined {
  const [above, below] = [row, row + 1].map((at) => anchorAt(scene.strokes[at], column));
  if ([row, row + 1].some((at) => isBlank(scene.rows[at].grid[column]))) return undefined;
  const isHead = (stroke: Anchor | undefined, heads: string): stroke is Anchor =>
    stroke?.kind === 'head' && !stroke.edge && isOneOf(heads, stroke.glyph) && scene.lineOf(stroke).strokes.length > 1;
  for (const head of [isHead(above, DOWN_HEADS) && above, isHead(below, UP_HEADS) && below])
    if (head) return { glyph: head.glyph, head };
  const reaching = [above && above.ports & DOWN ? above : [], below && below.ports & UP ? below : []].flat();
  // A `+` or a `v` does not say that a line leaves it, and a lone `|` may be text.
  const isLine = (stroke: Anchor): boolean =>
    portsOf(stroke.glyph) !== 0 || (stroke.kind === 'wall' && scene.lineOf(stroke).strokes.length > 1);
  // A wall goes on, whatever marks stand in it on these two rows.
  const walled = scene.boxesOn(row).find(({ left, right, bottom }) => row < bottom && [left, right].includes(column));
  const stroke =
    reaching.find(isLine) ??
    walled?.corners[column === walled.left ? 0 : 1] ??
    (reaching.length === 2 && !endsBox(scene, reaching[0]) && reaching[0]);
  return stroke ? { glyph: wallOf(scene, stroke) } : undefined;
}

const endsBox = (scene: Scene, stroke: Anchor): boolean => scene.boxWalledBy(stroke)?.bottom === stroke.row;

/** The new rows, unless a box that was closed is no longer so. */
const ifWhole = (lines: string[], before: Scene, options: Options): string[] | undefined =>
  sceneOf(lines, options).boxes.length >= before.boxes.length ? lines : undefined;

/** The drawing with a new row under one that is inside a box. No line is carried into the columns of `kept`. */
export function withRowUnder(
  lines: readonly string[],
  row: number,
  options: Options,
  kept?: Slot,
): string[] | undefined {
  const scene = sceneOf(lines, options);
  const rows = [...scene.rows];
  let [added, width] = ['', 0];
  for (let column = 0; column < scene.rows[row].grid.length; column++) {
    const isFree = column >= width && !(kept && kept.start <= column && column < kept.end);
    const crossing = isFree ? crossingAt(scene, row, column) : undefined;
    if (!crossing) continue;
    const { glyph, head } = crossing;
    const glyphWidth = displayWidth(glyph, options.ambiguousWide);
    added += ' '.repeat(column - width) + glyph;
    width = column + glyphWidth;
    if (head) rows[head.row] = rows[head.row].with([rows[head.row].splice(column, glyphWidth, wallOf(scene, head))]);
  }
  return ifWhole(rows.map(({ text }) => text).toSpliced(row + 1, 0, added), scene, options);
}

/** True for a plain piece of a wall or line that would still have another piece without it. */
function isSpare(scene: Scene, stroke: Anchor): boolean {
  if (stroke.kind !== 'wall' || stroke.edge) return false;
  const box = scene.boxWalledBy(stroke);
  const goesOn = (step: number): boolean => {
    const next = anchorAt(scene.strokes[stroke.row + step], stroke.column);
    return (
      next !== undefined && !scene.boxesOn(next.row).some(({ top, bottom }) => next.row === (step < 0 ? bottom : top))
    );
  };
  return box ? box.bottom - box.top > 2 : [-1, 1].some(goesOn);
}

/** The drawing without a row. Nothing if there is text on it, or a stroke that is needed. */
export function withoutRow(lines: readonly string[], row: number, options: Options): string[] | undefined {
  const scene = sceneOf(lines, options);
  if (scene.runsOn(row).length > 0) return undefined;
  const rows = [...scene.rows];
  for (const { column, kind, glyph, edge } of scene.strokes[row].filter((stroke) => !isSpare(scene, stroke))) {
    // An arrowhead goes back a row along its shaft.
    const shaft = anchorAt(scene.strokes[row + (isOneOf(DOWN_HEADS, glyph) ? -1 : 1)], column);
    const head = rows[row].text.slice(rows[row].indexAt(column), rows[row].indexAt(column + 1));
    if (kind !== 'head' || edge || head === '' || shaft?.kind !== 'wall' || shaft.edge) return undefined;
    rows[shaft.row] = rows[shaft.row].with([rows[shaft.row].splice(column, 1, head)]);
  }
  return ifWhole(rows.map(({ text }) => text).toSpliced(row, 1), scene, options);
}
