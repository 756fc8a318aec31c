// Wraps a compiled solution in an object that can run it on a test: normally, with the sanitizers, or with a profiler.

import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Instance } from "../core/instance.ts";
import { graderText } from "../output/instance.ts";
import { HarnessPool } from "./harness-pool.ts";
import { type Build, once, type Program } from "./languages/language.ts";
import { type Limits, runProgram, type Workdir } from "./run.ts";
import type { Header, Submission } from "./submission.ts";

/** How many timed runs may execute at once. More would compete for memory and CPU caches, and distort the timings. */
const MAX_CONCURRENT_RUNS = 2;
const MAX_HARNESSES = 8;

/**
 * The limits for a program built with the sanitizers, which is slower and uses more memory. The time limit is
 * multiplied by `timeFactor` and the memory limit by `memoryFactor`.
 */
const SANITIZED_LIMITS = { timeFactor: 4, memoryFactor: 2, stackBytes: 2 ** 29 };

/**
 * The time limit of a profiled run, in milliseconds. The run normally stops much sooner, when it has enough samples.
 * The limit is generous because a profiler can take several seconds to start on a busy machine.
 */
const PROFILED_RUN_MS = 30_000;

export interface Contestant extends Submission {
  hasGrader: boolean;
  /** The path of the solution's source file. It is absent when the user gave the judge a ready-made executable. */
  path?: string | undefined;
  source?: string | undefined;
  build?: Build | undefined;
  /**
   * Returns the solution built with the address and undefined-behaviour sanitizers. Returns a message if that build
   * failed, and `undefined` for a language that has no sanitizers.
   */
  sanitized(): Promise<Submission | string | undefined>;
  /**
   * Runs the solution with a profiler that prints its stack every `intervalMs`, until `isEnough` returns true for the
   * text printed so far. Returns the printed stacks, followed by the end of the program's standard error.
   */
  sample(
    instance: Instance,
    flag: 0 | 1 | undefined,
    intervalMs: number,
    isEnough: (stacks: string) => boolean,
  ): Promise<string>;
}

export type Origin = Pick<Contestant, "path" | "source" | "build">;

export function contestantOf(
  program: Program,
  header: Header,
  limits: Limits,
  origin: Origin,
  workdir: Workdir,
): Contestant {
  const relaxed = {
    timeMs: SANITIZED_LIMITS.timeFactor * limits.timeMs,
    memoryBytes: SANITIZED_LIMITS.memoryFactor * limits.memoryBytes,
    stackBytes: Math.min(SANITIZED_LIMITS.stackBytes, limits.memoryBytes),
  };
  return {
    ...submissionOf(program, header, limits, workdir),
    ...origin,
    hasGrader: program.hasGrader,
    sanitized: once(async () => {
      const built = await origin.build?.sanitized?.();
      return typeof built === "object" ? submissionOf(built, header, relaxed, workdir) : built;
    }),
    async sample(instance, flag, intervalMs, isEnough) {
      const launch = await program.sampled?.();
      if (!launch) return "";
      // The profiler writes stack samples to a separate file, so that they do not mix with the program's own output.
      const samples = join(workdir.folder, "samples");
      writeFileSync(samples, "");
      const env = { ...launch.env, RAILROAD_SAMPLE_MS: String(intervalMs), RAILROAD_SAMPLES: samples };
      const stacks = (): string => readFileSync(samples, "utf8");
      const longer = { ...relaxed, timeMs: PROFILED_RUN_MS, shouldStop: () => isEnough(stacks()) };
      const run = await runProgram(
        { ...launch, env, usesScratchFolder: true },
        graderText(instance, flag),
        longer,
        workdir,
      );
      return stacks() + run.errors;
    },
  };
}

function submissionOf(program: Program, header: Header, limits: Limits, workdir: Workdir): Submission {
  const pool = program.harness && new HarnessPool(program.harness, limits, workdir);
  // An executable that the user supplied runs in the user's folder, where two copies might write to the same file. So
  // its tests run one at a time.
  const atOnce = program.usesScratchFolder ? Math.min(MAX_CONCURRENT_RUNS, availableParallelism()) : 1;
  // A C or C++ solution finishes a small test so quickly that most of the time goes to waiting for the operating
  // system's scheduler. So a few more tests are run at once than there are cores, to keep every core busy.
  const concurrency = program.isCompiled ? Math.min(MAX_HARNESSES, availableParallelism() + 2) : atOnce;
  return {
    header,
    limits,
    run: (instance, flag) => runProgram(program, graderText(instance, flag), limits, workdir),
    harness: pool && {
      run: (instance, flag) => pool.run(graderText(instance, flag)),
      recordError: () => pool.recordError(),
      concurrency,
    },
    concurrency: atOnce,
  };
}
