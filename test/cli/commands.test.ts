import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { wrap } from "../../src/cli/text.ts";
import { generate, toGraderText } from "../../src/index.ts";
import { SAMPLE_ID, SAMPLE_TEXT } from "../support/coasters.ts";
import { codeBlocks } from "../support/markdown.ts";
import { railroad, run } from "../support/run.ts";

const folder = mkdtempSync(join(tmpdir(), "railroad-"));
const sample = join(folder, "sample.txt.gz");
writeFileSync(sample, gzipSync(SAMPLE_TEXT));
afterAll(() => rmSync(folder, { recursive: true }));

test("stands in for the sample grader", async () => {
  expect(await railroad([], SAMPLE_TEXT)).toEqual({ code: 0, stdout: "3\n", stderr: "" });
  expect((await railroad([sample, "--plan"])).stdout).toBe("3\n0 3 1 2\n1 2 0\n");
  expect(JSON.parse((await railroad(["--json"], SAMPLE_TEXT)).stdout)).toMatchObject({ id: SAMPLE_ID, answer: "3" });
  expect((await railroad([], toGraderText(generate({ family: "largest", n: 200_000 })))).stdout).toBe(
    "199998999800001\n",
  );
});

test("a warning goes to standard error", async () => {
  expect(await railroad([], SAMPLE_TEXT.slice(2))).toEqual({
    code: 0,
    stdout: "3\n",
    stderr: expect.stringContaining("no count"),
  });
});

test("check", async () => {
  expect(await railroad(["check", sample, "-"], "3\n")).toMatchObject({
    code: 0,
    stdout: "accepted: 3 is the minimum.\n",
  });
  expect(await railroad(["check", sample, "-"], "4\n")).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^wrong-answer/),
  });
  expect(JSON.parse((await railroad(["check", sample, "-", "--subtask", "3", "--json"], "4\n")).stdout).verdict).toBe(
    "accepted",
  );
});

test("check takes the jury's answer, and warns of an input outside the subtask", async () => {
  const [input, jury] = [join(folder, "nine.in"), join(folder, "nine.ans")];
  writeFileSync(input, toGraderText(generate({ family: "almost-zero", n: 9 })));
  writeFileSync(jury, "1\n");
  expect(await railroad(["check", input, "-", jury, "--subtask", "1"], "2\n")).toEqual({
    code: 1,
    stdout: expect.stringMatching(/^wrong-answer/),
    stderr: expect.stringContaining("outside subtask 1"),
  });
});

test("generate", async () => {
  const { stdout } = await railroad(
    "generate --family zero --n 9 --seed 4 --max 50 --subtask 3 --header flag".split(" "),
  );
  expect(stdout).toBe(toGraderText(generate({ family: "zero", n: 9, seed: 4, max: 50 }), 0));
});

test("a whole-number flag takes the spellings that a speed does", async () => {
  const { stdout } = await railroad("generate --n 2e+01 --seed 7.0 --max 1,000,000".split(" "));
  expect(stdout).toBe(toGraderText(generate({ n: 20, seed: 7, max: 1e6 })));
});

test("a reader that stops early is no error", async () => {
  const piped = await run("sh", ["-c", `"${process.execPath}" dist/lib/cli.js generate -n 200000 | head -n 1`]);
  expect(piped).toEqual({ code: 0, stdout: "200000\n", stderr: "" });
});

const inShell = (script, env) =>
  run("sh", ["-c", `railroad() { "$0" dist/lib/cli.js "$@"; }; ${script}`, process.execPath], {
    input: "3",
    env: { ...process.env, ...env },
  });

test.runIf(existsSync("/dev/full")).each([sample, `check ${sample} -`, "generate", "--help"])(
  "a full disk is reported in one line: railroad %s",
  async (args) => {
    const stderr = "railroad: Standard output cannot be written: no space left on device (ENOSPC).\n";
    expect(await inShell(`railroad ${args} > /dev/full`)).toEqual({ code: 2, stdout: "", stderr });
  },
);

test.runIf(existsSync("/dev/full"))("a warning that cannot be written does not lose the answer", async () => {
  expect(await inShell(`printf '${SAMPLE_TEXT.slice(2)}' | railroad 2> /dev/full`)).toMatchObject({
    code: 0,
    stdout: "3\n",
  });
});

test.each([
  [
    `ulimit -f 0; railroad tests ${folder}/new`,
    {},
    /^railroad: The folder .*new cannot be written: file too large.*\n$/,
  ],
  ["railroad judge -- true", { TMPDIR: sample }, /^railroad: The temporary folder .* cannot be written: .*\n$/],
])("a file that cannot be written is reported in one line: case %#", async (script, env, message) => {
  expect(await inShell(script, env)).toEqual({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test.each([
  ["sol.rs", 0o644],
  ["sol.ts", 0o755],
])("%s is told which languages are built, and how to judge another", async (name, mode) => {
  writeFileSync(join(folder, name), "fn main() {}", { mode });
  const message = /builds C\+\+ \(\.cpp\).*Python \(\.py\)[\s\S]*judge \.\/sol\n.*judge -- INTERPRETER/;
  expect(await railroad(["judge", join(folder, name)])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

test.runIf(process.platform === "linux")("a time-out that used little CPU time may mean a busy machine", async () => {
  const { stdout } = await railroad("judge --timeout 0.2 --header count -- sleep 60".split(" "));
  expect(stdout).toMatch(/used only 0\.0\d s of CPU time in its 0\.2 s, so the machine may be busy/);
});

test("the report that starts the manual's page is what the judge prints in a terminal", async () => {
  const [[source], [report]] = ["js", "text"].map((language) => codeBlocks("docs/judging.md", language));
  writeFileSync(join(folder, "sol.js"), source);
  const { stdout } = await railroad(["judge", join(folder, "sol.js"), "--timeout", "30"]);
  const withoutMeasurements = (text) => text.replace(/ +(?:time +memory|[\d.]+ s +(?:\d+ MiB|-))/g, "");
  expect(withoutMeasurements(wrap(stdout, 80))).toBe(withoutMeasurements(report));
});

test("--help and --version", async () => {
  expect((await railroad(["stress", "--help"])).stdout).toContain("Exit codes");
  expect((await railroad(["--version"])).stdout).toBe(`${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

test.each([
  [[], "2\n1 7\n0 3\n", "Line 3: s[1] is 0"],
  [["no-such-file"], "", "no-such-file: It cannot be read (ENOENT)"],
  [["--nope"], "", "--nope"],
  [["check", sample], "", "two files"],
  [["check", sample, "-"], "abc", "not an integer"],
  [["generate", "nope"], "", "The families are"],
  [["generate", "--n", "x"], "", "--n is"],
  [["generate", "--n", "2.5"], "", "--n is 2.5, which is not a whole number"],
  [["generate", "--seed=-1"], "", "from 0 up"],
  [["stress", "--for", "0", "sol.py"], "", "positive number of seconds"],
  [["stress"], "", "Name a source file"],
  [["judge", "no-such.cpp"], "", "cannot be read"],
  [["judge", "run.cmd"], "", "cmd /c"],
  [["tests", folder], "", "not empty"],
  [["check", sample, sample, "-"], "4", "jury's answer is wrong"],
  [["stress", "--", "./no such program"], "", "cannot be run"],
])("%j exits 2", async (args, input, words) => {
  expect(await railroad(args, input)).toEqual({ code: 2, stdout: "", stderr: expect.stringContaining(words) });
});
