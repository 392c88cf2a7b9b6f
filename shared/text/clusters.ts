// The slow path of measuring. Starting the segmenter and string-width takes longer than repairing a typical
// document, so both start on first use.
import { eastAsianWidth } from 'get-east-asian-width';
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

/**
 * Scripts in which one grapheme may be several letters side by side: those of India and South-East Asia, and the signs
 * that stand before a number in Arabic. string-width counts the first letter; glibc and Prettier count each.
 */
const SPELLED = /[\u0900-\u0eff\u1000-\u109f\u1780-\u17ff]|[\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2]/;

function spelledWidth(cluster: string): number {
  return Array.from(cluster.replace(/[\p{Mn}\p{Me}\p{Default_Ignorable_Code_Point}]/gu, '')).reduce(
    (sum, letter) => sum + eastAsianWidth(letter.codePointAt(0) as number),
    0,
  );
}

export function clusterWidth(cluster: string, ambiguousWide: boolean): number {
  if (SPELLED.test(cluster)) return spelledWidth(cluster);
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
