// The memory that an isolate's requests share.

import { RailroadError } from "../core/error.ts";
import { free, type Meter } from "../core/memory.ts";

/** Of 128 MB. The rest is for the script, the solver's kept scratch memory and garbage. */
export const BUDGET_BYTES = 88_000_000;

/** How long an upload or a reply may make no progress. */
export const STALL_MS = 15_000;

/** A request that the platform kills, as for its CPU time, runs no `finally`; its lease lapses instead. */
const ABANDONED_MS = 4 * STALL_MS;

/** One request's share. */
export interface Lease extends Meter {
  /** Says that the request is still alive. */
  touch(): void;
  /** Puts off the release until the returned function is called as well. */
  hold(): () => void;
  /** Settles when the last hold has ended. */
  readonly released: Promise<void>;
}

interface Account {
  bytes: number;
  touchedAt: number;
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

  open(): Lease {
    const account: Account = { bytes: 0, touchedAt: 0 };
    const arrays: ArrayBufferView[] = [];
    let holds = 0;
    let onReleased = (): void => {};
    const touch = (): void => {
      account.touchedAt = Date.now();
    };
    const release = (): void => {
      this.#accounts.delete(account);
      for (const array of arrays.splice(0)) free(array);
      onReleased();
    };
    return {
      touch,
      take: (bytes) => {
        touch();
        this.#charge(account, bytes);
      },
      give(bytes) {
        account.bytes -= bytes;
      },
      adopt: (array) => void arrays.push(array),
      hold() {
        let isHeld = true;
        holds++;
        return () => {
          if (isHeld && --holds === 0) release();
          isHeld = false;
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
      if (account.touchedAt - other.touchedAt > ABANDONED_MS) this.#accounts.delete(other);
    }
    const byOthers = this.spent - (this.#accounts.has(account) ? account.bytes : 0);
    // Alone, a request is bounded by the input limits, and trying again would not help it.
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
