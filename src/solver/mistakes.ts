// The mistakes that people commonly make when solving this problem, each with code that reproduces its wrong answers.
// The judge, the answer checker, the web page and the manual all use this table.

import { exitOf, type Instance, limitOf } from "../core/instance.ts";
import { LIMITS } from "../core/limits.ts";
import { excess } from "./excess.ts";
import type { Solution } from "./solve.ts";
import { type Section, type Sweep, sweep } from "./sweep.ts";

/**
 * One variant of a classic mistake. For example, sorting by limit and sorting by exit speed are two variants of the
 * mistake "a greedy order".
 */
export interface Form {
  /** Describes the wrong answer that this mistake produces, as a phrase that completes "Your answer equals ...". */
  equals: string;
  /**
   * Computes the answer that a program with this mistake would print. Returns `undefined` if the input is too large.
   */
  answerTo(sections: Section[] | undefined, solution: Solution): bigint | undefined;
}

export interface Mistake {
  name: string;
  /** Explains to the user what may be wrong in their program. Another bug can produce the same answers. */
  about: string;
  /** The step of the web page's algorithm walkthrough that a user who made this mistake should read. */
  step: string;
  example: { s: number[]; t: number[] };
  /** The variants of this mistake that people write, with the most common one first. */
  forms: Form[];
}

/**
 * The deliberately wrong solvers that reproduce common mistakes run only on inputs of up to this many sections, because
 * some of them take O(n²) time.
 */
export const MAX_MODELLED_SECTIONS = 1000;

function formOf(equals: string, total: (sections: Section[]) => number): Form {
  return { equals, answerTo: (sections) => sections && BigInt(total(sections)) };
}

const closedBy = (sections: Section[], limit: number): Sweep => sweep([...sections, [limit, 1]]);
const totalOf = ({ forced, joining }: Sweep): number => forced + joining;

/**
 * Creates a solver that reproduces a common mistake. The correct algorithm adds an extra section with no speed limit,
 * to lead from the end of the ride back to its start; this solver gives that section a limit that is too low. `limit`
 * computes it from the highest limit in the input, and `speed` describes it for the user.
 */
function closingAt(speed: string, limit: (highest: number) => number): Form {
  return formOf(`the least track if the ride must end at ${speed} or slower`, (sections) =>
    totalOf(closedBy(sections, limit(Math.max(...sections.map(([own]) => own))))),
  );
}

function joiningAll(which: string, gaps: "zeroGaps" | "gapsBetweenLoops"): Form {
  return formOf(`the forced track plus the width of every gap ${which}`, (sections) => {
    const swept = closedBy(sections, LIMITS.speed + 1);
    return swept.forced + swept[gaps];
  });
}

/**
 * Creates a mistaken solver that rides the sections in sorted order. Sections that compare equal keep their input
 * order. `order` describes the sorting rule for the user.
 */
function inOrder(order: string, compare: (one: Section, other: Section) => number): Form {
  return formOf(`the track of the order ${order}`, (sections) =>
    sections
      .toSorted(compare)
      .reduce((sum, [limit], step, sorted) => sum + (step > 0 ? excess(sorted[step - 1][1], limit) : 0), 0),
  );
}

/**
 * Creates a mistaken solver that always rides next the section that needs the least track. If several need the same, it
 * chooses the one for which `tie` returns the lowest value.
 */
function cheapestNext(tie: (section: Section) => number): Form {
  return formOf("the track of an order that always takes the cheapest section next", (sections) => {
    const left = [...sections];
    let speed = 1;
    let total = 0;
    while (left.length > 0) {
      const isBetter = (one: Section, other: Section): boolean =>
        (excess(speed, one[0]) - excess(speed, other[0]) || tie(one) - tie(other)) < 0;
      const cheapest = left.reduce((best, section, index) => (isBetter(section, left[best]) ? index : best), 0);
      const [[limit, exit]] = left.splice(cheapest, 1);
      total += excess(speed, limit);
      speed = exit;
    }
    return total;
  });
}

