// Finds and runs the compilers and interpreters that are installed on the user's machine.

import { execFile } from "node:child_process";
import { constants, setPriority } from "node:os";
import { RailroadError } from "../core/error.ts";
import { checkToolHadSpace } from "./disk.ts";
import { findExecutable } from "./executable.ts";
import { ENV_WITHOUT_COLOR, type Workdir } from "./run.ts";

/** Thrown when a solution does not compile because of an error in its source code. */
export class CompileError extends RailroadError {
  /** `message` is the compiler's output. `hint` is an optional explanation for output that would puzzle a beginner. */
  constructor(source: string, message: string, hint?: string) {
    const lines = message.trimEnd().split("\n");
    const shown = lines.length > SHOWN_LINES ? [...lines.slice(0, SHOWN_LINES), "..."] : lines;
    super("bad-argument", `compile error in ${source}:\n${shown.join("\n")}${hint ? `\n${hint}` : ""}`);
  }
}

const SHOWN_LINES = 40;
const BUILD_MS = 120_000;

/**
 * Returns the command line for a compiler or interpreter. The environment variable `variable` takes priority, and may
 * include arguments. Otherwise the first of `names` that is on PATH is used. Throws if the tool is not found.
 */
export function findTool(what: string, variable: string, names: string[]): string[] {
  const named = process.env[variable]?.trim();
  const commands = named ? [[named], wordsIn(variable)] : names.map((name) => [name]);
  for (const [name, ...args] of commands) {
    const path = findExecutable(name);
    if (path) return [path, ...args];
  }
  const where = named ? `${variable} is ${named}, which is not there` : `${names.join(" or ")} is not on PATH`;
  throw new RailroadError("bad-argument", `No ${what} was found: ${where}. Install one, or name it in ${variable}.`);
}

export function wordsIn(variable: string): string[] {
  return process.env[variable]?.match(/\S+/g) ?? [];
}

export interface ToolRun {
  isOk: boolean;
  isTimedOut: boolean;
  message: string;
  /** The tool's standard error. It holds a compiler's warnings even when the build succeeded. */
  stderr: string;
}

/**
 * Returns an environment that makes compilers print in English, because the judge parses their messages. LC_ALL would
 * override LC_MESSAGES, so its value is moved to LC_CTYPE, which only sets the character encoding.
 */
function inEnglish({ LC_ALL, ...env }: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return { ...env, ...(LC_ALL && { LC_CTYPE: LC_ALL }), LC_MESSAGES: "C" };
}

/**
 * Runs a compiler or another build tool. With `isLowPriority`, the tool runs at the lowest CPU priority, so that a
 * background build does not slow down the tests.
 */
export async function runTool([file, ...args]: string[], { signal }: Workdir, isLowPriority = false): Promise<ToolRun> {
  const run = await new Promise<ToolRun>((resolve, reject) => {
    const { pid } = execFile(
      file,
      args,
      { signal, env: inEnglish(ENV_WITHOUT_COLOR), timeout: BUILD_MS, maxBuffer: 2 ** 26 },
      (error, output, errors) => {
        if (signal.aborted) return reject(signal.reason);
        const isTimedOut = error?.killed === true;
        const failure = isTimedOut ? `The build took over ${BUILD_MS / 1000} s.` : output + errors || error?.message;
        resolve({ isOk: !error, isTimedOut, message: failure && error ? failure : output, stderr: errors });
      },
    );
    try {
      if (isLowPriority && pid) setPriority(pid, constants.priority.PRIORITY_LOW);
    } catch {
      // Setting the priority throws when the process has already exited, which needs no handling.
    }
  });
  if (!run.isOk) checkToolHadSpace(run.message);
  return run;
}
