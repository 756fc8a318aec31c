import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, vi } from "vitest";
import { parseInvocation, prepare, withWorkdir } from "../../src/cli/contestant.ts";
import { generate } from "../../src/index.ts";
import { diagnose } from "../../src/judge/causes/diagnose.ts";
import { emptyScores, findFailure } from "../../src/judge/score.ts";
import { judgeInput } from "../../src/judge/submission.ts";
import { contestant } from "../support/contestant.ts";
import { railroad, run } from "../support/run.ts";

export const FOLDER = mkdtempSync(join(tmpdir(), "railroad contest "));
afterAll(() => rmSync(FOLDER, { recursive: true }));

/** A version manager's shim takes longer to start than most tests take to run. */
export const PYTHON_ITSELF = (await run("python3", ["-c", "import sys; print(sys.executable)"])).stdout.trim();

export const solution = (name) => readFileSync(`test/contest/solutions/${name}`, "utf8");

export const JS_FUNCTION = `${contestant}
function plan_roller_coaster(s, t) { return contestant(s.map((limit, index) => [limit, t[index]])); }`;

export function saved(name, text, options = {}) {
  const path = join(mkdtempSync(join(FOLDER, "source-")), name);
  writeFileSync(path, text, options);
  return path;
}

export const lesson = (ending) => readFileSync(`docs/solutions/railroad.${ending}`, "utf8");
export const lineOf = (text, part = "/*!*/") => text.split("\n").findIndex((line) => line.includes(part)) + 1;

export function changed(text, from, to) {
  if (!text.includes(from)) throw new Error(`The solution has no ${from}`);
  return text.replace(from, () => to);
}

/** With time to spare, so that a busy machine changes no verdict. */
export async function judged(path, ...flags) {
  const { code, stdout, stderr } = await railroad([
    "judge",
    path,
    "--json",
    "--timeout",
    "30",
    "--shrink",
    "1",
    ...flags,
  ]);
  return { code, stderr, ...JSON.parse(stdout || "{}") };
}

// A build in this process writes the command's notes to standard error, which would bury the test report.
vi.spyOn(process.stderr, "write").mockReturnValue(true);

/** Builds a solution as the command does, and lends it to `work`. For a test that needs no score. */
export const withBuilt = (path, flags, work) =>
  withWorkdir(async (workdir) => work(await prepare(parseInvocation("judge", [path, ...flags], {}), 30, workdir)));

export async function causesOf(built, failure) {
  const causes = [];
  await diagnose(built, failure, { onCause: (cause) => causes.push(cause), onStep() {}, onNoSanitizers() {} });
  return causes;
}

/** The verdict and the causes of a solution's first failure; or of its failure on the test `on`. */
export const diagnosed = (path, { flags = [], on } = {}) =>
  withBuilt(path, flags, async (built) => {
    const failure = on
      ? await judgeInput(built, generate(on), 4)
      : (await findFailure(built, emptyScores([4]), () => {})).failure;
    return { verdict: failure.kind, causes: await causesOf(built, failure) };
  });

export const mistakesIn = (causes) => causes.filter(({ kind }) => kind === "mistake").map(({ mistake }) => mistake);
