// Why a solution fails, and solutions that must not be blamed.

import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { testsOf } from "../../src/generate/test-set.ts";
import { toInstance } from "../../src/index.ts";
import { emptyScores, findFailure, pointsOf, score } from "../../src/judge/score.ts";
import { railroad, run } from "../support/run.ts";
import { changed, diagnosed, JS_FUNCTION, lineOf, mistakesIn, saved, solution, withBuilt } from "./support.ts";

const [CPP, C, JAVA, PYTHON] = ["cpp", "c", "java", "py"].map((ending) => solution(`right.${ending}`));
const inCpp = (statement) => changed(CPP, "  return total;", `  ${statement}\n  return total;`);
const stress = (path, ...more) =>
  railroad(["stress", path, "--subtask", "1", "--for", "0.5", "--timeout", "30", ...more]);

function withHelper(name, text, helper, helperText) {
  const path = saved(name, text);
  mkdirSync(dirname(join(dirname(path), helper)), { recursive: true });
  writeFileSync(join(dirname(path), helper), helperText);
  return path;
}

test.for([
  ["a.cpp", inCpp("int few[2] = {}; few[n] = 1; total -= few[n]; /*!*/"), "index", "Index 3 is outside an array of 2"],
  ["a.cpp", inCpp("s.reserve(99); total += s[n] + 1; /*!*/"), "index", "past a vector's size()"],
  ["a.cpp", inCpp("int* few = new int[2](); total += few[n - 1] + 1; /*!*/"), "index", "reads outside an array"],
  ["a.cpp", inCpp("total += s.back() * n; /*!*/"), "overflow", "1000000001 overflows int"],
  ["a.cpp", inCpp("total += *(volatile int*)(size_t)(n * 64); /*!*/"), "crash", "memory that is not its own"],
  ["a.cpp", inCpp("total += t.at(n); /*!*/"), "crash", "std::out_of_range"],
  ["a.cpp", `#include <cassert>\n${inCpp("assert(n > 9); /*!*/")}`, "crash", "assertion n > 9 failed"],
  ["a.cpp", inCpp("int few[2] = {n, n}; total += few[2] + 1; /*!*/"), "index", "Index 2 is outside an array of 2"],
  ["a.cpp", changed(CPP, "  return one != other;\n}", "} /*!*/"), "warning", "without a return"],
  ["a.c", changed(C, "return total;", "{ volatile int zero = 0; return n / zero; } /*!*/"), "crash", "divides by zero"],
  [
    "a.py",
    changed(PYTHON, "    parent = list(sections)", "    parent = [s[99]]  # /*!*/"),
    "exception",
    "IndexError: list index",
  ],
  ["my own.java", changed(JAVA, "return total;", "return s[99]; /*!*/"), "exception", "ArrayIndexOutOfBoundsException"],
  ["a.js", "function plan_roller_coaster(s) {\n  return s[99].t; /*!*/\n}", "exception", "TypeError: Cannot read"],
  ["a.mjs", "export function plan_roller_coaster() {\n  throw new Error('mine'); /*!*/\n}", "exception", "Error: mine"],
])("%s: case %# has its cause and its line", async ([name, text, kind, words], { expect }) => {
  const { causes } = await diagnosed(saved(name, text));
  const cause = { kind, detail: expect.stringContaining(words), line: lineOf(text, "/*!*/") };
  expect(causes.filter(({ line }) => line === cause.line)).toMatchObject([cause]);
  expect(mistakesIn(causes)).toEqual([]);
  expect(causes.filter(({ detail }) => detail.includes(words))).toHaveLength(1);
});

test("the report has the line's text under the file's name, and none of Railroad's frames", async () => {
  const { stderr } = await stress(
    saved(
      "mine.py",
      "import sys\ndef plan_roller_coaster(s, t):\n    print('debug', file=sys.stderr)\n    return s[9]",
    ),
  );
  expect(stderr).toMatch(/cause: +It threw IndexError.*\n.*mine\.py:4: return s\[9\]\n.*\n {2}debug\n$/);
  expect(stderr).not.toMatch(/grader\.py|run\.py|Traceback/);
});

