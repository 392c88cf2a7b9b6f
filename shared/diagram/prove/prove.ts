// A repair proves itself on the strict readings of its input and its result. It is told nothing of how the drawing was
// linked, so a wrong reading that was solved well does not pass.
import type { Flaw } from '../../drawing/scene/flaws';
import { objectToCauseless } from './causes';
import type { Comparison } from './comparison';
import { objectToParting } from './contacts';
import type { Objection } from './objection';
import { objectToRerouting } from './routes';
import { objectToHalfDone } from './whole';

/** `flaws` are those of the result. */
export function objectionsTo(comparison: Comparison, flaws: readonly Flaw[]): Objection[] {
  const objections = [
    ...objectToCauseless(comparison),
    ...objectToParting(comparison),
    ...objectToHalfDone(comparison, flaws),
  ];
  return objections.length > 0 ? objections : objectToRerouting(comparison);
}
