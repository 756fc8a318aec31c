import { resolve } from "node:path";
import { type Cause, causeAt } from "./cause.ts";

/** Matches the names of the GCC and Clang warnings that almost always mean a bug. Most of `-Wall` is about style. */
export const BUG_FLAGS =
  /^(?:return-type|uninitialized|sometimes-uninitialized|format=?|format-insufficient-args|overflow|integer-overflow|constant-conversion|array-bounds=?|sequence-point|unsequenced|div-by-zero|division-by-zero|shift-count-overflow|shift-overflow=?|aggressive-loop-optimizations|infinite-recursion|return-local-addr|return-stack-address|memset-transposed-args|sizeof-pointer-memaccess|implicit-function-declaration)$/;

/** Matches the names of compiler warnings that correct programs can get too. They are shown only when a test fails. */
export const POSSIBLE_BUG_FLAGS = /^maybe-uninitialized$/;

/**
 * Matches a harmless format warning that confuses `long` with `long long`, such as `%lld` for an `int64_t`. Both types
 * have 64 bits on the systems that give this warning.
 */
const SAME_WIDTH =
  /long long(?: unsigned)?(?: int)?\b.*type .{1,20}?\blong (?!long)|type .long (?!long).*type .{1,20}?long long/;

const MAX_WARNINGS = 5;

/**
 * Picks out the compiler warnings whose `-W` name matches `flags`, as possible explanations of a solution's failure.
 */
export function warningsOf(flags: RegExp, message: string, solution: string): Cause[] {
  const causes = new Map<string, Cause>();
  for (const [, file, line, text, flag] of message.matchAll(/^(.+?):(\d+):\d+: warning: (.*) \[-W([\w=-]+)\]$/gm)) {
    if (!flags.test(flag) || SAME_WIDTH.test(text) || /^\/usr\/|\/include\//.test(file)) continue;
    const frame = { file: resolve(file) === resolve(solution) ? solution : file, line: Number(line) };
    const isMissingReturn = flag === "return-type" && !/with a value/.test(text);
    const detail = `The compiler warns that ${isMissingReturn ? "a function can end without a return" : text}.`;
    const bug = isMissingReturn ? "missing-return" : flag === "infinite-recursion" ? "endless-recursion" : undefined;
    causes.set(`${file}:${line}:${flag}`, { ...causeAt("warning", detail, [frame], solution), bug });
  }
  return [...causes.values()].slice(0, MAX_WARNINGS);
}

/**
 * Merges the bugs found by running a solution with the compiler's warnings, so that each bug is reported once. The
 * run's message is preferred, because it includes actual values. For a missing `return` the warning is preferred,
 * because only the compiler gives the right line.
 */
export function withoutDuplicates(seen: Cause[], warnings: Cause[]): Cause[] {
  const isSameBug = (one: Cause, other: Cause): boolean =>
    (one.bug ?? one.line ?? one) === (other.bug ?? other.line ?? other);
  const kept = seen.filter(
    (cause) => cause.bug !== "missing-return" || !warnings.some((warning) => isSameBug(cause, warning)),
  );
  return [...kept, ...warnings.filter((warning) => !kept.some((cause) => isSameBug(cause, warning)))];
}
