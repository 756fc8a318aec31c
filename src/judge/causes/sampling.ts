// Finds where a program is when it passes its time or its memory. The program runs once more with a harness that
// prints its stack every RAILROAD_SAMPLE_MS milliseconds, as a debugger's interrupt would.

import { counted } from "../../core/wording.ts";
import type { Contestant } from "../contestant.ts";
import { type Failure, flagFor } from "../trial.ts";
import { type Cause, causeAt, commonest, type Frame, fromRecursiveCall, isSameLine, ownFrames } from "./cause.ts";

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

export async function sampledCause(contestant: Contestant, failure: Failure): Promise<Cause | undefined> {
  const { instance, subtask, kind, run } = failure;
  const intervalMs = Math.ceil(Math.min(run.ms, LONGEST_MS) / SAMPLES);
  const sampled = await contestant.sampled(intervalMs, Math.min(2 * SAMPLES, LONGEST_MS / intervalMs));
  const errors = (await sampled?.run(instance, flagFor(contestant, subtask)))?.errors ?? "";
  const stacks = errors.split(SAMPLE_START).map((text) => contestant.build?.framesIn(text) ?? []);
  const deep = stacks.findLast((frames) => ownFrames(frames).length > DEEP_FRAMES);
  if (deep && (kind === "memory-limit" || instance.n <= FEW_SECTIONS)) {
    const seen = `On ${counted(instance.n, "section")} it is over ${DEEP_FRAMES} calls deep, most often through this line.`;
    return causeAt("recursion", `${seen} The recursion may have no end.`, fromRecursiveCall(deep), contestant.path);
  }
  if (kind !== "time-out") return undefined;
  // The last sample is left out: the program may have been stopped while it was printed.
  const samples = stacks.slice(errors.search(SAMPLE_START) === 0 ? 0 : 1, -1);
  return slowCause(samples.slice(-COUNTED_SAMPLES.most), contestant.path);
}

/** The line that all the stacks are at, or none if they disagree. */
export function slowCause(stacks: Frame[][], solution: string | undefined): Cause | undefined {
  const places = stacks.map((frames) => ownFrames(frames)[0]);
  if (places.length < COUNTED_SAMPLES.least || places.some((place) => !place)) return undefined;
  const usual = commonest(places);
  const first = Math.min(...places.map(({ line }) => line));
  const last = Math.max(...places.map(({ line }) => line));
  const isOneLoop = places.every(({ file, name }) => file === usual.file && name === usual.name);
  if (!isOneLoop || last - first >= LOOP_LINES) return undefined;
  const where = first === last ? "on this line" : `on lines ${first} to ${last}`;
  const detail = `Stopped ${places.length} times, it was ${where} each time. This part may be too slow, or never end.`;
  return causeAt("slow", detail, stacks[places.findIndex((place) => isSameLine(place, usual))], solution);
}
