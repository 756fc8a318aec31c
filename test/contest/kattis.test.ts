// The problem package, judged by its own validators through the format's protocol.

import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { testsOf } from "../../src/generate/test-set.ts";
import { generate, toGraderText } from "../../src/index.ts";
import { judgeInput } from "../../src/judge/submission.ts";
import { railroad, run } from "../support/run.ts";
import { PLANTED } from "./planted.ts";
import { causesOf, FOLDER, mistakesIn, PYTHON_ITSELF, saved, withBuilt } from "./support.ts";

const PACKAGE = join(FOLDER, "railroad");
const [ACCEPTED, REJECTED] = [42, 43];
const read = (...path) => readFileSync(join(PACKAGE, ...path), "utf8");
const validators = {};

async function built(...sources) {
  const program = join(mkdtempSync(join(FOLDER, "built-")), "a.out");
  const { code, stderr } = await run("g++", ["-O2", "-I", "src/judge/graders", ...sources, "-o", program]);
  expect(code, stderr).toBe(0);
  return program;
}

function groupOf(subtask) {
  const folder = join("data/secret", `subtask${subtask}`);
  const setting = (name) =>
    new RegExp(`^${name}: "?([^"\\n]*)`, "m").exec(read(folder, "testdata.yaml"))?.[1].split(" ") ?? [];
  const names = readdirSync(join(PACKAGE, folder)).filter((name) => name.endsWith(".in"));
  return { setting, inputs: names.map((name) => join(PACKAGE, folder, name)) };
}

async function verdict(input, output, flags) {
  return (await run(validators.output, [input, input.replace(/in$/, "ans"), FOLDER, ...flags], { input: output })).code;
}

const runs = new Map();

/** A test that stands in several groups is run once for each command. */
async function passes(command, subtask, seconds = 30) {
  const { setting, inputs } = groupOf(subtask);
  for (const input of inputs) {
    const [key, script] = [`${command} ${basename(input)}`, 'ulimit -s 1048576; exec "$@" < "$0"'];
    if (!runs.has(key)) runs.set(key, await run("sh", ["-c", script, input, ...command], { timeout: 1000 * seconds }));
    const { code, stdout } = runs.get(key);
    if (code !== 0 || (await verdict(input, stdout, setting("output_validator_flags"))) !== ACCEPTED) return false;
  }
  return true;
}

beforeAll(async () => {
  expect((await railroad(["tests", PACKAGE, "--format", "kattis"])).code).toBe(0);
  for (const kind of ["input", "output"])
    validators[kind] = await built(join(PACKAGE, `${kind}_validators/validate.cpp`));
});

test("it has the format's parts, and at most 150 tests and 80 MB", () => {
  expect(readdirSync(PACKAGE)).toEqual([
    "data",
    "input_validators",
    "output_validators",
    "problem.yaml",
    "problem_statement",
    "submissions",
  ]);
  const files = readdirSync(PACKAGE, { recursive: true });
  const hashes = files
    .filter((name) => name.endsWith(".in"))
    .map((name) => createHash("sha1").update(read(name)).digest("hex"));
  expect(new Set(hashes).size).toBeLessThanOrEqual(150);
  expect(files.reduce((sum, name) => sum + statSync(join(PACKAGE, name)).size, 0)).toBeLessThanOrEqual(80e6);
});

test("the input validator takes each group's tests, and nothing past its limits or its layout", async () => {
  const validate = async (subtask, input) =>
    (await run(validators.input, groupOf(subtask).setting("input_validator_flags"), { input })).code;
  for (const [subtask, most] of [
    [1, 8],
    [2, 16],
    [3, 200_000],
    [4, 200_000],
  ]) {
    for (const path of groupOf(subtask).inputs)
      expect(await validate(subtask, readFileSync(path)), path).toBe(ACCEPTED);
    const ofSize = (n) => validate(subtask, `${n}\n${"1 1\n".repeat(n)}`);
    expect([await ofSize(1), await ofSize(most), await ofSize(most + 1)]).toEqual([REJECTED, ACCEPTED, REJECTED]);
  }
  for (const last of [
    "",
    "1 1",
    "0 1\n",
    "01 1\n",
    "1  1\n",
    "1 1\r\n",
    "1 1000000001\n",
    "1 1\n\n",
    `1 ${"9".repeat(30)}\n`,
  ]) {
    expect(await validate(4, `2\n1 1\n${last}`), last).toBe(REJECTED);
  }
});

