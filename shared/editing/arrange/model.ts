// The words of changing a drawing.
//
//   page ──▶ plan ──▶ board ──▶ rows ──▶ plan ──▶ page
//
// A plan is a straight drawing and what it shows. A command lifts a box or a line off a board, which is a copy that
// can be drawn on, and lays it down again. The rows that come of it are read afresh, and count only if they show the
// old drawing with just the change that was asked for. Where something is in the way, room is made and it tries again.
import { DOWN, LEFT, RIGHT, UP } from '../../drawing/glyphs';
import type { Spot } from '../../drawing/room/room';
import type { Refusal } from '../change';

export const DIRECTIONS = { right: RIGHT, down: DOWN, left: LEFT, up: UP } as const;

export type Direction = keyof typeof DIRECTIONS;

/** A command on the line at the cursor. */
export type LineCommand =
  /** An empty text removes the label. */
  | { readonly name: 'labelLine'; readonly text: string }
  | { readonly name: 'reverseLine' }
  /** A line that has a label is deleted only when `labels` says what becomes of the words. */
  | { readonly name: 'deleteLine'; readonly labels?: 'delete' | 'keep' };

export type BoxCommand =
  | LineCommand
  /** One step for each press of a key. */
  | { readonly name: 'move'; readonly steps: readonly Direction[] }
  | { readonly name: 'add'; readonly direction: Direction }
  /** `to` is an offset in the other box. */
  | { readonly name: 'connect'; readonly to: number }
  | { readonly name: 'delete' | 'fit' | 'insert' };

export const isLineCommand = (command: BoxCommand): command is LineCommand => command.name.endsWith('Line');

/** Where each place of a drawing is after a change. */
export type Mapping = (spot: Spot) => Spot;

/** The side of a box on which more room might help, and a place that has to give way. */
export interface Obstacle {
  readonly side: number;
  readonly spot?: Spot;
  /** A place that has to keep to the box. */
  readonly attached?: Spot;
}

/** Its message is a sentence for the user. */
export class Refused extends Error {}

export function orRefusal<T>(work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refused) return { refusal: error.message };
    throw error;
  }
}

export const stepped = ({ row, column }: Spot, side: number, by = 1): Spot => ({
  row: row + (side === DOWN ? by : side === UP ? -by : 0),
  column: column + (side === RIGHT ? by : side === LEFT ? -by : 0),
});
