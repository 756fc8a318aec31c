import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { contestant } from "../support/contestant.ts";
import { railroad } from "../support/run.ts";

export const FOLDER = mkdtempSync(join(tmpdir(), "railroad contest "));
afterAll(() => rmSync(FOLDER, { recursive: true }));

export const solution = (name) => readFileSync(`test/contest/solutions/${name}`, "utf8");

export const JS_FUNCTION = `${contestant}
function plan_roller_coaster(s, t) { return contestant(s.map((limit, index) => [limit, t[index]])); }`;

export function saved(name, text, options = {}) {
  const path = join(mkdtempSync(join(FOLDER, "source-")), name);
  writeFileSync(path, text, options);
  return path;
}

export function changed(text, from, to) {
  if (!text.includes(from)) throw new Error(`The solution has no ${from}`);
  return text.replace(from, () => to);
}

/** With time to spare, so that a busy machine changes no verdict. */
export async function judged(path, ...flags) {
  const { code, stdout, stderr } = await railroad([
    "judge",
    path,
    "--json",
    "--timeout",
    "30",
    "--shrink",
    "1",
    ...flags,
  ]);
  return { code, stderr, ...JSON.parse(stdout || "{}") };
}
