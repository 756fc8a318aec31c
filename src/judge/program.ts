// Runs someone's program once, within a time and an output limit.

import { type ChildProcess, spawn } from "node:child_process";
import { constants } from "node:os";
import { Readable } from "node:stream";
import { RailroadError } from "../core/error.ts";
import { LIMITS } from "../core/limits.ts";
import { quote } from "../core/wording.ts";
import type { Pieces } from "../output/pieces.ts";

export interface Run {
  /** `crash` also covers a flood of output. */
  ending: "exit" | "crash" | "time-out";
  /** How it crashed. */
  how: string;
  output: Uint8Array;
  /** The end of its standard error. */
  errors: string;
}

const KEPT_ERROR_CHARACTERS = 1000;
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function runProgram([file, ...args]: string[], input: Pieces, timeoutMs: number): Promise<Run> {
  // Its own process group, so that a wrapper script's children are stopped with it.
  const child = spawn(file, args, { detached: process.platform !== "win32" });
  const output: Buffer[] = [];
  let [outputBytes, errors] = [0, ""];

  return new Promise((resolve, reject) => {
    const interrupt = (signal: (typeof INTERRUPTS)[number]): void => {
      stop(child);
      process.exit(128 + constants.signals[signal]);
    };
    const cleanUp = (): void => {
      clearTimeout(timer);
      for (const signal of INTERRUPTS) process.off(signal, interrupt);
      for (const stream of [child.stdin, child.stdout, child.stderr]) stream.destroy();
    };
    const end = (ending: Run["ending"], how = ""): void => {
      cleanUp();
      resolve({ ending, how, output: Buffer.concat(output), errors });
    };
    const cutShort = (ending: Run["ending"], how?: string): void => {
      stop(child);
      end(ending, how);
    };
    const timer = setTimeout(() => cutShort("time-out"), timeoutMs);
    for (const signal of INTERRUPTS) process.on(signal, interrupt);

    child.on("error", ({ code }: NodeJS.ErrnoException) => {
      cleanUp();
      const mend =
        "It runs with no shell: give a program and its arguments, such as -- ./a.out or -- python3 solution.py.";
      reject(new RailroadError("bad-argument", `${quote(file)} cannot be run (${code}). ${mend}`));
    });
    // Anything that it left running would hold its output open.
    child.on("exit", () => stop(child));
    child.on("close", (code, signal) =>
      end(code === 0 ? "exit" : "crash", signal ? `signal ${signal}` : `exit code ${code}`),
    );
    child.stdout.on("data", (chunk: Buffer) => {
      outputBytes += chunk.length;
      if (outputBytes > LIMITS.bufferedBytes) cutShort("crash", `over ${LIMITS.bufferedBytes / 2 ** 20} MiB of output`);
      else output.push(chunk);
    });
    child.stderr.on("data", (chunk: Buffer) => {
      errors = (errors + chunk).slice(-KEPT_ERROR_CHARACTERS);
    });
    // A program need not read all its input.
    child.stdin.on("error", () => {});
    Readable.from(input).pipe(child.stdin);
  });
}

function stop(child: ChildProcess): void {
  try {
    if (process.platform === "win32" || child.pid === undefined) child.kill("SIGKILL");
    else process.kill(-child.pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
