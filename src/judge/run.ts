// Runs someone's program once, as a judge does. This is no sandbox: it has the user's own rights.

import { type ChildProcess, execFileSync, type StdioOptions, spawn } from "node:child_process";
import { closeSync, fstatSync, mkdirSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../core/limits.ts";
import type { Pieces } from "../output/pieces.ts";
import { cannotRun } from "./executable.ts";
import { memoryUsedBy, SAMPLE_MS } from "./process-usage.ts";

export interface Limits {
  timeMs: number;
  memoryBytes: number;
  /** The stack's size. By default it is as large as the memory. */
  stackBytes?: number;
}

/** Where programs are built and run. Once `signal` is aborted, every run throws its reason. */
export interface Workdir {
  folder: string;
  signal: AbortSignal;
}

export interface Launch {
  command: string[];
  /** Whether the program runs in a scratch folder of its own, and not in the current one. */
  usesScratchFolder?: boolean;
  env?: Record<string, string>;
}

export interface Run {
  /** How the run ended. `crash` also covers a flood of output. */
  ending: "exit" | "crash" | "time-out" | "memory-limit";
  /** For a crash, its signal or exit code in words. */
  how: string;
  output: Uint8Array;
  /** The end of the run's standard error. */
  errors: string;
  /** How much standard error a plain run wrote in all. */
  errorBytes?: number;
  ms: number;
  /** The peak memory. 0 if the run ended before it was first sampled, or the system does not tell. */
  peakBytes: number;
  /** Whether the run was in the fast lane, which can only raise a suspicion. */
  isFromHarness?: boolean;
}

const FREQUENT_SAMPLES = SAMPLE_MS > 1 ? Number.POSITIVE_INFINITY : 100;
const IS_WINDOWS = process.platform === "win32";

/** The caller's environment, less what makes a program colour its output even in a file. */
export const ENV_WITHOUT_COLOR = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:FORCE_COLOR|CLICOLOR_FORCE|PYTHON_COLORS)$/.test(name)),
);

/** How much of standard error is kept: enough for the trace of a stack that overflowed. */
const KEPT_ERROR_BYTES = 256 * 1024;
const MAX_OUTPUT_BYTES = LIMITS.bufferedBytes;
const MAX_ERROR_BYTES = 16 * MAX_OUTPUT_BYTES;

/** Node cannot set a child's limits, so a shell does, and then becomes the program. Its arguments pass untouched. */
const SHELL_NAME = "railroad-launcher";
const withStack = ({ memoryBytes, stackBytes = memoryBytes }: Limits): string =>
  `{ ulimit -s ${stackBytes / 1024} || ulimit -s "$(ulimit -H -s)"; ulimit -c 0; } 2>/dev/null`;

/** Warnings of the limits that this system cannot set as a judge does. */
export function platformWarnings(limits: Limits): string[] {
  if (IS_WINDOWS)
    return ["On Windows, memory is neither measured nor capped, and only a source file gets a large stack."];
  const kilobytes = Number(execFileSync("/bin/sh", ["-c", `${withStack(limits)}; ulimit -s`], { encoding: "utf8" }));
  const isShort = kilobytes * 1024 < limits.memoryBytes;
  return isShort ? [`This system allows a stack of only ${Math.floor(kilobytes / 1024)} MiB.`] : [];
}

export async function runProgram(launch: Launch, input: Pieces, limits: Limits, workdir: Workdir): Promise<Run> {
  workdir.signal.throwIfAborted();
  // Input and output are regular files: a program cannot open /dev/stdin on Node's pipes, nor ask for their size.
  const folder = takeFolder(workdir);
  const [inPath, outPath, errorPath] = ["stdin", "stdout", "stderr"].map((name) => join(folder, name));
  // Old files are removed, not emptied: ext4 writes an emptied file to the disk when it is closed, which is slow.
  for (const path of [inPath, outPath, errorPath]) rmSync(path, { force: true });
  writeFileSync(inPath, bytesOf(input));
  const files = [openSync(inPath, "r"), openSync(outPath, "w+"), openSync(errorPath, "w+")];
  try {
    const ended = await supervise(start(launch, folder, limits, files), launch, limits, files, workdir.signal);
    workdir.signal.throwIfAborted();
    const errors = endOf(files[2], KEPT_ERROR_BYTES).toString();
    if (/^exit code 12[67]$/.test(ended.how) && errors.startsWith(SHELL_NAME)) {
      throw cannotRun(launch.command[0], errors.trim().split(": ").at(-1));
    }
    return { ...ended, output: endOf(files[1], MAX_OUTPUT_BYTES), errors, errorBytes: fstatSync(files[2]).size };
  } finally {
    for (const file of files) closeSync(file);
    foldersInUse.delete(folder);
  }
}

