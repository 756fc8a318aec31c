// Runs small tests quickly. Starting a process is nearly the whole cost of a small test, so a harness in the solution's
// language starts once and runs a fresh copy of the solution for each test, like a fuzzer's fork server. The harness
// prints "r" when it is ready. For each byte that it then reads, it runs the solution with the file "stdin" as input
// and a new file "stdout" as output, and prints "0" for a clean exit or "1" for any other. Results from a harness never
// affect the score: every failure is confirmed by a run in its own process.

import type { ChildProcess } from "node:child_process";
import { fstatSync, ftruncateSync, openSync, readFileSync, rmSync, statSync, unlinkSync, writeSync } from "node:fs";
import { join } from "node:path";
import { withTimeout } from "../core/with-timeout.ts";
import type { Pieces } from "../output/pieces.ts";
import { memoryUsedBy } from "./process-usage.ts";
import { bytesOf, type Launch, type Limits, type Run, start, stop, takeFolder, type Workdir } from "./run.ts";

const START_MS = 10_000;
const TEST_MS = 1000;
const WATCH_MS = 50;
const MAX_OUTPUT_BYTES = 2 ** 20;

/**
 * For speed, the judge runs many tests in one reused process. It switches to a new process for each test once the
 * reused process has gone wrong this many times, by being unable to run a test or by failing a test that passes in a
 * normal run.
 */
const MAX_ERRORS = 4;

export class HarnessPool {
  readonly #launch: () => Promise<Launch | undefined>;
  readonly #limits: Limits;
  readonly #workdir: Workdir;
  readonly #idle: Harness[] = [];
  #errors = 0;

  constructor(launch: () => Promise<Launch | undefined>, limits: Limits, workdir: Workdir) {
    this.#launch = launch;
    this.#limits = limits;
    this.#workdir = workdir;
  }

  /**
   * Runs one test in an idle harness process, starting a new one if necessary. Returns `undefined` if the harness
   * cannot run the test; the caller must then run the test in its own process.
   */
  async run(input: Pieces): Promise<Run | undefined> {
    const launch = this.#errors < MAX_ERRORS ? await this.#launch() : undefined;
    this.#workdir.signal.throwIfAborted();
    if (!launch) return undefined;
    const harness = this.#idle.pop() ?? new Harness(launch, this.#limits, this.#workdir);
    const run = await harness.run(input).catch(() => undefined);
    if (run) this.#idle.push(harness);
    else {
      harness.stop();
      this.recordError();
    }
    return run;
  }

  recordError(): void {
    this.#errors++;
  }
}

class Harness {
  readonly #child: ChildProcess;
  readonly #limits: Limits;
  readonly #input: number;
  readonly #outputPath: string;
  readonly #letters: AsyncIterator<Buffer>;
  #isReady = false;

  constructor(launch: Launch, limits: Limits, workdir: Workdir) {
    const folder = takeFolder(workdir);
    this.#limits = limits;
    this.#input = openSync(join(folder, "stdin"), "w");
    this.#outputPath = join(folder, "stdout");
    rmSync(this.#outputPath, { force: true });
    this.#child = start(launch, folder, limits, ["pipe", "pipe", "ignore"]);
    for (const emitter of [this.#child, this.#child.stdin]) emitter?.on("error", () => this.stop());
    this.#letters = (this.#child.stdout as NonNullable<ChildProcess["stdout"]>)[Symbol.asyncIterator]();
    workdir.signal.addEventListener("abort", () => this.stop());
  }

  async run(input: Pieces): Promise<Run> {
    if (!this.#isReady && (await this.#letter(START_MS)) !== "r") throw new Error("The harness did not start.");
    this.#isReady = true;
    const bytes = bytesOf(input);
    writeSync(this.#input, bytes, 0, bytes.length, 0);
    if (fstatSync(this.#input).size > bytes.length) ftruncateSync(this.#input, bytes.length);
    const started = performance.now();
    this.#child.stdin?.write("t");
    const watch = setInterval(() => this.#isRunaway() && this.stop(), WATCH_MS);
    const letter = await this.#letter(Math.min(TEST_MS, this.#limits.timeMs)).finally(() => clearInterval(watch));
    if ((letter !== "0" && letter !== "1") || this.#outputBytes() > MAX_OUTPUT_BYTES)
      throw new Error("The harness gave an unexpected response.");
    const ms = performance.now() - started;
    const output = readFileSync(this.#outputPath);
    // The previous test's output file is deleted instead of being overwritten, for speed: on the ext4 file system,
    // closing a file that was truncated forces a slow write to disk.
    unlinkSync(this.#outputPath);
    return {
      ending: letter === "0" ? "exit" : "crash",
      how: "",
      output,
      errors: "",
      ms,
      peakBytes: 0,
      isFromHarness: true,
    };
  }

  stop(): void {
    stop(this.#child);
    this.#child.stdout?.destroy();
  }

  #outputBytes(): number {
    return statSync(this.#outputPath, { throwIfNoEntry: false })?.size ?? 0;
  }

  #isRunaway(): boolean {
    return this.#outputBytes() > MAX_OUTPUT_BYTES || memoryUsedBy(this.#child.pid ?? 0) > this.#limits.memoryBytes;
  }

  async #letter(ms: number): Promise<string> {
    return String((await withTimeout(ms, () => this.#letters.next())).value);
  }
}
