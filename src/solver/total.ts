/**
 * How many terms are added as ordinary numbers before the sum is converted to a BigInt. Every term is below 2^30, so a
 * block's sum is below 2^43, and a double is exact up to 2^53. Any size up to 2^23 would be exact, but with small
 * blocks the summing function returns often, so V8 optimises it sooner.
 */
const BLOCK = 2 ** 13;

/**
 * Sums `count` terms exactly as a BigInt. BigInt arithmetic is slow, so the terms are added in blocks as ordinary
 * numbers: `addBlock(from, to)` must return the sum of terms `from` to `to - 1`.
 */
export function sumInBlocks(count: number, addBlock: (from: number, to: number) => number): bigint {
  let total = 0n;
  for (let from = 0; from < count; from += BLOCK) {
    total += BigInt(addBlock(from, Math.min(from + BLOCK, count)));
  }
  return total;
}
