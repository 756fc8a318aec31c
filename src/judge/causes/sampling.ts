// Finds the line that a solution is running when it exceeds its time or memory limit. The solution is run again with a
// sampling profiler from ../harness/, which prints its stack every RAILROAD_SAMPLE_MS milliseconds.

import { counted, grouped } from "../../core/wording.ts";
import type { Contestant } from "../contestant.ts";
import { type Failure, flagFor } from "../submission.ts";
import { type Cause, causeAt, commonest, type Frame, fromRecursiveCall, ownFrames } from "./cause.ts";

/**
 * Matches the start of one stack sample in a profiler's output. Every language's profiler starts a sample with "Timeout
 * (", as Python's faulthandler does. An AddressSanitizer crash report also counts as a sample.
 */
const SAMPLE_START = /^(?=Timeout \(|==\d+==ERROR: )/m;

/**
 * Sets how often the profiler samples the stack when it reruns a solution that exceeded a limit: the interval is the
 * duration of the failed run divided by this number.
 */
const SAMPLES = 12;

/** When a slow solution is rerun to find its slow line, its stack is sampled for at most this many milliseconds. */
const LONGEST_MS = 10_000;

/**
 * The fewest and the most stack samples from which the judge identifies a solution's slow line. It uses the latest
 * samples, because early ones catch the program reading and sorting its input, which every solution does.
 */
const COUNTED_SAMPLES = { least: 4, most: 8 };

/** The judge blames a time-out on one loop only if the profiler's samples all fall within this many source lines. */
const LOOP_LINES = 5;

/**
 * A call stack deeper than this suggests endless recursion, because trying the orders of up to 16 sections needs far
 * fewer nested calls. Each language's profiler must print more frames than this, or the depth would go unseen.
 */
const DEEP_FRAMES = 60;
const FEW_SECTIONS = 16;

/** When a program times out after writing this many bytes to standard error, the printing is the suspected cause. */
const FLOOD_BYTES = 200_000;
const PRINTING = /err|clog|print|console|de?bu?g/i;

export async function sampledCause(contestant: Contestant, failure: Failure): Promise<Cause | undefined> {
  const { instance, subtask, kind, run } = failure;
  const intervalMs = Math.ceil(Math.min(run.ms, LONGEST_MS) / SAMPLES);
  const count = Math.min(2 * SAMPLES, LONGEST_MS / intervalMs);
  const isEnough = (text: string): boolean => text.split(SAMPLE_START).length > count;
  const printed = await contestant.sample(instance, flagFor(contestant, subtask), intervalMs, isEnough);
  const stacks = printed.split(SAMPLE_START).map((text) => contestant.build?.framesIn(text) ?? []);
  const deep = stacks.findLast((frames) => ownFrames(frames).length > DEEP_FRAMES);
  if (deep && (kind === "memory-limit" || instance.n <= FEW_SECTIONS)) {
    const seen = `On ${counted(instance.n, "section")} it is over ${DEEP_FRAMES} calls deep, most often through this line.`;
    const cause = causeAt(
      "recursion",
      `${seen} The recursion may have no end.`,
      fromRecursiveCall(deep),
      contestant.path,
    );
    return { ...cause, bug: "endless-recursion" };
  }
  if (kind !== "time-out") return undefined;
  // The last stack sample is dropped, because the program may have been killed while that sample was being written.
  const slow = slowCause(stacks.slice(0, -1).slice(-COUNTED_SAMPLES.most), contestant.path);
  const { errorBytes = 0 } = run;
  const slowText = slow?.line ? contestant.source?.split(/\r\n?|\n/)[slow.line - 1] : undefined;
  if (errorBytes < FLOOD_BYTES || (slowText !== undefined && !PRINTING.test(slowText))) return slow;
  const seen = `It had written ${grouped(errorBytes)} bytes to standard error when it was stopped.`;
  return { kind: "slow", detail: `${seen} Printing in a loop is slow, unless the loop never ends.`, line: slow?.line };
}

/**
 * Finds the slow lines of a program from samples of its stack. It takes the innermost function that appears in every
 * sample, and reports the lines that this function was on. Returns `undefined` if those lines are far apart.
 */
export function slowCause(stacks: Frame[][], solution: string | undefined): Cause | undefined {
  const own = stacks.map(ownFrames);
  const depthsOf = (call: Frame): number[] =>
    own.map((frames) => frames.findIndex(({ file, name }) => file === call.file && name === call.name));
  const depths = own[0]?.map(depthsOf).find((all) => !all.includes(-1));
  if (!depths || stacks.length < COUNTED_SAMPLES.least) return undefined;
  const places = own.map((frames, index) => frames[depths[index]]);
  const lines = places.map(({ line }) => line);
  const [first, last] = [Math.min(...lines), Math.max(...lines)];
  if (last - first >= LOOP_LINES) return undefined;
  const where = first === last ? "on this line" : `on lines ${first} to ${last}`;
  const helpers = own.flatMap((frames, index) => (depths[index] > 0 ? frames[0] : []));
  const called =
    helpers.length > 0 ? `, ${helpers.length} of them in a call, most often at line ${commonest(helpers).line}` : "";
  const detail = `The judge sampled it ${places.length} times, and it was ${where} each time${called}. This part may be too slow, or never end.`;
  const usual = places.indexOf(commonest(places));
  return causeAt("slow", detail, own[usual].slice(depths[usual]), solution);
}
