// From a source file to the ways it may be run: by itself, or with a grader that calls the task's function.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { GRADERS } from "#built";
import { RailroadError } from "../core/error.ts";
import type { Bench, Launch } from "./run.ts";
import { CompileError, findTool, runTool, wordsIn } from "./toolchain.ts";

export interface Way extends Launch {
  /** Railroad's grader reads the input, and takes either header. */
  hasGrader: boolean;
}

interface Job {
  path: string;
  text: string;
  memoryBytes: number;
  bench: Bench;
}

export interface Language {
  name: string;
  endings: string[];
  /** The names of its interpreters. */
  commands?: RegExp;
  /** How many times the usual time it gets. */
  slowness: number;
  build(job: Job): Promise<Omit<Way, "cwd">[]>;
}

export const LANGUAGES: Language[] = [
  { name: "C++", endings: [".cpp", ".cc", ".cxx", ".c++", ".C"], slowness: 1, build: (job) => buildNative(job, true) },
  { name: "C", endings: [".c"], slowness: 1, build: (job) => buildNative(job, false) },
  { name: "Java", endings: [".java"], commands: /^java\b/, slowness: 2, build: buildJava },
  { name: "JavaScript", endings: [".js", ".mjs", ".cjs"], commands: /^node\b/, slowness: 3, build: buildJavaScript },
  { name: "Python", endings: [".py"], commands: /^(?:python|pypy|py\b)/, slowness: 5, build: buildPython },
];

const FUNCTION = "plan_roller_coaster";
const MIB = 2 ** 20;

/** The most that Java takes for `-Xss`, and that MinGW's programs can reserve. */
const LARGEST_STACK_BYTES = 1024 * MIB;

export function languageOf(path: string): Language | undefined {
  const withEnding = (ending: string): Language | undefined =>
    LANGUAGES.find(({ endings }) => endings.includes(ending));
  return withEnding(extname(path)) ?? withEnding(extname(path).toLowerCase());
}

export function graderFiles(): [name: string, text: string][] {
  return Object.entries(JSON.parse(GRADERS));
}

export async function build(language: Language, path: string, memoryBytes: number, bench: Bench): Promise<Way[]> {
  for (const [name, text] of graderFiles()) writeFileSync(join(bench.folder, name), text);
  const ways = await language.build({ path, text: readSource(path), memoryBytes, bench });
  return ways.map((way) => ({ ...way, cwd: bench.folder }));
}

