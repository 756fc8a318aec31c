import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { listed } from "../../core/wording.ts";
import { exceptionCause, type Frame } from "../causes/cause.ts";
import { CompileError, findTool } from "../toolchain.ts";
import {
  type Build,
  compile,
  FUNCTION,
  type Job,
  LARGEST_STACK_BYTES,
  type Language,
  type Program,
  readSource,
  writeSupportFile,
} from "./language.ts";

export const JAVA: Language = {
  name: "Java",
  endings: [".java"],
  variables: ["JAVAC", "JAVA"],
  commands: /^java\b/,
  timeFactor: 2,
  build,
};

/** JVM flags that shorten start-up, for short-lived processes such as the Java compiler. */
const FAST_START = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData"];

/**
 * JVM flags for a profiled run. The JVM can sample a thread's stack only at a safepoint, so these flags add safepoints
 * to counted loops. They also set a small stack, so that endless recursion overflows quickly.
 */
const SAMPLING = [
  "-XX:+IgnoreUnrecognizedVMOptions",
  "-XX:+UseCountedLoopSafepoints",
  "-XX:LoopStripMiningIter=1000",
  "-Xss64m",
];

/** Matches Java source that Railroad's grader can call: a class `railroad` with a non-private `plan_roller_coaster`. */
const TAKES_GRADER =
  /\bclass\s+railroad\b[\s\S]*(?<!private\s+(?:static\s+)?)long\s+plan_roller_coaster\s*\(\s*int[^,]*,[^,)]*\)/;

const codeOf = (text: string): string => text.replace(/\/\*[\s\S]*?\*\/|\/\/.*/g, "");

/** Removes the `package` declaration from Java source, so that the solution is in the same package as the grader. */
const withoutPackage = (text: string): string => text.replace(/^[ \t]*package\s+[\w.]+\s*;/m, "");

