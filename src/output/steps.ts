import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import type { Plan } from "../solver/plan.ts";
import type { Pieces } from "./pieces.ts";

/** One section of the ride, and the track after it. The last section has no track. */
export interface Step {
  step: number;
  section: number;
  limit: number;
  entry: number;
  exit: number;
  track: number | undefined;
}

const CSV_ROWS_PER_PIECE = 4096;

export function stepsOf(
  instance: Instance,
  { order, tracks }: Record<keyof Plan, ArrayLike<number>>,
  from: number,
  count: number,
): Step[] {
  return Array.from({ length: Math.min(count, order.length - from) }, (_, offset) => {
    const step = from + offset;
    const section = order[step];
    const entry = step === 0 ? 1 : exitOf(instance, order[step - 1]) - tracks[step - 1];
    return {
      step,
      section,
      limit: limitOf(instance, section),
      entry,
      exit: exitOf(instance, section),
      track: tracks[step],
    };
  });
}

/**
 * Writes a planned ride as CSV, with one row per section. The columns include each section's entry limit `s` and exit
 * speed `t`, so the file can be read back as a problem input.
 */
export function* planCsv(instance: Instance, plan: Plan): Pieces {
  yield "step,section,s,entry,t,track\n";
  for (let from = 0; from < instance.n; from += CSV_ROWS_PER_PIECE) {
    const steps = stepsOf(instance, plan, from, CSV_ROWS_PER_PIECE);
    yield steps
      .map(({ step, section, limit, entry, exit, track }) => `${[step, section, limit, entry, exit, track].join()}\n`)
      .join("");
  }
}
