// `npm run bench:judge -- [OTHER] [TABLE]`: the command's times, and beside them those of another build's dist/lib/cli.js.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { stripTypeScriptTypes } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { SAMPLE_TEXT } from "../support/coasters.ts";
import { run } from "../support/run.ts";
import { table } from "./table.ts";

const BUILDS = ["dist/lib/cli.cjs", ...process.argv.slice(2, 3).filter(Boolean)];
const STRESS_SECONDS = 3;

// The machine's own Node, and none of its settings: extra certificates would double every start.
const PATH = process.env.PATH.split(delimiter)
  .filter((entry) => !entry.includes("node_modules"))
  .join(delimiter);
const env = { ...process.env, PATH, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

const folder = mkdtempSync(join(tmpdir(), "railroad-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const lesson = (ending) => readFileSync(`docs/solutions/railroad.${ending}`, "utf8");
const SOURCES = {
  cpp: lesson("cpp"),
  c: readFileSync("test/contest/solutions/right.c", "utf8"),
  java: lesson("java"),
  py: lesson("py"),
  mjs: stripTypeScriptTypes(lesson("ts")),
};

/** The last sum of each is the joining. */
const neverJoined = (text) => text.replace(/([\s\S]*)total \+= [^;#\n]*/, "$1total = total");

async function seconds(args, expected) {
  const started = performance.now();
  const { stdout, stderr } = await run("node", args, { env });
  assert.match(stdout + stderr, expected);
  return (performance.now() - started) / 1000;
}

async function medianOf(count, measure) {
  const values = [];
  while (values.length < count) values.push(await measure());
  return values.sort((a, b) => a - b)[count >> 1];
}

async function testsASecond(build, path) {
  const child = spawn("node", [build, "stress", path, "--subtask", "1", "--for", String(STRESS_SECONDS)], { env });
  for await (const line of createInterface({ input: child.stderr })) {
    const passed = /^random tests.*: ([\d,]+) tests? passed/.exec(line);
    if (!passed) continue;
    child.kill("SIGINT");
    await once(child, "exit");
    return Number(passed[1].replaceAll(",", "")) / STRESS_SECONDS;
  }
  assert.fail(`${path} failed`);
}

const MEASURES = {
  "stress, tests a second": (build, name, text) => testsASecond(build, saved(name, text)),
  "judge, right, seconds": (build, name, text) => seconds([build, "judge", saved(name, text)], /score: 100/),
  "judge, loops never joined, seconds": (build, name, text) =>
    medianOf(5, () => seconds([build, "judge", saved(name, neverJoined(text))], /smallest failing/)),
};

const columns = (title) => [title, "this", ...(BUILDS[1] ? ["other", "this / other"] : [])];
const row = (name, values) => [name, ...values, ...(BUILDS[1] ? [(values[0] / values[1]).toFixed(2)] : [])];

for (const [title, measure] of Object.entries(MEASURES).filter(([name]) => name.includes(process.argv[3] ?? ""))) {
  const rows = [];
  for (const [ending, text] of Object.entries(SOURCES)) {
    const values = [];
    for (const build of BUILDS) values.push(await measure(build, `sol.${ending}`, text));
    rows.push(row(ending, values));
  }
  table(columns(title), rows);
}

const sample = saved("sample.txt", SAMPLE_TEXT);
const starts = [
  ["-e", "0"],
  ...[...BUILDS, saved("railroad.mjs", readFileSync("dist/lib/cli.js"))].map((build) => [build, sample]),
];
const times = starts.map(() => []);
for (let round = 0; round < 41; round++) {
  for (const [index, args] of starts.entries()) times[index].push(await seconds(args, index === 0 ? /^$/ : /^3\n$/));
}
const [bare, ...medians] = times.map((list) => 1000 * list.sort((a, b) => a - b)[20]);
const names = ["installed", ...(BUILDS[1] ? ["other"] : []), "the one file"];
table(
  ["solving the sample", "ms", "× node -e 0"],
  medians.map((ms, index) => [names[index], ms, (ms / bare).toFixed(2)]),
);
