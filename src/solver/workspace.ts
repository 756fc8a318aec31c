import { SUBTASK_MAX_SECTIONS } from "../core/limits.ts";
import { free } from "../core/meter.ts";
import { createPairs, type Pairs } from "./sort-pairs.ts";

/**
 * The solver's scratch arrays, each with one entry per section. To save memory, `limits`, `parents` and `order` are the
 * same array, since each phase of the solver is finished with the previous phase's contents:
 *
 *     phase      `pairs` and `spare` hold        the shared array holds
 *     matching   sections, then exit speeds      `limits`
 *     joining    swaps that cost track           `parents`
 *     the plan   section numbers, by limit       `parents`, then `order`
 */
export interface Workspace {
  readonly pairs: Pairs;
  readonly spare: Pairs;
  /** The sections' entry limits, in increasing order. */
  readonly limits: Int32Array;
  /** The parent array of the union-find that tracks which sections have been joined into one loop. */
  readonly parents: Int32Array;
  /** The section numbers, in the order that the train rides them. */
  readonly order: Int32Array<ArrayBuffer>;
  /**
   * For the section with the k-th lowest limit, the section that comes just before it in its loop. That is the section
   * with the k-th slowest exit, and it is identified by the position of its own limit in sorted order.
   */
  readonly predecessors: Int32Array;
  /** One byte of flags for each position in the sorted limits: BRAKES, PAID and CHOSEN, defined in joining.ts. */
  readonly swaps: Uint8Array;
}

const BYTES_PER_RANK = 8 + 8 + 4 + 4 + 1;

/** Whether arrays with this many entries are so large that a random access will probably miss the processor's cache. */
export const outgrowsCache = (ranks: number): boolean => ranks > 2 ** 18;

/**
 * The capacity of the scratch arrays that are kept between solves: enough for the contest's largest input. They are
 * kept because allocating fresh memory takes longer than sorting it.
 */
const KEPT_RANKS = SUBTASK_MAX_SECTIONS[4] + 1;
let kept: Workspace | undefined;

/** The bytes of scratch memory that solving `n` sections needs, beyond the arrays that are kept between solves. */
export function extraWorkspaceBytes(n: number): number {
  return Math.max(0, n + 1 - KEPT_RANKS) * BYTES_PER_RANK;
}

/** Returns a version of a scratch array that stays valid after the solve, for use in the result. */
type Keep = (part: Int32Array<ArrayBuffer>) => Int32Array<ArrayBuffer>;

/**
 * Calls `work` with the solver's scratch arrays. `work` must be synchronous, because the next solve reuses the arrays.
 */
export function withWorkspace<T>(ranks: number, work: (space: Workspace, keep: Keep) => T): T {
  if (ranks <= KEPT_RANKS) {
    kept ??= allocate(KEPT_RANKS);
    return work(kept, (part) => part.slice());
  }
  // The variable `kept` is cleared before its arrays are freed. The platform may kill a request between any two
  // statements, and the next request must not find freed arrays there.
  const idle = kept;
  kept = undefined;
  if (idle) arraysOf(idle).forEach(free);
  const space = allocate(ranks);
  let spent = arraysOf(space);
  try {
    // These scratch arrays are not reused, so the caller can keep one as it is. A copy would raise the peak memory.
    return work(space, (part) => {
      spent = spent.filter(({ buffer }) => buffer !== part.buffer);
      return part;
    });
  } finally {
    spent.forEach(free);
  }
}

function allocate(ranks: number): Workspace {
  const shared = new Int32Array(ranks);
  return {
    pairs: createPairs(ranks),
    spare: createPairs(ranks),
    limits: shared,
    parents: shared,
    order: shared,
    predecessors: new Int32Array(ranks),
    swaps: new Uint8Array(ranks),
  };
}

function arraysOf({ pairs, spare, limits, predecessors, swaps }: Workspace): ArrayBufferView[] {
  return [pairs.words, spare.words, limits, predecessors, swaps];
}