export const MISTAKES = {
  "never-joined": {
    name: "loops never joined",
    about:
      "The sections may fall into separate loops, and joining those costs track too. The joining is missing, or it adds nothing, as when a union-find is never set up.",
    step: "loops",
    example: { s: [2, 4], t: [9, 4] },
    forms: [{ equals: "the forced track alone", answerTo: (_, { forced }) => forced }],
  },
  "no-closing": {
    name: "no closing section",
    about: "A closing section, with no limit and the exit 1, makes the way from the last section to the first free.",
    step: "closing",
    example: { s: [2, 3], t: [2, 3] },
    forms: [
      formOf("the least track if the last section must lead back into the first", (sections) =>
        totalOf(sweep(sections)),
      ),
    ],
  },
  "low-closing": {
    name: "a closing limit that is too low",
    about: "The closing section's limit must be at least the fastest exit, which may be 1,000,000,000.",
    step: "closing",
    example: { s: [1, 2], t: [2, 3] },
    forms: [
      closingAt("the highest limit", (highest) => highest),
      closingAt("the highest limit plus 1", (highest) => highest + 1),
      ...[1e9 - 1, 1e8, 1e7, 1e6, 2e5, 1e5, 2 ** 29].map((limit) => closingAt(`${limit} km/h`, () => limit)),
    ],
  },
  "closed-tour": {
    name: "a ride taken as a closed tour",
    about: "A ride may end at any speed, so the train need not brake back to 1 km/h.",
    step: "closing",
    example: { s: [2, 4], t: [4, 5] },
    forms: [closingAt("1 km/h", () => 1)],
  },
  "all-joined": {
    name: "every gap joined",
    about:
      "Only gaps between two loops that are still apart are needed, narrowest first. The program may not check that the loops are apart, or may leave out some unions.",
    step: "join-1",
    example: { s: [3, 1], t: [3, 2] },
    forms: [joiningAll("of balance 0", "zeroGaps"), joiningAll("between two loops", "gapsBetweenLoops")],
  },
  greedy: {
    name: "a greedy order",
    about:
      "No rule of sorting or choosing always finds the best order. If your program tries every order, check that its sum starts at 0 for each: a sum that is never reset makes the first order win.",
    step: "ride",
    example: { s: [1, 2], t: [6, 4] },
    forms: [
      inOrder("sorted by s", (one, other) => one[0] - other[0] || one[1] - other[1]),
      inOrder("sorted by t", (one, other) => one[1] - other[1] || one[0] - other[0]),
      cheapestNext(([limit]) => limit),
      cheapestNext(() => 0),
      cheapestNext(([, exit]) => exit),
      cheapestNext(([, exit]) => -exit),
      inOrder("sorted by s", (one, other) => one[0] - other[0]),
      inOrder("sorted by t", (one, other) => one[1] - other[1]),
      inOrder("sorted by s, highest first", (one, other) => other[0] - one[0] || other[1] - one[1]),
      inOrder("sorted by t, highest first", (one, other) => other[1] - one[1] || other[0] - one[0]),
      inOrder("given", () => 0),
    ],
  },
  "32-bit": {
    name: "a 32-bit total",
    about: "A total or a product may have overflowed: the answer can be nearly 200,000,000,000,000.",
    step: "forced",
    example: { s: Array(6).fill(1), t: Array(6).fill(LIMITS.speed) },
    forms: [{ equals: "the minimum in its lowest 32 bits", answerTo: (_, { answer }) => BigInt.asIntN(32, answer) }],
  },
} satisfies Record<string, Mistake>;

export type MistakeId = keyof typeof MISTAKES;
export const MISTAKE_IDS = Object.keys(MISTAKES) as MistakeId[];

/**
 * When guessing the mistake behind a single wrong answer, only this many variants of each known mistake are tried, the
 * most common first. With more, the answer would too often match one by chance.
 */
const USUAL_FORMS = 3;

export function sectionsOf(instance: Instance): Section[] | undefined {
  if (instance.n > MAX_MODELLED_SECTIONS) return undefined;
  return Array.from({ length: instance.n }, (_, section) => [limitOf(instance, section), exitOf(instance, section)]);
}

export const agreeIn32Bits = (one: bigint, other: bigint): boolean => BigInt.asUintN(32, one - other) === 0n;

/** A classic mistake, and the variant of it that produces the wrong answer being checked. */
export interface Match {
  id: MistakeId;
  form: Form;
}

export const OVERFLOW: Match = { id: "32-bit", form: MISTAKES["32-bit"].forms[0] };

/** Returns the classic mistakes that would produce this wrong answer on this input. */
export function mistakesGiving(answer: bigint, instance: Instance, solution: Solution): Match[] {
  if (agreeIn32Bits(answer, solution.answer)) return [OVERFLOW];
  const sections = sectionsOf(instance);
  return MISTAKE_IDS.flatMap((id) => {
    const forms: Form[] = MISTAKES[id].forms.slice(0, USUAL_FORMS);
    const form = forms.find(({ answerTo }) => answerTo(sections, solution) === answer);
    return form ? [{ id, form }] : [];
  });
}
