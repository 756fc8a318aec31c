// The setup that `railroad judge` and `railroad stress` share: parsing their arguments and building the solution.

import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { basename, extname, join, parse, resolve } from "node:path";
import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { RailroadError } from "../core/error.ts";
import { listed } from "../core/wording.ts";
import { bestCandidate } from "../judge/best-candidate.ts";
import { type Contestant, contestantOf } from "../judge/contestant.ts";
import { cannotRun, findExecutable, isExecutable, isSourceText } from "../judge/executable.ts";
import { LANGUAGES, languageOf } from "../judge/languages/all.ts";
import { type Program, readSource } from "../judge/languages/language.ts";
import { type Limits, platformWarnings, type Workdir } from "../judge/run.ts";
import type { Header } from "../judge/submission.ts";
import { Interrupt, log, warn, writeError } from "./io.ts";
import { headerOption, secondsOption, usageError, wholeOption } from "./options.ts";

/**
 * The URL of the Railroad server that this command was downloaded from. The server adds this constant to the top of the
 * script when it serves the download. It is undefined when the command was installed from npm.
 */
declare const RAILROAD_URL: string | undefined;

export const RUN_DEFAULTS = {
  memory: "2048",
  url: typeof RAILROAD_URL === "string" ? RAILROAD_URL : "http://localhost:8787",
};

const TEXT = { type: "string" } as const;
const RUN_OPTIONS = { header: TEXT, timeout: TEXT, memory: TEXT, shrink: TEXT, url: TEXT };
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MIN_MEMORY_MIB = 16;

export interface Invocation {
  values: Record<string, string | undefined>;
  isJson: boolean;
  /** The arguments that name the solution: either one source file, or an executable followed by its arguments. */
  words: string[];
  isAfterDashes: boolean;
}

export function parseInvocation(name: string, args: string[], more: ParseArgsOptionsConfig): Invocation {
  const options = { ...RUN_OPTIONS, ...more };
  const split = args.includes("--") ? args.indexOf("--") : args.length;
  const parsed = parseArgs({ args: args.slice(0, split), options, allowPositionals: true });
  const { json, ...values }: Record<string, unknown> = parsed.values;
  const after = args.slice(split + 1);
  const words = [...parsed.positionals, ...after];
  if (!words[0]) throw usageError(`Name a source file or a program, as in railroad ${name} sol.cpp.`);
  const misplaced = after.filter(
    (word) => word.startsWith("--") && Object.hasOwn(options, word.slice(2).split("=")[0]),
  );
  warn(
    misplaced.map(
      (word) =>
        `${word} comes after --, so it is passed to the program. If it is meant for railroad, put it before the --.`,
    ),
  );
  const isAfterDashes = parsed.positionals.length === 0;
  return {
    values: { ...RUN_DEFAULTS, ...(values as Invocation["values"]) },
    isJson: json === true,
    words,
    isAfterDashes,
  };
}

/** Calls `work` with a temporary folder and a signal that Ctrl-C aborts. Removes the folder when `work` ends. */
export async function withWorkdir<T>(work: (workdir: Workdir) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const interrupt = (signal: (typeof INTERRUPTS)[number]): void =>
    controller.abort(new Interrupt(128 + constants.signals[signal]));
  for (const signal of INTERRUPTS) process.on(signal, interrupt);
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(tmpdir(), "railroad-"));
    return await work({ folder, signal: controller.signal });
  } catch (error) {
    throw writeError(`The temporary folder ${tmpdir()}`, error);
  } finally {
    // Aborting stops the child processes that are still running, such as compilers working in the background.
    controller.abort();
    if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    for (const signal of INTERRUPTS) process.off(signal, interrupt);
  }
}

/**
 * Builds a solution for judging, works out from trial runs how it expects to be given its input, and prints the
 * finding. `seconds` is the default time limit for C++; slower languages get a multiple of it.
 */
export async function prepare(
  { values, words, isAfterDashes }: Invocation,
  seconds: number,
  workdir: Workdir,
): Promise<Contestant> {
  const [file, ...args] = words;
  const language = isAfterDashes && findExecutable(file) ? undefined : languageOf(file);
  if (language && args.length > 0)
    throw usageError("Give one source file. Railroad supplies the header and the grader.");
  const { timeFactor = 1 } = language ?? LANGUAGES.find(({ commands }) => commands?.test(basename(file))) ?? {};
  const limits = limitsOf(values, seconds * timeFactor);
  const headers: Header[] = values.header === undefined ? ["count", "flag"] : [headerOption(values.header)];

  const source = language && readSource(file);
  const build = await language?.build({ path: file, text: source ?? "", memoryBytes: limits.memoryBytes, workdir });
  const programs: Program[] = build?.programs.map((program) => ({ ...program, usesScratchFolder: true })) ?? [
    { command: [programAt(file, isAfterDashes), ...args], hasGrader: false },
  ];
  const origin = { path: language && file, source, build };
  const candidates = programs.flatMap((program) =>
    (program.hasGrader ? headers.slice(0, 1) : headers).map((header) =>
      contestantOf(program, header, limits, origin, workdir),
    ),
  );
  const chosen = await bestCandidate(candidates);
  const line = chosen.header === "flag" ? '"n flag"' : '"n"';
  const reading = chosen.hasGrader
    ? "Railroad's grader calls its plan_roller_coaster"
    : `line 1 of its input is ${line}${values.header ? "" : ", as a few trial runs suggest (use --header to override)"}`;
  log(`${file}${language ? `, ${language.name}` : ""}: ${reading}.`);
  log(
    `Each test gets ${limits.timeMs / 1000} s and ${limits.memoryBytes / 2 ** 20} MiB. The program is not sandboxed: it runs with your permissions.`,
  );
  if (build?.note) log(build.note);
  warn(platformWarnings(limits));
  return chosen;
}

function limitsOf({ timeout, memory }: Invocation["values"], seconds: number): Limits {
  const mebibytes = wholeOption("memory", memory) ?? 0;
  if (mebibytes < MIN_MEMORY_MIB)
    throw usageError(`--memory is ${mebibytes}. It is in MiB, and must be at least ${MIN_MEMORY_MIB}.`);
  return { timeMs: secondsOption("timeout", timeout ?? String(seconds)), memoryBytes: mebibytes * 2 ** 20 };
}

/**
 * Returns the full path of the executable that the user named, or throws if there is none. A name that follows `--` is
 * looked up on PATH first, as in a shell. Any other name is looked up in the current folder first.
 */
function programAt(file: string, isAfterDashes: boolean): string {
  if (isSourceText(file)) throw unsupportedLanguage(file);
  const [onPath, here] = [findExecutable(file), isExecutable(file) ? resolve(file) : undefined];
  const found = isAfterDashes ? (onPath ?? here) : (here ?? onPath);
  if (found) return found;
  throw cannotRun(file, existsSync(file) ? "it is not executable" : "it is not there");
}

function unsupportedLanguage(file: string): RailroadError {
  const languages = listed(LANGUAGES.map(({ name, endings }) => `${name} (${endings[0]})`));
  const lines = [
    `${file}: Railroad does not build ${extname(file)} files. It builds ${languages}.`,
    "In any other language, write a whole program that reads standard input and prints the answer. Then judge its executable, or the command that runs it:",
    `  railroad judge ./${parse(file).name}`,
    `  railroad judge -- INTERPRETER ${file}`,
  ];
  return new RailroadError("bad-argument", lines.join("\n"));
}
