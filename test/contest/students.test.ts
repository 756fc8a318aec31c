// Programs as a student would write them: slow, endless, unfinished, or right only in the fast lane.

import { readFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { expect, test } from "vitest";
import { railroad, run } from "../support/run.ts";
import { ENTRY, RIGHT, SUBSETS } from "./planted.ts";
import { changed, JS_FUNCTION, judged, saved, solution } from "./support.ts";

const lesson = (ending) => readFileSync(`docs/solutions/railroad.${ending}`, "utf8");
const lineOf = (text, part) => text.split("\n").findIndex((line) => line.includes(part)) + 1;
const kindsOf = ({ causes }) => causes.map(({ kind }) => kind);

const javaWriting = (ending) =>
  changed(
    solution("right.java"),
    "public class railroad {",
    `public class Main { public static void main(String[] a) { java.util.Scanner in = new java.util.Scanner(System.in); int n = in.nextInt(); int[] s = new int[n], t = new int[n]; for (int i = 0; i < n; i++) { s[i] = in.nextInt(); t[i] = in.nextInt(); } for (char c : ("" + new Main().plan_roller_coaster(s, t)).toCharArray()) System.out.write(c); ${ending} }`,
  );

test.concurrent.for([
  [
    "a.js",
    changed(
      JS_FUNCTION,
      "{ return contestant(",
      "{ if (s.length === 5) process.exitCode = 1; if (s.length > 8) return -1; return contestant(",
    ),
  ],
  ["a.java", javaWriting("if (n != 5 && n <= 8) System.out.flush();")],
])("%s gets no points for passing only in the lane", async ([name, text], { expect }) => {
  const { score, subtasks } = await judged(saved(name, text));
  expect([score, subtasks[0].failingTest]).toEqual([0, expect.stringContaining("--n 5 ")]);
});

test.concurrent("stress ends with plain runs, and Java is told to flush", async ({ expect }) => {
  const args = ["--subtask", "1", "--for", "0.2", "--timeout", "30"];
  const { code, stderr } = await railroad(["stress", saved("a.java", javaWriting("")), ...args]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/printed nothing.*flush\(\)/)]);
  expect(stderr).not.toContain("freopen");
});

test.concurrent("Python keeps its own recursion limit", async ({ expect }) => {
  const text = "def go(n):\n    return n and go(n - 1)\ndef plan_roller_coaster(s, t):\n    return go(5000)";
  const { causes } = (await judged(saved("a.py", text))).failure;
  expect(causes).toEqual([{ kind: "exception", detail: expect.stringContaining("setrecursionlimit"), line: 2 }]);
});

const spinning = {
  "a.cpp": changed(RIGHT, "  return total;", "  for (volatile int i = 0; i < 2; ) total++; /*!*/\n  return total;"),
  "a.c": changed(
    solution("right.c"),
    "return total;",
    "for (volatile int i = 0; i < 2; ) total++; /*!*/\nreturn total;",
  ),
  "größe.py": changed(lesson("py"), "    return total", "    while total >= 0: total += 1  # /*!*/"),
  "a.java": changed(lesson("java"), "    return total;", "    while (total >= 0) total %= 7; /*!*/\n    return total;"),
  "a.mjs": changed(stripTypeScriptTypes(lesson("ts")), "  return total;", "  while (total >= 0n) total %= 7n; /*!*/"),
};

test.concurrent.for(Object.entries(spinning))("%s is told its slow line", async ([name, text], { expect }) => {
  const { failure, stderr } = await judged(saved(name, text), "--timeout", "3");
  expect(failure.causes, stderr).toEqual([{ kind: "slow", detail: expect.any(String), line: lineOf(text, "/*!*/") }]);
});

test.concurrent("a compiler that lacks GCC's flags still gives the slow line", async ({ expect }) => {
  const script = '#!/bin/sh\ncase "$*" in *-fno-partial-inlining*) exit 1;; esac\nexec gcc "$@"';
  const env = { ...process.env, CC: saved("cc", script, { mode: 0o755 }) };
  const args = ["judge", saved("a.c", spinning["a.c"]), "--json", "--timeout", "3"];
  const { failure } = JSON.parse((await run(process.execPath, ["dist/lib/cli.js", ...args], { env })).stdout);
  expect(failure.causes).toMatchObject([{ kind: "slow", line: lineOf(spinning["a.c"], "/*!*/") }]);
});

test.concurrent("samples that disagree name no line", async ({ expect }) => {
  const waits = Array.from({ length: 60 }, () => "    time.sleep(0.2)\n").join("");
  const { failure } = await judged(
    saved("a.py", `import time\nwhile True:\n${waits}`),
    "--timeout",
    "2",
    "--header",
    "count",
  );
  expect([failure.verdict, failure.causes]).toEqual(["time-out", []]);
});

