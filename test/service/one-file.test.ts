// From an empty folder, with the machine's own Node: the two commands that the page gives.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { run } from "../support/run.ts";

const ORIGIN = inject("origin");
const PATH = process.env.PATH.split(delimiter)
  .filter((entry) => !entry.includes("node_modules"))
  .join(delimiter);
const lesson = (ending) =>
  readFileSync(`docs/solutions/railroad.${ending}`, "utf8").replace(
    /total \+= .*joining/,
    ending === "py" ? "pass" : ";",
  );
const IN_C = readFileSync("test/contest/solutions/right.c", "utf8").replace("return total;", "return (int)total;");

test.each([
  ["cpp", lesson("cpp"), "loops never joined"],
  ["c", IN_C, "a 32-bit total"],
  ["java", lesson("java"), "loops never joined"],
  ["py", lesson("py"), "loops never joined"],
  ["js", stripTypeScriptTypes(lesson("ts")), "loops never joined"],
])("a wrong solution in %s is judged, and its cause named", async (ending, source, cause) => {
  const cwd = mkdtempSync(join(tmpdir(), "railroad-empty-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, `sol.${ending}`), source);
  const page = await (await fetch(ORIGIN)).text();
  const commands = /<pre><code>(curl.*?)<\/pre>/s
    .exec(page)[1]
    .replace(/<.*?>/g, "")
    .replace("sol.cpp", `sol.${ending}`);
  const { code, stdout } = await run("sh", ["-c", commands], { cwd, env: { ...process.env, PATH } });
  expect([code, stdout]).toEqual([1, expect.stringMatching(`cause: .* That may mean ${cause}`)]);
  expect(stdout).toContain(`link:     ${ORIGIN}/?s=`);
});
