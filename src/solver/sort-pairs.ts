// Stable least-significant-digit radix sort of (key, value) pairs by keys below 2^30. O(n).

/** Pairs of integers, `key0 value0 key1 value1 ...`, with a second view that moves a pair at once. */
export interface Pairs {
  readonly ints: Int32Array;
  /** The pairs as floats, for copying. Both halves are below 2^30, so none is a NaN, whose bits a copy may change. */
  readonly words: Float64Array;
}

const DIGIT_BITS = 10;
const DIGIT_VALUES = 1 << DIGIT_BITS;
const DIGIT_MASK = DIGIT_VALUES - 1;
const DIGITS = 3;

const slots = new Int32Array(DIGITS * DIGIT_VALUES);

export function createPairs(capacity: number): Pairs {
  const words = new Float64Array(capacity);
  return { ints: new Int32Array(words.buffer), words };
}

/** Sorts the first `count` of `pairs`, with the help of `spare`. Returns the two as `[sorted, spare]`. */
export function sortPairs(pairs: Pairs, spare: Pairs, count: number): [Pairs, Pairs] {
  let from = pairs;
  let to = spare;
  countDigits(pairs.ints, count);
  for (let digit = 0; digit < DIGITS; digit++) {
    const first = digit * DIGIT_VALUES;
    const shift = digit * DIGIT_BITS;
    const keysAgree = slots[first + ((from.ints[0] >> shift) & DIGIT_MASK)] === count;
    if (keysAgree) continue;
    turnCountsIntoSlots(first);
    // No branch but the loop's own, and 1,024 write positions, which fit the processor's caches.
    // V8 would inline a function for this into a slower tier than it gives the loop here.
    const { ints, words } = from;
    const target = to.words;
    for (let index = 0; index < count; index++) {
      target[slots[first + ((ints[2 * index] >> shift) & DIGIT_MASK)]++] = words[index];
    }
    const filled = to;
    to = from;
    from = filled;
  }
  return [from, to];
}

/** Counts the digits for all three passes of the radix sort, in one read of the keys. */
function countDigits(ints: Int32Array, count: number): void {
  slots.fill(0);
  for (let index = 0; index < count; index++) {
    const key = ints[2 * index];
    slots[key & DIGIT_MASK]++;
    slots[DIGIT_VALUES + ((key >> DIGIT_BITS) & DIGIT_MASK)]++;
    slots[2 * DIGIT_VALUES + ((key >> (2 * DIGIT_BITS)) & DIGIT_MASK)]++;
  }
}

/** Turns each digit's count into its first slot. */
function turnCountsIntoSlots(first: number): void {
  let slot = 0;
  for (let index = first; index < first + DIGIT_VALUES; index++) {
    const count = slots[index];
    slots[index] = slot;
    slot += count;
  }
}
