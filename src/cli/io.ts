// The command's input, output and progress messages. Input and standard output use file descriptors directly, because
// loading Node's streams takes longer than solving a small input.

import { closeSync, openSync, readSync, writeSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import type { Chunks } from "../bytes/chunks.ts";
import { RailroadError } from "../core/error.ts";
import type { Pieces } from "../output/pieces.ts";
import { wrap } from "./text.ts";

export const EXIT = { ok: 0, wrong: 1, badInput: 2, internal: 3 } as const;

const CHUNK_BYTES = 256 * 1024;
const PROGRESS_MS = { terminal: 100, log: 5000 };

/** The error that running work throws when the user presses Ctrl-C or the process gets a termination signal. */
export class Interrupt extends Error {
  readonly exitCode: number;

  constructor(exitCode: number) {
    super("Interrupted.");
    this.exitCode = exitCode;
  }
}

/**
 * A `catch` handler that ignores a Ctrl-C interrupt and rethrows every other error. It lets the command finish printing
 * its report after Ctrl-C.
 */
export function unlessInterrupt(error: unknown): undefined {
  if (!(error instanceof Interrupt)) throw error;
}

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/**
 * Calls a read or write again for as long as it fails with EAGAIN. That error occurs when another program has left a
 * shared file descriptor in non-blocking mode.
 */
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

/**
 * Passes the contents of a file to `read` in chunks, and adds the file's name to any input error. The path `-` means
 * standard input.
 */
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
      // On Windows, reading at the end of a pipe throws an EOF error instead of returning 0 bytes.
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
    // EPIPE means that the program reading the output, such as `head`, has closed the pipe. That is not an error.
    if (codeOf(error) !== "EPIPE") throw writeError("Standard output", error);
  }
}

/** Writes prose to standard output, wrapped to the width of the terminal if there is one. */
export const printWrapped = (text: string): Promise<void> => print([wrap(text, process.stdout.columns)]);

/**
 * Turns the operating system's refusal to write a file into a one-line error for the user. `what` names the file. Any
 * other error is returned unchanged.
 */
export function writeError(what: string, error: unknown): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const reason = [...getSystemErrorMap().values()].find(([name]) => name === code)?.[1] ?? "system error";
  return new RailroadError("bad-argument", `${what} cannot be written: ${reason} (${code}).`);
}

let progressAt: number | undefined;
let stepTimer: ReturnType<typeof setInterval> | undefined;

/** Writes to standard error. A failure to write is ignored, because there is nowhere left to report it. */
function writeToStderr(text: string): void {
  if (process.stderr.listenerCount("error") === 0) process.stderr.on("error", () => {});
  process.stderr.write(text);
}

/** Writes a message to standard error, wrapped to the width of the terminal if there is one. */
export function log(line: string): void {
  clearProgress();
  writeToStderr(`${wrap(line, process.stderr.columns)}\n`);
}

/**
 * Shows a progress message on standard error. In a terminal, each message overwrites the previous one. In a log file or
 * a pipe, a message is written at most every five seconds.
 */
export function showProgress(line: () => string): void {
  const { isTTY, columns } = process.stderr;
  progressAt ??= performance.now();
  if (performance.now() - progressAt < PROGRESS_MS[isTTY ? "terminal" : "log"]) return;
  progressAt = performance.now();
  // The message is cut to the terminal's width, because the escape code that erases it only erases one row.
  writeToStderr(isTTY ? `\r\x1b[K${line().slice(0, (columns || 80) - 1)}` : `${line()}\n`);
}

export const showTest = (doing: string, number: number, count: number): void =>
  showProgress(() => `${doing}: test ${number} of ${count}`);

/** Shows the name of a slow step with a running count of seconds. Nothing is shown if the step ends within a second. */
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
  if (progressAt !== undefined && process.stderr.isTTY) writeToStderr("\r\x1b[K");
  progressAt = undefined;
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) log(`railroad: warning: ${warning}`);
}
