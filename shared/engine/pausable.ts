/**
 * Work that stops after each block, and gives its result at the end. A host that has other things to answer goes on
 * with it bit by bit, and drops it when the result is no longer wanted.
 */
export type Pausable<Result> = Generator<void, Result, void>;

export function withoutPauses<Result>(work: Pausable<Result>): Result {
  let state = work.next();
  while (!state.done) state = work.next();
  return state.value;
}
