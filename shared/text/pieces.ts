import type { Edit } from './edits';
import { firstAbove } from './sorted';

/** A text that is read a slice at a time. Any string is one. */
export interface Source {
  readonly length: number;
  slice(start: number, end: number): string;
  toString(): string;
}

/** Neighbours that together are no longer than this become one piece, which keeps the pieces few. */
const SMALL = 4096;

/**
 * A text that can be edited without being copied. A long string is copied whole when it is first read after a change,
 * and for a keystroke that costs more than everything else.
 */
export class Pieces implements Source {
  readonly length: number;
  private readonly ends: number[];

  private constructor(private readonly pieces: readonly string[]) {
    let end = 0;
    this.ends = pieces.map(({ length }) => (end += length));
    this.length = end;
  }

  static of(text: string): Pieces {
    return new Pieces([text]);
  }

  with(edits: readonly Edit[]): Pieces {
    if (edits.length === 0) return this;
    const pieces = [''];
    const add = (text: string): void => {
      if (pieces[pieces.length - 1].length + text.length <= SMALL) pieces[pieces.length - 1] += text;
      else if (text !== '') pieces.push(text);
    };
    let copied = 0;
    for (const { start, end, text } of edits) {
      this.visit(copied, start, add);
      add(text);
      copied = end;
    }
    this.visit(copied, this.length, add);
    return new Pieces(pieces);
  }

  slice(start: number, end: number): string {
    let text = '';
    this.visit(start, end, (part) => (text += part));
    return text;
  }

  /** Unlike `join`, adding strings puts the copy off until the result is read, which a comparison may never do. */
  toString(): string {
    return this.pieces.reduce((text, piece) => text + piece);
  }

  /** A length at the start, or at the end, that is the same in another text. Shared pieces are equal at a glance. */
  sharedWith(other: Source, side: 'start' | 'end'): number {
    if (!(other instanceof Pieces)) return 0;
    let length = 0;
    for (let count = 0; count < this.pieces.length; count++) {
      const index = side === 'start' ? count : -1 - count;
      const piece = this.pieces.at(index) as string;
      if (piece !== other.pieces.at(index)) break;
      length += piece.length;
    }
    return length;
  }

  private visit(start: number, end: number, take: (part: string) => void): void {
    const { pieces, ends } = this;
    for (let at = firstAbove(ends, start); at < pieces.length && start < end; start = ends[at++]) {
      const offset = ends[at] - pieces[at].length;
      take(pieces[at].slice(start - offset, end - offset));
    }
  }
}

/** Searches ever longer slices of a text from an offset, until `find` gives an index in one. */
export function searchFrom(
  text: Source,
  from: number,
  find: (slice: string) => number | undefined,
): number | undefined {
  for (let length = SMALL / 2; ; length *= 4) {
    const end = Math.min(from + length, text.length);
    const found = find(text.slice(from, end));
    // A match that reaches the end of the slice may not be one in the whole.
    if (found !== undefined && (from + found < end || end === text.length)) return from + found;
    if (end === text.length) return undefined;
  }
}