export const bytesOf = (input: Pieces): Buffer => Buffer.concat(Array.from(input, (piece) => Buffer.from(piece)));

const foldersInUse = new Set<string>();

/** A scratch folder that no other run is using. */
export function takeFolder(workdir: Workdir): string {
  let number = 1;
  while (foldersInUse.has(join(workdir.folder, `run-${number}`))) number++;
  const folder = join(workdir.folder, `run-${number}`);
  mkdirSync(folder, { recursive: true });
  foldersInUse.add(folder);
  return folder;
}

export function start(
  { command, usesScratchFolder, env }: Launch,
  folder: string,
  limits: Limits,
  stdio: StdioOptions,
): ChildProcess {
  const [file, ...args] = IS_WINDOWS
    ? command
    : ["/bin/sh", "-c", `${withStack(limits)}; exec "$@"`, SHELL_NAME, ...command];
  try {
    // The program gets its own process group, so that a wrapper script's children are stopped with it.
    return spawn(file, args, {
      cwd: usesScratchFolder ? folder : undefined,
      env: { ...ENV_WITHOUT_COLOR, ...env },
      stdio,
      detached: !IS_WINDOWS,
    });
  } catch (error) {
    throw cannotRun(command[0], (error as NodeJS.ErrnoException).code);
  }
}

function supervise(
  child: ChildProcess,
  { command }: Launch,
  limits: Limits,
  [, output, errors]: number[],
  signal: AbortSignal,
): Promise<Omit<Run, "output" | "errors">> {
  const started = performance.now();
  let [peakBytes, ticks] = [0, 0];
  const breach = (): Pick<Run, "ending" | "how"> | undefined => {
    if (peakBytes > limits.memoryBytes) return { ending: "memory-limit", how: "" };
    if (performance.now() - started > limits.timeMs) return { ending: "time-out", how: "" };
    const floods = fstatSync(output).size > MAX_OUTPUT_BYTES || fstatSync(errors).size > MAX_ERROR_BYTES;
    return floods ? { ending: "crash", how: "a flood of output" } : undefined;
  };
  const sample = (): void => {
    // A long run loses nothing by fewer samples, and leaves the processor to the program.
    if (++ticks > FREQUENT_SAMPLES && ticks % 10 !== 0) return;
    peakBytes = Math.max(peakBytes, child.pid === undefined ? 0 : memoryUsedBy(child.pid));
    if (signal.aborted || breach()) stop(child);
  };
  const sampler = setInterval(sample, SAMPLE_MS);
  return new Promise<Omit<Run, "output" | "errors">>((resolve, reject) => {
    child.on("error", ({ code }: NodeJS.ErrnoException) => reject(cannotRun(command[0], code)));
    child.on("exit", (code, killer) => {
      stop(child);
      const how = killer ? `signal ${killer}` : `exit code ${code}`;
      resolve({
        ...(breach() ?? { ending: code === 0 ? "exit" : "crash", how }),
        ms: performance.now() - started,
        peakBytes,
      });
    });
  }).finally(() => clearInterval(sampler));
}

export function stop(child: ChildProcess): void {
  try {
    if (IS_WINDOWS || child.pid === undefined) child.kill("SIGKILL");
    else process.kill(-child.pid, "SIGKILL");
  } catch {
    // The process has ended already.
  }
}

function endOf(file: number, most: number): Buffer {
  const { size } = fstatSync(file);
  const bytes = Buffer.alloc(Math.min(size, most));
  return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, size - bytes.length));
}
