// A built solution, as something that the judge can run.

import { availableParallelism } from "node:os";
import { graderText } from "../output/instance.ts";
import { Lanes } from "./lane.ts";
import { type Build, once, type Way } from "./languages/language.ts";
import { type Bench, type Limits, runProgram } from "./run.ts";
import type { Header, Subject } from "./trial.ts";

/** More would share memory and caches, and the times would say less. */
const MOST_AT_ONCE = 2;
const MOST_LANES = 8;

/** What a sanitized program gets, against a plain one. */
const CHECKED = { slowness: 4, room: 2, stackBytes: 2 ** 29 };

export interface Contestant extends Subject {
  hasGrader: boolean;
  isCompiled?: boolean | undefined;
  /** These three, if a source file was given. */
  path?: string | undefined;
  source?: string | undefined;
  build?: Build | undefined;
  /** The same with the sanitizers, if its language and the toolchain have them. */
  checked(): Promise<Subject | undefined>;
}

export type Origin = Pick<Contestant, "path" | "source" | "build">;

export function contestantOf(way: Way, header: Header, limits: Limits, origin: Origin, bench: Bench): Contestant {
  const checked = once(async () => {
    const built = await origin.build?.checked?.();
    const roomy = {
      timeMs: CHECKED.slowness * limits.timeMs,
      memoryBytes: CHECKED.room * limits.memoryBytes,
      stackBytes: Math.min(CHECKED.stackBytes, limits.memoryBytes),
    };
    return built && subjectOf(built, header, roomy, bench);
  });
  return {
    ...subjectOf(way, header, limits, bench),
    ...origin,
    hasGrader: way.hasGrader,
    isCompiled: way.isCompiled,
    checked,
  };
}

function subjectOf(way: Way, header: Header, limits: Limits, bench: Bench): Subject {
  const lanes = way.lane && new Lanes(way.lane, limits, bench);
  // A command runs in the user's folder, where two at once might share a file.
  const atOnce = way.isApart ? Math.min(MOST_AT_ONCE, availableParallelism()) : 1;
  // A fork is so short that much of its time goes on waiting to be woken.
  const width = way.isCompiled ? Math.min(MOST_LANES, availableParallelism() + 2) : atOnce;
  return {
    header,
    limits,
    run: (instance, flag) => runProgram(way, graderText(instance, flag), limits, bench),
    lane: lanes && {
      run: (instance, flag) => lanes.run(graderText(instance, flag)),
      strike: () => lanes.strike(),
      width,
    },
    width: atOnce,
  };
}
