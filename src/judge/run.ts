// Runs a contestant's program once, with limits on time and memory. There is no sandbox: the program has the same
// permissions as the user.

import { type ChildProcess, execFileSync, type StdioOptions, spawn } from "node:child_process";
import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../core/limits.ts";
import type { Pieces } from "../output/pieces.ts";
import { checkFreeSpace } from "./disk.ts";
import { cannotRun } from "./executable.ts";
import { cpuTimeOf, memoryUsedBy, SAMPLE_MS } from "./process-usage.ts";

export interface Limits {
  timeMs: number;
  memoryBytes: number;
  /** The size limit of the program's stack. By default it equals the memory limit, as on contest judges. */
  stackBytes?: number;
  /** Called regularly while the program runs. Returning true stops the program as if its time had run out. */
  shouldStop?: () => boolean;
}

/**
 * The temporary folder where a solution is built and run, and a signal that cancels that work. After the signal is
 * aborted, every run throws the signal's reason.
 */
export interface Workdir {
  folder: string;
  signal: AbortSignal;
}

export interface Launch {
  command: string[];
  /** If true, the program's working directory is a temporary folder. Otherwise it is the user's current folder. */
  usesScratchFolder?: boolean;
  env?: Record<string, string>;
}

export interface Run {
  /** How the program ended. "exit" means exit code 0. "crash" means another exit code, a signal, or too much output. */
  ending: "exit" | "crash" | "time-out" | "memory-limit";
  /** Describes a crash for the report, such as "signal SIGSEGV" or "exit code 1". */
  how: string;
  /** The program's exit code. Absent if the program was killed, or ran in a process shared by many tests. */
  exitCode?: number | undefined;
  output: Uint8Array;
  /** The last 256 KiB of what the program wrote to standard error. */
  errors: string;
  /** How many bytes the program wrote to standard error in all. Absent if it ran in a process shared by many tests. */
  errorBytes?: number;
  ms: number;
  /**
   * The CPU time that the program used, which shows whether a time-out was due to a busy machine. It is measured only
   * on Linux, once half of the time limit has passed.
   */
  cpuMs?: number | undefined;
  /**
   * True if the program never read from its standard input descriptor. A program can still get its input in another
   * way, such as by opening /dev/stdin.
   */
  isInputUnread?: boolean;
  /**
   * The files that the program created in its temporary folder. They are listed only if it printed nothing, since it
   * may then have written its answer to a file by mistake.
   */
  createdFiles?: string[];
  /**
   * The program's peak memory use. It is 0 if the program ended before the first measurement, or if the operating
   * system does not report memory.
   */
  peakBytes: number;
  /**
   * True if the test ran in a process that is reused for many tests. That is faster but less reliable than starting a
   * new process, so such a run never counts for the score.
   */
  isFromHarness?: boolean;
}

/** On Linux, memory is measured every millisecond for this many measurements, and every 10 milliseconds after that. */
const FREQUENT_SAMPLES = SAMPLE_MS > 1 ? Number.POSITIVE_INFINITY : 100;
const STREAM_FILES = ["stdin", "stdout", "stderr"];
const IS_WINDOWS = process.platform === "win32";

/** The user's environment variables, without those that make a program write colour codes even to a file. */
export const ENV_WITHOUT_COLOR = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:FORCE_COLOR|CLICOLOR_FORCE|PYTHON_COLORS)$/.test(name)),
);

/**
 * How many bytes are kept from the end of a program's standard error. This is enough for the trace of a stack overflow.
 */
const KEPT_ERROR_BYTES = 256 * 1024;
const MAX_OUTPUT_BYTES = LIMITS.bufferedBytes;
const MAX_ERROR_BYTES = 16 * MAX_OUTPUT_BYTES;

/**
 * The name given to the shell that starts a solution. Node cannot set a child's stack limit, so a shell sets it and
 * then executes the solution. The name identifies error messages that come from that shell.
 */
const SHELL_NAME = "railroad-launcher";
const withStack = ({ memoryBytes, stackBytes = memoryBytes }: Limits): string =>
  `{ ulimit -s ${stackBytes / 1024} || ulimit -s "$(ulimit -H -s)"; ulimit -c 0; } 2>/dev/null`;

/**
 * Returns a warning for each limit, such as the stack size, that this operating system cannot set as a contest does.
 */
export function platformWarnings(limits: Limits): string[] {
  if (IS_WINDOWS)
    return ["On Windows, memory is neither measured nor capped, and only a source file gets a large stack."];
  const kilobytes = Number(execFileSync("/bin/sh", ["-c", `${withStack(limits)}; ulimit -s`], { encoding: "utf8" }));
  const isShort = kilobytes * 1024 < limits.memoryBytes;
  return isShort ? [`This system allows a stack of only ${Math.floor(kilobytes / 1024)} MiB.`] : [];
}

