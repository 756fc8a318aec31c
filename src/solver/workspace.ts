import { SUBTASK_MAX_SECTIONS } from "../core/limits.ts";
import { free } from "../core/meter.ts";
import { createPairs, type Pairs } from "./sort-pairs.ts";

/**
 * The solver's scratch memory: one entry a rank in each array. Three names share one array, since
 * no phase needs the one before it again:
 *
 *     phase      pairs and spare             the shared array
 *     matching   sections, then exits        limits
 *     joining    paid swaps, by cost         parents, written over the limits rank by rank
 *     the plan   the section at each rank    parents, then the order
 */
export interface Workspace {
  readonly pairs: Pairs;
  readonly spare: Pairs;
  /** The k-th lowest limit. */
  readonly limits: Int32Array;
  /** The union-find over ranks. */
  readonly parents: Int32Array;
  /** The sections in riding order. */
  readonly order: Int32Array<ArrayBuffer>;
  /** The rank of the section with the k-th slowest exit, which is the one before rank k in its loop. */
  readonly owners: Int32Array;
  /** Whether rank k's exit is above its limit, and whether swap k costs anything and is made. */
  readonly swaps: Uint8Array;
}

const BYTES_PER_RANK = 8 + 8 + 4 + 4 + 1;

/** Whether a jump in one of the workspace's arrays is likely to miss the processor's cache. */
export const outgrowsCache = (ranks: number): boolean => ranks > 2 ** 18;

/** Fresh pages cost more than sorting them, so room for a contest-size input is kept between solves. */
const KEPT_RANKS = SUBTASK_MAX_SECTIONS[4] + 1;
let kept: Workspace | undefined;

/** The memory that solving `n` sections takes beyond what is kept anyway. */
export function extraWorkspaceBytes(n: number): number {
  return Math.max(0, n + 1 - KEPT_RANKS) * BYTES_PER_RANK;
}

/** Lets one array of the workspace outlive the solve, as a plan's does. */
type Keep = (part: Int32Array<ArrayBuffer>) => Int32Array<ArrayBuffer>;

/** Lends scratch memory to `work`, which is synchronous, so no two solves ever share it. */
export function withWorkspace<T>(ranks: number, work: (space: Workspace, keep: Keep) => T): T {
  if (ranks <= KEPT_RANKS) {
    kept ??= allocate(KEPT_RANKS);
    return work(kept, (part) => part.slice());
  }
  // The kept workspace is forgotten before it is freed: the platform may kill a request between any two statements.
  const idle = kept;
  kept = undefined;
  if (idle) arraysOf(idle).forEach(free);
  const space = allocate(ranks);
  let spent = arraysOf(space);
  try {
    // A workspace too large to keep hands over its own array, since a copy would raise the peak.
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
    owners: new Int32Array(ranks),
    swaps: new Uint8Array(ranks),
  };
}

function arraysOf({ pairs, spare, limits, owners, swaps }: Workspace): ArrayBufferView[] {
  return [pairs.words, spare.words, limits, owners, swaps];
}
