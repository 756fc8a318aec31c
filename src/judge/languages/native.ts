// Builds C and C++ solutions. The optimised build is the one that is scored. Three more builds help to find and explain
// failures: one with a fork server, one with the sanitizers and one with a profiler.

import { framesOf } from "../causes/sanitizer.ts";
import { BUG_FLAGS, POSSIBLE_BUG_FLAGS, warningsOf } from "../causes/warnings.ts";
import type { Launch } from "../run.ts";
import type { ToolRun } from "../toolchain.ts";
import { type Build, type Language, once, type Program, writeSupportFile } from "./language.ts";
import { Compiler, SANITIZERS } from "./native-compiler.ts";

export const CPP: Language = {
  name: "C++",
  endings: [".cpp", ".cc", ".cxx", ".c++", ".C"],
  variables: ["CXX", "CXXFLAGS"],
  timeFactor: 1,
  build: (job) => build(new Compiler(job, "c++")),
};
export const C: Language = {
  name: "C",
  endings: [".c"],
  variables: ["CC", "CFLAGS"],
  timeFactor: 1,
  build: (job) => build(new Compiler(job, "c")),
};

/** The language standards to try, in order, when a solution does not compile with the compiler's default standard. */
const STANDARDS = { "c++": ["gnu++20", "gnu++11", "gnu++14", "gnu++2b"], c: ["gnu11", "gnu2x", "gnu89"] };

/**
 * Compiler flags for the build with the sanitizers. Optimisation is off, so that no bug is optimised away. The standard
 * library's assertions are on, because they catch an index past a vector's size().
 */
const CHECKS = [
  "-O0",
  "-g1",
  "-w",
  SANITIZERS,
  "-D_GLIBCXX_ASSERTIONS",
  "-D_LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST",
];
const SANITIZED_ENV = {
  ASAN_OPTIONS: "detect_leaks=0:handle_abort=1:handle_sigill=1:color=never:print_legend=0",
  UBSAN_OPTIONS: "print_stacktrace=1:color=never",
};

/**
 * Sanitizer options for running many small tests quickly, by forking one process. Looking up function names and line
 * numbers is slow, so it is turned off. A failing test is rerun in its own process to get the full report.
 */
const SANITIZED_HARNESS_ENV = {
  ASAN_OPTIONS: "detect_leaks=0:symbolize=0",
  UBSAN_OPTIONS: "halt_on_error=1:symbolize=0",
};

/**
 * Compiler flags for the profiled build. They add line numbers and keep stack frames intact, but leave optimisation on,
 * so that the program spends its time on the same lines as in the scored build.
 */
const SAMPLING = ["-g1", "-w", "-fno-optimize-sibling-calls", "-fno-omit-frame-pointer"];

/**
 * Stops GCC from splitting a function in two, which makes stack samples point to the function's first line. Other
 * compilers may reject this flag.
 */
const WHOLE_FUNCTIONS = "-fno-partial-inlining";

const NOT_LOOKED_FOR = "so the judge did not check for bad indexes and overflows.";

/**
 * The pieces of a C or C++ solution's normal build that are reused to link its variants: the one that runs many tests
 * quickly, the one with sanitizers and the one with a profiler.
 */
interface Parts {
  compiler: Compiler;
  /**
   * The object file that supplies a `main` to call the solution's function. Empty if the solution has its own `main`.
   */
  grader: string[];
  forkServer: Promise<string | undefined>;
}

async function build(compiler: Compiler): Promise<Build> {
  const { job } = compiler;
  if (!/\bmain\b/.test(job.text)) compiler.graders[0]();
  const forkServer = compiler.compileOwn("fork-server.o", ["-x", "c", writeSupportFile("fork-server.c", job)]);
  const { stderr, standard, checking } = await compileSolution(compiler);
  const parts = { compiler, grader: await compiler.linkSolution(), forkServer };
  // To run many tests quickly, the solution is also built as a program that starts once and forks for each test. It is
  // linked statically if possible, because a static program forks twice as fast.
  const harness = once(() => linkForkServer(parts, "solution", [["-static"], []]));
  const sanitized = once(async () => linkSanitized(parts, await checking));
  // Start two extra builds of the solution in the background: one that runs many tests quickly, and one with the
  // sanitizers. The empty handler prevents an unhandled rejection; code that awaits a build later still gets its error.
  for (const started of [harness(), sanitized()]) started.catch(() => {});
  const sampled = (): Promise<Launch | undefined> => buildSampled(parts, [...standard, ...SAMPLING]);
  const hasGrader = parts.grader.length > 0;
  return {
    programs: [{ command: [compiler.pathOf("solution.exe")], hasGrader, isCompiled: true, harness, sampled }],
    note: standard[0] && `It does not build with the compiler's default standard, and was built with ${standard[0]}.`,
    warnings: warningsOf(BUG_FLAGS, stderr, job.path),
    possibleBugs: warningsOf(POSSIBLE_BUG_FLAGS, stderr, job.path),
    framesIn: (trace) => framesOf(trace, job.path),
    opensFiles: () => compiler.opensFiles(),
    oversizedGlobal: () => compiler.oversizedGlobal(),
    sanitized,
  };
}