/** Byte for byte, whatever its encoding, but for a byte-order mark. */
export function readSource(path: string): string {
  try {
    return readFileSync(path, "latin1").replace(/^\xef\xbb\xbf/, "");
  } catch (error) {
    throw new RailroadError("bad-argument", `${path}: It cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
}

async function compile(command: string[], { path, bench }: Job): Promise<void> {
  const { isOk, said } = await runTool(command, bench);
  if (!isOk) throw new CompileError(path, said);
}

/** The linker says whether there is a `main`, and which signature the function has: macros would fool a look at the text. */
async function buildNative(job: Job, isCpp: boolean): Promise<Omit<Way, "cwd">[]> {
  const inFolder = (name: string): string => join(job.bench.folder, name);
  const compiler = isCpp
    ? [...findTool("C++ compiler", "CXX", ["g++", "clang++"]), "-O2", "-DONLINE_JUDGE", ...wordsIn("CXXFLAGS")]
    : [...findTool("C compiler", "CC", ["gcc", "clang"]), "-O2", "-DONLINE_JUDGE", ...wordsIn("CFLAGS")];
  const [object, program] = [inFolder("solution.o"), inFolder("solution.exe")];
  await compile([...compiler, "-I", job.bench.folder, "-c", "-x", isCpp ? "c++" : "c", job.path, "-o", object], job);

  const stack = process.platform === "win32" ? [`-Wl,--stack,${Math.min(job.memoryBytes, LARGEST_STACK_BYTES)}`] : [];
  const byList = (type: string): string[] => [`-DLIST=${type}`, inFolder("grader.cpp")];
  const byPointers = (language: string): string[] => ["-x", language, inFolder("grader.c"), "-x", "none"];
  const lists = ["std::vector<int>", "std::vector<int>&", "const std::vector<int>&"];
  const graders = isCpp ? [[], ...lists.map(byList), byPointers("c++"), byPointers("c")] : [[], byPointers("c")];
  const failures: string[] = [];
  for (const grader of graders) {
    const { isOk, said } = await runTool([...compiler, ...grader, object, "-o", program, "-lm", ...stack], job.bench);
    if (isOk) return [{ command: [program], hasGrader: grader.length > 0 }];
    failures.push(said);
  }
  const signature = isCpp ? "std::vector<int> s, std::vector<int> t" : "int n, int* s, int* t";
  const missing = `It has neither a main nor long long ${FUNCTION}(${signature}).`;
  const isAboutEntry = (said: string): boolean =>
    /(?:[`'"]_?|: )(?:main|WinMain\S*|plan_roller_coaster)(?:\(.*)?(?:['"],?|$)/m.test(
      said.replace(/^.*in function.*$/gim, ""),
    );
  throw new CompileError(job.path, failures.find((said) => !isAboutEntry(said)) ?? missing);
}

async function buildJava(job: Job): Promise<Omit<Way, "cwd">[]> {
  const [javac, java] = [findTool("Java compiler", "JAVAC", ["javac"]), findTool("Java runtime", "JAVA", ["java"])];
  const [sources, classes] = [join(job.bench.folder, "source"), join(job.bench.folder, "classes")];
  for (const folder of [sources, classes]) mkdirSync(folder);
  const compileAs = (name: string, text: string): Promise<void> => {
    writeFileSync(join(sources, `${name}.java`), text, "latin1");
    return compile(
      [...javac, "-encoding", "ISO-8859-1", "-cp", classes, "-d", classes, join(sources, `${name}.java`)],
      job,
    );
  };
  // A public class must be in a file of its name, and the grader in the solution's package.
  const text = job.text.replace(/^[ \t]*package\s+[\w.]+\s*;/m, "");
  const code = text.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");
  const [outer, any] = [/^public\s+(?:final\s+)?class\s+(\w+)/m, /\bpublic\s+(?:final\s+)?class\s+(\w+)/];
  await compileAs((outer.exec(code) ?? any.exec(code))?.[1] ?? "railroad", text);

  // An inner class may call main, and so name it too.
  const withMain = readdirSync(classes)
    .sort((one, other) => one.length - other.length)
    .find((file) => {
      const constants = readFileSync(join(classes, file), "latin1");
      return constants.includes("\x01\0\x04main") && constants.includes("([Ljava/lang/String;)V");
    });
  if (!withMain) await compileAs("grader", readSource(join(job.bench.folder, "grader.java")));
  const sizes = [`-Xmx${job.memoryBytes}`, `-Xss${Math.min(job.memoryBytes, LARGEST_STACK_BYTES)}`];
  const main = withMain?.replace(/\.class$/, "") ?? "grader";
  const flags = [...sizes, "-XX:+UseSerialGC", "-XX:-UsePerfData", "-DONLINE_JUDGE=true"];
  return [{ command: [...java, ...flags, "-cp", classes, main], hasGrader: !withMain }];
}

async function buildPython(job: Job): Promise<Omit<Way, "cwd">[]> {
  const found = findTool("Python", "PYTHON", ["python3", "python"]);
  // A version manager's shim takes longer to start than a small test takes to run.
  const { isOk, said } = await runTool([...found, "-c", "import sys; print(sys.executable)"], job.bench);
  if (!isOk) throw new RailroadError("bad-argument", `${found[0]} does not run: ${said.trim()}`);
  const python = [said.trim(), ...found.slice(1)];
  await compile([...python, "-c", CHECK_PYTHON, job.path], job);
  writeFileSync(join(job.bench.folder, "railroad.py"), job.text, "latin1");
  return scriptWays(job, [...python, "-c", RUN_PYTHON], [...python, "grader.py"]);
}

const CHECK_PYTHON = "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
const RUN_PYTHON =
  "import runpy, sys; sys.setrecursionlimit(10**8); runpy.run_path('railroad.py', run_name='__main__')";

async function buildJavaScript(job: Job): Promise<Omit<Way, "cwd">[]> {
  const isModule = job.path.endsWith(".mjs") || /^\s*(?:import\s*[\w{*"']|export\s)/m.test(job.text);
  const [alone, graded] = ["solution", "graded"].map((name) =>
    join(job.bench.folder, `${name}.${isModule ? "mjs" : "cjs"}`),
  );
  writeFileSync(alone, job.text, "latin1");
  writeFileSync(graded, `${job.text}\n;${readSource(join(job.bench.folder, "grader.js"))}`, "latin1");
  await compile([process.execPath, "--check", alone], job);
  // V8 must give up before the system's stack does.
  const stack =
    process.platform === "win32" ? [] : [`--stack-size=${Math.min(job.memoryBytes, LARGEST_STACK_BYTES) / 2048}`];
  const node = [process.execPath, ...stack, `--max-old-space-size=${job.memoryBytes / MIB}`];
  return scriptWays(job, [...node, alone], [...node, graded]);
}

/** Only running a script shows whether it is a program too. */
function scriptWays({ text }: Job, alone: string[], graded: string[]): Omit<Way, "cwd">[] {
  const asProgram = { command: alone, hasGrader: false };
  return text.includes(FUNCTION) ? [asProgram, { command: graded, hasGrader: true }] : [asProgram];
}
