import type { LinkedAnchor, Rail } from '../link/model';
import type { Gap } from './gaps';
import type { Label } from './labels';
import type { Columns } from './targets';

/** `rail` must be at least `distance` columns right of `after`, or of the left edge of the page. */
export interface Constraint {
  readonly after: Rail | undefined;
  readonly rail: Rail;
  readonly distance: number;
  /** A gap that may make the distance less by shrinking. It is asked only where the rail would have to move. */
  readonly unless?: Gap;
}

export interface Layout {
  readonly targets: Columns;
  readonly columns: Columns;
  /** For each row, the gap before each of its anchors, and its labels. */
  readonly gaps: readonly (readonly Gap[])[];
  readonly labels: readonly Label[][];
  /** Spaces to add or remove just after an anchor. */
  readonly margins: ReadonlyMap<LinkedAnchor, number>;
  /** The rows of things that move together, although no rail may join them. */
  readonly ties: readonly { readonly first: number; readonly last: number }[];
}
