import { type Limit, pastLimit } from '../drawing/figure/limits';

/** Thrown where reading on would be a guess. `convert` catches it; it is no `Error`, since it needs no stack. */
export class Unreadable {
  constructor(
    readonly reason: string,
    /** The row of the drawing, if the reason has a place. */
    readonly row?: number,
  ) {}
}

/** Mermaid draws no more, unless the page that embeds it says otherwise. */
export const MERMAID_LENGTH: Limit = [50_000, 'characters of Mermaid'];
/** With more, it is a text with a drawing in it, which reads better as it is. */
export const NOTES: Limit = [16, 'lines of text that belong to no box or line'];

export function requireWithin(limit: Limit, size: number, row?: number): void {
  const reason = pastLimit(limit, size);
  if (reason) throw new Unreadable(reason, row);
}
