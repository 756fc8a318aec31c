import type { MistakeId } from "../../solver/mistakes.ts";

/** Why a solution fails, in a sentence or two. What was seen comes before what it may mean. */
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
    | "output";
  detail: string;
  /** The line in the solution's own file, from 1. */
  line?: number | undefined;
  /** Which mistake it is, for the kind `mistake`. */
  mistake?: MistakeId;
}

/** One call in a stack. */
export interface Frame {
  /** The source file; `undefined` for code that is not the contestant's. */
  file: string | undefined;
  line: number;
  /** The function, where the trace names it. */
  name?: string | undefined;
}

export const ownFrames = (frames: Frame[]): Frame[] => frames.filter(({ file }) => file !== undefined);

const isSameLine = (one: Frame, other: Frame): boolean => one.file === other.file && one.line === other.line;

/** A frame of the line that most of the frames are on; the first of several. */
export function commonest(frames: Frame[]): Frame {
  const counts = frames.map((frame) => frames.filter((other) => isSameLine(frame, other)).length);
  return frames[counts.indexOf(Math.max(...counts))];
}

/** A cause at the innermost of the contestant's `frames`. One in a helper file also has the line that called it. */
export function causeAt(kind: Cause["kind"], detail: string, frames: Frame[], solution: string | undefined): Cause {
  const own = ownFrames(frames);
  const where = own.length > 0 && own[0].file !== solution ? ` It is on line ${own[0].line} of ${own[0].file}.` : "";
  return { kind, detail: detail + where, line: own.find(({ file }) => file === solution)?.line };
}

/** The stack from its recursive call outward: a stack may run out at any line. */
export function fromRecursiveCall(frames: Frame[]): Frame[] {
  const own = ownFrames(frames);
  return own.slice(own.indexOf(commonest(own)));
}

const MAY_BE_ENDLESS = "The recursion may have no end.";

/** What to add to each language's exception for a stack that ran out. */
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
