// Real processes and real compilers, through the built command.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { testsOf } from "../../src/generate/test-set.ts";
import { generate, readInput, solve } from "../../src/index.ts";
import { judgeInput } from "../../src/judge/submission.ts";
import { railroad, run } from "../support/run.ts";
import { changed, FOLDER, JS_FUNCTION, judged, PYTHON_ITSELF, saved, solution, withBuilt } from "./support.ts";

const [CPP, C, JAVA, PYTHON] = ["cpp", "c", "java", "py"].map((ending) => solution(`right.${ending}`));
const BY_VALUE = "std::vector<int> s, std::vector<int> t) {";
const mainReading = (format, more = "") => `${CPP}
#include <cstdio>
int main() {
#ifndef ONLINE_JUDGE
  freopen("in.txt", "r", stdin);
#endif
  int n, flag; ${more}
  scanf("${format}", &n, &flag);
  std::vector<int> s(n), t(n);
  for (int i = 0; i < n; i++) scanf("%d %d", &s[i], &t[i]);
  printf("%lld\\n", plan_roller_coaster(s, t));
}`;
const pythonReading = (source) => `${PYTHON}
import os
if __name__ == "__main__":
    n, *speeds = map(int, ${source}.split())
    print(plan_roller_coaster(speeds[0::2], speeds[1::2]), file=open("/dev/stdout", "w"))`;

const stress = (...args) =>
  railroad(["stress", "--subtask", "1", "--for", "0.2", "--shrink", "5", "--timeout", "30", ...args]);

test.for([
  [
    "references, and no header",
    "a.cc",
    changed(changed(CPP, BY_VALUE, BY_VALUE.replaceAll(">", ">&")), '#include "railroad.h"', ""),
    "grader",
  ],
  [
    "constant references",
    "a.cpp",
    changed(CPP, BY_VALUE, "const std::vector<int>& a, const std::vector<int>& b) { auto s = a, t = b;"),
    "grader",
  ],
  ["C's signature in C++", "a.cpp", C, "grader"],
  ["a main that is not compiled", "a.cpp", `${CPP}\n#ifdef LOCAL\nint main() {}\n#endif`, "grader"],
  ["a main that reads n", "a.cpp", mainReading("%d"), 'is "n",'],
  ["a main that reads n and the flag", "a.cpp", mainReading("%d %d"), 'is "n flag"'],
  [
    "a Java program in a package",
    "a.java",
    `package ioi;\n${changed(JAVA, "public class railroad {", "public class Main { public static void main(String[] a) { java.util.Scanner in = new java.util.Scanner(System.in); int n = in.nextInt(); int[] s = new int[n], t = new int[n]; for (int i = 0; i < n; i++) { s[i] = in.nextInt(); t[i] = in.nextInt(); } System.out.println(new Main().plan_roller_coaster(s, t)); }")}`,
    'is "n",',
  ],
  ["Python that opens /dev/stdin", "a.py", pythonReading('open("/dev/stdin").read()'), 'is "n",'],
  ["Python that asks for the size", "a.py", pythonReading("os.read(0, os.fstat(0).st_size)"), 'is "n",'],
  [
    "Python that tests itself",
    "a.py",
    `${PYTHON}\nif __name__ == "__main__":\n    print(plan_roller_coaster([1, 4, 5, 6], [7, 3, 8, 6]))`,
    "grader",
  ],
  ["an ES module", "a.mjs", changed(JS_FUNCTION, "function plan", "export function plan"), "grader"],
])("%s", async ([, name, text, choice], { expect }) => {
  const said = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => said.mockRestore());
  await withBuilt(saved(name, text), [], async (built) => {
    expect(said.mock.calls.join()).toMatch(new RegExp(`${choice}[\\s\\S]*not sandboxed`));
    for (const one of testsOf(1).filter((_, index) => index % 40 === 0))
      expect(await judgeInput(built, generate(one), 1)).toBeUndefined();
  });
});

test.for([
  ["a.cpp", "long long plan_roller_coaster(", /compile error in .*a\.cpp[\s\S]*error/],
  ["a.cpp", "long long planRollerCoaster(int) { return 0; }", /neither a main nor/],
  ["a.cpp", `int helper();\n${changed(CPP, "return total;", "return helper();")}`, /helper/],
  ["a.java", "class railroad {", /compile error/],
  ["a.py", "def plan_roller_coaster(", /compile error[\s\S]*SyntaxError/],
  ["a.js", "function (", /compile error[\s\S]*SyntaxError/],
  [
    "a.cpp",
    mainReading("%d", 'freopen("out.txt", "w", stdout);'),
    /printed nothing, but created the file out\.txt.*freopen/,
  ],
  ["a.py", 'print("Enter n:")\ninput()\nprint(0)', /bad-output[\s\S]*\n {2}Enter n:[\s\S]*stray print/],
  ["a.py", "print(input())\nprint(0)", /stray print/],
  [
    "a.c",
    '#include <stdio.h>\nint main() { int n = 0; freopen("in.txt", "r", stdin); scanf("%d", &n); printf("%d", n); }',
    /did not read standard input.*freopen/,
  ],
  [
    "a.py",
    `${PYTHON}\nn, *v = map(int, open(0).read().split())\nprint(plan_roller_coaster(v[::2], v[1::2]), file=open("out", "w"))`,
    /created the file out\./,
  ],
  ["a.py", "input()\nprint(0)\nexit(1)", /got: +0\n[\s\S]*The exit code is what fails/],
  ["a.py", "raise IndexError('out of range')", /crash on 2 sections.*exit code 1[\s\S]*out of range/],
  ["a.py", "while True: print('x' * 9999)", /a flood of output/],
])("%s is told what is wrong: case %#", async ([name, text, message], { expect }) => {
  const { code, stderr } = await stress(saved(name, text));
  expect([code > 0, stderr]).toEqual([true, expect.stringMatching(message)]);
  expect(stderr).not.toContain("dist/lib");
});

