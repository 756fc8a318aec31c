import { writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { exceptionCause, type Frame } from "../causes/cause.ts";
import {
  type Build,
  compile,
  graderFiles,
  type Job,
  LARGEST_STACK_BYTES,
  type Language,
  scriptPrograms,
  writeSupportFile,
} from "./language.ts";

export const JAVASCRIPT: Language = {
  name: "JavaScript",
  endings: [".js", ".mjs", ".cjs"],
  variables: [],
  commands: /^node\b/,
  timeFactor: 3,
  build,
};

/**
 * Node's stack size for a profiled run, in KiB. It is enough for a recursion over the largest input, but endless
 * recursion overflows it quickly.
 */
const SAMPLED_STACK = "--stack-size=65536";

const RELATIVE_IMPORT = /\b(require\s*\(|import\s*\(|import|from)\s*(["'`])(\.\.?\/[^"'`\n]*)\2/g;

async function build(job: Job): Promise<Build> {
  const isModule = job.path.endsWith(".mjs") || /^\s*(?:import\s*[\w{*"']|export\s)/m.test(job.text);
  // The judge runs a copy of the solution from a temporary folder, so that it can append code that calls the solution's
  // function. Relative imports would break in that folder, so they are made absolute.
  const text = job.text.replace(RELATIVE_IMPORT, (_, keyword: string, _quote, name: string) => {
    const helper = resolve(job.path, "..", name);
    return `${keyword} ${JSON.stringify(keyword.startsWith("require") ? helper : pathToFileURL(helper).href)}`;
  });
  const copies: string[] = [];
  const copy = (name: string, more = ""): string => {
    copies.push(join(job.workdir.folder, `${name}.${isModule ? "mjs" : "cjs"}`));
    writeFileSync(copies[copies.length - 1], text + more);
    return copies[copies.length - 1];
  };
  const grader = `\n;${graderFiles()["grader.js"]}`;
  const [alone, graded] = [copy("solution"), copy("graded", grader)];
  // This copy of the solution is for running many tests in one Node process, each in a `vm` context. `import()` does
  // not work there, so the appended code that reads the input gets `fs` from `process.fs`, which the judge provides.
  const gradedInHarness = copy("in-harness", grader.replace('import("node:fs")', "Promise.resolve(process.fs)"));
  const underOwnName = (message: string): string =>
    message.replaceAll(alone, () => job.path).replace(/^(?: +at |Node\.js v).*\n?/gm, "");
  await compile([process.execPath, "--check", alone], job, underOwnName);

  // V8's stack limit is set to half of the operating system's, so that a stack overflow throws an exception with a
  // trace instead of crashing Node.
  const stack =
    process.platform === "win32" ? [] : [`--stack-size=${Math.min(job.memoryBytes, LARGEST_STACK_BYTES) / 2048}`];
  const node = [process.execPath, `--max-old-space-size=${job.memoryBytes / 2 ** 20}`];
  const harness = [...node, "--experimental-vm-modules", writeSupportFile("harness.cjs", job)];
  const lines = text.split("\n").length;
  const frameOf = (place: string, number: string, name?: string): Frame => {
    const [path, line] = [place.startsWith("file:") ? fileURLToPath(place) : place, Number(number)];
    return { file: !copies.includes(path) ? relative(".", path) : line <= lines ? job.path : undefined, line, name };
  };
  const framesIn = (trace: string): Frame[] =>
    [...trace.matchAll(/^ +at (?:(.*?) \()?((?:file:|\/|\w:\\).*?):(\d+):\d+\)?(?: \{)?$/gm)].map(
      ([, name, place, line]) => frameOf(place, line, name),
    );
  return {
    programs: scriptPrograms(job, (hasGrader) => ({
      command: [...node, ...stack, hasGrader ? graded : alone],
      harness: async () => ({ command: [...harness, hasGrader ? gradedInHarness : alone], usesScratchFolder: true }),
      sampled: async () => ({
        command: [
          ...node,
          SAMPLED_STACK,
          "--require",
          writeSupportFile("sampler.cjs", job),
          hasGrader ? graded : alone,
        ],
      }),
    })),
    isScript: true,
    noOutputHint: "It may never reach a call to console.log().",
    framesIn,
    exceptionIn(errors) {
      // For an uncaught exception, Node prints the file and line number, the source line, a caret, and then the error.
      const thrown = /^(.*):(\d+)\n.*\n\s*\^+\n+(.*)[\s\S]*\nNode\.js v/m.exec(errors);
      if (!thrown) return undefined;
      const frames = [
        ...framesIn(thrown[0]),
        ...(thrown[1].startsWith("node:") ? [] : [frameOf(thrown[1], thrown[2])]),
      ];
      return { cause: exceptionCause(thrown[3], frames, job.path), at: thrown.index };
    },
  };
}
