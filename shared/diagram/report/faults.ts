// Says what is wrong with a drawing, in words that a person can act on.
import { type Edit, mapSpan } from '../../text/edits';
import { count } from '../../text/plural';
import { type Anchor, sameEdge } from '../../drawing/anchor';
import { type LinkedBox, type Drawing, type LinkedAnchor, type Rail, isWall, railOf } from '../link/model';
import { DOWN, LEFT, RIGHT, UP } from '../../drawing/glyphs';
import { FAR } from '../../drawing/read/ends';
import type { Row } from '../../drawing/read/row';
import type { Layout } from '../solve/solve';
import { errorOf } from '../solve/targets';
import { findStrays } from '../write/write';

/** A stretch of one row, in indexes of its text. */
export interface FaultSpan {
  readonly row: number;
  readonly start: number;
  readonly end: number;
  readonly message: string;
}

/** Everything that is wrong with one box or one connector. */
export interface Fault {
  readonly rule: string;
  readonly spots: FaultSpan[];
}

const columns = (distance: number): string => count(Math.abs(distance), 'column');
/** `error` is how far the glyph has to move right. */
const offset = (error: number): string => `${columns(error)} ${error > 0 ? 'left' : 'right'}`;
const WALL_NAMES = { left: 'Left wall', right: 'Right wall', divider: 'Inner wall', connector: 'Connector' };

/** What a reader would call a stroke that is no wall. */
export function nameOf(stroke: Anchor): string {
  const { kind, ports, edge } = stroke;
  if (kind === 'head') return 'Arrowhead';
  if (kind === 'wall' || kind === 'stand-in') return 'Line';
  const passes = (sides: number): boolean => (ports & sides) === sides;
  const isCorner = !passes(LEFT | RIGHT) && (kind === 'plus' ? edge !== undefined : !passes(UP | DOWN));
  return isCorner ? 'Corner' : 'Junction';
}

export function spotAt(rows: readonly Row[], row: number, column: number, message: string): FaultSpan {
  const at = Math.min(column, rows[row].grid.length - 1);
  return { row, start: rows[row].indexAt(at), end: rows[row].indexAt(at + 1), message };
}

function edgeName({ row, box }: LinkedAnchor): string {
  return row === box?.top ? 'Top' : row === box?.bottom ? 'Bottom' : 'Divider';
}

function describeMisplaced(anchor: LinkedAnchor, before: LinkedAnchor | undefined, error: number): string {
  const { role, kind } = anchor;
  const onEdge = kind !== 'wall' && anchor.edge?.some(isWall);
  if (role === 'right' && onEdge && sameEdge(before, anchor)) {
    return `${edgeName(anchor)} edge is ${columns(error)} too ${error > 0 ? 'short' : 'long'}`;
  }
  if (role === 'left' && onEdge) return `${edgeName(anchor)} edge starts ${offset(error)} of its wall`;
  if (role !== 'connector' && !onEdge) {
    return `${WALL_NAMES[role]} is ${offset(error)} of its ${role === 'divider' ? 'junctions' : 'corners'}`;
  }
  const name = kind === 'wall' ? 'Connector' : nameOf(anchor);
  // That far off, nobody sees a stroke as a part of the line. They see what has put it there.
  if (Math.abs(error) > FAR)
    return error < 0
      ? `Text before this ${name.toLowerCase()} pushes it ${columns(error)} out of its line`
      : `Row stops ${columns(error)} short of the line that this ${name.toLowerCase()} belongs to`;
  return `${name} is ${offset(error)} of the line that it joins`;
}

export function findFaults({ rows, boxes }: Drawing, { gaps, targets }: Layout): Fault[] {
  const faults = new Map<LinkedBox | Rail, Fault>();
  const strays = findStrays(boxes);
  const report = (anchor: LinkedAnchor, message: string): void => {
    const owner = (anchor.role !== 'connector' && anchor.box) || railOf(anchor);
    if (!faults.has(owner))
      faults.set(owner, { rule: anchor.role === 'connector' ? 'diagram-connector' : 'diagram-box', spots: [] });
    faults.get(owner)?.spots.push(spotAt(rows, anchor.row, anchor.column, message));
  };
  for (const inRow of gaps) {
    let drift = 0;
    for (const gap of inRow) {
      const { from, to } = gap;
      const error = errorOf(targets, to);
      if (to.missing) {
        report(
          to,
          to.kind === 'wall' ? `${WALL_NAMES[to.role]} is missing` : `${edgeName(to)} ${to.role} corner is missing`,
        );
        continue;
      }
      if (strays.has(to)) report(to, `${WALL_NAMES[to.role]} is an ASCII "|" in a box drawn with "${strays.get(to)}"`);
      // Only the glyph at which the drift changes is to blame; the later ones were carried along.
      if (error !== 0 && error !== drift) {
        const overflow = errorOf(targets, from) > error ? errorOf(targets, from) - error - gap.slack() : 0;
        const wholeRow = !from && inRow.length > 1 && inRow.every((other) => errorOf(targets, other.to) === error);
        if (wholeRow) report(to, `Row is indented ${columns(error)} too ${error > 0 ? 'little' : 'far'}`);
        else if (overflow > 0 && (to.role === 'right' || to.role === 'divider') && to.kind === 'wall') {
          report(to, `Text overflows its box by ${columns(overflow)}`);
        } else report(to, describeMisplaced(to, from, error));
      }
      drift = error;
    }
  }
  return [...faults.values()];
}

/** Moves a spot from a row whose tabs were expanded back to the row as written. */
export function asWritten(spot: FaultSpan, tabs: readonly Edit[]): FaultSpan {
  if (tabs.length === 0) return spot;
  let grown = 0;
  const undo = tabs.map(({ start, end, text }) => {
    const at = start + grown;
    grown += text.length - (end - start);
    return { start: at, end: at + text.length, text: '\t' };
  });
  const { end } = mapSpan(
    { start: spot.end, end: spot.end },
    undo.filter((edit) => edit.end <= spot.start),
  );
  return { ...spot, start: end - (spot.end - spot.start), end };
}
