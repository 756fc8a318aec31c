// A stable least-significant-digit radix sort of (key, value) pairs, for keys below 2^30. O(n).

/** Pairs of integers, stored as `key0 value0 key1 value1 ...`, with two views of the same memory. */
export interface Pairs {
  readonly ints: Int32Array;
  /**
   * Each pair as one 64-bit float, so that one assignment copies the pair. Copying a NaN may change its bits, but no
   * pair is a NaN, because keys and values are below 2^30.
   */
  readonly words: Float64Array;
}

/**
 * Each pass of the radix sort handles 10 bits of the key. That gives 1,024 buckets, few enough for the end of every
 * bucket to stay in the processor's cache.
 */
const DIGIT_BITS = 10;
const DIGIT_VALUES = 1 << DIGIT_BITS;
const DIGIT_MASK = DIGIT_VALUES - 1;
const DIGITS = 3;

/** The radix sort's three histograms, one after another. Each counts the keys by the digit that one pass sorts on. */
const histograms = new Int32Array(DIGITS * DIGIT_VALUES);

/** For each bucket of the radix sort's current pass, the output index at which its next item will be written. */
const offsets = new Int32Array(DIGIT_VALUES);

export function createPairs(capacity: number): Pairs {
  const words = new Float64Array(capacity);
  return { ints: new Int32Array(words.buffer), words };
}

/**
 * Sorts the first `count` pairs by key, using `spare` as scratch space. The result may end up in either list, so both
 * are returned: first the sorted one, then the one that is free for reuse.
 */
export function sortPairs(pairs: Pairs, spare: Pairs, count: number): [Pairs, Pairs] {
  let from = pairs;
  let to = spare;
  countDigits(pairs.ints, count);
  for (let digit = 0; digit < DIGITS; digit++) {
    const counts = histograms.subarray(digit * DIGIT_VALUES, (digit + 1) * DIGIT_VALUES);
    const shift = digit * DIGIT_BITS;
    const keysAgree = counts[(from.ints[0] >> shift) & DIGIT_MASK] === count;
    if (keysAgree) continue;
    computeOffsets(counts);
    scatter(from.ints, from.words, to.words, count, shift);
    const filled = to;
    to = from;
    from = filled;
  }
  return [from, to];
}

/** Fills the histograms for all three passes of the radix sort, reading each key only once. */
function countDigits(ints: Int32Array, count: number): void {
  histograms.fill(0);
  for (let index = 0; index < count; index++) {
    const key = ints[2 * index];
    histograms[key & DIGIT_MASK]++;
    histograms[DIGIT_VALUES + ((key >> DIGIT_BITS) & DIGIT_MASK)]++;
    histograms[2 * DIGIT_VALUES + ((key >> (2 * DIGIT_BITS)) & DIGIT_MASK)]++;
  }
}

/** Given the number of items in each bucket of a radix sort pass, sets `offsets` to where each bucket starts. */
function computeOffsets(counts: Int32Array): void {
  let offset = 0;
  for (let digit = 0; digit < DIGIT_VALUES; digit++) {
    offsets[digit] = offset;
    offset += counts[digit];
  }
}

/**
 * One pass of the radix sort: copies each (key, value) pair into the bucket of `target` chosen by 10 bits of its key.
 *
 * The loop is unrolled eight times, with all the reads before the writes. On AMD Zen 3, a read waits until the address
 * of every earlier write is known, so copying one pair at a time takes about twice as long. The `| 0` in the indexes
 * removes V8's overflow checks.
 */
function scatter(ints: Int32Array, words: Float64Array, target: Float64Array, count: number, shift: number): void {
  // The first item to be sorted is copied before the loop that copies the rest. The V8 JavaScript engine then checks
  // the arrays' types once here, instead of in every iteration.
  target[offsets[(ints[0] >> shift) & DIGIT_MASK]++] = words[0];
  let index = 1;
  for (; index + 8 <= count; index += 8) {
    const key0 = ints[2 * index];
    const key1 = ints[(2 * index + 2) | 0];
    const key2 = ints[(2 * index + 4) | 0];
    const key3 = ints[(2 * index + 6) | 0];
    const key4 = ints[(2 * index + 8) | 0];
    const key5 = ints[(2 * index + 10) | 0];
    const key6 = ints[(2 * index + 12) | 0];
    const key7 = ints[(2 * index + 14) | 0];
    const to0 = offsets[(key0 >> shift) & DIGIT_MASK]++;
    const to1 = offsets[(key1 >> shift) & DIGIT_MASK]++;
    const to2 = offsets[(key2 >> shift) & DIGIT_MASK]++;
    const to3 = offsets[(key3 >> shift) & DIGIT_MASK]++;
    const to4 = offsets[(key4 >> shift) & DIGIT_MASK]++;
    const to5 = offsets[(key5 >> shift) & DIGIT_MASK]++;
    const to6 = offsets[(key6 >> shift) & DIGIT_MASK]++;
    const to7 = offsets[(key7 >> shift) & DIGIT_MASK]++;
    target[to0] = words[index];
    target[to1] = words[(index + 1) | 0];
    target[to2] = words[(index + 2) | 0];
    target[to3] = words[(index + 3) | 0];
    target[to4] = words[(index + 4) | 0];
    target[to5] = words[(index + 5) | 0];
    target[to6] = words[(index + 6) | 0];
    target[to7] = words[(index + 7) | 0];
  }
  for (; index < count; index++) target[offsets[(ints[2 * index] >> shift) & DIGIT_MASK]++] = words[index];
}
