// C and C++.

import { join } from "node:path";
import { framesOf } from "../causes/sanitizer.ts";
import { BUGS, DOUBTS, warningsOf } from "../causes/warnings.ts";
import type { Launch } from "../run.ts";
import { CompileError, findTool, runTool, type ToolRun, wordsIn } from "../toolchain.ts";
import {
  type Build,
  FUNCTION,
  type Job,
  LARGEST_STACK_BYTES,
  type Language,
  once,
  type Program,
  supply,
} from "./language.ts";

export const CPP: Language = {
  name: "C++",
  endings: [".cpp", ".cc", ".cxx", ".c++", ".C"],
  variables: ["CXX", "CXXFLAGS"],
  slowness: 1,
  build: (job) => build(job, "c++"),
};
export const C: Language = {
  name: "C",
  endings: [".c"],
  variables: ["CC", "CFLAGS"],
  slowness: 1,
  build: (job) => build(job, "c"),
};

type Dialect = "c" | "c++";

/** Language standards to try, in this order, if the compiler's default fails. */
const STANDARDS = { "c++": ["gnu++20", "gnu++11", "gnu++14", "gnu++2b"], c: ["gnu11", "gnu2x", "gnu89"] };

const SANITIZERS = "-fsanitize=address,undefined";

/** The sanitized build is unoptimised, so that no fault is compiled away. Library checks see an index past size(). */
const CHECKS = [
  "-O0",
  "-g1",
  "-w",
  SANITIZERS,
  "-D_GLIBCXX_ASSERTIONS",
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
];
const CHECKED_ENV = {
  ASAN_OPTIONS: "detect_leaks=0:handle_abort=1:handle_sigill=1:color=never:print_legend=0",
  UBSAN_OPTIONS: "print_stacktrace=1:color=never",
};

/** In the lane a sanitizer's report would only cost time: the plain run makes it. */
const CHECKED_LANE_ENV = { ASAN_OPTIONS: "detect_leaks=0:symbolize=0", UBSAN_OPTIONS: "halt_on_error=1:symbolize=0" };

/** As fast as the plain build, so that samples fall where its time goes. The sanitizer is linked only to print stacks. */
const SAMPLING = ["-g1", "-w", "-fno-optimize-sibling-calls", "-fno-omit-frame-pointer"];

/** GCC may split a function in two, and gives one half the line of its heading. Another compiler may refuse this flag. */
const WHOLE_FUNCTIONS = "-fno-partial-inlining";

const NOT_LOOKED_FOR = "so bad indexes and overflows were not looked for.";

const WIDE_INT = /^[ \t]*#[ \t]*define[ \t]+int[ \t]+\S.*/m;

async function build(job: Job, dialect: Dialect): Promise<Build> {
  const inFolder = (name: string): string => join(job.workdir.folder, name);
  const compiler =
    dialect === "c++"
      ? [...findTool("C++ compiler", "CXX", ["g++", "clang++"]), "-O2", "-DONLINE_JUDGE", ...wordsIn("CXXFLAGS")]
      : [...findTool("C compiler", "CC", ["gcc", "clang"]), "-O2", "-DONLINE_JUDGE", ...wordsIn("CFLAGS")];
  const run = (...args: string[]): Promise<ToolRun> =>
    runTool([...compiler, ...args], job.workdir, args.includes(SANITIZERS));
  for (const header of ["railroad.h", "railroad_c.h"]) supply(header, job);
  const compileTo = (object: string, flags: string[]): Promise<ToolRun> =>
    run(...flags, "-I", job.workdir.folder, "-c", "-x", dialect, job.path, "-o", inFolder(object));
  // Work in the background fails only by an interruption, of which the foreground hears too.
  const inBackground = (work: Promise<ToolRun>): Promise<ToolRun | undefined> => work.catch(() => undefined);
  const builds = async (...args: string[]): Promise<boolean> => (await inBackground(run(...args)))?.isOk === true;

  // The sanitized build starts now, in the background, since a failure or the last check will need it.
  let checking = inBackground(compileTo("checked.o", CHECKS));
  const graders = gradersOf(job, dialect, builds);
  if (!/\bmain\b/.test(job.text)) graders[1]();
  const harness = builds("-w", "-c", "-x", "c", supply("lane.c", job), "-o", inFolder("lane.o"));
  const warn = compiler.some((flag) => flag.startsWith("-Werror")) ? [] : ["-Wall"];
  let compiled = await compileTo("solution.o", warn);
  const namesStandard = compiler.some((flag) => /^--?(?:std|ansi)/.test(flag));
  const standard = compiled.isOk || namesStandard ? undefined : await standardThatBuilds(dialect, compileTo);
  if (standard) {
    await checking;
    checking = inBackground(compileTo("checked.o", [standard, ...CHECKS]));
    compiled = await compileTo("solution.o", [standard, ...warn]);
  }
  // Compiles once more, to get the errors without the warnings about style.
  if (!compiled.isOk) throw failure(job, (await compileTo("solution.o", [])).said);

  const stack = process.platform === "win32" ? [`-Wl,--stack,${Math.min(job.memoryBytes, LARGEST_STACK_BYTES)}`] : [];
  const link = (program: string, ...parts: string[]): Promise<ToolRun> =>
    run(...parts, "-o", inFolder(program), "-lm", ...stack);
  const grader = await graderThatLinks(job, dialect, graders, (...more) =>
    link("solution.exe", inFolder("solution.o"), ...more),
  );

  const laneOf = (name: string, object: string, choices: string[][], env = {}): NonNullable<Program["lane"]> =>
    once(async () => {
      for (const flags of (await harness) ? choices : []) {
        const { isOk } = await link(name, inFolder(object), inFolder("lane.o"), ...grader, ...flags);
        if (isOk) return { command: [inFolder(name)], isApart: true, env };
      }
      return undefined;
    });
  const hasGrader = grader.length > 0;
  // The lane's harness is linked statically, since such a program forks twice as fast.
  const lane = laneOf("lane.exe", "solution.o", [["-static"], []]);
  const checked = once(async () => {
    const object = await checking;
    const linked = object?.isOk ? await link("checked.exe", inFolder("checked.o"), ...grader, ...CHECKS) : object;
    if (linked?.isTimedOut) return `The build with the sanitizers ran out of time, ${NOT_LOOKED_FOR}`;
    if (!linked?.isOk) return `This toolchain did not build it with the sanitizers, ${NOT_LOOKED_FOR}`;
    const checkedLane = laneOf("checked-lane.exe", "checked.o", [CHECKS], CHECKED_LANE_ENV);
    return { command: [inFolder("checked.exe")], env: CHECKED_ENV, isApart: true, hasGrader, lane: checkedLane };
  });
  const sampled = async (): Promise<Launch | undefined> => {
    const flags = [standard ?? [], SAMPLING].flat();
    const [sampler, unsplit] = await Promise.all([
      run("-w", "-c", "-x", "c", supply("sampler.c", job), "-o", inFolder("sampler.o")),
      compileTo("sampled.o", [...flags, WHOLE_FUNCTIONS]),
    ]);
    const object = unsplit.isOk ? unsplit : await compileTo("sampled.o", flags);
    const parts = [inFolder("sampled.o"), inFolder("sampler.o"), ...grader, "-fsanitize=address"];
    const isBuilt = sampler.isOk && object.isOk && (await link("sampled.exe", ...parts)).isOk;
    return isBuilt ? { command: [inFolder("sampled.exe")], env: CHECKED_ENV } : undefined;
  };
  // A background build's rejection is handled by whoever awaits it, if anyone does.
  for (const started of [lane(), checked()]) started.catch(() => {});
  return {
    programs: [{ command: [inFolder("solution.exe")], hasGrader, isCompiled: true, lane, sampled }],
    note: standard && `It does not build with the compiler's default standard, and was built with ${standard}.`,
    warnings: warningsOf(BUGS, compiled.warned, job.path),
    doubts: warningsOf(DOUBTS, compiled.warned, job.path),
    framesIn: (trace) => framesOf(trace, job.path),
    checked,
  };
}

