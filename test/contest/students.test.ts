// Programs as a student would write them: slow, endless, unfinished, or right only in the harness.

import { stripTypeScriptTypes } from "node:module";
import { expect, test } from "vitest";
import { railroad, run } from "../support/run.ts";
import { ENTRY, RIGHT, SUBSETS } from "./planted.ts";
import { changed, diagnosed, JS_FUNCTION, judged, lesson, lineOf, PYTHON_ITSELF, saved, solution } from "./support.ts";

const kindsOf = ({ causes }) => causes.map(({ kind }) => kind);

const javaWriting = (ending) =>
  changed(
    solution("right.java"),
    "public class railroad {",
    `public class Main { public static void main(String[] a) { java.util.Scanner in = new java.util.Scanner(System.in); int n = in.nextInt(); int[] s = new int[n], t = new int[n]; for (int i = 0; i < n; i++) { s[i] = in.nextInt(); t[i] = in.nextInt(); } for (char c : ("" + new Main().plan_roller_coaster(s, t)).toCharArray()) System.out.write(c); ${ending} }`,
  );

test.for([
  [
    "a.js",
    changed(
      JS_FUNCTION,
      "{ return contestant(",
      "{ if (String([s, t]) === '2,2,1,2') process.exitCode = 1; if (s.length > 8) return -1; return contestant(",
    ),
  ],
  [
    "a.java",
    changed(
      javaWriting("if (s[0] != 2 || s[1] != 2 || t[0] != 1 || t[1] != 2) System.out.flush();"),
      "return total;",
      "return s.length > 8 ? -1 : total;",
    ),
  ],
])("%s gets no points for passing only in the harness", async ([name, text], { expect }) => {
  const { score, subtasks } = await judged(saved(name, text));
  expect([score, subtasks[0].failingTest]).toEqual([0, expect.stringContaining("enumerated --n 2 ")]);
});

test("stress ends with a process for each test, and Java is told to flush", async ({ expect }) => {
  const args = ["--subtask", "1", "--for", "0.2", "--timeout", "30"];
  const { code, stderr } = await railroad(["stress", saved("a.java", javaWriting("")), ...args]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/printed nothing.*flush\(\)/)]);
  expect(stderr).not.toContain("freopen");
});

test("Python keeps its own recursion limit", async ({ expect }) => {
  const text = "def go(n):\n    return n and go(n - 1)\ndef plan_roller_coaster(s, t):\n    return go(5000)";
  const { causes } = (await judged(saved("a.py", text))).failure;
  expect(causes).toEqual([{ kind: "exception", detail: expect.stringContaining("setrecursionlimit"), line: 2 }]);
});

const SLOW = { flags: ["--timeout", "0.7", "--header", "count"], on: {} };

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

test.for(Object.entries(spinning))("%s is told its slow line", async ([name, text], { expect }) => {
  const { causes } = await diagnosed(saved(name, text), SLOW);
  expect(causes).toEqual([{ kind: "slow", detail: expect.any(String), line: lineOf(text, "/*!*/") }]);
});

test("a compiler that lacks GCC's flags still gives the slow line", async ({ expect }) => {
  const script = '#!/bin/sh\ncase "$*" in *-fno-partial-inlining*) exit 1;; esac\nexec gcc "$@"';
  const env = { ...process.env, CC: saved("cc", script, { mode: 0o755 }) };
  const args = ["judge", saved("a.c", spinning["a.c"]), "--json", "--timeout", "0.5"];
  const { failure } = JSON.parse((await run(process.execPath, ["dist/lib/cli.js", ...args], { env })).stdout);
  expect(failure.causes).toMatchObject([{ kind: "slow", line: lineOf(spinning["a.c"], "/*!*/") }]);
});

test("samples that disagree name no line", async ({ expect }) => {
  const waits = Array.from({ length: 99 }, () => "    time.sleep(0.05)\n").join("");
  const path = saved("a.py", `import time\nwhile True:\n${waits}`);
  expect(await diagnosed(path, SLOW)).toEqual({ verdict: "time-out", causes: [] });
});

