// A built solution, as something that the judge can run.

import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Instance } from "../core/instance.ts";
import { graderText } from "../output/instance.ts";
import { HarnessPool } from "./harness-pool.ts";
import { type Build, once, type Program } from "./languages/language.ts";
import { type Limits, runProgram, type Workdir } from "./run.ts";
import type { Header, Submission } from "./submission.ts";

/** More runs at once would share memory and caches, and their times would say less. */
const MAX_CONCURRENT_RUNS = 2;
const MAX_HARNESSES = 8;

/** How many times the plain limits a sanitized program gets. */
const SANITIZED_LIMITS = { timeFactor: 4, room: 2, stackBytes: 2 ** 29 };

/** What a sampler needs to start, and to look up its first lines. */
const SAMPLER_START_MS = 1000;

export interface Contestant extends Submission {
  hasGrader: boolean;
  /** `path`, `language` and `build` are set if a source file was given. */
  path?: string | undefined;
  source?: string | undefined;
  build?: Build | undefined;
  /** The program built with the sanitizers; or why there is none, for a language that should have them. */
  sanitized(): Promise<Submission | string | undefined>;
  /** Runs a source file, and gives `count` samples of its stack, and then the end of its standard error. */
  sample(instance: Instance, flag: 0 | 1 | undefined, intervalMs: number, count: number): Promise<string>;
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
    memoryBytes: SANITIZED_LIMITS.room * limits.memoryBytes,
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
    async sample(instance, flag, intervalMs, count) {
      const launch = await program.sampled?.();
      if (!launch) return "";
      // Samples have a file of their own, where the program's printing can neither bury nor garble them.
      const samples = join(workdir.folder, "samples");
      writeFileSync(samples, "");
      const env = { ...launch.env, RAILROAD_SAMPLE_MS: String(intervalMs), RAILROAD_SAMPLES: samples };
      const longer = { ...relaxed, timeMs: intervalMs * count + SAMPLER_START_MS };
      const run = await runProgram(
        { ...launch, env, usesScratchFolder: true },
        graderText(instance, flag),
        longer,
        workdir,
      );
      return readFileSync(samples, "utf8") + run.errors;
    },
  };
}

function submissionOf(program: Program, header: Header, limits: Limits, workdir: Workdir): Submission {
  const pool = program.harness && new HarnessPool(program.harness, limits, workdir);
  // A command runs in the user's folder, where two at once might share a file.
  const atOnce = program.usesScratchFolder ? Math.min(MAX_CONCURRENT_RUNS, availableParallelism()) : 1;
  // A run in the lane is so short that much of it is waiting to be woken, so more go at once.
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
