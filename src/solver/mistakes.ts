// The classic mistakes. This one table serves the judge, the checker, the page and the manual.

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { LIMITS } from "../core/limits.ts";
import { excess } from "./excess.ts";
import type { Solution } from "./solve.ts";
import { type Section, type Sweep, sweep } from "./sweep.ts";

/** What a program with the mistake prints; or nothing, for an input too large to work that out on. */
type Form = (sections: Section[] | undefined, solution: Solution) => bigint | undefined;

export interface Mistake {
  name: string;
  about: string;
  /** The step of the walk that explains it. */
  step: string;
  example: { s: number[]; t: number[] };
  /** The ways that people write it, the usual one first. */
  forms: Form[];
}

/** Some forms take O(n²). */
const MOST_MODELLED_SECTIONS = 1000;

const small =
  (total: (sections: Section[]) => number): Form =>
  (sections) =>
    sections && BigInt(total(sections));
const closedBy = (sections: Section[], limit: number): Sweep => sweep([...sections, [limit, 1]]);
const totalOf = ({ forced, joining }: Sweep): number => forced + joining;
const closingLimit = (limit: (highest: number) => number): Form =>
  small((sections) => totalOf(closedBy(sections, limit(Math.max(...sections.map(([own]) => own))))));
const joiningAll = (gaps: "zeroGaps" | "gapsBetweenLoops"): Form =>
  small((sections) => {
    const swept = closedBy(sections, LIMITS.speed + 1);
    return swept.forced + swept[gaps];
  });

/** Sections in the order of a key; ties stay as they were given. */
const sortedBy = (compare: (one: Section, other: Section) => number): Form =>
  small((sections) =>
    sections
      .toSorted(compare)
      .reduce((sum, [limit], step, order) => sum + (step > 0 ? excess(order[step - 1][1], limit) : 0), 0),
  );

/** Always the section that needs the least track next; of several, the one that `tie` ranks lowest. */
const cheapestNext = (tie: (section: Section) => number): Form =>
  small((sections) => {
    const left = [...sections];
    let [speed, total] = [1, 0];
    while (left.length > 0) {
      const isBetter = (one: Section, other: Section): boolean =>
        (excess(speed, one[0]) - excess(speed, other[0]) || tie(one) - tie(other)) < 0;
      const [[limit, exit]] = left.splice(
        left.reduce((best, section, index) => (isBetter(section, left[best]) ? index : best), 0),
        1,
      );
      total += excess(speed, limit);
      speed = exit;
    }
    return total;
  });

export const MISTAKES = {
  "never-joined": {
    name: "loops never joined",
    about:
      "Only the forced track is counted. The sections may still fall into separate loops, and joining those costs track too.",
    step: "loops",
    example: { s: [2, 4], t: [9, 4] },
    forms: [(_, { forced }) => forced],
  },
  "no-closing": {
    name: "no closing section",
    about:
      "The last section is made to lead back into the first, as in a closed tour. A closing section, with no limit and the exit 1, makes that free.",
    step: "closing",
    example: { s: [2, 3], t: [2, 3] },
    forms: [small((sections) => totalOf(sweep(sections)))],
  },
  "low-closing": {
    name: "a closing limit that is too low",
    about:
      "The last section has to brake to enter the closing one. That limit must be at least the fastest exit, which may be 10^9.",
    step: "closing",
    example: { s: [1, 2], t: [2, 3] },
    forms: [
      closingLimit((highest) => highest),
      closingLimit((highest) => highest + 1),
      ...[1e9 - 1, 1e8, 1e7, 1e6, 2e5, 1e5, 2 ** 29].map((limit) => closingLimit(() => limit)),
    ],
  },
  "closed-tour": {
    name: "a ride taken as a closed tour",
    about: "The train is braked back to 1 km/h at the end. A ride may end at any speed.",
    step: "closing",
    example: { s: [2, 4], t: [4, 5] },
    forms: [closingLimit(() => 1)],
  },
  "all-joined": {
    name: "every gap joined",
    about:
      "Every gap of balance 0 is paid for. Only those that join two loops that are still apart are needed, narrowest first.",
    step: "join-1",
    example: { s: [3, 1], t: [3, 2] },
    forms: [joiningAll("zeroGaps"), joiningAll("gapsBetweenLoops")],
  },
  greedy: {
    name: "a greedy order",
    about: "The sections are sorted, or the cheapest is taken next. No such rule finds the best order.",
    step: "ride",
    example: { s: [1, 2], t: [6, 4] },
    forms: [
      sortedBy((one, other) => one[0] - other[0] || one[1] - other[1]),
      sortedBy((one, other) => one[1] - other[1] || one[0] - other[0]),
      cheapestNext(([limit]) => limit),
      cheapestNext(() => 0),
      cheapestNext(([, exit]) => exit),
      cheapestNext(([, exit]) => -exit),
      sortedBy((one, other) => one[0] - other[0]),
      sortedBy((one, other) => one[1] - other[1]),
      sortedBy((one, other) => other[0] - one[0] || other[1] - one[1]),
      sortedBy((one, other) => other[1] - one[1] || other[0] - one[0]),
    ],
  },
  "32-bit": {
    name: "a 32-bit total",
    about: "The answer is right in its lowest 32 bits, so a total or a product has overflowed. It can reach 2 × 10^14.",
    step: "forced",
    example: { s: Array(6).fill(1), t: Array(6).fill(LIMITS.speed) },
    forms: [(_, { answer }) => BigInt.asIntN(32, answer), (_, { answer }) => BigInt.asUintN(32, answer)],
  },
} satisfies Record<string, Mistake>;

export type MistakeId = keyof typeof MISTAKES;
export const MISTAKE_IDS = Object.keys(MISTAKES) as MistakeId[];

/** One answer is weak evidence, so a check tries only each mistake's usual forms. */
const USUAL_FORMS = 3;

export function sectionsOf(instance: Instance): Section[] | undefined {
  if (instance.n > MOST_MODELLED_SECTIONS) return undefined;
  return Array.from({ length: instance.n }, (_, section) => [limitOf(instance, section), exitOf(instance, section)]);
}

export const agreeIn32Bits = (one: bigint, other: bigint): boolean => BigInt.asUintN(32, one - other) === 0n;

/** The mistakes that give this wrong answer. */
export function mistakesGiving(answer: bigint, instance: Instance, solution: Solution): MistakeId[] {
  if (agreeIn32Bits(answer, solution.answer)) return ["32-bit"];
  const sections = sectionsOf(instance);
  const gives = (form: Form): boolean => form(sections, solution) === answer;
  return MISTAKE_IDS.filter((id) => MISTAKES[id].forms.slice(0, USUAL_FORMS).some(gives));
}
