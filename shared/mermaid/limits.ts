// Sizes past which a drawing is not converted.
import { Unreadable } from './refusal';

const LIMITS = {
  /** 500 rows of 200 columns. It bounds the memory and time that one drawing takes. */
  cells: [100_000, 'rows times columns'],
  /** More than anyone would read in one chart. It bounds the steps that compare them in pairs. */
  pieces: [2_000, 'boxes and pieces of text'],
  /** Cells of line, without outlines. Each edge is traced through its net, so this bounds a product. */
  strokes: [5_000, 'cells of line'],
  /** Mermaid draws no more than these two, unless the page that embeds it says otherwise. */
  edges: [500, 'edges'],
  source: [50_000, 'characters of Mermaid'],
  /** With more, it is a text with a drawing in it, which reads better as it is. */
  notes: [16, 'lines of text that belong to no box or line'],
} as const;

export function requireWithin(limit: keyof typeof LIMITS, size: number, row?: number): void {
  const [most, unit] = LIMITS[limit];
  if (size > most) throw new Unreadable(`The drawing is past the limit of ${most.toLocaleString('en')} ${unit}`, row);
}
