/** Thrown where reading on would be a guess. `convert` catches it; it is no `Error`, since it needs no stack. */
export class Unreadable {
  constructor(
    readonly reason: string,
    /** The row of the drawing, if the reason has a place. */
    readonly row?: number,
  ) {}
}

/** Enough to find the words by, and short enough for a menu. */
const QUOTED_LENGTH = 40;

/** Words of the drawing, for a message. */
export function quoted(text: string): string {
  const points = [...text.replace(/\p{Cc}/gu, ' ')];
  return `"${points.slice(0, QUOTED_LENGTH).join('')}${points.length > QUOTED_LENGTH ? '…' : ''}"`;
}
