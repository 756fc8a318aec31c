// Installs the package outside the checkout, and uses it with the machine's own Node.

import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { SAMPLE_TEXT } from "../support/coasters.ts";
import { codeBlocks } from "../support/markdown.ts";
import { run } from "../support/run.ts";

const folder = mkdtempSync(join(tmpdir(), "railroad-package-"));
afterAll(() => rmSync(folder, { recursive: true }));

// An npm script puts this checkout's tools, its Node 24 among them, first on PATH.
const PATH = process.env.PATH.split(delimiter).filter((entry) => !entry.endsWith(join("node_modules", ".bin")));
const env = { ...process.env, PATH: PATH.join(delimiter), npm_config_local_prefix: undefined, npm_execpath: undefined };

async function output(cwd, [file, ...args], input = "") {
  const { code, stdout, stderr } = await run(file, args, { cwd, env, input });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

async function tarball() {
  const printed = await output(".", ["npm", "pack", "--silent", "--pack-destination", folder]);
  return join(folder, printed.trim().split("\n").at(-1));
}

/** A repository of the working tree as it is, so that what is not yet committed is tested too. */
async function gitUrl() {
  const repository = mkdtempSync(join(folder, "repository-"));
  const listed = await output(".", ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(Boolean)) cpSync(file, join(repository, file));
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Test"]]) await output(repository, [...git, ...step]);
  return `git+${pathToFileURL(repository)}`;
}

const TYPED_USE = `import { plan_roller_coaster, solve } from "roller-coaster-railroad";
import { createApp, createHeavy } from "roller-coaster-railroad/app";
export const Heavy = createHeavy();
export const answer: bigint = plan_roller_coaster([1], [1]);
export const order: Int32Array = solve({ s: [1], t: [1] }, { plan: true }).plan.order;
export const reply: Response = await createApp().request("/healthz");
// @ts-expect-error The types are real.
plan_roller_coaster("1", 1);`;

/** The manual's own command, with the flag that npm 12 needs. */
const GIT_FLAGS = /^npm install (.*)git\+/m
  .exec(codeBlocks("docs/command-and-library.md", "sh").join(""))[1]
  .split(" ")
  .filter(Boolean);

async function installed(project, npm, flags, source) {
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  await output(project, [...npm, "install", "--no-audit", "--prefer-offline", ...flags, await source()]);
}

/** Installs a given version of npm, and returns the command that runs it. npm 12 needs this checkout's Node 24. */
async function npmOf(version) {
  const tool = join(folder, `npm ${version}`);
  await installed(tool, ["npm"], [], () => `npm@${version}`);
  const bins = [join(tool, "node_modules/.bin"), dirname(process.execPath)];
  return ["env", `PATH=${[...bins, ...PATH].join(delimiter)}`, "npm"];
}

// A git install builds the whole package, which is slow, so it is tried only with the oldest npm and the newest.
test("npm 10 installs it from a git URL", async () => {
  const project = join(folder, "with npm 10");
  await installed(project, await npmOf("10"), GIT_FLAGS, gitUrl);
  expect(await output(project, ["node_modules/.bin/railroad"], SAMPLE_TEXT)).toBe("3\n");
});

describe.each([
  ["npm pack", () => ["npm"], [], tarball],
  ["a git URL by npm 12", () => npmOf("12"), GIT_FLAGS, gitUrl],
])("installed from %s", (name, npm, flags, source) => {
  const project = join(folder, name);

  beforeAll(async () => installed(project, await npm(), flags, source));

  test("the command judges a source file, and writes the tests", async () => {
    const railroad = (...args) => output(project, ["npx", "--no", "railroad", ...args]);
    // Both installs have the same files, so one judges to the end, and the other only to a first failure.
    const right = readFileSync("test/contest/solutions/right.cpp", "utf8");
    const [text, score] = source === tarball ? [right, 100] : [right.replace("total += gap.first;", ";"), 0];
    writeFileSync(join(project, "sol.cpp"), text);
    const judged = await run("npx", ["--no", "railroad", "judge", "sol.cpp", "--timeout", "30"], { cwd: project, env });
    expect([judged.code, judged.stdout]).toEqual([score ? 0 : 1, expect.stringContaining(`score: ${score} of 100`)]);
    await railroad("tests", "tests");
    expect(readFileSync(join(project, "tests/graders/railroad.h"), "utf8")).toContain("plan_roller_coaster");
  });

  test("the command solves", async () => {
    expect(await output(project, ["npx", "--no", "railroad"], SAMPLE_TEXT)).toBe("3\n");
  });

  test("the manual's programs print what their comments say", async () => {
    const programs = codeBlocks("docs/command-and-library.md", "js");
    expect(programs.length).toBeGreaterThan(1);
    for (const program of programs) {
      const promised = [...program.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
      expect(await output(project, ["node", "--input-type=module"], program)).toBe(promised.join(""));
    }
  });

  test("it has types that need neither Node's nor Workers'", async () => {
    writeFileSync(join(project, "use.ts"), TYPED_USE);
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2023", "use.ts"];
    expect(await output(project, [resolve("node_modules/.bin/tsc"), ...flags])).toBe("");
  });

  test("the library bundles for a browser, with no other package", () => {
    const stdin = { contents: 'export * from "roller-coaster-railroad";', resolveDir: project };
    const { metafile } = buildSync({ stdin, bundle: true, platform: "browser", write: false, metafile: true });
    const files = Object.keys(metafile.inputs);
    expect(files.filter((file) => !file.includes("roller-coaster-railroad/dist/"))).toEqual(["<stdin>"]);
  });
});
