import { RailroadError } from "../core/error.ts";
import { type Coaster, type Instance, isList, toInstance } from "../core/instance.ts";
import { SUBTASKS, type Subtask } from "../core/limits.ts";
import { agreeIn32Bits, MISTAKES, type MistakeId, mistakesGiving } from "./mistakes.ts";
import { type ClaimedPlan, type Fault, ride } from "./ride.ts";
import { solveInstance } from "./solve.ts";

/** A proposed solution to be checked: an answer, a plan (the order of the sections and the track lengths), or both. */
export interface Claim {
  answer?: bigint | number | string | undefined;
  plan?: ClaimedPlan | undefined;
  /**
   * The contest subtask to grade for. Subtask 3 only asks whether the minimum track length is 0. For any other subtask,
   * or if none is given, the answer must be exact.
   */
  subtask?: Subtask | undefined;
}

export const VERDICTS = ["accepted", "wrong-answer", "invalid-plan", "suboptimal-plan"] as const;

export interface Judgement {
  verdict: (typeof VERDICTS)[number];
  /**
   * The correct answer: the minimum total length of track. It is the exact length even for the contest's subtask 3,
   * which only asks whether that length is 0.
   */
  expected: bigint;
  detail: string;
  /** Which of the problem's rules the plan breaks, when the verdict is "invalid-plan". */
  rule?: Fault["rule"];
  step?: number;
  /** The total length of track in the submitted plan, if it is valid. `excess` is how far that is above the minimum. */
  total?: bigint;
  excess?: bigint;
  /** For a wrong answer, the well-known mistakes in solving this problem that would produce that same number. */
  mistakes?: MistakeId[];
}

/**
 * Checks a proposed answer or plan against an input, in O(n log n) time. A plan is checked by simulating the ride, so
 * any optimal plan is accepted. If both the plan and the answer are wrong, the plan's error is reported.
 *
 * @example
 * check({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] }, { answer: 4 }).verdict; // "wrong-answer"
 */
export function check(coaster: Coaster, claim: Claim): Judgement {
  const instance = toInstance(coaster);
  checkClaim(claim);
  const solution = solveInstance(instance, false);
  const judgement = judgeClaim(instance, claim, solution.answer);
  if (judgement.verdict !== "wrong-answer") return judgement;
  const matches = mistakesGiving(BigInt(claim.answer ?? 0), instance, solution);
  if (matches.length === 0) return judgement;
  const seen = matches.map(({ form }) => form.equals).join(", and ");
  const names = matches.map(({ id }) => MISTAKES[id].name).join(", or ");
  const detail = `${judgement.detail} It equals ${seen}. The cause may be ${names}.`;
  return { ...judgement, detail, mistakes: matches.map(({ id }) => id) };
}

/** Checks a proposed answer or plan against the known minimum `expected`, without diagnosing why an answer is wrong. */
export function judgeClaim(instance: Instance, claim: Claim, expected: bigint): Judgement {
  const answer = claim.answer === undefined ? undefined : BigInt(claim.answer);
  if (!claim.plan) return judgeAnswer(answer ?? expected, expected, claim.subtask);

  const ridden = ride(instance, claim.plan);
  if ("fault" in ridden) return { verdict: "invalid-plan", expected, ...ridden.fault };
  const cost = { total: ridden.total, excess: ridden.total - expected };
  if (cost.excess > 0n) {
    const detail = `The plan is valid but uses ${cost.total} m of track, ${cost.excess} more than the minimum of ${expected}.`;
    return { verdict: "suboptimal-plan", expected, detail, ...cost };
  }
  const optimal = `The plan is valid and uses the minimum, ${expected} m of track.`;
  if (answer === undefined) return { verdict: "accepted", expected, detail: optimal, ...cost };
  const { verdict, detail } = judgeAnswer(answer, expected, claim.subtask);
  return { verdict, expected, detail: `${detail} ${optimal}`, ...cost };
}

function judgeAnswer(answer: bigint, expected: bigint, subtask: Subtask | undefined): Judgement {
  const judged = (isRight: boolean, detail: string): Judgement => ({
    verdict: isRight ? "accepted" : "wrong-answer",
    expected,
    detail,
  });
  if (answer === expected) return judged(true, `${answer} is the minimum.`);
  if (subtask === 3 && expected > 0n) {
    const rule = `The minimum is ${expected}, so subtask 3 takes any positive integer`;
    return judged(answer > 0n, `${rule}, and ${answer} is ${answer > 0n ? "one" : "not"}.`);
  }
  const gap = answer > expected ? `${answer - expected} too high` : `${expected - answer} too low`;
  const overflow = agreeIn32Bits(answer, expected) ? " The two agree in 32 bits: a total has overflowed." : "";
  return judged(false, `The minimum is ${expected}; ${answer} is ${gap}.${overflow}`);
}

function checkClaim(claim: Claim): void {
  const refuse = (path: string, message: string): never => {
    throw new RailroadError("bad-argument", message, { path });
  };
  const { answer, plan, subtask } = claim ?? {};
  if (answer === undefined && !plan) refuse("answer", "There is nothing to judge. Give an answer, a plan or both.");
  const isExact =
    typeof answer === "bigint" ||
    Number.isSafeInteger(answer) ||
    (typeof answer === "string" && /^-?\d+$/.test(answer));
  if (answer !== undefined && !isExact)
    refuse("answer", "answer must be a bigint, a safe integer or a string of digits.");
  if (plan && !isList(plan.order)) refuse("plan.order", "plan.order must be an array of section numbers.");
  if (plan?.tracks !== undefined && !isList(plan.tracks))
    refuse("plan.tracks", "plan.tracks must be an array of lengths.");
  if (subtask !== undefined && !SUBTASKS.includes(subtask)) refuse("subtask", "subtask must be 1, 2, 3 or 4.");
}
