// Once something has to be pushed, what held in the drawing is kept before columns are saved: first what was attached,
// then what was in line, the spacing, what was centred, and what was equal.
import type { Drawing, Rail } from '../../link/model';
import type { Constraint, Layout } from '../layout';
import { Held, type HeldPoint, follows } from './held';
import { readRows } from './rows';
import { type Point, settle } from './settle';
import { holdBoxes, readRails } from './shapes';
import { readTwins } from './twins';

/**
 * Takes `tight`, a layout that meets the constraints with no column to spare, and pushes things further until what
 * held in the drawing holds again. It sets the `wish` of each label that has to move. With `onlyLabels`, the rails
 * stay where they are: tidying has placed them already.
 */
export function grow(drawing: Drawing, tight: Layout, constraints: readonly Constraint[], onlyLabels: boolean): Layout {
  const { targets, gaps, labels } = tight;
  const held = new Held();
  for (const [rail, home] of targets)
    held.places.set(rail, { push: (tight.columns.get(rail) as number) - home, home, row: rail.anchors[0].row });
  for (const { block, home, row } of labels.flat()) held.places.set(block, { push: 0, home, row });
  const columnOf = (rail: Rail): number => held.at(rail).home + held.at(rail).push;
  readRails(drawing, held);
  holdBoxes(drawing, held);
  readTwins(drawing, held);
  readRows(tight, held);

  const required = constraints.flatMap(({ after, rail, distance, unless }) => {
    const [left, right] = [after && held.at(after), held.at(rail)];
    return left ? follows(right, left, left.home + distance - (unless?.slack() ?? 0) - right.home) : [];
  });
  const relations = [held.attached, held.inLine, held.spaced, onlyLabels ? [] : held.centred, held.equal].flat();
  const rails = new Set<Point>(onlyLabels ? drawing.rails.map((rail) => held.at(rail)) : []);
  const kept = settle(
    required,
    relations.map((rules) => rules.filter(({ move }) => !rails.has(move))),
  );

  // Two things that are centred on each other may push each other right, and all the rest with them. If every rail has
  // gone further than it had to, the whole drawing is moved back.
  const drift = Math.min(...drawing.rails.map((rail) => columnOf(rail) - (tight.columns.get(rail) as number)));
  for (const place of held.places.values()) place.push = Math.max(0, place.push - drift);

  for (const label of labels.flat()) {
    const { from, to, home, row } = label;
    const { push } = held.at(label);
    const isCarried = push === (from ? held.at(from).push : 0) && (!to || push === held.at(to).push);
    if ((!isCarried || label.wish !== undefined) && !gaps[row].find((gap) => gap.to === to)?.isSpanned())
      label.wish = home + push;
  }
  const ties = kept.flat().flatMap(({ move, minus }) => {
    const rows = ([move, ...minus] as HeldPoint[]).flatMap(({ push, row }) => (push > 0 ? row : []));
    return rows.length > 1 ? { first: Math.min(...rows), last: Math.max(...rows) } : [];
  });
  const columns = new Map(drawing.rails.map((rail) => [rail, columnOf(rail)]));
  return { ...tight, columns, ties };
}
