/** Something that stays on one line. `space` is what follows it, unless the line ends there. */
export interface WrapPiece {
  readonly width: number;
  readonly space: number;
  /** The width of the hyphen that it gets if the line does end there. */
  readonly hyphen?: number;
}

export type Algorithm = 'first-fit' | 'optimal-fit';

/** Each further line costs this much unevenness, so that a line is added only for a clear gain. */
const LINE_COST = 1000;
/** The same for a last line that holds one short word. */
const ORPHAN_COST = 25;
/** And for a line that ends in the middle of a word. */
const HYPHEN_COST = 25;

function firstFit(pieces: readonly WrapPiece[], firstWidth: number, width: number): number[] {
  const starts: number[] = [];
  let used = 0;
  pieces.forEach((piece, at) => {
    if (at > 0 && used + piece.width + (piece.hyphen ?? 0) > (starts.length === 0 ? firstWidth : width)) {
      starts.push(at);
      used = 0;
    }
    used += piece.width + piece.space;
  });
  return starts;
}

/** Minimises the sum of the squares of the space left on each line but the last. */
function optimalFit(pieces: readonly WrapPiece[], firstWidth: number, width: number): number[] {
  const cost = new Array<number>(pieces.length + 1).fill(Infinity);
  const lineStart = new Array<number>(pieces.length + 1).fill(0);
  cost[0] = 0;
  for (let start = 0; start < pieces.length; start++) {
    const room = start === 0 ? firstWidth : width;
    for (let end = start + 1, used = pieces[start].width; end <= pieces.length; end++) {
      const orphan = end - start === 1 && used < room / 4 ? ORPHAN_COST : 0;
      const { hyphen = 0 } = pieces[end - 1];
      const spare = room - used - hyphen;
      const uneven = end === pieces.length ? orphan : Math.max(0, spare) ** 2;
      const total = cost[start] + LINE_COST + uneven + (hyphen > 0 ? HYPHEN_COST : 0);
      if (total <= cost[end] && (spare >= 0 || end - start === 1)) [cost[end], lineStart[end]] = [total, start];
      if (end < pieces.length) used += pieces[end - 1].space + pieces[end].width;
      if (used > room) break;
    }
  }
  const starts: number[] = [];
  for (let at = lineStart[pieces.length]; at > 0; at = lineStart[at]) starts.push(at);
  return starts.reverse();
}

/** The indexes of the pieces that start a new line. A piece wider than its line gets that line to itself. */
export function breakLines(
  pieces: readonly WrapPiece[],
  firstWidth: number,
  width: number,
  algorithm: Algorithm,
): number[] {
  return (algorithm === 'optimal-fit' ? optimalFit : firstFit)(pieces, firstWidth, width);
}
