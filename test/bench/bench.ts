// `npm run bench -- [rounds] [table]`: docs/performance.md explains the method and holds the figures.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { LIMITS } from "../../src/index.ts";
import {
  cleanCase,
  coasterOf,
  FULL,
  formCases,
  growingCases,
  HUGE,
  hostileCases,
  pastedCases,
  routeCases,
} from "./cases.ts";
import { table } from "./table.ts";
import { buildWorkers, startWorkerd } from "./workerd.ts";

const ROUNDS = Number(process.argv[2] ?? 7);
const REPEATS = 6;

const folder = buildWorkers();
const drain = await startWorkerd(folder, ["floor"]);
const full = coasterOf(FULL);
const CLEAN = cleanCase(full);

/** `heavy` is the stand-in's mode. Returns where the request ran. */
async function send({ urls }, { name, path, body, holds, isHit }, { to = "railroad", heavy = "none" } = {}) {
  const headers = { "X-Heavy": heavy, "X-Kv": isHit ? "" : "empty" };
  const response = await fetch(urls[to] + path, { method: body ? "POST" : "GET", body: body?.(), headers });
  const text = Buffer.from(await response.arrayBuffer()).toString("latin1", 0, 200_000);
  const isRight =
    ["floor", "relay", "primer", "edge"].includes(to) ||
    heavy === "elsewhere" ||
    (holds ? response.ok && text.includes(holds()) : response.status < 500);
  assert(isRight, `${name}: ${response.status} ${text.slice(0, 300)}`);
  return response.headers.get("X-Ran-At");
}

/** The mean of a few requests in a row, so that the garbage collector's share is in it. */
async function cpuOf(server, test, { repeats = REPEATS, ...options } = {}) {
  // Both are made on first use, which takes long enough for an idle connection to close.
  test.body?.();
  test.holds?.();
  const before = await server.cpu();
  for (let request = 0; request < repeats; request++) await send(server, test, options);
  return ((await server.cpu()) - before) / repeats;
}

async function withServer(names, work) {
  const server = await startWorkerd(folder, names, { elsewhere: drain.urls.floor });
  return work(server).finally(server.stop);
}

/** Takes every measure once a round, after a round to warm up. Returns each one's median. */
async function medians(measures, rounds = ROUNDS) {
  const samples = measures.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [index, measure] of measures.entries()) samples[index].push(await measure());
  }
  return samples.map((values) => values.slice(1).sort((a, b) => a - b)[rounds >> 1]);
}

const megabytes = ({ body }) => body && body().length / 1e6;
const idle = await withServer(["floor"], async (server) => ({ cpu: await server.cpu(), memory: server.memory().now }));

/** Every case against a clean miss in the same isolate. */
function againstClean(title, tests) {
  return withServer(["railroad"], async (server) => {
    const [clean, ...costs] = await medians([CLEAN, ...tests].map((test) => () => cpuOf(server, test, test.options)));
    const rows = tests.map((test, index) => [test.name, megabytes(test), costs[index], costs[index] / clean]);
    table([title, "MB", "ms", "× clean"], [["clean", megabytes(CLEAN), clean, 1], ...rows]);
  });
}

async function largestThatStays(server, caseOf) {
  if (caseOf.length === 0) return caseOf();
  let [stays, leaves] = [2, (caseOf.most ?? 2047) + 1];
  while (leaves - stays > 1) {
    const n = (stays + leaves) >> 1;
    if ((await send(server, caseOf(n), { heavy: "elsewhere" })) === "edge") stays = n;
    else leaves = n;
  }
  return { ...caseOf(stays), n: stays };
}

/**
 * The CPU time of a new isolate's first request, less that of a Worker that only reads the body. That other Worker
 * takes a request first, because in production the process is old, and only the isolate is new.
 */
function firstRequest(test, { to = "railroad", ...options } = {}) {
  return withServer(["floor", to], async (server) => {
    await send(server, test, { to: "floor" });
    const floor = await cpuOf(server, test, { to: "floor", repeats: 1 });
    return (await cpuOf(server, test, { ...options, to, repeats: 1 })) - floor;
  });
}

