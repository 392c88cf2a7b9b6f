import type { Anchor } from '../../drawing/anchor';

/** A reason not to make a change. */
export interface Objection {
  /**
   * - `misread`: the strokes are not what the linker took them for, as when a `|` is text.
   * - `no-cause`: no miscount explains the change.
   * - `half-done`: something that the change touches is still crooked afterwards.
   * - `parts`: two strokes that were joined no longer are.
   */
  readonly reason: 'misread' | 'no-cause' | 'half-done' | 'parts';
  /** The strokes, as they were drawn, whose lines another reading should leave alone. */
  readonly strokes: readonly Anchor[];
  /** A stroke that another reading might take for text. */
  readonly suspect?: Anchor;
}
