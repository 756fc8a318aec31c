import { SUBTASK_MAX_SECTIONS } from "../core/limits.ts";
import { free } from "../core/meter.ts";
import { createPairs, type Pairs } from "./sort-pairs.ts";

/**
 * The solver's scratch arrays, each with one entry per section. To save memory, they are reused from phase to phase,
 * and `limits`, `parents` and `order` are three names for one shared array:
 *
 *     phase                           `pairs` and `spare` hold              the shared array is
 *     sorting the speeds              sections, then exit speeds            `limits`
 *     connecting them into one ride   possible connections, with lengths    `parents`
 *     writing the riding order        section numbers, by entry limit       `parents`, then `order`
 */
export interface Workspace {
  readonly pairs: Pairs;
  readonly spare: Pairs;
  /** The sections' entry limits, in increasing order. */
  readonly limits: Int32Array;
  /** The parent array of the union-find that tracks which sections the solver has connected to each other so far. */
  readonly parents: Int32Array;
  /** The section numbers, in the order that the train rides them. */
  readonly order: Int32Array<ArrayBuffer>;
  /**
   * For each section, the section that the solver has chosen to ride just before it. Both the indexes and the values
   * identify a section by its position when the sections are sorted by entry limit.
   */
  readonly predecessors: Int32Array;
  /**
   * The solver's planned changes to its first draft of the ride. Entry k says whether to exchange the sections that
   * follow the k-th and (k + 1)-th slowest exits. Its bit flags are defined in joining.ts.
   */
  readonly swaps: Uint8Array;
}

const BYTES_PER_RANK = 8 + 8 + 4 + 4 + 1;

/** Whether arrays with this many entries are so large that a random access will probably miss the processor's cache. */
export const outgrowsCache = (ranks: number): boolean => ranks > 2 ** 18;

/**
 * The length of the scratch arrays that the solver allocates once and reuses for later inputs. It is enough for the
 * contest's largest input. Reuse matters because allocating fresh memory takes longer than sorting it.
 */
const KEPT_RANKS = SUBTASK_MAX_SECTIONS[4] + 1;
let kept: Workspace | undefined;

/** How many more bytes solving `n` sections needs than the solver's reusable scratch arrays already provide. */
export function extraWorkspaceBytes(n: number): number {
  return Math.max(0, n + 1 - KEPT_RANKS) * BYTES_PER_RANK;
}

/**
 * Makes one of the solver's scratch arrays safe to return in a result, by copying it if the next solve would overwrite
 * it, or else by exempting it from being freed.
 */
type Keep = (part: Int32Array<ArrayBuffer>) => Int32Array<ArrayBuffer>;

/**
 * Calls `work` with the solver's scratch arrays. `work` must be synchronous, because the next solve reuses the arrays.
 */
export function withWorkspace<T>(ranks: number, work: (space: Workspace, keep: Keep) => T): T {
  if (ranks <= KEPT_RANKS) {
    kept ??= allocate(KEPT_RANKS);
    return work(kept, (part) => part.slice());
  }
  // This input is too large for the scratch arrays cached in `kept`, so they are freed to make room. `kept` is cleared
  // first, because the platform may kill a request between any two statements, and the next request must not find freed
  // arrays there.
  const idle = kept;
  kept = undefined;
  if (idle) arraysOf(idle).forEach(free);
  const space = allocate(ranks);
  let spent = arraysOf(space);
  try {
    // These scratch arrays were allocated for this one large solve. So an array that `work` wants to keep in its result
    // is just taken off the list to be freed, instead of being copied, which would raise the peak memory.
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
