/** The first index below `count` that passes a test, or `count`. Every later index must pass as well. */
export function firstWhere(count: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the first of some ascending numbers that is greater than a value, or their count if none is. */
export const firstAbove = (numbers: readonly number[], value: number): number =>
  firstWhere(numbers.length, (index) => numbers[index] > value);
