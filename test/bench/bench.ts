// `npm run bench`: docs/performance.md explains the method and holds the figures.

import { cpus } from "node:os";
import { createCases } from "./cases.ts";
import { buildWorkers, startWorkerd } from "./workerd.ts";

const ROUNDS = Number(process.argv[2] ?? 11);
const REPEATS = 6;
const [FULL, HUGE] = [200_000, 2_000_000];
const FREE_PLAN_MS = 10;
const SIZES = [4, 2000, 20_000, 50_000, 100_000, 150_000, FULL, HUGE];
const FAMILIES = ["random", "islands", "tangled", "mixed-lengths"];

const TESTS = [
  ...SIZES.map((n) => ({ family: "random", n, form: "text" })),
  ...FAMILIES.slice(1).map((family) => ({ family, n: FULL, form: "text" })),
  ...FAMILIES.map((family) => ({ family, n: FULL, form: "json" })),
  { family: "random", n: FULL, form: "pairs" },
  { family: "islands", n: HUGE, form: "text" },
  { family: "random", n: HUGE, form: "json" },
];
const find = (family, n, form = "text") =>
  TESTS.find((test) => test.family === family && test.n === n && test.form === form);
const RANDOM = find("random", FULL);

const folder = buildWorkers();
const { baseline, send } = createCases(folder);
const samples = new Map();

function record(test, measure, value) {
  const key = JSON.stringify([test, measure]);
  samples.set(key, [...(samples.get(key) ?? []), value]);
}

function median(test, measure) {
  const sorted = samples.get(JSON.stringify([test, measure]))?.toSorted((a, b) => a - b);
  return sorted?.[sorted.length >> 1];
}

/** The mean of a few requests in a row, so that the garbage collector's share is in it. */
async function cpuOf(server, test, mode, repeats) {
  const before = await server.cpu();
  for (let request = 0; request < repeats; request++) await send(server, test, mode);
  return ((await server.cpu()) - before) / repeats;
}

async function warmRound(server, keep) {
  for (const test of TESTS) {
    for (const mode of ["floor", "miss", "hit", "plan"]) keep(test, mode, await cpuOf(server, test, mode, REPEATS));
    if (test.form !== "text" || test.n < FULL) continue;
    await send(server, test, "load");
    keep(test, "solver", await cpuOf(server, test, "solver", REPEATS));
    const { solver, whole } = baseline(test);
    keep(test, "c++ solver", solver);
    keep(test, "c++ whole", whole);
  }
}

/** The floor's isolate takes a request first: in production the process is old, and only the isolate is new. */
async function coldRound() {
  const empty = await startWorkerd(folder, ["floor"]);
  const [emptyCpu, emptyMemory] = [await empty.cpu(), empty.memory().now];
  empty.stop();
  for (const test of TESTS) {
    const server = await startWorkerd(folder, ["floor", "railroad"]);
    record("all", "start-up", (await server.cpu()) - emptyCpu);
    await send(server, test, "floor");
    record(test, "first", await cpuOf(server, test, "miss", 1));
    for (const mode of ["plan", "plan", "plan"]) await send(server, test, mode);
    record(test, "peak", server.memory().peak - emptyMemory);
    server.stop();
  }
}

function table(columns, rows) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(value < 100 ? 1 : 0) : (value ?? ""));
  console.log(
    `\n${[columns, columns.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n")}`,
  );
}

/** Between the measured sizes, in a straight line. */
function largestThatFits(measure) {
  const cost = (index) => median(find("random", SIZES[index]), measure);
  const over = SIZES.findIndex((_, index) => cost(index) > FREE_PLAN_MS);
  if (over <= 0) return over === 0 ? "none" : "all";
  const share = (FREE_PLAN_MS - cost(over - 1)) / (cost(over) - cost(over - 1));
  return (1000 * Math.floor((SIZES[over - 1] + share * (SIZES[over] - SIZES[over - 1])) / 1000)).toLocaleString("en");
}

function report() {
  const named = ({ family, n, form }) => [n.toLocaleString("en"), family, form];
  const rows = (tests, measures) =>
    tests.map((test) => [...named(test), ...measures.map((measure) => median(test, measure))]);
  const [requests, solvers] = [
    ["floor", "miss", "hit", "plan", "first", "peak"],
    ["solver", "c++ solver", "c++ whole"],
  ];
  console.log(`${cpus()[0].model}, ${cpus().length} cores. Medians of ${ROUNDS} rounds: CPU in ms, peak in MB.`);
  const tests = TESTS.toSorted((a, b) => a.n - b.n);
  table(["n", "family", "form", ...requests], rows(tests, requests));
  table(
    ["n", "family", "form", ...solvers],
    rows(
      tests.filter((test) => median(test, "solver")),
      solvers,
    ),
  );

  const full = TESTS.filter(({ n }) => n === FULL);
  const worstOverFloor = (some, mode) => Math.max(...some.map((test) => median(test, mode) / median(test, "floor")));
  const targets = [
    ["warm text miss, random / floor", worstOverFloor([RANDOM], "miss"), "at most", 4],
    [
      "worst shape as text / floor",
      worstOverFloor(
        full.filter(({ form }) => form === "text"),
        "miss",
      ),
      "at most",
      6,
    ],
    [
      "worst shape as JSON / floor",
      worstOverFloor(
        full.filter(({ form }) => form !== "text"),
        "miss",
      ),
      "at most",
      6,
    ],
    ["with the plan, random / floor", worstOverFloor([RANDOM], "plan"), "at most", 10],
    ["with the plan, worst case / floor", worstOverFloor(full, "plan"), "at most", 10],
    ["first request / warm", median(RANDOM, "first") / median(RANDOM, "miss"), "at most", 3],
    ["C++ solver / solver", median(RANDOM, "c++ solver") / median(RANDOM, "solver"), "at least", 15],
    ["2,000,000 / 200,000", median(find("random", HUGE), "miss") / median(RANDOM, "miss"), "at most", 15],
    ["highest peak, MB", Math.max(...TESTS.map((test) => median(test, "peak"))), "at most", 100],
    ["start-up, ms", median("all", "start-up"), "at most", 100],
  ];
  const isMet = (value, side, bound) => (side === "at most" ? value <= bound : value >= bound);
  table(
    ["measure", "here", "target", "met"],
    targets.map(([name, value, side, bound]) => [
      name,
      value,
      `${side} ${bound}`,
      isMet(value, side, bound) ? "yes" : "no",
    ]),
  );
  table(
    [`largest n within ${FREE_PLAN_MS} ms`, "sections"],
    ["miss", "plan", "first"].map((measure) => [measure, largestThatFits(measure)]),
  );
}

const warm = await startWorkerd(folder, ["floor", "railroad", "solver"]);
await warmRound(warm, () => {});
for (let round = 1; round <= ROUNDS; round++) {
  console.error(`round ${round} of ${ROUNDS}`);
  await warmRound(warm, record);
  await coldRound();
}
warm.stop();
report();
