// The memory that an isolate's requests share, and the work that each may do.

import { RailroadError } from "../../core/error.ts";
import { free, type Meter } from "../../core/meter.ts";

/** Requests' share of an isolate's 128 MB. The rest is for the script, the solver's scratch memory and garbage. */
const BUDGET_BYTES = 88_000_000;

/** How long an upload or a reply may make no progress. */
export const STALL_MS = 15_000;

/** A request that the platform kills, as for its CPU time, runs no `finally`. Its lease lapses after this time. */
const ABANDONED_MS = 4 * STALL_MS;

export interface AppOptions {
  /** The memory that the app's requests may hold together. */
  memoryBytes?: number;
}

/** Thrown to stop a request at the edge, before work that an object should do. */
export class WorkLimitExceeded extends Error {}

/** One request's part of the memory budget. */
export interface Lease extends Meter {
  spend(work: number): void;
  /** Says that the request is still alive. */
  renew(): void;
  /** Puts off the release until the returned function is called as well. */
  hold(): () => void;
  /** Settles when the last hold has ended. */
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
    // A lone request is never refused: the input limits bound it, and trying again would not help it.
    if (byOthers > 0 && byOthers + account.bytes + bytes > this.#total) {
      throw new RailroadError(
        "busy",
        "The server's memory is taken by other large requests. Send this one again in a moment.",
      );
    }
    this.#accounts.add(account);
    account.bytes += bytes;
  }
}

/** The Worker and its objects may share an isolate, so by default they share a budget. */
const ISOLATE_BUDGET = new Budget(BUDGET_BYTES);

export function budgetFor({ memoryBytes }: AppOptions): Budget {
  return memoryBytes === undefined ? ISOLATE_BUDGET : new Budget(memoryBytes);
}