const TABLES = {
  forms: () => againstClean("form", formCases(full).slice(1)),
  pasted: () =>
    againstClean(
      "notation",
      pastedCases(full).map((test) => ({ ...test, options: { repeats: 2 } })),
    ),
  async routes() {
    const shapes = ["islands", "tangled", "mixed-lengths"].map((family) => cleanCase(coasterOf(FULL, family), family));
    const throughObject = { ...CLEAN, name: "clean, through the Durable Object", options: { heavy: "real" } };
    await againstClean("route", [throughObject, ...shapes, ...(await routeCases(full))]);
  },

  async edge() {
    const [store, , , , , , sharePage] = await routeCases(full);
    const bomb = gzipSync("\t\n".repeat(4e6));
    const leaving = [
      { name: "forwarding a large generate", path: `/v1/generate?n=${FULL}` },
      { ...sharePage, name: "forwarding a large share's page", before: store },
      { name: "forwarding a small gzip", path: "/v1/solve", body: () => bomb },
    ];
    const options = { heavy: "elsewhere" };
    const tests = [];
    const warm = await withServer(["railroad"], async (server) => {
      await send(server, store);
      for (const caseOf of growingCases()) tests.push(await largestThatStays(server, caseOf));
      for (const test of leaving) assert.equal(await send(server, test, options), "object", test.name);
      tests.push(...leaving);
      return medians(tests.map((test) => () => cpuOf(server, test, { ...options, repeats: 20 })));
    });
    const startUp = () => withServer(["floor", "railroad"], async (server) => (await server.cpu()) - idle.cpu);
    const fresh = tests.filter(({ before }) => !before);
    const [started, ...first] = await medians([startUp, ...fresh.map((test) => () => firstRequest(test, options))]);
    const rows = tests.map((test, index) => [
      test.name,
      test.n?.toLocaleString("en"),
      warm[index],
      first[fresh.indexOf(test)],
    ]);
    table(
      ["in the Worker", "n", "warm ms", "first ms, above the floor"],
      [...rows, ["start-up", undefined, undefined, started]],
    );
  },

  async mounted() {
    const tests = [cleanCase(coasterOf(4), "the smallest solve"), { name: "the front page", path: "/" }];
    const rows = [];
    for (const test of tests) {
      const [alone, mounted] = await medians(["railroad", "mounted"].map((to) => () => firstRequest(test, { to })));
      rows.push([test.name, alone, mounted, mounted / alone]);
    }
    table(["first request", "standalone ms", "mounted ms", "× standalone"], rows);
  },

  /** The primer's isolate takes a request first, so that the process is old and only the measured isolate is new. */
  async relay() {
    const tests = [25_000, 50_000, FULL].map((n) => cleanCase(coasterOf(n)));
    const pairs = (measure) => tests.flatMap((test) => ["relay", "edge"].map((to) => () => measure(test, to)));
    const warm = await withServer(["relay", "edge"], (server) =>
      medians(pairs((test, to) => cpuOf(server, test, { to, repeats: 20 }))),
    );
    const first = await medians(
      pairs((test, to) =>
        withServer(["primer", to], async (server) => {
          await send(server, test, { to: "primer" });
          return cpuOf(server, test, { to, repeats: 1 });
        }),
      ),
      3 * ROUNDS,
    );
    const figures = ([relay, edge]) => [relay, edge, (edge / relay).toFixed(2)];
    table(
      ["forwarding, MB", "relay ms", "Railroad ms", "× relay", "first: relay ms", "Railroad ms", "× relay"],
      tests.map((test, index) => [megabytes(test), ...[warm, first].flatMap((all) => figures(all.slice(2 * index)))]),
    );
  },

  /** A plan's walks outgrow the processor's caches at the larger size. */
  plan: () =>
    withServer(["railroad"], async (server) => {
      const rows = [];
      for (const family of ["random", "tangled"]) {
        const tests = [FULL, HUGE].map((n) => ({ ...cleanCase(coasterOf(n, family)), path: "/v1/solve?plan=true" }));
        const [tenth, whole] = await medians(tests.map((test) => () => cpuOf(server, test)));
        rows.push([family, tenth, whole, whole / tenth]);
      }
      table(["with the plan", "200,000 ms", "2,000,000 ms", "× 200,000"], rows);
    }),

  async huge() {
    const huge = coasterOf(HUGE);
    const small = [...formCases(full), ...(await routeCases(full)).slice(2, 4)];
    const rows = [];
    for (const [index, test] of [...formCases(huge), ...(await routeCases(huge)).slice(2, 4)].entries()) {
      if (test.body().length > LIMITS.bodyBytes) continue;
      const row = await withServer(["floor", "railroad"], async (server) => {
        for (let request = 0; request < 3; request++) await send(server, test);
        const peak = server.memory().peak - idle.memory;
        const [tenth, whole] = await medians(
          [small[index], test].map((one) => () => cpuOf(server, one)),
          3,
        );
        return [test.name, megabytes(test), whole, whole / tenth, peak];
      });
      rows.push(row);
    }
    table(["2,000,000 sections", "MB", "ms", "× 200,000", "peak MB"], rows);
  },

  hostile: () =>
    withServer(["railroad"], async (server) => {
      const [clean, tests] = [cleanCase(coasterOf(HUGE)), hostileCases()];
      const [base, ...costs] = await medians(
        [() => cpuOf(server, clean), ...tests.map((test) => () => cpuOf(server, test, { repeats: 1 }))],
        3,
      );
      table(
        ["most expensive bodies", "ms", "× clean 2,000,000"],
        tests.map(({ name }, index) => [name, costs[index], costs[index] / base]),
      );
    }),

  solver: () =>
    withServer(["solver"], async (server) => {
      const program = join(folder, "baseline");
      execFileSync("g++", ["-O2", "-std=c++17", "-o", program, "test/bench/baseline.cpp"]);
      const rows = [];
      for (const family of ["random", "tangled"]) {
        const test = cleanCase(coasterOf(FULL, family));
        await send(server, test, { to: "solver" });
        const baseline = () => Number(execFileSync(program, { input: test.body(), encoding: "utf8" }).split(" ")[1]);
        const [ours, theirs] = await medians([
          () => cpuOf(server, { ...test, body: undefined }, { to: "solver" }),
          baseline,
        ]);
        rows.push([family, ours, theirs, theirs / ours]);
      }
      table(["the solver alone", "ms", "C++ ms", "times as fast"], rows);
    }),
};

console.log(`${cpus()[0].model}, ${cpus().length} cores. Medians of ${ROUNDS} rounds.`);
for (const name of process.argv.length > 3 ? process.argv.slice(3) : Object.keys(TABLES)) await TABLES[name]();
drain.stop();
