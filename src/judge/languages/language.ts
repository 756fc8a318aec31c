// The interface that each supported programming language implements for the judge, and helpers that they share.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GRADERS, HARNESSES } from "#built";
import { RailroadError } from "../../core/error.ts";
import type { LanguageName } from "../../core/languages.ts";
import type { Cause, Frame } from "../causes/cause.ts";
import type { Launch, Workdir } from "../run.ts";
import { CompileError, runTool } from "../toolchain.ts";

export const FUNCTION = "plan_roller_coaster";

/** The largest stack that Java's `-Xss` flag accepts, and that a program built with MinGW on Windows can reserve. */
export const LARGEST_STACK_BYTES = 2 ** 30;

export interface Job {
  /** The path of the solution's source file, exactly as the user typed it. */
  path: string;
  text: string;
  memoryBytes: number;
  workdir: Workdir;
}

/**
 * One way to run a solution: either as a whole program, or with a grader that reads the input and calls the solution's
 * `plan_roller_coaster` function.
 */
export interface Program extends Launch {
  /**
   * True if Railroad's grader reads the input and calls the solution's function. False if the solution reads the input.
   */
  hasGrader: boolean;
  /** True if the program is a native executable, built from C or C++. */
  isCompiled?: boolean;
  /**
   * Returns the command that starts a test harness, which runs this program on many small tests without starting a new
   * process from scratch for each. Returns `undefined` if the harness cannot be built.
   */
  harness?: () => Promise<Launch | undefined>;
  /**
   * Returns the command that runs this program with a profiler, which prints the program's stack at regular intervals.
   */
  sampled?: () => Promise<Launch | undefined>;
}

export interface Build {
  programs: Program[];
  /** A message for the user about a choice made during the build, such as falling back to another C++ standard. */
  note?: string | undefined;
  /** The compiler's warnings that almost certainly mean a bug. They are shown even if every test passes. */
  warnings?: Cause[];
  /** The compiler's warnings that correct programs can get too. They are shown only when a test fails. */
  possibleBugs?: Cause[];
  /**
   * Returns the solution built with the address and undefined-behaviour sanitizers, or a message if that build failed.
   */
  sanitized?: () => Promise<Program | string>;
  /** If the solution's global arrays together exceed the memory limit, returns a message that names the largest one. */
  oversizedGlobal?: () => Promise<Cause | undefined>;
  /** True for Python and JavaScript, where a program has no `main` and its top-level code runs. */
  isScript?: boolean;
  /**
   * Whether a C or C++ solution calls a function such as `freopen`, and so may be using files instead of standard input
   * and output. A call that the preprocessor removed does not count.
   */
  opensFiles?: () => boolean;
  /** Language-specific advice for the author of a program that prints nothing. */
  noOutputHint?: string;
  /** Parses a stack trace in this language's format into frames, innermost first. */
  framesIn(trace: string): Frame[];
  /**
   * Finds an uncaught exception in a program's standard error. `at` is the index where the exception's trace starts.
   */
  exceptionIn?(errors: string): { cause: Cause; at: number } | undefined;
}

export interface Language {
  name: LanguageName;
  endings: string[];
  /** The environment variables that choose this language's compiler or interpreter and its flags, for `--help`. */
  variables: string[];
  /** Matches the names of this language's interpreters, so that `-- python3 sol.py` gets Python's time limit. */
  commands?: RegExp;
  /** The time limit for this language, as a multiple of the time limit for C++. */
  timeFactor: number;
  build(job: Job): Promise<Build>;
}

export function graderFiles(): Record<string, string> {
  return JSON.parse(GRADERS);
}

/**
 * Writes one of Railroad's bundled files (a grader, a header or a test harness) into the temporary build folder, and
 * returns its path.
 */
export function writeSupportFile(name: string, { workdir }: Job): string {
  const path = join(workdir.folder, name);
  writeFileSync(path, graderFiles()[name] ?? JSON.parse(HARNESSES)[name]);
  return path;
}

/** Reads a source file as UTF-8, or as Latin-1 if the file is not valid UTF-8. */
export function readSource(path: string): string {
  try {
    const bytes = readFileSync(path);
    const text = new TextDecoder().decode(bytes);
    return text.includes("\ufffd") ? bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "") : text;
  } catch (error) {
    throw new RailroadError("bad-argument", `${path}: It cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

export async function compile(
  command: string[],
  { path, workdir }: Job,
  reword = (message: string): string => message,
): Promise<void> {
  const { isOk, message } = await runTool(command, workdir);
  if (!isOk) throw new CompileError(path, reword(message));
}

/**
 * Lists the ways to run a Python or JavaScript solution: by itself and, if it mentions `plan_roller_coaster`, with a
 * grader that calls that function. The judge later runs each to see which one works.
 */
export function scriptPrograms(
  { text }: Job,
  programOf: (hasGrader: boolean) => Omit<Program, "hasGrader">,
): Program[] {
  return (text.includes(FUNCTION) ? [false, true] : [false]).map((hasGrader) => ({
    ...programOf(hasGrader),
    hasGrader,
  }));
}

export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
