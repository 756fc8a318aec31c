// C and C++: the plain build that earns points, and three more, for the fast lane, the sanitizers and the sampler.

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

/** Language standards to try, in this order, if the compiler's default fails. */
const STANDARDS = { "c++": ["gnu++20", "gnu++11", "gnu++14", "gnu++2b"], c: ["gnu11", "gnu2x", "gnu89"] };

/** The sanitized build is unoptimised, so that no fault is compiled away. Library checks see an index past size(). */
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

/** In the lane a sanitizer's report would only cost time: the plain run makes it. */
const SANITIZED_HARNESS_ENV = {
  ASAN_OPTIONS: "detect_leaks=0:symbolize=0",
  UBSAN_OPTIONS: "halt_on_error=1:symbolize=0",
};

/** As fast as the plain build, so that samples fall where its time goes. The sanitizer is linked only to print stacks. */
const SAMPLING = ["-g1", "-w", "-fno-optimize-sibling-calls", "-fno-omit-frame-pointer"];

/** GCC may split a function in two, and gives one half the line of its heading. Another compiler may refuse this flag. */
const WHOLE_FUNCTIONS = "-fno-partial-inlining";

const NOT_LOOKED_FOR = "so bad indexes and overflows were not looked for.";

/** What every build after the plain one shares with it. */
interface Parts {
  compiler: Compiler;
  /** The grader's object, if the solution is a bare function. */
  grader: string[];
  forkServer: Promise<string | undefined>;
}

async function build(compiler: Compiler): Promise<Build> {
  const { job } = compiler;
  if (!/\bmain\b/.test(job.text)) compiler.graders[0]();
  const forkServer = compiler.compileOwn("fork-server.o", ["-x", "c", writeSupportFile("fork-server.c", job)]);
  const { stderr, standard, checking } = await compileSolution(compiler);
  const parts = { compiler, grader: await compiler.linkSolution(), forkServer };
  // The lane's harness is linked statically, since such a program forks twice as fast.
  const harness = once(() => linkForkServer(parts, "solution", [["-static"], []]));
  const sanitized = once(async () => linkSanitized(parts, await checking));
  // A background build's rejection is handled by whoever awaits it, if anyone does.
  for (const started of [harness(), sanitized()]) started.catch(() => {});
  const sampled = (): Promise<Launch | undefined> => buildSampled(parts, [...standard, ...SAMPLING]);
  const hasGrader = parts.grader.length > 0;
  return {
    programs: [{ command: [compiler.pathOf("solution.exe")], hasGrader, isCompiled: true, harness, sampled }],
    note: standard[0] && `It does not build with the compiler's default standard, and was built with ${standard[0]}.`,
    warnings: warningsOf(BUG_FLAGS, stderr, job.path),
    possibleBugs: warningsOf(POSSIBLE_BUG_FLAGS, stderr, job.path),
    framesIn: (trace) => framesOf(trace, job.path),
    oversizedGlobal: () => compiler.oversizedGlobal(),
    sanitized,
  };
}

/** `standard` has the flag for the language standard, if the compiler's default one fails. */
async function compileSolution(
  compiler: Compiler,
  standard: string[] = [],
): Promise<{ stderr: string; standard: string[]; checking: Promise<ToolRun | undefined> }> {
  const hasFlag = (pattern: RegExp): boolean => [...compiler.command, ...standard].some((flag) => pattern.test(flag));
  // The sanitized build starts now, in the background, since a failure or the last check will need it.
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
  // Compiles once more, to get the errors without the warnings about style.
  throw compiler.failure((await compiler.compile("solution.o", [])).message);
}

/** Links the object of this name with the lane's harness, by the first of `choices` that works. */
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
