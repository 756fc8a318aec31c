/** A whole number from `low` to `high`, both included. */
export type Random = (low: number, high: number) => number;

/**
 * A counter put through an integer mixer (MurmurHash3's final step, keyed by the seed). It uses
 * only 32-bit arithmetic, so every runtime gives the same numbers. Published tests depend on every
 * draw: never change this, nor the order in which a family draws.
 */
export function seededRandom(seed: number): Random {
  const key = mix(seed ^ 0x5bd1e995);
  let counter = mix(seed);
  const next = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    return mix(mix(counter) ^ key);
  };
  // Drawing 53 bits leaves no visible bias, even in a range of 10^9.
  return (low, high) => low + (((next() >>> 11) * 2 ** 32 + (next() >>> 0)) % (high - low + 1));
}

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}