test("a program's own sanitizer is read too", async () => {
  const path = saved(
    "a.cpp",
    '#include <cstdio>\nint main() {\n  int n, *few = new int[1];\n  scanf("%d", &n);\n  printf("%d", few[n]);\n}',
  );
  await run("g++", ["-g", "-fsanitize=address", path, "-o", `${path}.exe`]);
  expect((await stress(`${path}.exe`)).stderr).toMatch(
    /cause: +It reads outside an array\. It is on line 5 of .*a\.cpp/,
  );
});

test("stress warns of a bug behind right answers, and of no style", async () => {
  const { code, stderr } = await stress(saved("a.cpp", inCpp("int unused; s.reserve(99); volatile int past = s[n];")));
  expect([code, stderr]).toEqual([
    0,
    expect.stringMatching(/sanitizers found a bug.*\nwarning: +An index is past.*\n.*a\.cpp:\d+: int unused.*\nAll/),
  ]);
});

test("a toolchain with no sanitizers is said to have none", async () => {
  const compiler = saved("cxx", '#!/bin/sh\ncase "$*" in *-fsanitize*|*-static*) exit 1;; esac\nexec g++ "$@"', {
    mode: 0o755,
  });
  const args = ["dist/lib/cli.js", "stress", saved("a.cpp", inCpp("total++;"))];
  const { code, stderr } = await run(process.execPath, args, { env: { ...process.env, CXX: compiler } });
  expect([code, stderr]).toEqual([1, expect.stringMatching(/wrong-answer[\s\S]*did not build it with the sanitizers/)]);
});

const NEVER_JOINED = changed(CPP, "total += gap.first;", ";");
const byOrder = (key) =>
  `def plan_roller_coaster(s, t):\n    order = sorted(zip(s, t), key=${key})\n    return sum(max(0, a[1] - b[0]) for a, b in zip(order, order[1:]))`;

test.for([
  ["a.cpp", NEVER_JOINED, ["never-joined"]],
  ["a.cpp", changed(NEVER_JOINED, "return total;", "return total > 0;"), ["never-joined"]],
  ["a.cpp", changed(NEVER_JOINED, "long long total", "unsigned total"), ["never-joined", "32-bit"]],
  ["a.py", changed(PYTHON, "s + [10**9], t + [1]", "s, t"), ["no-closing"]],
  ["a.py", changed(PYTHON, "[10**9]", "[max(s)]"), ["low-closing"]],
  ["a.py", changed(PYTHON, "[10**9]", "[10**6]"), ["low-closing"]],
  ["a.py", changed(PYTHON, "[10**9]", "[1]"), ["closed-tour"]],
  ["a.cpp", changed(CPP, "if (unite(gap.second, gap.second + 1)) total", "total"), ["all-joined"]],
  ["a.py", byOrder("lambda pair: pair"), ["greedy"]],
  ["a.java", changed(JAVA, "return total;", "return (int) total;"), ["32-bit"]],
  ["a.js", changed(JS_FUNCTION, "t[index]]));", 't[index]]), "never-joins");'), ["never-joined"]],
  ["a.py", "def plan_roller_coaster(s, t): return 0", []],
  ["a.py", byOrder("lambda pair: pair[1] * 7 % 5"), []],
  ["a.cpp", changed(CPP, "std::sort(gaps.begin(), gaps.end());", ""), []],
  ["a.cpp", changed(CPP, "return total;", "return total > 0;"), []],
  ["a.cpp", changed(CPP, "t.push_back(1)", "t.push_back(2)"), []],
])("%s: case %# is named rightly, or not at all", async ([name, text, names], { expect }) => {
  expect(mistakesIn((await diagnosed(saved(name, text))).causes)).toEqual(names);
});

