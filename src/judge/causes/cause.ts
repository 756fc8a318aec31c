/** Why a solution fails, in a sentence. */
export interface Cause {
  kind: "mistake" | "index" | "overflow" | "undefined" | "crash" | "exception" | "warning" | "output";
  detail: string;
  /** Of the solution's own file, from 1. */
  line?: number | undefined;
}

/** Of a stack. It has no file if it is not the contestant's. */
export interface Frame {
  file: string | undefined;
  line: number;
}

/** `frames` has the innermost first. A fault in a helper file is named there, and has the line that led to it. */
export function causeAt(kind: Cause["kind"], detail: string, frames: Frame[], solution: string | undefined): Cause {
  const innermost = frames.find(({ file }) => file !== undefined);
  const where =
    innermost && innermost.file !== solution ? ` It is on line ${innermost.line} of ${innermost.file}.` : "";
  return {
    kind,
    detail: detail + where,
    line: frames.find(({ file }) => file !== undefined && file === solution)?.line,
  };
}

export function exceptionCause(said: string, frames: Frame[], solution: string): Cause {
  return causeAt("exception", `It threw ${said.slice(0, 300).replace(/\.$/, "")}.`, frames, solution);
}
