// A *reading* says which lines of a stretch are code. It is a path of *steps* over the fence lines:
//
//     ```js   ─┐ a step with no change: a block, and the text up to the next fence
//     a();     │
//     ```      │
//             ─┘
//     ```     ─┐ a step with a change: this fence is stray
//     Text.   ─┘
//
// A step costs its changes plus the evidence against it, each about the natural logarithm of how rare it is.
import type { LineRange } from '../markdown/blocks';
import type { FenceLine } from './read/fence-lines';

/** How a block ends: at a fence line, or at a closer that is to be added after a line. */
export type Ending = { readonly closer: FenceLine } | { readonly lastLine: number };

export type FenceChange =
  | { readonly kind: 'stray' | 'idle-opener' | 'in-sentence' | 'under-tag' | 'short-opener' | 'text-before-opener' }
  | { readonly kind: 'unopened'; readonly firstLine: number }
  | { readonly kind: 'unclosed'; readonly lastLine: number }
  | { readonly kind: 'tagged-closer' | 'misfit-closer' | 'text-after-closer'; readonly closer: FenceLine }
  | {
      readonly kind: 'indent';
      readonly closer: FenceLine;
      readonly itemIndent: number;
      readonly moved: readonly number[];
    }
  | {
      readonly kind: 'nested';
      readonly ending: Ending;
      /** What the outer fences become. */
      readonly marker: string;
      /** A closer that a formatter has put in too early. It closes an inner block with this marker, or else goes. */
      readonly early?: { readonly fence: FenceLine; readonly marker?: string };
    };

/** From fence line `from`, which is met outside any block, to the next such one. */
export interface FenceStep {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
  /** The lines between the block's fences. Absent where the fence line is taken for text, or removed. */
  readonly code?: LineRange;
  /** In the order of their edits. */
  readonly changes: readonly FenceChange[];
  /** True when it rests on a guess, or leaves something that still looks wrong. However cheap, it is only suggested. */
  readonly isGuess?: boolean;
  /** True when its block stays broken, since every way to mend it costs more. */
  readonly isUnmended?: boolean;
}

/** What each fault costs to believe in. */
export const FAULT = {
  underTag: 1,
  inSentence: 4,
  misfitCloser: 5,
  textBesideFence: 5,
  shortOpener: 5,
  taggedCloser: 6,
  doubledCloser: 6,
  closerOutOfPlace: 6,
  indent: 7,
  unclosed: 8,
  stray: 8,
  unopened: 9,
  /** Fences as long as the outer ones, by the kind of block that holds them. */
  nested: { markdown: 4, plain: 5.5, code: 8 },
  /** Left in: for each opener that a block swallows, and for never ending. Worse than any one change. */
  unmended: 16,
} as const;

/** What it costs to leave as text a line that may be meant as a fence. */
export const AS_TEXT = {
  html: 6,
  short: { language: 7.5, bare: 3.5 },
  'after-text': { language: 4, bare: 0 },
} as const;

export const costAsText = ({ flaw, says }: FenceLine): number =>
  flaw ? AS_TEXT[flaw][says === 'language' ? 'language' : 'bare'] : 0;
