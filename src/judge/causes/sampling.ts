// Finds where a program is when it passes its time or its memory. The program runs once more with a harness that
// prints its stack every RAILROAD_SAMPLE_MS milliseconds, as a debugger's interrupt would.

import { counted, grouped } from "../../core/wording.ts";
import type { Contestant } from "../contestant.ts";
import { type Failure, flagFor } from "../submission.ts";
import { type Cause, causeAt, commonest, type Frame, fromRecursiveCall, ownFrames } from "./cause.ts";

/** Each harness opens a sample with "Timeout (", as Python's faulthandler does. A stack that overflows is one too. */
const SAMPLE_START = /^(?=Timeout \(|==\d+==ERROR: )/m;

/** Samples in the time that the failing run took. The program gets up to twice that time. */
const SAMPLES = 12;
const LONGEST_MS = 10_000;

/** The first samples are left out: they fall on reading and sorting, which every solution does. */
const COUNTED_SAMPLES = { least: 4, most: 8 };

/** A loop's samples fall on several lines. They agree if they are in one function, and this close. */
const LOOP_LINES = 5;

/** Every harness prints more frames than this. No search of 16 sections needs as many. */
const DEEP_FRAMES = 60;
const FEW_SECTIONS = 16;

/** More standard error than this may be what took the time, unless the slow line is no printing one. */
const FLOOD_BYTES = 200_000;
const PRINTING = /err|clog|print|console|de?bu?g/i;

export async function sampledCause(contestant: Contestant, failure: Failure): Promise<Cause | undefined> {
  const { instance, subtask, kind, run } = failure;
  const intervalMs = Math.ceil(Math.min(run.ms, LONGEST_MS) / SAMPLES);
  const count = Math.min(2 * SAMPLES, LONGEST_MS / intervalMs);
  const printed = await contestant.sample(instance, flagFor(contestant, subtask), intervalMs, count);
  const stacks = printed.split(SAMPLE_START).map((text) => contestant.build?.framesIn(text) ?? []);
  const deep = stacks.findLast((frames) => ownFrames(frames).length > DEEP_FRAMES);
  if (deep && (kind === "memory-limit" || instance.n <= FEW_SECTIONS)) {
    const seen = `On ${counted(instance.n, "section")} it is over ${DEEP_FRAMES} calls deep, most often through this line.`;
    return causeAt("recursion", `${seen} The recursion may have no end.`, fromRecursiveCall(deep), contestant.path);
  }
  if (kind !== "time-out") return undefined;
  // The last sample is left out: the program may have been stopped while it was printed.
  const slow = slowCause(stacks.slice(0, -1).slice(-COUNTED_SAMPLES.most), contestant.path);
  const { errorBytes = 0 } = run;
  const slowText = slow?.line ? contestant.source?.split(/\r\n?|\n/)[slow.line - 1] : undefined;
  if (errorBytes < FLOOD_BYTES || (slowText !== undefined && !PRINTING.test(slowText))) return slow;
  const seen = `It had written ${grouped(errorBytes)} bytes to standard error when it was stopped.`;
  return { kind: "slow", detail: `${seen} Printing in a loop is slow, unless the loop never ends.`, line: slow?.line };
}

/** The lines that all the stacks pass through, in the innermost function that they share; or none if they disagree. */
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
  const detail = `Stopped ${places.length} times, it was ${where} each time${called}. This part may be too slow, or never end.`;
  const usual = places.indexOf(commonest(places));
  return causeAt("slow", detail, own[usual].slice(depths[usual]), solution);
}
