// Explains the failure of a solution that never read standard input, for example because its `main` only runs a
// hard-coded example.

import type { Contestant } from "../contestant.ts";
import { FUNCTION } from "../languages/language.ts";
import type { Failure } from "../submission.ts";
import { type Cause, lineAt } from "./cause.ts";

/**
 * Matches source code that reads input through /dev/stdin, mmap or the like. The judge decides that a program ignored
 * its input if the position in standard input never moved, but these ways of reading do not move it.
 */
const READS_UNSEEN = /\/dev\/(?:stdin|fd)|\/proc\/self|\b(?:mmap|pread)\b/;

/** Matches the definition of `main` in C, C++ or Java, unless it is in a line comment. */
const MAIN = /^(?![ \t]*\/\/).*\b(?:int|int32_t|signed|void)\s+main\s*\(/m;

/** Whether a solution that was expected to read its own input did not read standard input on the failing test. */
export function ignoresInput({ hasGrader, source }: Contestant, { run }: Failure): boolean {
  return run.isInputUnread === true && !hasGrader && source !== undefined && !READS_UNSEEN.test(source);
}

/**
 * Explains the failure of a solution whose `main` finished without reading any input. Usually the author left in a
 * `main` that only tests the sample, and it ran in place of the judge's `main`, which would have read the input.
 */
export function ownMainCause(contestant: Contestant, failure: Failure): Cause | undefined {
  const { source = "", build } = contestant;
  const ranToEnd = failure.run.ending === "exit" && failure.kind !== "crash";
  if (!ranToEnd || !ignoresInput(contestant, failure) || build?.opensFiles?.()) return undefined;
  const at = build?.isScript ? -1 : source.search(MAIN);
  const main = build?.isScript ? "top-level code" : "main";
  const detail = source.includes(FUNCTION)
    ? `Its own ${main} ran in place of Railroad's grader, and seems not to read the input. If that ${main} is only a test, remove it, so that the grader can call ${FUNCTION}. Otherwise make it read standard input.`
    : `Its ${main} seems not to read the input. A solution must either read standard input, or only define the function ${FUNCTION} for Railroad's grader to call.`;
  return { kind: "main", detail, line: at < 0 ? undefined : lineAt(source, at) };
}
