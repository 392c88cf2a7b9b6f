// Which changes depend on which. After a fault the parser is out of step with the reading, up to the next fence line
// that both meet outside a block. A change in between makes sense only after those before it:
//
//     ```markdown   ─┐ link ─┐ chain
//     ```sh          │       │
//     ```            │       │
//     ```           ─┘       │  the parser opens a block here,
//     ```markdown   ─┐ link  │  which swallows this opener. Lengthened alone, its closer would open one that never ends.
import { type Block, blockIndexAt } from '../../markdown/blocks';
import type { FenceStep } from '../model';
import type { Stretch } from '../read/stretch';

/** Steps whose changes are made together or not at all. */
export type Link = readonly FenceStep[];
/** Links of which any first few may be mended, leaving the rest as they render now. */
export type Chain = readonly Link[];

function swallowerOf(stretch: Stretch, line: number): Block | undefined {
  const block = stretch.section.blocks.at(blockIndexAt(stretch.section, line));
  return block && block.start < line && (block.fence || block.type === 'html') ? block : undefined;
}

/** Splits a reading into chains, and keeps those that change something. */
export function chainsOf(stretch: Stretch, steps: readonly FenceStep[]): Chain[] {
  const chains: FenceStep[][][] = [];
  for (const step of steps) {
    const fence = stretch.fences[step.from];
    const swallower = swallowerOf(stretch, fence.line);
    const chain = chains.at(-1);
    const isFirstInHtml =
      swallower?.type === 'html' && (step.from === 0 || stretch.lineOf(step.from - 1) < swallower.start);
    if (!chain || !swallower || isFirstInHtml) {
      chains.push([[step]]);
      continue;
    }
    // Take a ```js inside a block that the parser opened with ```. The next bare ``` closes either of them, so the parser
    // is in the same state after it whether the earlier fault is mended or not. Such a step can start a link of its own.
    const isNeutral =
      fence.says === 'language' &&
      !fence.flaw &&
      fence.indent + fence.quotes === 0 &&
      !swallower.container &&
      swallower.fence?.marker === fence.marker &&
      !step.changes.some(({ kind }) => kind === 'under-tag');
    if (isNeutral && step.changes.length > 0) chain.push([step]);
    else chain[chain.length - 1].push(step);
  }
  return chains.filter((chain) => chain.flat().some(({ changes }) => changes.length > 0));
}
