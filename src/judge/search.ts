// Generates and runs the small tests of `railroad stress`. The smallest inputs come first, because a small failing
// input is the quickest to shrink.

import { LIMITS, SUBTASK_MAX_SECTIONS, type Subtask } from "../core/limits.ts";
import type { FamilyName } from "../generate/families.ts";
import { generate, MAX_SEED } from "../generate/generate.ts";
import { seededRandom } from "../generate/random.ts";
import { everyInput, type Test } from "../generate/test-set.ts";
import { runInParallel } from "./run-in-parallel.ts";
import { type Failure, flagFor, judgeInput, judgeRun, quickestRun, type Submission } from "./submission.ts";

export interface Stage {
  name: string;
  tests: Iterable<Test>;
  /**
   * The time limit for this stage of the stress test, in milliseconds. Tests that have not started by then are skipped.
   */
  ms: number;
}

export interface Found {
  test: Test;
  /** The position of the failing test among the tests that were run, counted from 1. */
  number: number;
  failure: Failure;
}

/**
 * Returns the two stages of a stress test: every tiny input, for at most `tinyMs` milliseconds, and then random inputs
 * for `ms` milliseconds.
 */
export function stressStages(subtask: Subtask, seed: number, ms: number, tinyMs = Number.POSITIVE_INFINITY): Stage[] {
  return [
    { name: "every tiny input", tests: [...everyInput(2, 7), ...everyInput(3, 3)], ms: tinyMs },
    { name: `random tests, seed ${seed}`, tests: randomTests(subtask, seed), ms },
  ];
}

export interface Watcher {
  onTest?(stage: Stage, number: number): void;
  /** Called when a stage of the stress test ends without a failure. `isWhole` is false if the stage ran out of time. */
  onStage?(stage: Stage, passed: number, isWhole: boolean): void;
}

export async function search(
  submission: Submission,
  subtask: Subtask,
  stages: Stage[],
  watcher: Watcher = {},
): Promise<Found | undefined> {
  let count = 0;
  for (const stage of stages) {
    const [before, deadline] = [count, performance.now() + stage.ms];
    let isWhole = false;
    const numbered = (function* (): Generator<Omit<Found, "failure">> {
      for (const test of stage.tests) {
        if (performance.now() >= deadline) return;
        count++;
        watcher.onTest?.(stage, count - before);
        yield { test, number: count };
      }
      isWhole = true;
    })();
    const failureOf = async (item: Omit<Found, "failure">): Promise<Found | undefined> => {
      const instance = generate(item.test);
      const run = await quickestRun(submission, instance, flagFor(submission, subtask));
      const failure = await judgeRun(run, instance, subtask, submission.limits);
      return failure && { ...item, failure };
    };
    for await (const unconfirmed of runInParallel(
      numbered,
      submission.harness?.concurrency ?? submission.concurrency,
      failureOf,
    )) {
      const failure = await judgeInput(submission, unconfirmed.failure.instance, subtask, unconfirmed.failure.run);
      if (failure) return { ...unconfirmed, failure };
    }
    watcher.onStage?.(stage, count - before, isWhole);
  }
  return undefined;
}

/**
 * The test generators that `railroad stress` picks from at random. Do not change this list: a seed must produce the
 * same tests in every release.
 */
const STRESS_FAMILIES = `random zero almost-zero islands tangled few-speeds flat largest mixed-lengths distinct
  staircase chain descent pockets close-gaps extremes powers enumerated`.split(/\s+/) as FamilyName[];

/**
 * Generates an endless sequence of random tests. Most have few sections and low speeds, because most bugs show up on
 * small inputs with equal speeds.
 */
function* randomTests(subtask: Subtask, seed: number): Generator<Test> {
  const random = seededRandom(seed);
  const pick = <T>(choices: readonly T[]): T => choices[random(0, choices.length - 1)];
  for (;;) {
    const n = Math.min(random(2, pick([3, 4, 4, 6, 8, 8, 16, 100])), SUBTASK_MAX_SECTIONS[subtask]);
    const max = pick([random(3, 2 * n + 2), random(3, 4 * n), random(3, 100), LIMITS.speed]);
    yield { family: pick(["random", pick(STRESS_FAMILIES)] as const), n, max, seed: random(0, MAX_SEED) };
  }
}