/**
 * Compiles the solution to an object file, retrying with other language standards if the default one fails. The
 * result's `standard` holds the `-std` flag that worked, or is empty if the default worked.
 */
async function compileSolution(
  compiler: Compiler,
  standard: string[] = [],
): Promise<{ stderr: string; standard: string[]; checking: Promise<ToolRun | undefined> }> {
  const hasFlag = (pattern: RegExp): boolean => [...compiler.command, ...standard].some((flag) => pattern.test(flag));
  // The build with the sanitizers is slow, so it starts now in the background. It is needed to explain a failure.
  const checking = compiler.compile("sanitized.o", [...standard, ...CHECKS]).catch(() => undefined);
  const { isOk, stderr } = await compiler.compile(
    "solution.o",
    hasFlag(/^-Werror/) ? standard : [...standard, "-Wall"],
  );
  if (isOk) return { stderr, standard, checking };
  const others = hasFlag(/^--?(?:std|ansi)/) ? [] : STANDARDS[compiler.dialect].map((name) => `-std=${name}`);
  const tries = await Promise.all(others.map((flag) => compiler.compile("tried.o", [flag, "-fsyntax-only"])));
  const other = others.find((_, index) => tries[index].isOk);
  await checking;
  if (other) return compileSolution(compiler, [other]);
  // The solution is compiled again without `-Wall`, so that the error message is not cluttered with style warnings.
  throw compiler.failure((await compiler.compile("solution.o", [])).message);
}

/**
 * Links the compiled solution `name`.o with fork-server.c, which runs many tests quickly by forking once for each.
 * Returns the command that starts the result. Each list of linker flags in `choices` is tried until one works.
 */
async function linkForkServer(parts: Parts, name: string, choices: string[][], env = {}): Promise<Launch | undefined> {
  const { compiler, grader } = parts;
  const [harness, program] = [await parts.forkServer, `${name}-harness.exe`];
  for (const flags of choices) {
    if (harness && (await compiler.link(program, `${name}.o`, [harness, ...grader, ...flags])).isOk)
      return { command: [compiler.pathOf(program)], usesScratchFolder: true, env };
  }
  return undefined;
}

async function linkSanitized(parts: Parts, object: ToolRun | undefined): Promise<Program | string> {
  const { compiler, grader } = parts;
  const linked = object?.isOk ? await compiler.link("sanitized.exe", "sanitized.o", [...grader, ...CHECKS]) : object;
  if (linked?.isTimedOut) return `The build with the sanitizers ran out of time, ${NOT_LOOKED_FOR}`;
  if (!linked?.isOk) return `This toolchain did not build it with the sanitizers, ${NOT_LOOKED_FOR}`;
  const harness = once(() => linkForkServer(parts, "sanitized", [CHECKS], SANITIZED_HARNESS_ENV));
  return {
    command: [compiler.pathOf("sanitized.exe")],
    env: SANITIZED_ENV,
    usesScratchFolder: true,
    hasGrader: grader.length > 0,
    harness,
  };
}

async function buildSampled({ compiler, grader }: Parts, flags: string[]): Promise<Launch | undefined> {
  const [sampler, unsplit] = await Promise.all([
    compiler.compileOwn("sampler.o", ["-x", "c", writeSupportFile("sampler.c", compiler.job)]),
    compiler.compile("sampled.o", [...flags, WHOLE_FUNCTIONS]),
  ]);
  if (!sampler || !(unsplit.isOk || (await compiler.compile("sampled.o", flags)).isOk)) return undefined;
  const { isOk } = await compiler.link("sampled.exe", "sampled.o", [sampler, ...grader, "-fsanitize=address"]);
  return isOk ? { command: [compiler.pathOf("sampled.exe")], env: SANITIZED_ENV } : undefined;
}
