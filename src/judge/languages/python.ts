import { dirname, relative, resolve } from "node:path";
import { RailroadError } from "../../core/error.ts";
import { exceptionCause, type Frame } from "../causes/cause.ts";
import { CompileError, findTool, runTool } from "../toolchain.ts";
import { type Build, type Job, type Language, scriptPrograms, writeSupportFile } from "./language.ts";

export const PYTHON: Language = {
  name: "Python",
  endings: [".py"],
  variables: ["PYTHON"],
  commands: /^(?:python|pypy|py\b)/,
  timeFactor: 5,
  build,
};

/**
 * A Python script that checks a solution's syntax. It also prints the path of the real interpreter, because the
 * `python3` on PATH may be a version manager's wrapper, which is slow to start.
 */
const CHECK = `import sys
print(sys.executable)
sys.tracebacklimit = 0
compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")`;

async function build(job: Job): Promise<Build> {
  const found = findTool("Python", "PYTHON", ["python3", "python"]);
  const { isOk, message, stderr } = await runTool([...found, "-c", CHECK, job.path], job.workdir);
  if (!isOk && message === stderr)
    throw new RailroadError("bad-argument", `${found[0]} does not run: ${message.trim()}`);
  if (!isOk) throw new CompileError(job.path, stderr);

  writeSupportFile("grader.py", job);
  const path = resolve(job.path);
  const python = [message.trim(), ...found.slice(1), "-B", writeSupportFile("run.py", job), path];
  const programs = scriptPrograms(job, (hasGrader) => {
    const command = [...python, hasGrader ? "function" : "program"];
    return {
      command,
      harness: async () => ({ command: [...command, "harness"], usesScratchFolder: true }),
      sampled: async () => ({ command: [...command, "sampled"] }),
    };
  });
  const ownName = (file: string): string | undefined => {
    if (file === path) return job.path;
    const isBeside = file.startsWith(dirname(path)) && !file.startsWith(job.workdir.folder);
    return isBeside && !/[\\/](?:lib|site-packages)[\\/]/.test(file) ? relative(".", file) : undefined;
  };
  // Parses Python stack frames in the order that they were printed. A profiler sample lists the innermost frame first,
  // but an exception's traceback lists it last.
  const framesIn = (trace: string): Frame[] =>
    [...trace.matchAll(/^ {2}File "(.*)", line (\d+)(?:,? in (.*))?/gm)].map(([, file, line, name]) => ({
      file: ownName(unescaped(file)),
      line: Number(line),
      name,
    }));
  return {
    programs,
    isScript: true,
    noOutputHint: "It may never reach a call to print().",
    framesIn,
    exceptionIn(errors) {
      const at = errors.search(/^(?:Exception in thread .*\n)?Traceback \(most recent call last\):$/m);
      const trace = errors.slice(errors.lastIndexOf("Traceback (most recent call last):"));
      const message = /\n(\S.*)/.exec(trace)?.[1];
      return at < 0 || !message
        ? undefined
        : { cause: exceptionCause(message, framesIn(trace).reverse(), job.path), at };
    },
  };
}

/** Decodes the backslash escapes that Python's faulthandler module writes for non-ASCII characters in a file path. */
function unescaped(path: string): string {
  return path.replace(/\\(x[\da-f]{2}|u[\da-f]{4}|U[\da-f]{8})/g, (_, code: string) =>
    String.fromCodePoint(Number.parseInt(code.slice(1), 16)),
  );
}
