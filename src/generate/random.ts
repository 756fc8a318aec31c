/** A function that returns a random whole number from `low` to `high`, both included. */
export type Random = (low: number, high: number) => number;

/**
 * Creates a seeded random number generator, which hashes a counter with MurmurHash3's finalizer. It uses only 32-bit
 * arithmetic, so every runtime gives the same numbers. Generated tests must be the same in every release, so never
 * change this function, or the order in which a test generator calls it.
 */
export function seededRandom(seed: number): Random {
  const key = mix(seed ^ 0x5bd1e995);
  let counter = mix(seed);
  const next = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    return mix(mix(counter) ^ key);
  };
  // The result is 53 random bits modulo the size of the range. With so many bits, the modulo bias is negligible.
  return (low, high) => low + (((next() >>> 11) * 2 ** 32 + (next() >>> 0)) % (high - low + 1));
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
