import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Chunks } from "../bytes/chunks.ts";
import { RailroadError } from "../core/error.ts";
import type { Pieces } from "../output/pieces.ts";

export const EXIT = { ok: 0, wrong: 1, badInput: 2, internal: 3 } as const;

/** Reads a file, or standard input for `-`, and names the file in any error. */
export async function readFileWith<T>(path: string, read: (chunks: Chunks) => Promise<T>): Promise<T> {
  const stream = path === "-" ? process.stdin : createReadStream(path, { highWaterMark: 256 * 1024 });
  const iterator: AsyncIterator<Uint8Array, undefined> = stream[Symbol.asyncIterator]();
  const chunks: Chunks = () =>
    iterator.next().then(
      ({ value }) => value,
      (error: NodeJS.ErrnoException) => {
        throw new RailroadError("bad-argument", `It cannot be read (${error.code}).`);
      },
    );
  try {
    return await read(chunks);
  } catch (error) {
    throw error instanceof RailroadError && path !== "-"
      ? new RailroadError(error.code, `${path}: ${error.message}`, error)
      : error;
  } finally {
    stream.destroy();
  }
}

export async function print(pieces: Pieces): Promise<void> {
  try {
    await pipeline(Readable.from(pieces), process.stdout, { end: false });
  } catch (error) {
    // The reader has had enough, as `head` does.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}

export function tell(line: string): void {
  process.stderr.write(`${line}\n`);
}

/** One line that each call overwrites; only on a terminal. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line}`);
}

export function warn(warnings: string[]): void {
  for (const warning of warnings) tell(`railroad: warning: ${warning}`);
}