/** Builds a grader, and gives the objects to link; `undefined` if it does not build. */
type Grader = () => Promise<string[] | undefined>;

/** The graders to try: none, for a whole program; then one for each signature, the usual first. */
function gradersOf(job: Job, dialect: Dialect, builds: (...args: string[]) => Promise<boolean>): Grader[] {
  const [inCpp, inC] = [supply("grader.cpp", job), supply("grader.c", job)];
  const byList = ["std::vector<int>", "std::vector<int>&", "const std::vector<int>&"].map((type) => [
    `-DLIST=${type}`,
    inCpp,
  ]);
  const sources = [...(dialect === "c++" ? [...byList, ["-x", "c++", inC]] : []), ["-x", "c", inC]];
  const built = sources.map((source, index) => {
    const object = join(job.workdir.folder, `grader-${index}.o`);
    return once(async () => ((await builds("-c", ...source, "-o", object)) ? [object] : undefined));
  });
  return [async () => [], ...built];
}

async function standardThatBuilds(
  dialect: Dialect,
  compileTo: (object: string, flags: string[]) => Promise<ToolRun>,
): Promise<string | undefined> {
  const flags = STANDARDS[dialect].map((name) => `-std=${name}`);
  const tries = await Promise.all(flags.map((flag) => compileTo("tried.o", [flag, "-fsyntax-only"])));
  return flags.find((_, index) => tries[index].isOk);
}

/**
 * The grader's object, or none for a whole program. The linker says whether there is a `main`, and which
 * signature the function has: macros would fool a look at the text.
 */
async function graderThatLinks(
  job: Job,
  dialect: Dialect,
  graders: Grader[],
  link: (...objects: string[]) => Promise<ToolRun>,
): Promise<string[]> {
  const failures: string[] = [];
  for (const grader of graders) {
    const objects = await grader();
    if (!objects) continue;
    const { isOk, said } = await link(...objects);
    if (isOk) return objects;
    failures.push(said);
  }
  const signature = dialect === "c++" ? "std::vector<int> s, std::vector<int> t" : "int n, int* s, int* t";
  const missing = `It has neither a main nor long long ${FUNCTION}(${signature}).`;
  const isAboutEntry = (said: string): boolean =>
    /(?:[`'"]_?|: )(?:main|WinMain\S*|plan_roller_coaster)(?:\(.*)?(?:['"],?|$)/m.test(
      said.replace(/^.*in function.*$/gim, ""),
    );
  throw failure(job, failures.find((said) => !isAboutEntry(said)) ?? missing);
}

function failure({ path, text }: Job, said: string): CompileError {
  const macro = WIDE_INT.exec(text);
  if (!macro || !/main|plan_roller_coaster|long long long|macro .int./.test(said)) return new CompileError(path, said);
  const line = text.slice(0, macro.index).split("\n").length;
  const hint = `Line ${line}, ${macro[0].trim()}, changes the types of main, of the headers below it and of the function's lists too. Put it below the headers, write signed main() and vector<signed> there; or remove it.`;
  return new CompileError(path, said, hint);
}