async function build(job: Job): Promise<Build> {
  const [javac, java] = [findTool("Java compiler", "JAVAC", ["javac"]), findTool("Java runtime", "JAVA", ["java"])];
  const [sources, classes] = [join(job.workdir.folder, "source"), join(job.workdir.folder, "classes")];
  for (const folder of [sources, classes]) mkdirSync(folder);

  // Java requires a public class to be in a file of the same name. So the solution's code is searched for that name,
  // and then compiled from a copy with the right file name.
  const code = codeOf(job.text);
  const [outer, any] = [
    /^public\s+(?:final\s+)?class\s+([\p{L}\w]+)/mu,
    /\bpublic\s+(?:final\s+)?class\s+([\p{L}\w]+)/u,
  ];
  const publicClass = (outer.exec(code) ?? any.exec(code))?.[1];
  const own = `${publicClass ?? "railroad"}.java`;
  const files = new Map([[own, job.path], ...helpersOf(job.path, code)]);
  for (const [name, path] of files) writeFileSync(join(sources, name), withoutPackage(readSource(path)));
  const compileAll = (paths: string[]): Promise<void> => {
    const flags = [
      ...FAST_START.map((flag) => `-J${flag}`),
      "-encoding",
      "UTF-8",
      "-nowarn",
      "-cp",
      classes,
      "-d",
      classes,
    ];
    const underOwnNames = (message: string): string =>
      [...files].reduce(
        (text, [name, path]) => text.replaceAll(sources + sep + name, () => path),
        message.replace(/^Note: .*\n/gm, ""),
      );
    return compile([...javac, ...flags, "-sourcepath", dirname(job.path), ...paths], job, underOwnNames);
  };

  // A Java solution that only defines the class `railroad`, with no `main`, needs the judge's grader.java to call it.
  // The two files are then compiled together, which saves starting javac a second time.
  const hasClass = /\bclass\s+railroad\b/.test(code);
  const isBare = hasClass && !/\bmain\s*\(/.test(code);
  const grader = writeSupportFile("grader.java", job);
  await compileAll([
    ...[...files.keys()].map((name) => join(sources, name)),
    writeSupportFile("Harness.java", job),
    ...(isBare ? [grader] : []),
  ]);
  const mains = isBare ? [] : classesWithMain(classes, own);
  if (mains.length === 0 && !hasClass) {
    const name = /\bclass\s+([\p{L}\w]+)/u.exec(code)?.[1];
    throw new CompileError(
      job.path,
      `It has no main, and its class is called ${name}. The grader calls new railroad().${FUNCTION}(s, t), so name the class railroad.`,
    );
  }
  // Several classes may have a `main`, since a helper class can have one for testing. The entry point is the public
  // class if it has a `main`, and otherwise the class `Main` or `railroad`.
  const usual = [publicClass, "Main", "railroad"].find((name) => name && mains.includes(name));
  const hasGrader = !usual && hasClass && (mains.length === 0 || TAKES_GRADER.test(code));
  if (hasGrader && !isBare) await compileAll([grader]);
  const others = hasGrader && publicClass === "railroad" ? [] : mains;
  const entries = usual ? [usual] : [...(hasGrader ? ["grader"] : []), ...others];
  const jvm = [
    ...java,
    `-Xmx${job.memoryBytes}`,
    "-XX:+UseSerialGC",
    "-XX:-UsePerfData",
    "-DONLINE_JUDGE=true",
    "-cp",
    classes,
  ];
  const programOf = (main: string): Program => ({
    command: [...jvm, `-Xss${Math.min(job.memoryBytes, LARGEST_STACK_BYTES)}`, main],
    hasGrader: main === "grader",
    harness: async () => ({
      command: [...jvm, FAST_START[0], "railroadjudge.Harness", classes, main],
      usesScratchFolder: true,
    }),
    async sampled() {
      await compileAll([writeSupportFile("Sampler.java", job)]);
      return { command: [...jvm, ...SAMPLING, "railroadjudge.Sampler", main] };
    },
  });
  const unclear = `It is not clear which main to run: that of ${listed(entries, "or")}. A few trial runs chose one. To choose it yourself, make the class public, or name it Main.`;
  const framesIn = (trace: string): Frame[] =>
    [...trace.matchAll(/^\tat ([^/(]*)\((.*?):(\d+)\)/gm)].map(([, name, file, line]) => ({
      file: files.get(file),
      line: Number(line),
      name,
    }));
  return {
    programs: entries.map(programOf),
    note: entries.length > 1 ? unclear : undefined,
    noOutputHint:
      "A PrintWriter, a BufferedWriter and System.out.write() hold their output back: call flush() or close() before the program ends.",
    framesIn,
    exceptionIn(errors) {
      const at = errors.search(/^Exception in thread "/m);
      const traces = errors.slice(at).split(/^Caused by: /m);
      const trace = traces[traces.length - 1];
      const message = trace.split("\n", 1)[0].replace(/^(?:Exception in thread ".*?" )?(?:java\.\w+\.)?/, "");
      return at < 0 ? undefined : { cause: exceptionCause(message, framesIn(trace), job.path), at };
    },
  };
}

const usesClass = (code: string, name: string): boolean =>
  new RegExp(`\\b${name}\\s*(?:\\.|<|\\[|\\s[\\p{L}_])|\\b(?:new|extends|implements)\\s+${name}\\b`, "u").test(code);

const declaresClass = (code: string, name: string): boolean =>
  new RegExp(`\\b(?:class|interface|enum|record)\\s+${name}\\b`).test(code);

/**
 * Finds the other Java files that a solution needs: those in its folder that are named after a class that it uses but
 * does not declare. Returns a map from file name to path.
 */
function helpersOf(path: string, code: string): Map<string, string> {
  const helpers = new Map<string, string>();
  const codes = [code];
  for (const user of codes) {
    for (const name of new Set(user.match(/[\p{L}\w]+/gu))) {
      const helper = join(dirname(path), `${name}.java`);
      if (helpers.has(basename(helper)) || [basename(path), "grader.java"].includes(basename(helper))) continue;
      if (!existsSync(helper) || !usesClass(user, name) || codes.some((known) => declaresClass(known, name))) continue;
      helpers.set(basename(helper), helper);
      codes.push(codeOf(readSource(helper)));
    }
  }
  return helpers;
}

/**
 * Lists the classes compiled from the source `file` that have a `main` method, by searching their class files for its
 * name and signature. Their inner classes are left out: one that merely calls `main` contains the same text.
 */
function classesWithMain(classes: string, file: string): string[] {
  const marks = ["\x01\0\x04main", "([Ljava/lang/String;)V", file];
  const names = readdirSync(classes)
    .filter(
      (name) => name.endsWith(".class") && marks.every((mark) => readFileSync(join(classes, name)).includes(mark)),
    )
    .map((name) => name.replace(/\.class$/, ""));
  return names.filter((name) => !names.some((outer) => name.startsWith(`${outer}$`)));
}
