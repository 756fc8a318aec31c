import { expect, test } from "vitest";
import { generate, readInput } from "../../src/index.ts";
import { shrink } from "../../src/judge/shrink.ts";
import { listsOf, pairsOf } from "../support/coasters.ts";
import { bruteForce } from "../support/oracles.ts";
import { railroad, run } from "../support/run.ts";

const CONTESTANT = "test/cli/contestant.mjs";
const stress = (mistake, ...options) => railroad(["stress", ...options, "--", process.execPath, CONTESTANT, mistake]);

test.concurrent.each([
  ["never-joins", 3, 6],
  ["closed-tour", 2, 4],
  ["32-bit", 4, 1e9],
  ["sorts-by-exit", 3, 6],
  ["low-closing-section", 2, 4],
  ["ties", 4, 6],
])("%s is caught, and shrunk to %i sections and speed %i at most", async (mistake, most, fastest) => {
  const { code, stdout, stderr } = await stress(mistake, "--timeout", "60");
  const sections = pairsOf((await readInput(stdout)).instance);
  const got = (await run(process.execPath, [CONTESTANT, mistake], { input: stdout })).stdout.trim();
  const { s, t } = listsOf(sections);
  expect(code).toBe(1);
  expect(sections.length).toBeLessThanOrEqual(most);
  expect(Math.max(...s, ...t)).toBeLessThanOrEqual(fastest);
  expect(BigInt(got)).not.toBe(bruteForce(sections));
  expect(stderr).toMatch(new RegExp(`expected: ${bruteForce(sections)}\ngot: +${got}\norder: +\\d.*\ntracks: +\\d`));
  expect(stderr).toContain(`http://localhost:8787/?s=${s}&t=${t}\n`);
});

test("a right program passes, up to full size", async () => {
  expect(await stress("none", "--timeout", "60")).toEqual({
    code: 0,
    stdout: "",
    stderr: expect.stringMatching(/200,000 sections\nAll \d+ tests passed/),
  });
});

test("subtask 3 takes any positive answer, and the others do not", async () => {
  expect((await stress("zero-or-one", "--subtask", "3", "--timeout", "60")).code).toBe(0);
  expect((await stress("zero-or-one", "--subtask", "1", "--timeout", "60")).code).toBe(1);
});

test.each([
  ["crashes", 5, /crash on 5 sections.*exit code 1[\s\S]*index out of range/, "60"],
  ["hangs", 3, /time-out on 3 sections/, "2"],
  ["chatty", 2, /bad-output on 2 sections/, "60"],
])("a program that %s", async (mistake, n, report, timeout) => {
  const { code, stdout, stderr } = await stress(
    mistake,
    "--timeout",
    timeout,
    "--shrink",
    mistake === "hangs" ? "1" : "60",
  );
  expect([code, stdout.split("\n")[0], stderr]).toEqual([1, String(n), expect.stringMatching(report)]);
});

test("the command gets its arguments as they are, with no shell", async () => {
  const script = "console.error(process.argv[1]); process.exit(7)";
  const { stderr } = await railroad(["stress", "--", process.execPath, "-e", script, "--", "$HOME; --help"]);
  expect(stderr).toContain("$HOME; --help");
});

test("a full-size failure shrinks to what causes it, in few runs", async () => {
  let [smallest, runs] = [[], 0];
  const stillFails = async ({ speeds }) => {
    const fails = speeds.filter((speed) => speed > 999_000_000).length >= 3;
    runs++;
    if (fails) smallest = [...speeds];
    return fails;
  };
  await shrink(generate({ n: 200_000 }), stillFails, () => true);
  expect(smallest.filter((speed) => speed > 1)).toEqual(Array(3).fill(999_000_001));
  expect(smallest.length).toBeLessThanOrEqual(6);
  expect(runs).toBeLessThan(500);
});
