import { dirname, relative, resolve } from "node:path";
import { RailroadError } from "../../core/error.ts";
import { exceptionCause } from "../causes/cause.ts";
import { CompileError, findTool, runTool } from "../toolchain.ts";
import { type Build, type Job, type Language, scriptWays, supply } from "./language.ts";

export const PYTHON: Language = {
  name: "Python",
  endings: [".py"],
  commands: /^(?:python|pypy|py\b)/,
  slowness: 5,
  build,
};

/** It names the interpreter too: a version manager's shim takes longer to start than a small test takes to run. */
const CHECK = `import sys
print(sys.executable)
sys.tracebacklimit = 0
compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")`;

async function build(job: Job): Promise<Build> {
  const found = findTool("Python", "PYTHON", ["python3", "python"]);
  const { isOk, said, warned } = await runTool([...found, "-c", CHECK, job.path], job.bench);
  if (!isOk && said === warned) throw new RailroadError("bad-argument", `${found[0]} does not run: ${said.trim()}`);
  if (!isOk) throw new CompileError(job.path, warned);

  supply("grader.py", job);
  const path = resolve(job.path);
  const python = [said.trim(), ...found.slice(1), "-B", supply("run.py", job), path];
  const ways = scriptWays(job, (hasGrader) => {
    const command = [...python, hasGrader ? "function" : "program"];
    return { command, lane: async () => ({ command: [...command, "lane"], isApart: true }) };
  });
  const ownName = (file: string): string | undefined =>
    file === path
      ? job.path
      : file.startsWith(dirname(path)) &&
          !file.startsWith(job.bench.folder) &&
          !/[\\/](?:lib|site-packages)[\\/]/.test(file)
        ? relative(".", file)
        : undefined;
  return {
    ways,
    exceptionIn(errors) {
      const at = errors.search(/^(?:Exception in thread .*\n)?Traceback \(most recent call last\):$/m);
      const trace = errors.slice(errors.lastIndexOf("Traceback (most recent call last):"));
      const frames = [...trace.matchAll(/^ {2}File "(.*)", line (\d+)/gm)].map(([, file, line]) => ({
        file: ownName(file),
        line: Number(line),
      }));
      const said = /\n(\S.*)/.exec(trace)?.[1];
      return at < 0 || !said ? undefined : { cause: exceptionCause(said, frames.reverse(), job.path), at };
    },
  };
}
