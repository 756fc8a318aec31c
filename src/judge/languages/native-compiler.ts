// Compiles and links one C or C++ solution with GCC or Clang, in a temporary folder.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { grouped } from "../../core/wording.ts";
import { type Cause, lineAt } from "../causes/cause.ts";
import { CompileError, findTool, runTool, type ToolRun, wordsIn } from "../toolchain.ts";
import { FUNCTION, type Job, LARGEST_STACK_BYTES, once, writeSupportFile } from "./language.ts";

export type Dialect = "c" | "c++";

export const SANITIZERS = "-fsanitize=address,undefined";

const WIDE_INT = /^[ \t]*#[ \t]*define[ \t]+int[ \t]+\S.*/m;

export class Compiler {
  readonly job: Job;
  readonly dialect: Dialect;
  readonly command: string[];
  /**
   * A solution may declare `plan_roller_coaster` with vectors, references or arrays, and each form needs its own grader
   * (the `main` that calls it). Each function here compiles one of those graders, the most common first, and returns
   * the object file's path, or `undefined` if compiling fails.
   */
  readonly graders: (() => Promise<string | undefined>)[];

  constructor(job: Job, dialect: Dialect) {
    this.job = job;
    this.dialect = dialect;
    this.command =
      dialect === "c++"
        ? [...findTool("C++ compiler", "CXX", ["g++", "clang++"]), "-O2", "-DONLINE_JUDGE", ...wordsIn("CXXFLAGS")]
        : [...findTool("C compiler", "CC", ["gcc", "clang"]), "-O2", "-DONLINE_JUDGE", ...wordsIn("CFLAGS")];
    const [inCpp, inC] = ["grader.cpp", "grader.c", "railroad.h", "railroad_c.h"].map((name) =>
      writeSupportFile(name, job),
    );
    const byList = ["std::vector<int>", "std::vector<int>&", "const std::vector<int>&"].map((type) => [
      `-DLIST=${type}`,
      inCpp,
    ]);
    const sources = [...(dialect === "c++" ? [...byList, ["-x", "c++", inC]] : []), ["-x", "c", inC]];
    this.graders = sources.map((source, index) => once(() => this.compileOwn(`grader-${index}.o`, source)));
  }

  pathOf(name: string): string {
    return join(this.job.workdir.folder, name);
  }

  compile(object: string, flags: string[]): Promise<ToolRun> {
    const { path, workdir } = this.job;
    return this.#run(...flags, "-I", workdir.folder, "-c", "-x", this.dialect, path, "-o", this.pathOf(object));
  }

  /**
   * Compiles one of Railroad's own files, such as a grader, and returns the object file's path. Returns `undefined`
   * instead of throwing, because callers may start it in the background and never await it.
   */
  async compileOwn(object: string, source: string[]): Promise<string | undefined> {
    const built = await this.#run("-w", "-c", ...source, "-o", this.pathOf(object)).catch(() => undefined);
    return built?.isOk ? this.pathOf(object) : undefined;
  }

  link(program: string, object: string, more: string[]): Promise<ToolRun> {
    const stack = `-Wl,--stack,${Math.min(this.job.memoryBytes, LARGEST_STACK_BYTES)}`;
    const flags = process.platform === "win32" ? ["-lm", stack] : ["-lm"];
    return this.#run(this.pathOf(object), ...more, "-o", this.pathOf(program), ...flags);
  }

  /**
   * Links the solution by itself or, if that fails, with each grader (a `main` that calls the solution's function) in
   * turn. Returns the object file of the grader that worked, or an empty list if none was needed. Trying the linker is
   * more reliable than searching the source, where macros can hide `main` or change a signature.
   */
  async linkSolution(): Promise<string[]> {
    const failures: string[] = [];
    for (const grader of [undefined, ...this.graders]) {
      const object = await grader?.();
      if (grader && !object) continue;
      const objects = object ? [object] : [];
      const { isOk, message } = await this.link("solution.exe", "solution.o", objects);
      if (isOk) return objects;
      if (/relocation (?:truncated|.* out of range)/.test(message))
        throw new CompileError(
          this.job.path,
          message.split("\n", 2).join("\n"),
          (await this.oversizedGlobal())?.detail,
        );
      failures.push(message);
    }
    const signature = this.dialect === "c++" ? "std::vector<int> s, std::vector<int> t" : "int n, int* s, int* t";
    const missing = `It has neither a main nor long long ${FUNCTION}(${signature}).`;
    const isAboutEntry = (message: string): boolean =>
      /(?:[`'"]_?|: )(?:main|WinMain\S*|plan_roller_coaster)(?:\(.*)?(?:['"],?|$)/m.test(
        message.replace(/^.*in function.*$/gim, ""),
      );
    const other = failures.find((message) => !isAboutEntry(message));
    throw other ? this.failure(other) : new CompileError(this.job.path, missing, this.#intMacroHint());
  }

  /**
   * Returns a message that names the solution's largest global variable, if its globals together exceed the memory
   * limit or reach 2 GiB, a size at which linking can fail.
   */
  async oversizedGlobal(): Promise<Cause | undefined> {
    const { text, memoryBytes, workdir } = this.job;
    const { message } = await runTool(["nm", "-C", "--size-sort", "-t", "d", this.pathOf("solution.o")], workdir);
    const globals = [...message.matchAll(/^(\d+) [bdC] (?:.*::)?(\w+)/gim)];
    const total = globals.reduce((sum, [, bytes]) => sum + Number(bytes), 0);
    if (total < Math.min(2 ** 31, memoryBytes)) return undefined;
    const [, bytes, name] = globals[globals.length - 1];
    const line = text.split("\n").findIndex((row) => new RegExp(`\\b${name}\\s*[[;,]`).test(row)) + 1;
    const [all, own, most] = [total, Number(bytes), memoryBytes].map((size) => grouped(Math.ceil(size / 2 ** 20)));
    const detail = `Its globals take ${all} MiB, and ${name} alone ${own}. A test has ${most} MiB, so make that array smaller.`;
    return { kind: "crash", detail, line: line || undefined };
  }

  /** Whether the solution's object file refers to a library function that opens files, such as `freopen`. */
  opensFiles(): boolean {
    return /\0_?f(?:re)?open|basic_(?:[io]?fstream|filebuf)/.test(readFileSync(this.pathOf("solution.o"), "latin1"));
  }

  /** Creates the error for a failed build from the compiler's or the linker's output. */
  failure(message: string): CompileError {
    const mayBeMacro = /main|plan_roller_coaster|long long long|macro .int./.test(message);
    return new CompileError(this.job.path, message, mayBeMacro ? this.#intMacroHint() : undefined);
  }

  /** If the source has a macro like `#define int long long`, explains how that macro can break the build. */
  #intMacroHint(): string | undefined {
    const { text } = this.job;
    const macro = WIDE_INT.exec(text);
    if (!macro) return undefined;
    return `Line ${lineAt(text, macro.index)}, ${macro[0].trim()}, also changes the types in main, in the function's parameters and in any header below it. Either remove the macro, or put it below the headers and write signed main() and vector<signed>.`;
  }

  #run(...args: string[]): Promise<ToolRun> {
    return runTool([...this.command, ...args], this.job.workdir, args.includes(SANITIZERS));
  }
}
