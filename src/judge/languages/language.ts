// What a language gives the judge.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GRADERS, HARNESSES } from "#built";
import { RailroadError } from "../../core/error.ts";
import type { LanguageName } from "../../core/languages.ts";
import type { Cause, Frame } from "../causes/cause.ts";
import type { Launch, Workdir } from "../run.ts";
import { CompileError, runTool } from "../toolchain.ts";

export const FUNCTION = "plan_roller_coaster";

/** The most that Java takes for `-Xss`, and that MinGW's programs can reserve. */
export const LARGEST_STACK_BYTES = 2 ** 30;

export interface Job {
  /** The source's path, as the user gave it. */
  path: string;
  text: string;
  memoryBytes: number;
  workdir: Workdir;
}

/** One way to run a source file: by itself, or with a grader that calls the task's function. */
export interface Program extends Launch {
  /** Whether Railroad's grader reads the input. It takes line 1 with or without the flag. */
  hasGrader: boolean;
  /** Whether the program is machine code. */
  isCompiled?: boolean;
  /** The program's harness for the fast lane, if one can be made. */
  harness?: () => Promise<Launch | undefined>;
  /** The same program with a harness that samples its stack: see causes/sampling.ts. */
  sampled?: () => Promise<Launch | undefined>;
}

export interface Build {
  programs: Program[];
  /** What the user should know of how the program was built. */
  note?: string | undefined;
  /** The compiler's warnings that mean a bug. */
  warnings?: Cause[];
  /** The compiler's warnings that may mean one. */
  possibleBugs?: Cause[];
  /** The same program with the sanitizers, or a sentence on why there is none. */
  sanitized?: () => Promise<Program | string>;
  /** A global array that takes more than a test's memory, if the program has one. */
  oversizedGlobal?: () => Promise<Cause | undefined>;
  /** What to tell the author of a program that prints nothing, if not to look for `freopen`. */
  noOutputHint?: string;
  /** The frames of a stack trace, innermost first. */
  framesIn(trace: string): Frame[];
  /** Finds an exception in a run's standard error, and says where its trace starts. */
  exceptionIn?(errors: string): { cause: Cause; at: number } | undefined;
}

export interface Language {
  name: LanguageName;
  endings: string[];
  /** The environment variables that name its tools and their flags. */
  variables: string[];
  /** The names of the language's interpreters. */
  commands?: RegExp;
  /** How many times C++'s time limit the language gets. */
  timeFactor: number;
  build(job: Job): Promise<Build>;
}

export function graderFiles(): Record<string, string> {
  return JSON.parse(GRADERS);
}

/** Writes a grader, a header or a harness into the scratch folder, and returns its path. */
export function writeSupportFile(name: string, { workdir }: Job): string {
  const path = join(workdir.folder, name);
  writeFileSync(path, graderFiles()[name] ?? JSON.parse(HARNESSES)[name]);
  return path;
}

/** Reads a source file as UTF-8 if it is valid, and otherwise as a character a byte. */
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

/** The ways to run a script. Only running it shows whether it is a whole program or just the function. */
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
