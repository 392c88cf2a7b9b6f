import fc from 'fast-check';

/** Seeded and quick by default. `npm run test:long` sets a time for each property, and a new seed. The release checks set more runs. */
export function holds(property, runs = 300) {
  const seconds = Number(process.env.PROPERTY_SECONDS);
  const seed = Number(process.env.PROPERTY_SEED ?? 20261220);
  return fc.assert(
    property,
    seconds
      ? { seed, numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
      : { seed, numRuns: Number(process.env.PROPERTY_RUNS ?? runs) },
  );
}