test.for([
  ["a.java", changed(JAVA, "class railroad", "class Solution"), /called Solution.*name the class railroad/],
  ["a.java", "public class railroad {\n  int x = ;\n}", /compile error in (.*a\.java):\n\1:2: error/],
  [
    "a.cpp",
    changed(CPP, "const int ROOM", "#define int long long\nconst int ROOM"),
    /Line 7, #define int long long, also changes/,
  ],
  [
    "a.py",
    changed(PYTHON, "return forced +", "return 0.0 + forced +"),
    /cause: +It printed 0\.0, a floating-point number(?![\s\S]*stray)/,
  ],
])("%s: puzzle %# is named", async ([name, text, message], { expect }) => {
  expect((await stress(saved(name, text))).stderr).toMatch(message);
});

/** It sleeps in its first run in its own process on eight sections. Only the harness imports `dis`. */
const stalling = (marker) => `${PYTHON}
import os, time
right = plan_roller_coaster
def plan_roller_coaster(s, t):
    if len(s) == 8 and not os.path.exists(${JSON.stringify(marker)}) and "dis" not in __import__("sys").modules:
        open(${JSON.stringify(marker)}, "w").close()
        time.sleep(60)
    return right(s, t)`;

test("a bare function that never ends is a time-out, and not a program that prints nothing", async () => {
  const path = saved("a.py", "def plan_roller_coaster(s, t):\n    while True: pass");
  expect((await diagnosed(path, { flags: ["--timeout", "0.5"], on: {} })).verdict).toBe("time-out");
});

test("one stall costs no points", async () => {
  const marker = `${saved("marker", "")}.made`;
  const [row] = emptyScores([1]);
  // The tests of under eight sections count as passed already.
  for (const [index, { n }] of testsOf(1).entries()) if (n < 8) row.passes.add(index);
  await withBuilt(saved("a.py", stalling(marker)), ["--timeout", "3"], (built) => score(built, [row], () => {}));
  expect(pointsOf(row)).toBe(11);
  expect(existsSync(marker)).toBe(true);
});

const JAVA_MAIN = (ending) =>
  changed(
    JAVA,
    "public class railroad {",
    `public class Main { static int runs; public static void main(String[] a) { new Thread(null, () -> { java.util.Scanner in = new java.util.Scanner(System.in); int n = in.nextInt(); int[] s = new int[n], t = new int[n]; for (int i = 0; i < n; i++) { s[i] = in.nextInt(); t[i] = in.nextInt(); } System.out.println(runs++ + new Main().plan_roller_coaster(s, t)); ${ending} }, "", 1 << 26).start(); }`,
  );
const JS_PAIRS =
  "const [, ...speeds] = text.trim().split(/\\s+/).map(Number); const side = (k) => speeds.filter((_, i) => i % 2 === k); const answer = plan_roller_coaster(side(0), side(1)) + (globalThis.runs = (globalThis.runs ?? -1) + 1);";

