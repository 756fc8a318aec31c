// Limits the memory that concurrent requests use together, and the CPU time that each request uses. Before a request
// allocates memory, it reserves the bytes from a shared `Budget`. A `Lease` records what one request has reserved.

import { RailroadError } from "../../core/error.ts";
import { free, type Meter } from "../../core/meter.ts";

/**
 * How much memory all concurrent requests may reserve together. A Worker isolate has 128 MB, and the remainder is left
 * for the script, the solver's scratch arrays and uncollected garbage.
 */
const BUDGET_BYTES = 88_000_000;

/** How long the server waits for a client that has stopped sending its upload, or stopped reading the response. */
export const STALL_MS = 15_000;

/**
 * After this long without activity, a request is assumed dead and its reserved memory is given to other requests. This
 * is needed because Cloudflare runs no `finally` block when it kills a request for using too much CPU.
 */
const ABANDONED_MS = 4 * STALL_MS;

export interface AppOptions {
  /** The most memory, in bytes, that the app's concurrent requests may reserve together. The default is 88 MB. */
  memoryBytes?: number;
}

/** Thrown when a request is too expensive for the Worker's CPU limit, so that it is run again in a Durable Object. */
export class WorkLimitExceeded extends Error {}

/** Tracks one request's use of resources: the memory it has reserved from the shared budget, and its CPU work. */
export interface Lease extends Meter {
  spend(work: number): void;
  /** Records that the request is still making progress, so that its reserved memory is not reclaimed as abandoned. */
  renew(): void;
  /**
   * Keeps the request's memory reserved until the returned function is called. If `hold` is called several times, the
   * memory is released after all the returned functions have been called.
   */
  hold(): () => void;
  /** Resolves when the request has finished and its reserved memory has been released. */
  readonly released: Promise<void>;
}

interface Account {
  bytes: number;
  renewedAt: number;
}

export class Budget {
  readonly #total: number;
  readonly #accounts = new Set<Account>();

  constructor(total: number) {
    this.#total = total;
  }

  get spent(): number {
    let spent = 0;
    for (const { bytes } of this.#accounts) spent += bytes;
    return spent;
  }

  open(workLimit = Number.POSITIVE_INFINITY): Lease {
    const account: Account = { bytes: 0, renewedAt: 0 };
    const arrays: ArrayBufferView[] = [];
    let [holds, worked] = [0, 0];
    let onReleased = (): void => {};
    const renew = (): void => {
      account.renewedAt = Date.now();
    };
    const close = (): void => {
      this.#accounts.delete(account);
      for (const array of arrays.splice(0)) free(array);
      onReleased();
    };
    return {
      renew,
      reserve: (bytes) => {
        renew();
        this.#charge(account, bytes);
      },
      release(bytes) {
        account.bytes -= bytes;
      },
      spend(work) {
        worked += work;
        if (worked > workLimit) throw new WorkLimitExceeded();
      },
      adopt: (array) => void arrays.push(array),
      hold() {
        let isActive = true;
        holds++;
        return () => {
          if (isActive && --holds === 0) close();
          isActive = false;
        };
      },
      released: new Promise((resolve) => {
        onReleased = resolve;
      }),
    };
  }

  #charge(account: Account, bytes: number): void {
    if (bytes === 0) return;
    for (const other of this.#accounts) {
      if (account.renewedAt - other.renewedAt > ABANDONED_MS) this.#accounts.delete(other);
    }
    const byOthers = this.spent - (this.#accounts.has(account) ? account.bytes : 0);
    // Refuse a request that would exceed the server's memory budget, but only if other requests hold some of that
    // memory. A request that runs alone is always allowed: the input size limits bound its memory, and a retry would
    // not help it.
    if (byOthers > 0 && byOthers + account.bytes + bytes > this.#total) {
      throw new RailroadError(
        "busy",
        "The server's memory is in use by other large requests. Send this request again in a moment.",
      );
    }
    this.#accounts.add(account);
    account.bytes += bytes;
  }
}

/**
 * The default memory budget. There is one per isolate, because the Worker and its Durable Objects may run in the same
 * isolate and share its 128 MB.
 */
const ISOLATE_BUDGET = new Budget(BUDGET_BYTES);

export function budgetFor({ memoryBytes }: AppOptions): Budget {
  return memoryBytes === undefined ? ISOLATE_BUDGET : new Budget(memoryBytes);
}