test.for(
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

const A_REAL_RIDE =
  /^Your \d+ is the track of the order [\d ]+: a real ride, but not the best\. The order [\d ]+ needs \d+\. All/;
const byRule = (...orders) =>
  `def plan_roller_coaster(s, t):\n    return min(sum(max(0, a[1] - b[0]) for a, b in zip(o, o[1:])) for o in [${orders}])`;

test.for([
  ["a.js", "function plan_roller_coaster() { console.log(0n); process.exit(0); }", /^It printed 0n.*String\(/],
  [
    "a.py",
    "from itertools import *\ndef plan_roller_coaster(s, t):\n    total, best = 0, 10**18\n    for order in permutations(sorted(zip(s, t))):\n        total += sum(max(0, a[1] - b[0]) for a, b in zip(order, order[1:]))\n        best = min(best, total)\n    return best",
    /^Its answers equal the track of the order sorted by s\..*never reset/,
  ],
  ["a.cpp", changed(RIGHT, "at.parent[i] = i;", ";"), /^Its answers equal the forced track alone\..*never set up/],
  ["a.cpp", changed(RIGHT, "return total;", "return total - total % 3;"), /^It was too low on \d+ of/],
  ["a.py", byRule("sorted(zip(s, t), key=lambda p: p[1] - p[0])"), A_REAL_RIDE],
  ["a.py", byRule("sorted(zip(s, t), key=sum)", "sorted(zip(s, t))", "sorted(zip(s, t), key=max)[::-1]"), A_REAL_RIDE],
  ["a.py", changed(lesson("py"), "in sorted(gaps)", "in gaps"), A_REAL_RIDE],
])("%s: case %# says what was seen first", async ([name, text, words], { expect }) => {
  expect((await diagnosed(saved(name, text))).causes[0].detail).toMatch(words);
});

test.for([
  [
    "a.c",
    '#include <stdio.h>\nint plan_roller_coaster() { return 3; }\nint main() { /*!*/\n#ifndef ONLINE_JUDGE\nfreopen("in", "r", stdin);\n#endif\nprintf("%d", plan_roller_coaster()); }',
    "main",
  ],
  ["a.py", `${lesson("py")}\nprint("Result:", plan_roller_coaster([1, 4, 5, 6], [7, 3, 8, 6]))`, "top-level code"],
])("%s is told that its test code ran in place of the grader", async ([name, text, main], { expect }) => {
  const detail = expect.stringContaining(`Its own ${main} ran in place`);
  expect((await diagnosed(saved(name, text))).causes).toEqual([
    { kind: "main", detail, line: lineOf(text) || undefined },
  ]);
});

/** What a terminal shows in the end, for output that only wipes whole lines. */
const onScreen = (raw) => raw.split("\r\n").map((line) => line.split("\r\x1b[K").at(-1));

test("in a terminal the report is the counterexample, the cause, the score and the next step, with no progress left", async () => {
  const path = saved("a.cpp", `${SUBSETS}\n${ENTRY} return s.size() > 16 ? -1 : by_subsets(s, t); }`);
  const inTerminal = [
    "-c",
    "import pty, sys; pty.spawn(sys.argv[1:])",
    "sh",
    "-c",
    'stty cols 80; exec "$@"',
    "sh",
    process.execPath,
    "dist/lib/cli.js",
  ];
  const { stdout } = await run(PYTHON_ITSELF, [...inTerminal, "judge", path, "--timeout", "30"]);
  const screen = onScreen(stdout).join("\n");
  expect(stdout).toMatch(/scoring: test \d+ of/);
  expect(screen).not.toMatch(/test \d+ of|\.\.\. \d|time for shrinking/);
  expect(screen).not.toMatch(/^(?!link:).{81}/m);
  expect(screen).toMatch(
    /failing input found:\n17\n[\s\S]*\ncause: +It answered -1 on all \d+ inputs of more than 16.*\n {10}\w.*\n\nsubtask[\s\S]*score: 34.*\n\ncause: +It solves subtasks 1 and 2[\s\S]*8787\/hints#hint-3-1\n$/,
  );
});

test("a whole solution with small arrays is sent to its line, and not to the hints", async () => {
  const text = changed(
    RIGHT,
    "  return total;",
    "  static int seen[50];\n  for (int i = 0; i < n; i++) seen[i * (n > 50 ? 9999 : 1)] += i;\n  return total + seen[0];",
  );
  const { stdout } = await railroad(["judge", saved("a.cpp", text), "--timeout", "30", "--shrink", "1"]);
  const line = lineOf(text, "seen[i");
  expect(stdout).toMatch(
    new RegExp(`cause: +(?:An i|I)ndex.*\\n.*a\\.cpp:${line}: [\\s\\S]*score: 34.*\\n\\nnext: +Look at line ${line},`),
  );
  expect(stdout).not.toMatch(/unfinished|hints/);
});

const LONG_CHAIN = `#include <vector>
int up[60000];
int root(int at) { return at ? 1 + root(up[at]) % 7 : 0; } /*!*/
${ENTRY}
  for (int at = 1; at < 60000; at++) up[at] = at - 1;
  long long total = 0;
  for (int round = 0; round < 1e9; round++) total += root(59999 - round % 9);
  return total;
}`;
const IN_AND_OUT = `def cost(a, b):
    return sum(range(a % 9, b % 99))



def plan_roller_coaster(s, t):
    while True:
        cost(s[0], 20); sum(range(50))  # /*!*/`;

test.for([
  ["a slow, deep recursion", "a.cpp", LONG_CHAIN, "too slow"],
  ["a loop and its helper", "a.py", IN_AND_OUT, "too slow"],
  [
    "a loop that prints",
    "a.cpp",
    `#include <iostream>\n#include <vector>\n${ENTRY}\n  for (int i = 0; i < 1e9; i++) std::cerr << "i = " << i << std::endl; /*!*/\n  return 0;\n}`,
    "standard error",
  ],
  [
    "a loop that prints",
    "a.py",
    "import sys\ndef plan_roller_coaster(s, t):\n    for i in range(10**9): print(i, s, file=sys.stderr)  # /*!*/",
    "standard error",
  ],
])("%s in %s is told its line", async ([, name, text, words], { expect }) => {
  const { causes } = await diagnosed(saved(name, text), { ...SLOW, on: { n: 99 } });
  expect(causes).toEqual([{ kind: "slow", detail: expect.stringContaining(words), line: lineOf(text) }]);
});

test("a flood of standard error is shown in five lines", async () => {
  const text = "import sys\nfor i in range(999): print(i, file=sys.stderr)\nsys.exit(1)";
  const { stdout } = await railroad(["judge", saved("a.py", text), "--timeout", "30"]);
  expect(stdout).toContain("ended with:\n  994\n  995\n  996\n  997\n  998\n\n");
});

test.for([
  ["too large to link", "int more[9];\nint table[30000][30000];\nint last[9];"],
  ["past the memory", "int more[9];\nint table[300000][300000];\n#define last more"],
])("a global array %s is named", async ([, globals], { expect }) => {
  const text = `#include <vector>\n${globals}\n${ENTRY} return table[s[0] % 9][1] + more[t[0] % 9] + last[s[1] % 9]++; }`;
  const { compileError, failure } = await judged(saved("a.cpp", text));
  expect(compileError ?? failure.causes[0].detail).toMatch(/and table alone [\d,]+\. A test has 2,048 MiB/);
});

test.for([
  [
    "a.java",
    'public class Main {\n  public static void main(String[] a) {\n    new Thread(null, () -> System.out.println(a[5]), "", 1 << 26).start(); /*!*/\n  }\n}',
  ],
  ["a.py", "import threading\ndef main():\n    print([][5])  # /*!*/\nthreading.Thread(target=main).start()"],
])("an exception in a thread of %s is a crash", async ([name, text], { expect }) => {
  expect(await diagnosed(saved(name, text))).toMatchObject({
    verdict: "crash",
    causes: [{ kind: "exception", line: lineOf(text) }],
  });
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
