// Installs the package outside the checkout, and uses it with the machine's own Node.

import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";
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
const env = { ...process.env, PATH: PATH.join(delimiter), npm_config_local_prefix: undefined };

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
  const repository = join(folder, "repository");
  const listed = await output(".", ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listed.split("\0").filter(Boolean)) cpSync(file, join(repository, file));
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com"];
  for (const step of [["init"], ["add", "."], ["commit", "-m", "Test"]]) await output(repository, [...git, ...step]);
  return `git+${pathToFileURL(repository)}`;
}

const TYPED_USE = `import { plan_roller_coaster, solve } from "roller-coaster-railroad";
import { createApp } from "roller-coaster-railroad/app";
export const answer: bigint = plan_roller_coaster([1], [1]);
export const order: Int32Array = solve({ s: [1], t: [1] }, { plan: true }).plan.order;
export const reply: Response = await createApp().request("/healthz");
// @ts-expect-error The types are real.
plan_roller_coaster("1", 1);`;

describe.each([
  ["npm pack", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (name, source) => {
  const project = join(folder, name);

  beforeAll(async () => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    await output(project, ["npm", "install", "--no-audit", "--prefer-offline", await source()]);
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
