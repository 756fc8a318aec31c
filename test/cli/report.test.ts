// The report of `railroad judge`, for solutions that run in this process.

import { expect, test, vi } from "vitest";
import { judge } from "../../src/cli/judge.ts";
import { reportJson } from "../../src/cli/report.ts";
import { wrap } from "../../src/cli/text.ts";
import { testsOf } from "../../src/generate/test-set.ts";
import { bestCandidate } from "../../src/judge/best-candidate.ts";
import { submissionOf } from "../judge/fake-submission.ts";
import { utf8 } from "../support/bytes.ts";
import { contestant } from "../support/contestant.ts";

async function judged(answer, more = {}) {
  const solution = { ...submissionOf(answer), sanitized: async () => undefined, sample: async () => "", ...more };
  const [lines, url] = [[], "https://example.com/railroad/"];
  const progress = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const report = await judge(solution, 1000, url, async (written) => lines.push(...written));
  progress.mockRestore();
  return { text: lines.join("\n"), ...JSON.parse(JSON.stringify(reportJson(solution, report, url))) };
}

/** A solution that is right up to `bound` sections, as a brute force is, and uses `method` above that. */
const above = (bound, method) => (sections) => (sections.length > bound ? method(sections) : contestant(sections));

test("each subtask shows how many tests passed before its first failure, and its slowest time", async () => {
  const { text, subtasks, failure } = await judged(above(8, () => -1));
  const small = testsOf(1).length;
  expect(subtasks.map(({ passed, tests }) => [passed, tests])).toEqual(
    [1, 2, 3, 4].map((subtask) => [small, testsOf(subtask).length]),
  );
  expect(text).toMatch(new RegExp(`^2: n <= 16 +wrong-answer +${small}/${testsOf(2).length} +0.01 s`, "m"));
  // A run of this fake solution takes one millisecond for each section.
  expect(subtasks.map(({ seconds }) => seconds)).toEqual([0.008, 0.009, 0.009, 0.009]);
  expect(failure.link).toMatch(/^https:\/\/example\.com\/railroad\?s=/);
  expect(failure.causes[0].kind).toBe("unfinished");
  expect((await judged(() => -1)).subtasks.map(({ passed }) => passed)).toEqual([0, 0, 0, 0]);
});

test.each([
  [8, "never-joins", "never-joined"],
  [16, "closed-tour", "no-closing"],
  [16, "low-closing-section", "low-closing"],
  [10, "sorts-by-exit", "greedy"],
  [16, "32-bit", "32-bit"],
])("above %i sections, %s is named, and the solution is not called unfinished", async (bound, written, mistake) => {
  const { text, failure } = await judged(above(bound, (sections) => contestant(sections, written)));
  expect(failure.causes).toEqual([{ kind: "mistake", mistake, detail: expect.stringMatching(/on inputs of \d+ sec/) }]);
  expect(text).toMatch(/\nnext: /);
});

test("a solution that gives up above 16 sections is sent to its bug, if it has one", async () => {
  const warning = { kind: "warning", detail: "A return is missing.", line: 7, bug: "missing-return" };
  const { text, failure } = await judged(
    above(16, () => -1),
    { build: { warnings: [warning] } },
  );
  expect(text).toMatch(/\nnext: +Look at line 7,/);
  expect(text).not.toContain("unfinished");
  expect(failure.causes[0]).toEqual({ kind: "warning", detail: "A return is missing.", line: 7 });
});

const exitingWith1 = (printed) => ({ ending: "crash", how: "exit code 1", exitCode: 1, output: utf8(`${printed}\n`) });

test.each([
  [exitingWith1(0), "0", /^It printed the right answer, but it ended with exit code 1\.\nThe exit code is what fails/],
  [exitingWith1(7), "7", /^It ended with exit code 1\.$/],
  [exitingWith1("7\n7\n7"), "no answer", /^It ended with exit code 1\.$/],
  [
    { ending: "time-out", output: utf8("0") },
    "0",
    /^It printed the right answer, but it was still running after 1 s\.$/,
  ],
])("a run that ends badly is shown with what it printed: case %#", async (run, got, detail) => {
  const { score, failure } = await judged((sections) => (String(sections) === "1,1,1,1" ? run : contestant(sections)));
  expect([score, failure]).toMatchObject([0, { verdict: run.ending, got, detail: expect.stringMatching(detail) }]);
});

test("the header is detected for a program that returns 1", async () => {
  const answer = (sections, flag) => exitingWith1(flag === undefined ? -1 : contestant(sections));
  expect((await bestCandidate(["count", "flag"].map((header) => submissionOf(answer, header)))).header).toBe("flag");
});

test.each([
  [400, true],
  [950, false],
  [undefined, false],
])("a time-out with %s ms of CPU time may mean a busy machine: %s", async (cpuMs, isBusy) => {
  // The time-out is not the first failure, and costs only subtask 3.
  const { text, subtasks } = await judged((sections) =>
    sections.length > 8 ? { ending: "time-out", cpuMs } : contestant(sections, "zero-or-one"),
  );
  expect(/timed out in subtask 3\. It used only 0\.40 s of CPU time.*may be busy/.test(text)).toBe(isBusy);
  expect(subtasks.map(({ note }) => note !== undefined)).toEqual([false, false, isBusy, false]);
});

const WITH_MAIN = "long long plan_roller_coaster();\n// int main() {}\nint main() {}";

test.each([
  ["a test main", { isInputUnread: true }, {}, /own main ran in place.*\n.*:3: int main/],
  ["a main that reads a file", { isInputUnread: true }, { build: { opensFiles: () => true } }, /did not read.*freopen/],
  ["a main that may open /dev/stdin", { isInputUnread: true }, { source: `${WITH_MAIN} "/dev/stdin"` }, /answered 3/],
  ["a function that the grader calls", { isInputUnread: true }, { hasGrader: true }, /answered 3/],
  ["a main that opens files, but reads its input", {}, { build: { opensFiles: () => true } }, /answered 3/],
])("%s gets only the advice that its behaviour points to", async (_, run, more, expected) => {
  const { text } = await judged(() => ({ ...run, output: utf8("3") }), { path: "a.cpp", source: WITH_MAIN, ...more });
  expect(text).toMatch(expected);
  for (const words of ["own main", "freopen"]) expect(text.includes(words)).toBe(expected.source.includes(words));
});

test.each([
  ["cause:    one two three four five", "cause:    one two three\n          four five"],
  ["a line with no label is not indented", "a line with no label is\nnot indented"],
  ["link:     http://localhost:8787/?s=1", "link:     http://localhost:8787/?s=1"],
  ["The test: railroad generate --n 2 --max 5", "The test:\nrailroad generate --n 2 --max 5"],
])("a terminal breaks %j between words, and a pipe does not", (line, wrapped) => {
  expect([wrap(line, 23), wrap(line, undefined)]).toEqual([wrapped, line]);
});
