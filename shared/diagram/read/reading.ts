import type { Anchor } from '../model';
import { readAnchors } from './anchors';
import { type GridRows, findGrids } from './grids';
import { Row } from './row';

/** A drawing before it is linked. */
export interface Reading {
  readonly rows: readonly Row[];
  readonly anchors: readonly (readonly Anchor[])[];
  /** The crooked grids among them. */
  readonly grids: readonly GridRows[];
}

/** Reads lines that have no tabs. */
export function read(lines: readonly string[], ambiguousWide: boolean): Reading {
  const rows = lines.map((line) => new Row(line, ambiguousWide));
  const anchors = readAnchors(rows);
  return { rows, anchors, grids: findGrids(rows, anchors) };
}
