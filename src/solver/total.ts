/**
 * Every term is below 2^30, so a block's sum is below 2^43 and a double, which is exact up to
 * 2^53, holds it. Any size up to 2^23 would do; a small one lets the JIT see a block's loop return.
 */
const BLOCK = 2 ** 13;

/** Adds `count` terms as a BigInt, for one conversion a block. `addBlock` sums terms `from` to `to - 1`. */
export function sumInBlocks(count: number, addBlock: (from: number, to: number) => number): bigint {
  let total = 0n;
  for (let from = 0; from < count; from += BLOCK) {
    total += BigInt(addBlock(from, Math.min(from + BLOCK, count)));
  }
  return total;
}
