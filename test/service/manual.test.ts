// Runs the manual's `console` blocks, a page at a time in one folder, and follows its links.

import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, inject, onTestFinished, test } from "vitest";
import { STATUSES } from "../../src/core/error.ts";
import { codeBlocks } from "../support/markdown.ts";
import { run } from "../support/run.ts";

const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const [DEFAULT_HOST, HOST] = ["localhost:8787", new URL(inject("origin")).host];
const PRELUDE = `exec 2>&1; railroad() { "${process.execPath}" "${resolve("dist/lib/cli.js")}" "$@"; }`;

function examplesOf(page) {
  const transcript = codeBlocks(page, "console").join("");
  return transcript
    .split(/^\$ /m)
    .slice(1)
    .map((example) => /^(.*)\n([\s\S]*)$/.exec(example).slice(1));
}

test.each(PAGES.filter((page) => page === "README.md" || examplesOf(page).length > 0))(
  "the examples of %s",
  async (page) => {
    const cwd = mkdtempSync(join(tmpdir(), "railroad-manual-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    expect.hasAssertions();
    for (const [command, printed] of examplesOf(page)) {
      const { stdout } = await run("bash", ["-c", `${PRELUDE}\n${command.replaceAll(DEFAULT_HOST, HOST)}`], { cwd });
      expect.soft(stdout.replaceAll(HOST, DEFAULT_HOST).replaceAll("\r\n", "\n"), command).toBe(printed);
    }
  },
);

test("the README's script prints what its comment says", async () => {
  const [script] = codeBlocks("README.md", "js");
  const { stdout } = await run(process.execPath, ["--input-type=module", "-e", script.replace(DEFAULT_HOST, HOST)]);
  expect(stdout).toBe(`${/; \/\/ (.*)/.exec(script)[1]}\n`);
});

test("the README's iframe shows the answer", async () => {
  const [, address] = /src="(.*?)"/.exec(codeBlocks("README.md", "html")[0]);
  const response = await fetch(address.replace(DEFAULT_HOST, HOST).replaceAll("&amp;", "&"));
  expect(await response.text()).toMatch(/3\sm of track/);
});

const proseOf = (page) => readFileSync(page, "utf8").replace(/^```[\s\S]*?^```$/gm, "");

const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("the links of %s lead to a file, and to a heading that it has", (page) => {
  const links = [...proseOf(page).matchAll(/\]\((?!http)([^)# ]*)(?:#([^) ]+))?/g)];
  const broken = links.filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("docs/api.md lists every error code under its status", () => {
  const rows = readFileSync("docs/api.md", "utf8").matchAll(/^\| (\d{3}) \|([^|]*)\|/gm);
  const listed = [...rows].flatMap(([, status, codes]) =>
    codes.match(/[a-z-]+/g).map((code) => [code, Number(status)]),
  );
  expect(Object.fromEntries(listed)).toEqual(STATUSES);
});
