import type { Section } from './blocks';

let slots = 0;

export const blankMemory = (): unknown[] => new Array<unknown>(slots);

/**
 * Makes a function remember its answer for each section, for as long as that section lives. The answers are kept in
 * the section itself: a `WeakMap` of thousands of sections is slow to read and slower to collect.
 */
export function perSection<T extends object>(compute: (section: Section) => T): (section: Section) => T {
  const slot = slots++;
  return (section) => (section.remembered[slot] ??= compute(section)) as T;
}
