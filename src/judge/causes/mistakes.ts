// Names a classic mistake by what the program answers. A wrong name is worse than none: the program must agree with
// the mistake on every probe, and many of those must tell it from the truth and from each other mistake.

import type { Instance } from "../../core/instance.ts";
import { LIMITS, type Subtask } from "../../core/limits.ts";
import { generate, type TestOptions } from "../../generate/generate.ts";
import { readOutput } from "../../input/claim/read-claim.ts";
import { agreeIn32Bits, MISTAKE_IDS, MISTAKES, type MistakeId, sectionsOf } from "../../solver/mistakes.ts";
import { solveInstance } from "../../solver/solve.ts";
import { screen } from "../screen.ts";
import { firstLook, flagFor, type Subject } from "../trial.ts";
import type { Cause } from "./cause.ts";

const LEAST_EVIDENCE = 8;
const ROUNDS = 12;
const PATIENCE_MS = 20_000;

/** Few enough sections to try every order. */
const PROBES: TestOptions[] = [
  { family: "islands", n: 4, max: 40 },
  { family: "random", n: 4, max: 20 },
  { family: "tangled", n: 6, max: 90 },
  { family: "random", n: 2, max: 20 },
  { family: "zero", n: 5, max: 50 },
  { family: "random", n: 3, max: LIMITS.speed },
  { family: "almost-zero", n: 4, max: LIMITS.speed },
  { family: "largest", n: 6 },
];

interface Answered {
  instance: Instance;
  got: bigint;
}

/** One way to write one mistake; with no id, the truth. */
interface Model {
  id: MistakeId | undefined;
  answerTo(instance: Instance): bigint;
}

function modelOf(answerTo: Model["answerTo"], id?: MistakeId): Model {
  const known = new WeakMap<Instance, bigint>();
  return {
    id,
    answerTo(instance) {
      const answer = known.get(instance) ?? answerTo(instance);
      known.set(instance, answer);
      return answer;
    },
  };
}

const TRUTH = modelOf((instance) => solveInstance(instance, false).answer);

/** An overflow can come on top of any of these, so answers are compared in 32 bits. */
const MODELS = MISTAKE_IDS.filter((id) => id !== "32-bit").flatMap((id) =>
  MISTAKES[id].forms.map((form) =>
    modelOf((instance) => form(sectionsOf(instance), solveInstance(instance, false)) ?? -1n, id),
  ),
);

export async function classicMistakes(subject: Subject, subtask: Subtask): Promise<MistakeId[]> {
  const probes = await answersTo(subject, subtask === 3 ? 4 : subtask);
  // A solution for subtask 3 says only whether it is 0.
  const isYesOrNo = probes.every(({ got }) => got === 0n || got === 1n);
  const agree = (one: bigint, other: bigint): boolean =>
    isYesOrNo ? one > 0n === other > 0n : agreeIn32Bits(one, other);
  const fits = (model: Model): boolean => probes.every(({ instance, got }) => agree(got, model.answerTo(instance)));
  const isToldFrom = (model: Model, other: Model): boolean => {
    let evidence = 0;
    return probes.some(
      ({ instance }) => !agree(model.answerTo(instance), other.answerTo(instance)) && ++evidence >= LEAST_EVIDENCE,
    );
  };
  const isProven = (model: Model): boolean =>
    fits(model) && [TRUTH, ...MODELS].every((other) => other.id === model.id || isToldFrom(model, other));

  const model = MODELS.find(isProven) ?? (fits(TRUTH) ? TRUTH : undefined);
  const wrapped = model && !isYesOrNo ? probes.filter(({ instance, got }) => got !== model.answerTo(instance)) : [];
  return [model?.id ?? [], wrapped.length >= LEAST_EVIDENCE ? ("32-bit" as const) : []].flat();
}

export function mistakeCause(id: MistakeId): Cause {
  const { name, about } = MISTAKES[id];
  return { kind: "mistake", detail: `${name[0].toUpperCase()}${name.slice(1)}. ${about}` };
}

/** Those that it answers at all. It stops at the first round after which no model can fit. */
async function answersTo(subject: Subject, subtask: Subtask): Promise<Answered[]> {
  const answered: Answered[] = [];
  const deadline = performance.now() + PATIENCE_MS;
  const ask = async (instance: Instance): Promise<undefined> => {
    const run =
      performance.now() < deadline ? await firstLook(subject, instance, flagFor(subject, subtask)) : undefined;
    const claim = run?.ending === "exit" ? await readOutput(run.output).catch(() => undefined) : undefined;
    if (claim?.answer !== undefined) answered.push({ instance, got: BigInt(claim.answer) });
  };
  const mayFit = (model: Model): boolean =>
    answered.every(
      ({ instance, got }) =>
        got === BigInt(model.answerTo(instance) > 0n) || agreeIn32Bits(got, model.answerTo(instance)),
    );
  for (let seed = 1; seed <= ROUNDS && [TRUTH, ...MODELS].some(mayFit); seed++) {
    const instances = PROBES.map((options) => generate({ max: LIMITS.speed - 9973 * seed, ...options, seed }));
    for await (const _ of screen(instances.values(), subject.width, ask));
  }
  return answered;
}