test.concurrent.for(
  Object.entries({
    "a.cpp": `#include <vector>\nint go(std::vector<int>& s, int i) {\n  if (i < 0) return 0;\n  return s[go(s, i ^ 1) % 2]; /*!*/\n}\n${ENTRY} return go(s, 0); }`,
    "a.c":
      "int go(int* s) {\n  if (*s < 0) return 0;\n  return s[go(s) % 2]; /*!*/\n}\nlong long plan_roller_coaster(int n, int* s, int* t) { return go(s); }",
    // The ballast makes the memory run out before the stack, so that the line comes from the optimised build's samples.
    "ballast.c":
      "volatile char ballast[200 << 20];\nint go(int* s) {\n  if (*s < 0) return 0;\n  return s[go(s) % 2]; /*!*/\n}\nlong long plan_roller_coaster(int n, int* s, int* t) { for (int i = 0; i < 200 << 20; i += 4096) ballast[i] = 1; return go(s); }",
    "a.py":
      "import sys\nsys.setrecursionlimit(10**9)\ndef plan_roller_coaster(s, t):\n    n = len(s)\n    return n + plan_roller_coaster(s, t)  # /*!*/",
    "a.java":
      "class railroad {\n  long plan_roller_coaster(int[] s, int[] t) {\n    int n = s.length;\n    return n + plan_roller_coaster(s, t); /*!*/\n  }\n}",
    "a.js":
      "function plan_roller_coaster(s, t) {\n  const n = s.length;\n  return n + plan_roller_coaster(s, t); /*!*/\n}",
  }),
)("%s is told the line of its endless recursion", async ([name, text], { expect }) => {
  const { failure, stderr } = await judged(saved(name, text), "--memory", "256");
  const cause = { detail: expect.stringContaining("recursion may have no end"), line: lineOf(text, "/*!*/") };
  expect(failure.causes, stderr).toContainEqual(expect.objectContaining(cause));
});

test.concurrent.for([
  ["a.js", "function plan_roller_coaster() { console.log(0n); process.exit(0); }", /^It printed 0n.*String\(/],
  [
    "a.py",
    "from itertools import *\ndef plan_roller_coaster(s, t):\n    total, best = 0, 10**18\n    for order in permutations(sorted(zip(s, t))):\n        total += sum(max(0, a[1] - b[0]) for a, b in zip(order, order[1:]))\n        best = min(best, total)\n    return best",
    /^Its answers equal the track of the order sorted by s\..*never reset/,
  ],
  ["a.cpp", changed(RIGHT, "at.parent[i] = i;", ";"), /^Its answers equal the forced track alone\..*never set up/],
  ["a.cpp", changed(RIGHT, "return total;", "return total + 1 + total % 3;"), /^It was too high on \d+ of/],
])("%s: case %# says what was seen first", async ([name, text, words], { expect }) => {
  expect((await judged(saved(name, text))).failure.causes[0].detail).toMatch(words);
});

test.concurrent("an unfinished solution hears first what it solves", async ({ expect }) => {
  const text = `${SUBSETS}\n${ENTRY} return s.size() > 16 ? -1 : by_subsets(s, t); }`;
  const { stdout } = await railroad(["judge", saved("a.cpp", text), "--timeout", "30"]);
  expect(stdout).toMatch(
    /failing input[\s\S]*score: 34.*\n\ncause: +It solves subtasks 1 and 2.*8787\/hints#hint-3-1\ncause: +It answered -1 on all \d+ inputs of more than 16/,
  );
});

test("a total that is never set is warned of beside a failure, in any locale", async () => {
  const text = `#include <vector>\n${ENTRY}\n  long long total;\n  for (int speed : t) total += speed;\n  return total;\n}`;
  // As a translated compiler does, this one has no English for a locale that LC_ALL names.
  const script = '#!/bin/sh\n[ -z "$LC_ALL" ] || exec g++ -w "$@"\nexec g++ "$@"';
  const env = { ...process.env, LC_ALL: "de_DE.UTF-8", CXX: saved("cxx", script, { mode: 0o755 }) };
  const { stdout } = await run(process.execPath, ["dist/lib/cli.js", "judge", saved("a.cpp", text), "--json"], { env });
  const { failure } = JSON.parse(stdout);
  expect([kindsOf(failure)[0], failure.causes[0].detail]).toEqual(["warning", expect.stringMatching(/total.*uninit/)]);
});