export async function runProgram(launch: Launch, input: Pieces, limits: Limits, workdir: Workdir): Promise<Run> {
  workdir.signal.throwIfAborted();
  // Standard input and output are regular files and not pipes. Some solutions open /dev/stdin or ask for its size, and
  // both fail on the pipes that Node creates.
  const folder = takeFolder(workdir);
  const [inPath, outPath, errorPath] = STREAM_FILES.map((name) => join(folder, name));
  // The previous run's input and output files are deleted instead of being overwritten, for speed: on the ext4 file
  // system, closing a file that was truncated forces a slow write to disk.
  for (const path of [inPath, outPath, errorPath]) rmSync(path, { force: true });
  const bytes = bytesOf(input);
  writeFileSync(inPath, bytes);
  const files = [openSync(inPath, "r"), openSync(outPath, "w+"), openSync(errorPath, "w+")];
  try {
    const ended = await supervise(start(launch, folder, limits, files), launch, limits, files, workdir.signal);
    workdir.signal.throwIfAborted();
    const errors = endOf(files[2], KEPT_ERROR_BYTES).toString();
    if ((ended.exitCode === 126 || ended.exitCode === 127) && errors.startsWith(SHELL_NAME)) {
      throw cannotRun(launch.command[0], errors.trim().split(": ").at(-1));
    }
    const output = endOf(files[1], MAX_OUTPUT_BYTES);
    if (output.length === 0) checkFreeSpace(folder);
    const createdFiles = output.length === 0 ? readdirSync(folder).filter((name) => !STREAM_FILES.includes(name)) : [];
    // This detects a program that ignored its input. The program and the judge share one read position in the input
    // file, so if the judge can still read the whole file, the program read none of it.
    const isInputUnread = readSync(files[0], bytes) === bytes.length;
    return { ...ended, output, errors, errorBytes: fstatSync(files[2]).size, isInputUnread, createdFiles };
  } finally {
    for (const file of files) closeSync(file);
    foldersInUse.delete(folder);
  }
}

export const bytesOf = (input: Pieces): Buffer => Buffer.concat(Array.from(input, (piece) => Buffer.from(piece)));

const foldersInUse = new Set<string>();

/** Reserves a temporary subfolder that no other running test is using, and returns its path. */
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
    // `detached` puts the program in its own process group, so that killing the group also kills any child processes.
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
  let cpuMs: number | undefined;
  const breach = (): Pick<Run, "ending" | "how"> | undefined => {
    if (peakBytes > limits.memoryBytes) return { ending: "memory-limit", how: "" };
    if (performance.now() - started > limits.timeMs || limits.shouldStop?.()) return { ending: "time-out", how: "" };
    const floods = fstatSync(output).size > MAX_OUTPUT_BYTES || fstatSync(errors).size > MAX_ERROR_BYTES;
    return floods ? { ending: "crash", how: "a flood of output" } : undefined;
  };
  const sample = (): void => {
    // Memory is measured on every timer tick at first, so that short runs are measured too. Later it is measured on
    // every tenth tick, so that measuring takes less CPU time from the program being judged.
    if (++ticks > FREQUENT_SAMPLES && ticks % 10 !== 0) return;
    peakBytes = Math.max(peakBytes, child.pid === undefined ? 0 : memoryUsedBy(child.pid));
    if (child.pid && performance.now() - started > limits.timeMs / 2) cpuMs = cpuTimeOf(child.pid) ?? cpuMs;
    if (signal.aborted || breach()) stop(child);
  };
  const sampler = setInterval(sample, SAMPLE_MS);
  return new Promise<Omit<Run, "output" | "errors">>((resolve, reject) => {
    child.on("error", ({ code }: NodeJS.ErrnoException) => reject(cannotRun(command[0], code)));
    child.on("exit", (code, killer) => {
      stop(child);
      const how = killer ? `signal ${killer}` : `exit code ${code}`;
      resolve({
        ...(breach() ?? { ending: code === 0 ? "exit" : "crash", how, exitCode: code ?? undefined }),
        ms: performance.now() - started,
        cpuMs,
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
    // Killing throws when the process has already exited, which needs no handling.
  }
}

function endOf(file: number, most: number): Buffer {
  const { size } = fstatSync(file);
  const bytes = Buffer.alloc(Math.min(size, most));
  return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, size - bytes.length));
}