test.each([
  ["3\n", ACCEPTED, ACCEPTED],
  [" 03 \r\n", ACCEPTED, ACCEPTED],
  ["1", REJECTED, ACCEPTED],
  ["9".repeat(30), REJECTED, ACCEPTED],
  ...["0", "00", "-3", "3.0", "3 3", "", "x"].map((output) => [output, REJECTED, REJECTED]),
])("the output validator on %j", async (output, exact, loose) => {
  const sample = join(PACKAGE, "data/sample/1.in");
  const under = (subtask) => verdict(sample, output, groupOf(subtask).setting("output_validator_flags"));
  expect([await under(4), await under(3)]).toEqual([exact, loose]);
});

test.for([
  ["accepted/sweep.cpp", 100],
  ["accepted/sweep.py", 100],
  ["partially_accepted/subsets_or_zero_64.cpp", 64],
  ["partially_accepted/subsets_34.cpp", 34],
  ["partially_accepted/zero_or_not_30.cpp", 30],
  ["wrong_answer/never_joined.cpp", 0],
])("%s gets %i", async ([name, points], { expect }) => {
  const path = join(PACKAGE, "submissions", name);
  const command = name.endsWith(".py") ? [PYTHON_ITSELF, path] : [await built(path)];
  let score = 0;
  for (const subtask of [1, 2, 3, 4])
    if (await passes(command, subtask)) score += Number(groupOf(subtask).setting("accept_score"));
  expect(score).toBe(points);
});

test("the submission that is too slow is right, and finishes no group", async () => {
  const command = [PYTHON_ITSELF, join(PACKAGE, "submissions/time_limit_exceeded/metre_by_metre.py")];
  expect((await run(command[0], command.slice(1), { input: read("data/sample/1.in") })).stdout).toBe("3\n");
  for (const subtask of [1, 2, 3, 4]) expect(await passes(command, subtask, 2)).toBe(false);
});

/** No other is given a classic mistake's name. */
const CLASSIC = {
  "a 32-bit product": "32-bit",
  "a 32-bit total": "32-bit",
  "a closing limit below the fastest exit": "low-closing",
  // Nothing else links across a gap of balance 0, so this is the same function.
  "sections that do not link": "all-joined",
  "the highest limit as the closing one": "low-closing",
};

// The package's tests are some of the judge's, so one build and one failing test serve both.
describe("a planted mistake loses points in the package and in the judge:", () => {
  beforeAll(() => {
    // These solutions need no build with the sanitizers, which would double their cost.
    vi.stubEnv(
      "CXX",
      saved("cxx", '#!/bin/sh\ncase "$*" in *-fsanitize*) exit 1;; esac\nexec g++ "$@"', { mode: 0o755 }),
    );
    return () => vi.unstubAllEnvs();
  });

  /** The judge's failure on the first of a group's tests that the program fails. */
  async function firstFailure(built, subtask) {
    for (const input of groupOf(subtask).inputs) {
      const pinned = testsOf(4)[Number.parseInt(basename(input), 10) - 1];
      const failure = await judgeInput(built, generate(pinned), subtask);
      if (failure) return { input, failure };
    }
    return {};
  }

  test.for(PLANTED)("$name", ({ name, text, timeout, most }, { expect }) =>
    withBuilt(saved("sol.cpp", text), ["--timeout", timeout], async (built) => {
      const subtask = most < 34 ? 2 : 4;
      const { input, failure } = await firstFailure(built, subtask);
      expect(readFileSync(input, "utf8") === toGraderText(failure.instance)).toBe(true);
      if (failure.run.ending === "exit") expect(await verdict(input, failure.run.output, [])).toBe(REJECTED);
      if (subtask === 2) expect((await firstFailure(built, 3)).failure).toBeDefined();
      expect(mistakesIn(await causesOf(built, failure))).toEqual(CLASSIC[name] ? [CLASSIC[name]] : []);
    }),
  );
});