test.for([
  [
    "C++20",
    () => saved("a.cpp", changed(CPP, "std::sort(all.begin(), all.end())", "std::ranges::sort(all)")),
    "-std=gnu++20",
  ],
  [
    "C++11",
    () => saved("a.cpp", `#include <iterator>\nusing namespace std;\nint size;\n${inCpp("size++;")}`),
    "-std=gnu++11",
  ],
  [
    "Python's helper",
    () => withHelper("a.py", "from mine.solving import plan_roller_coaster", "mine/solving.py", PYTHON),
  ],
  [
    "Java's helper, in UTF-8",
    () =>
      withHelper(
        "a.java",
        "package p;\nclass railroad { long plan_roller_coaster(int[] s, int[] t) { long größe = 'é' - 233; return größe + new Helper().plan_roller_coaster(s, t); } }",
        "Helper.java",
        `package p;\n${changed(JAVA, "class railroad", "class Helper")}`,
      ),
  ],
  [
    "CommonJS's helper",
    () =>
      withHelper(
        "a.js",
        'const { plan_roller_coaster } = require("./helper");',
        "helper.js",
        `${JS_FUNCTION}\nlet runs = 0; exports.plan_roller_coaster = (s, t) => plan_roller_coaster(s, t) + runs++;`,
      ),
  ],
  [
    "a module's helper",
    () =>
      withHelper(
        "a.mjs",
        'import { plan_roller_coaster } from "./helper.mjs";',
        "helper.mjs",
        `${JS_FUNCTION}\nexport { plan_roller_coaster };`,
      ),
  ],
  ["a Java program with static state", () => saved("a.java", JAVA_MAIN(""))],
  [
    "a Python program on a thread",
    () =>
      saved(
        "a.py",
        `${PYTHON}\nimport sys, threading\ndef main():\n    n, *v = map(int, sys.stdin.buffer.read().split())\n    print(plan_roller_coaster(v[::2], v[1::2]))\nthreading.Thread(target=main).start()`,
      ),
  ],
  [
    "a JavaScript program with a global",
    () =>
      saved(
        "a.js",
        `${JS_FUNCTION}\nconst text = require("fs").readFileSync("/dev/stdin", "utf8"); ${JS_PAIRS} console.log(answer); process.exit(0);`,
      ),
  ],
  [
    "a JavaScript program with readline",
    () =>
      saved(
        "a.mjs",
        `import { createInterface } from "node:readline";\n${JS_FUNCTION}\nlet text = ""; createInterface({ input: process.stdin }).on("line", (line) => { text += line + " "; }).on("close", () => { ${JS_PAIRS} process.stdout.write(answer + "\\n"); });`,
      ),
  ],
])("%s runs in its own process and in the harness", async ([, pathOf, words = ""], { expect }) => {
  await withBuilt(pathOf(), [], async ({ run, harness, build }) => {
    const instance = toInstance({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] });
    // Twice through one harness: the second answer shows any state that the first left.
    const runs = [await run(instance), await harness.run(instance), await harness.run(instance)];
    expect(runs.map((one) => `${one?.ending} ${one?.output}`)).toEqual(Array(3).fill("exit 3\n"));
    expect(build.note ?? "").toContain(words);
  });
});

const DSU = "class DSU { public static void main(String[] a) { System.out.println(0); } }";
const NOT_PUBLIC = (name) => JAVA_MAIN("").replaceAll("Main", name).replace("public class", "class");

test.for([
  ["a public class", JAVA_MAIN("").replaceAll("Main", "Solution"), ""],
  ["Main", NOT_PUBLIC("Main"), ""],
  ["the task's class", JAVA, ""],
  [
    "a class that trial runs choose",
    NOT_PUBLIC("Solution"),
    expect.stringMatching(/not clear which main.*DSU or Solution/),
  ],
])("Java runs %s, and not a helper with a main", async ([, text, note], { expect }) => {
  await withBuilt(saved("a.java", `${text}\n${DSU}`), [], async ({ run, build }) => {
    const { output } = await run(toInstance({ s: [1, 4, 5, 6], t: [7, 3, 8, 6] }));
    expect([String(output), build.note ?? ""]).toEqual(["3\n", note]);
  });
});

test("the caller's FORCE_COLOR does not reach the program", async () => {
  const args = ["dist/lib/cli.js", "judge", saved("a.js", "console.log(77)"), "--json"];
  const { stdout } = await run(process.execPath, args, { env: { ...process.env, FORCE_COLOR: "1" } });
  expect(JSON.parse(stdout).failure).toMatchObject({ verdict: "wrong-answer", got: "77" });
});

test("a program that the harness cannot run runs in its own process", async () => {
  const direct = changed(
    JAVA_MAIN("Runtime.getRuntime().halt(0);"),
    "System.out.",
    "new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out)).",
  );
  const path = saved("a.java", changed(direct, "runs++ +", "s[0] + s[1] + t[0] + t[1] == 8 ? -1 :"));
  const found = await withBuilt(path, [], (built) => findFailure(built, emptyScores([1]), () => {}));
  expect([found.number, found.failure.got]).toEqual([16, "-1"]);
});
