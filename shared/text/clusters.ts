// The slow path of measuring. Starting the segmenter and string-width takes longer than repairing a typical
// document, so both start on first use.
import type StringWidth from 'string-width';

declare const require: (name: string) => { default: typeof StringWidth };

/** The segmenter's cost for each step grows with the length of its input, so long runs go through it in slices. */
const SLICE = 512;
/** More distinct graphemes than any real document has; it bounds a long-lived server's memory. */
const CACHE_SIZE = 4096;

let segmenter: Intl.Segmenter | undefined;
let stringWidth: typeof StringWidth | undefined;
const widths = new Map<string, number>();

export function splitClusters(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  const clusters: string[] = [];
  for (let at = 0; at < text.length;) {
    const end = at + SLICE + ((text.charCodeAt(at + SLICE) & 0xfc00) === 0xdc00 ? 1 : 0);
    const slice = Array.from(segmenter.segment(text.slice(at, end)), ({ segment }) => segment);
    if (end < text.length && slice.length > 1) slice.pop(); // it may go on in the next slice
    for (const cluster of slice) {
      clusters.push(cluster);
      at += cluster.length;
    }
  }
  return clusters;
}

export function clusterWidth(cluster: string, ambiguousWide: boolean): number {
  const key = (ambiguousWide ? 'w' : 'n') + cluster;
  let width = widths.get(key);
  if (width === undefined) {
    // The bundler makes this a lazy, synchronous load.
    stringWidth ??= require('string-width').default;
    width = stringWidth(cluster, { ambiguousIsNarrow: !ambiguousWide });
    if (widths.size >= CACHE_SIZE) widths.clear();
    widths.set(key, width);
  }
  return width;
}
