// What the benchmark sends. Every reply is held against the C++ baseline's answer.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { generate } from "../../src/generate/generate.ts";
import { graderText, instanceJson } from "../../src/output/instance.ts";
import { joinPieces } from "../../src/output/pieces.ts";

const FORMS = {
  text: (instance) => joinPieces(graderText(instance)),
  json: (instance) => joinPieces(instanceJson(instance)),
  pairs: ({ n, speeds }) =>
    JSON.stringify(Array.from({ length: n }, (_, index) => [speeds[2 * index], speeds[2 * index + 1]])),
};

export function createCases(folder) {
  const program = join(folder, "baseline");
  execFileSync("g++", ["-O2", "-std=c++17", "-o", program, "test/bench/baseline.cpp"]);
  const remembered = new Map();
  const once = (key, make) => {
    if (!remembered.has(key)) remembered.set(key, make());
    return remembered.get(key);
  };
  const bodyOf = ({ family, n }, form) =>
    once(`${family} ${n} ${form}`, () => Buffer.from(FORMS[form](generate({ family, n }))));

  function baseline(test) {
    const [answer, solver, whole] = execFileSync(program, { input: bodyOf(test, "text"), encoding: "utf8" }).split(" ");
    return { answer, solver: Number(solver), whole: Number(whole) };
  }

  /** `mode` is miss, hit or plan for Railroad, or else floor, load or solver. */
  async function send({ urls }, test, mode) {
    const body = mode === "solver" ? undefined : bodyOf(test, test.form ?? "text");
    const base = { floor: urls.floor, load: urls.solver, solver: urls.solver }[mode] ?? urls.railroad;
    const headers = mode === "miss" ? { "X-Kv": "empty" } : {};
    const response = await fetch(`${base}/v1/solve?plan=${mode === "plan"}`, {
      method: body ? "POST" : "GET",
      body,
      headers,
    });
    const start = Buffer.from(await response.arrayBuffer()).toString("latin1", 0, 200);
    if (mode === "floor") return;
    const [answer, cache] = [/(?:^|"answer":")(\d+)/.exec(start)?.[1], response.headers.get("X-Cache")];
    const expected = once(`${test.family} ${test.n}`, () => baseline(test).answer);
    if (answer !== expected || cache !== ({ miss: "MISS", hit: "HIT", plan: "BYPASS" }[mode] ?? null)) {
      throw new Error(`${JSON.stringify(test)} ${mode}: expected ${expected}, got ${cache} ${start}`);
    }
  }
  return { baseline, send };
}