test("a missing compiler, a broken script and flags of one's own", async () => {
  const path = saved("a.cpp", `#ifndef MINE\n#error\n#endif\n${CPP}`);
  const withEnv = (env) =>
    run(process.execPath, ["dist/lib/cli.js", "stress", path, "--subtask", "1", "--for", "0.1"], {
      env: { ...process.env, ...env },
    });
  expect(await withEnv({ CXX: "no-such-c++" })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("No C++ compiler"),
  });
  const passed = await withEnv({ CXX: "g++ -Wall", CXXFLAGS: "-DMINE -fsanitize=undefined" });
  expect(passed).toMatchObject({ code: 0, stdout: "", stderr: expect.stringMatching(/All \d+ tests passed/) });
  expect(passed.stderr).not.toMatch(/warning/);
  expect(await judged(path)).toMatchObject({ code: 1, score: 0, compileError: expect.stringContaining("#error") });
  expect(await stress(saved("broken", "#!/no/such/shell\n", { mode: 0o755 }))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("cannot be run"),
  });
});

test("a command gets its arguments as they are, and our own flags among them are warned of", async () => {
  const script = "console.error(process.argv[1]); process.exit(7)";
  const { stderr } = await stress("--", process.execPath, "-e", script, "--", "$HOME; --help", "--seed=2");
  expect(stderr).toMatch(/--seed=2 comes after --[\s\S]*\$HOME; --help/);
});

test("the stack is as large as the memory, and both are measured and capped", async () => {
  const deep = "int deep(int n) { volatile char room[1000]; room[0] = 0; return n ? deep(n - 1) + room[0] : 0; }\n";
  const path = saved(
    "a.cpp",
    deep + changed(CPP, "return total;", "return n == 3 && s[0] == 4 && t[0] == 4 ? -1 + deep(300000) : total;"),
  );
  const { subtasks } = await judged(path, "--shrink", "0.001");
  expect(subtasks[3].verdict).toBe("wrong-answer");
  expect(Math.round(subtasks[3].memoryBytes / 1e8)).toBe(3);
  const greedy = saved("a.py", "held = [b'x' * 10**7 for _ in range(100)]");
  expect((await judged(greedy, "--memory", "64")).failure.verdict).toBe("memory-limit");
  expect(
    (await judged(saved("a.py", "while True: pass"), "--timeout", "0.3", "--header", "count")).failure.verdict,
  ).toBe("time-out");
});

test("the line that is printed gives the very test, and the report has the plan and a link", async () => {
  const script = "import sys\ntext = sys.stdin.read()\nprint(repr(text), file=sys.stderr)\nprint(0)";
  const { code, stdout, stderr } = await railroad([
    "stress",
    "--subtask",
    "3",
    "--header",
    "flag",
    "--shrink",
    "0.000001",
    PYTHON_ITSELF,
    saved("a.py", script),
  ]);
  const again = await railroad(/: railroad (generate .*)/.exec(stderr)[1].split(" "));
  expect([code, again.stdout]).toEqual([1, stdout]);
  expect(stderr).toContain(`'${stdout.replaceAll("\n", "\\n")}'`);
  expect(stderr).toMatch(
    /expected: 1\ngot: +0\norder: +\d.*\ntracks: +\d.*\nlink: +http:\/\/localhost:8787\/\?s=.*&flag=0\n/,
  );
});

test("Ctrl-C prints the smallest failure so far", async () => {
  const script = `${PYTHON}\nright = plan_roller_coaster\nimport time\ndef plan_roller_coaster(s, t):\n    if len(s) < 5: return right(s, t)\n    time.sleep(0.5)\n    return -1`;
  const child = spawn(process.execPath, ["dist/lib/cli.js", "stress", "--for", "2", saved("a.py", script)]);
  child.stderr.on("data", (said) => String(said).includes("on test") && child.kill("SIGINT"));
  const [output, [code]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
  expect(code).toBe(130);
  expect((await readInput(output.join(""))).instance.n).toBeGreaterThanOrEqual(5);
});

test("the tests are written by subtask, with answers, and a grader that builds", async () => {
  const folder = join(FOLDER, "package");
  expect((await railroad(["tests", folder, "--header", "flag"])).code).toBe(0);
  const [graders, program] = [join(folder, "graders"), join(folder, "a.out")];
  await run("g++", ["-I", graders, join(graders, "grader.cpp"), "test/contest/solutions/right.cpp", "-o", program]);
  for (const [group, flag, most] of [
    ["sample", 1, 4],
    ["secret/subtask1", 1, 8],
    ["secret/subtask2", 1, 16],
    ["secret/subtask3", 0, 200_000],
    ["secret/subtask4", 1, 200_000],
  ]) {
    const last = join(
      folder,
      "data",
      group,
      readdirSync(join(folder, "data", group)).findLast((name) => name.endsWith(".in")),
    );
    const [input, answer] = [last, last.replace(/in$/, "ans")].map((path) => readFileSync(path, "utf8"));
    const reading = await readInput(input);
    expect([reading.flag, reading.instance.n, `${solve(reading.instance).answer}\n`]).toEqual([flag, most, answer]);
    expect((await run(program, [], { input })).stdout).toBe(answer);
  }
});
