// What is said of a drawing when the search for its repair has used up its steps.
import type { Scene } from '../../drawing/scene/scene';
import type { Candidate } from '../prove/choose';
import { DOUBTFUL } from '../prove/confidence';
import type { Draft } from '../write/draft';
import { describeFlaw } from './flaws';
import { flawsOf } from './left-over';
import { type PartOutcome, unrepaired } from './part-repair';

export const OVER_BUDGET =
  'Not repaired, because the drawing has more faults than can be worked out within the limit on steps. Mend a few by hand, and the rest may follow';

/**
 * `best` is a repair that passed before the steps ran out. It is only offered, since a reading that was not tried might
 * be better. With no such repair, a drawing in which nothing is plainly crooked gets no finding.
 */
export function overBudget(draft: Draft, scene: Scene, best: Candidate | undefined): PartOutcome | undefined {
  if (best)
    return { faults: best.faults, edits: draft.with(best.edits).edits, confidence: DOUBTFUL, isOverBudget: true };
  const spots = flawsOf(scene).map((flaw) => describeFlaw(scene, flaw));
  return spots.length > 0 ? { ...unrepaired([{ rule: 'diagram-unclear', spots }]), isOverBudget: true } : undefined;
}
