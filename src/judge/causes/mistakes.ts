// Identifies a classic mistake, such as a greedy order, by comparing a solution's answers with those of deliberately
// wrong solvers. A false diagnosis is worse than none, so the solution must agree with one wrong solver on every input
// tried, including many on which that solver differs from the correct one and from the other mistakes.

import type { Instance } from "../../core/instance.ts";
import {
  agreeIn32Bits,
  type Form,
  type Match,
  MISTAKE_IDS,
  MISTAKES,
  OVERFLOW,
  sectionsOf,
} from "../../solver/mistakes.ts";
import { solveInstance } from "../../solver/solve.ts";
import { type Answered, isYesOrNo, MIN_EVIDENCE } from "./answers.ts";
import type { Cause } from "./cause.ts";

/**
 * A solver that a contestant's answers are compared with, to identify their mistake. It deliberately makes the
 * well-known mistake in `match`, or is correct if `match` is undefined.
 */
interface Model {
  match: Match | undefined;
  answerTo(instance: Instance): bigint;
}

function modelOf(match?: Match): Model {
  const known = new WeakMap<Instance, bigint>();
  const work = (instance: Instance): bigint => {
    const solution = solveInstance(instance, false);
    return match ? (match.form.answerTo(sectionsOf(instance), solution) ?? -1n) : solution.answer;
  };
  return {
    match,
    answerTo(instance) {
      const answer = known.get(instance) ?? work(instance);
      known.set(instance, answer);
      return answer;
    },
  };
}

const CORRECT = modelOf();

/**
 * A deliberately wrong solver for each variant of each well-known mistake, to compare a contestant's answers with.
 * 32-bit overflow has none: it can accompany any other mistake, so it is detected by comparing answers modulo 2^32.
 */
const MODELS = MISTAKE_IDS.filter((id) => id !== OVERFLOW.id).flatMap((id) =>
  MISTAKES[id].forms.map((form: Form) => modelOf({ id, form })),
);

/**
 * Returns the well-known mistakes, such as a greedy order, that would produce all of a solution's answers. `scope` is
 * an optional phrase for the message, such as " on inputs of 17 sections", that says where the mistake was seen.
 */
export function mistakeCauses(answers: Answered[], scope = ""): Cause[] {
  const isBinary = isYesOrNo(answers);
  const agree = (one: bigint, other: bigint): boolean =>
    isBinary ? one > 0n === other > 0n : agreeIn32Bits(one, other);
  const fits = (model: Model): boolean => answers.every(({ instance, got }) => agree(got, model.answerTo(instance)));
  const differsFrom = (model: Model, other: Model): boolean =>
    answers.filter(({ instance }) => !agree(model.answerTo(instance), other.answerTo(instance))).length >= MIN_EVIDENCE;
  const isProven = (model: Model): boolean =>
    fits(model) &&
    [CORRECT, ...MODELS].every((other) => other.match?.id === model.match?.id || differsFrom(model, other));

  const model = MODELS.find(isProven) ?? (fits(CORRECT) ? CORRECT : undefined);
  if (!model) return [];
  const { match } = model;
  const equals = match?.form.equals ?? "the minimum";
  const wrapped = isBinary ? [] : answers.filter(({ instance, got }) => got !== model.answerTo(instance));
  const inBits = wrapped.length > 0 ? ", in their lowest 32 bits" : "";
  const seen = isBinary
    ? `It answers 0${scope} exactly where ${equals} is 0.`
    : `Its answers${scope} equal ${equals}${inBits}.`;
  const causes = match ? [causeOf(match, seen)] : [];
  if (wrapped.length >= MIN_EVIDENCE) {
    causes.push(causeOf(OVERFLOW, `Its large answers${scope} equal ${equals} only in their lowest 32 bits.`));
  }
  return causes;
}

function causeOf({ id }: Match, seen: string): Cause {
  const { name, about } = MISTAKES[id];
  return { kind: "mistake", detail: `${seen} That may mean ${name}. ${about}`, mistake: id };
}

/**
 * Whether running a solution on more inputs could still identify its mistake. That is so only while its answers match
 * those of a known wrong algorithm or of the correct one, allowing for 32-bit overflow.
 */
export function mayHaveMistake(answers: Answered[]): boolean {
  const mayFit = (model: Model): boolean =>
    answers.every(
      ({ instance, got }) =>
        got === BigInt(model.answerTo(instance) > 0n) || agreeIn32Bits(got, model.answerTo(instance)),
    );
  return [CORRECT, ...MODELS].some(mayFit);
}
