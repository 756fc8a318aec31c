import type { MistakeId } from "../../solver/mistakes.ts";

/**
 * One explanation of why a solution fails. `detail` first states what the judge observed, and then what it may mean.
 */
export interface Cause {
  kind:
    | "unfinished"
    | "mistake"
    | "pattern"
    | "slow"
    | "recursion"
    | "index"
    | "overflow"
    | "undefined"
    | "crash"
    | "exception"
    | "warning"
    | "output"
    | "main";
  detail: string;
  /** The number of the line in the solution's source file that this cause points to, counted from 1. */
  line?: number | undefined;
  /** The id of the well-known mistake that the solution seems to make, such as "greedy". Set if `kind` is "mistake". */
  mistake?: MistakeId;
  /**
   * Lets the judge recognise that a compiler warning and a run-time error describe the same bug, even if they give
   * different line numbers, so that the user sees the bug only once. This field is left out of the JSON report.
   */
  bug?: "missing-return" | "endless-recursion" | undefined;
}

/** Returns the number of the line, counted from 1, that contains the character at `index` of `text`. */
export const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;

/** One frame of a stack trace from the program being judged. */
export interface Frame {
  /** The frame's source file, or `undefined` if the frame is in code that the contestant did not write. */
  file: string | undefined;
  line: number;
  /** The name of the frame's function, if the stack trace includes it. */
  name?: string | undefined;
}

export const ownFrames = (frames: Frame[]): Frame[] => frames.filter(({ file }) => file !== undefined);

const isSameLine = (one: Frame, other: Frame): boolean => one.file === other.file && one.line === other.line;

/** Returns a frame for the source line that occurs most often in `frames`. On a tie, the earliest frame wins. */
export function commonest(frames: Frame[]): Frame {
  const counts = frames.map((frame) => frames.filter((other) => isSameLine(frame, other)).length);
  return frames[counts.indexOf(Math.max(...counts))];
}

/**
 * Creates an explanation of a failure from a stack trace, pointing to the innermost line in the solution's main file.
 * If the error happened in another of the contestant's files, the message also names that file and line.
 */
export function causeAt(kind: Cause["kind"], detail: string, frames: Frame[], solution: string | undefined): Cause {
  const own = ownFrames(frames);
  const where = own.length > 0 && own[0].file !== solution ? ` It is on line ${own[0].line} of ${own[0].file}.` : "";
  return { kind, detail: detail + where, line: own.find(({ file }) => file === solution)?.line };
}

/**
 * Drops the innermost frames of an overflowed stack, up to the recursive call, which is the line that repeats most. A
 * stack can overflow on any line, but the recursive call is the line that the author needs to see.
 */
export function fromRecursiveCall(frames: Frame[]): Frame[] {
  const own = ownFrames(frames);
  return own.slice(own.indexOf(commonest(own)));
}

const MAY_BE_ENDLESS = "The recursion may have no end.";

/**
 * Pairs of a pattern that matches a language's stack overflow exception, and the advice to print for that exception.
 */
const OVERFLOWS: [RegExp, string][] = [
  [
    /^RecursionError/,
    `${MAY_BE_ENDLESS} If it is only deep, write it as a loop, or call sys.setrecursionlimit(10**6): Python allows 1,000 calls.`,
  ],
  [/^StackOverflowError|^RangeError: Maximum call stack/, MAY_BE_ENDLESS],
];

export function exceptionCause(message: string, frames: Frame[], solution: string): Cause {
  const threw = `It threw ${message.slice(0, 300).replace(/\.$/, "")}.`;
  const advice = OVERFLOWS.find(([pattern]) => pattern.test(message))?.[1];
  if (advice) return causeAt("exception", `${threw} ${advice}`, fromRecursiveCall(frames), solution);
  return causeAt("exception", threw, frames, solution);
}
