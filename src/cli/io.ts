// Plain descriptors where they will do: Node's streams take longer to load than a small input takes to solve.

import { closeSync, openSync, readSync, writeSync } from "node:fs";
import type { Chunks } from "../bytes/chunks.ts";
import { RailroadError } from "../core/error.ts";
import type { Pieces } from "../output/pieces.ts";

export const EXIT = { ok: 0, wrong: 1, badInput: 2, internal: 3 } as const;

const CHUNK_BYTES = 256 * 1024;
const PROGRESS_MS = { terminal: 100, log: 5000 };

/** The reason that Ctrl-C gives when it aborts a run. */
export class Interrupt extends Error {
  readonly exitCode: number;

  constructor(exitCode: number) {
    super("Interrupted.");
    this.exitCode = exitCode;
  }
}

/** For a `catch` that lets a report be finished after Ctrl-C. */
export function unlessInterrupt(error: unknown): undefined {
  if (!(error instanceof Interrupt)) throw error;
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Retries a read or write on a descriptor that another program left non-blocking. */
async function retryWhileBusy(call: () => number): Promise<number> {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  }
}

/** Reads a file, or standard input for `-`, and names the file in any error. */
export async function readFileWith<T>(path: string, read: (chunks: Chunks) => Promise<T>): Promise<T> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  let [file, hasEnded] = [path === "-" ? 0 : undefined, false];
  const chunks: Chunks = async () => {
    try {
      const opened = file ?? openSync(path, "r");
      file = opened;
      const length = hasEnded ? 0 : await retryWhileBusy(() => readSync(opened, buffer));
      hasEnded = length === 0;
      return hasEnded ? undefined : buffer.subarray(0, length);
    } catch (error) {
      // Windows ends a pipe with an error.
      if (codeOf(error) === "EOF") return undefined;
      throw new RailroadError("bad-argument", `It cannot be read (${codeOf(error)}).`);
    }
  };
  try {
    return await read(chunks);
  } catch (error) {
    throw error instanceof RailroadError && path !== "-"
      ? new RailroadError(error.code, `${path}: ${error.message}`, error)
      : error;
  } finally {
    if (file) closeSync(file);
  }
}

export async function print(pieces: Pieces): Promise<void> {
  try {
    for (const piece of pieces) {
      const bytes = typeof piece === "string" ? Buffer.from(piece) : piece;
      for (let at = 0; at < bytes.length; ) at += await retryWhileBusy(() => writeSync(1, bytes, at));
    }
  } catch (error) {
    // The pipe's reader has closed it, as `head` does.
    if (codeOf(error) !== "EPIPE") throw error;
  }
}

let progressAt: number | undefined;
let stepTimer: ReturnType<typeof setInterval> | undefined;

export function log(line: string): void {
  clearProgress();
  process.stderr.write(`${line}\n`);
}

/** On a terminal, one line that each call overwrites; elsewhere, a line now and then. */
export function showProgress(line: () => string): void {
  const { isTTY, columns } = process.stderr;
  progressAt ??= performance.now();
  if (performance.now() - progressAt < PROGRESS_MS[isTTY ? "terminal" : "log"]) return;
  progressAt = performance.now();
  // A line that wrapped could not be wiped.
  process.stderr.write(isTTY ? `\r\x1b[K${line().slice(0, (columns || 80) - 1)}` : `${line()}\n`);
}

export const showTest = (doing: string, number: number, count: number): void =>
  showProgress(() => `${doing}: test ${number} of ${count}`);

/** Names a step, and counts its seconds. A step of under a second says nothing. */
export function showStep(doing: string): void {
  clearProgress();
  progressAt = Number.NEGATIVE_INFINITY;
  let seconds = 0;
  stepTimer = setInterval(() => {
    seconds++;
    showProgress(() => `${doing}... ${seconds} s`);
  }, 1000).unref();
}

export function clearProgress(): void {
  clearInterval(stepTimer);
  if (progressAt !== undefined && process.stderr.isTTY) process.stderr.write("\r\x1b[K");
  progressAt = undefined;
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) log(`railroad: warning: ${warning}`);
}
