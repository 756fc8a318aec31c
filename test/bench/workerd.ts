// Bare workerd, with its CPU time and memory read from outside through /proc. Linux only.

import { execFileSync, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { buildSync } from "esbuild";
import { OFFLINE } from "../support/offline.ts";

const MODULES = {
  floor: ["floor.js"],
  relay: ["relay.js"],
  edge: ["edge.js", "worker.js"],
  primer: ["relay.js"],
  railroad: ["railroad.js", "worker.js"],
  solver: ["solver.js"],
  mounted: ["mounted.js"],
};
const BINARY = createRequire(import.meta.url)("workerd").default;
const DATE = /compatibility_date = "(.*)"/.exec(readFileSync("wrangler.toml", "utf8"))[1];

/** As in production, where V8 compiles on the request's own thread. */
const V8_FLAGS = [
  "--no-concurrent-recompilation",
  "--no-concurrent-sparkplug",
  "--no-maglev-build-code-on-background",
  "--no-maglev-deopt-data-on-background",
];

const OBJECT_BINDINGS = ["Heavy", "Broken"].map(
  (name) => `(name = "${name.toUpperCase()}", durableObjectNamespace = "${name}")`,
);
const OBJECTS = `durableObjectNamespaces = [(className = "Heavy", uniqueKey = "heavy"), (className = "Broken", uniqueKey = "broken")],
  durableObjectStorage = (inMemory = void)`;

/** A folder with the Worker exactly as it would be deployed, and the others. It is removed on exit. */
export function buildWorkers() {
  const folder = mkdtempSync(join(tmpdir(), "railroad-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  execFileSync("wrangler", ["deploy", "--dry-run", "--outdir", folder], { env: { ...process.env, ...OFFLINE } });
  for (const file of ["floor.js", "relay.js", "edge.js", "railroad.js"])
    copyFileSync(`test/bench/workers/${file}`, join(folder, file));
  const entryPoints = ["test/bench/workers/solver.js", "test/bench/workers/mounted.js"];
  buildSync({ entryPoints, bundle: true, minify: true, format: "esm", outdir: folder });
  return folder;
}

function serviceOf(name, elsewhere, objectsAt) {
  const modules = MODULES[name].map((file) => `(name = "${file}", esModule = embed "${file}")`);
  const bindings = [
    ...(name === "railroad" ? OBJECT_BINDINGS : []),
    ...(objectsAt ? ['(name = "RPC", workerdDebugPort = void)', `(name = "OBJECTS_AT", text = "${objectsAt}")`] : []),
    ...(elsewhere ? ['(name = "ELSEWHERE", service = "elsewhere")'] : []),
  ];
  const objects = name === "railroad" ? `, ${OBJECTS}` : "";
  return `(name = "${name}", worker = (modules = [${modules}], compatibilityDate = "${DATE}", bindings = [${bindings}]${objects}))`;
}

function configFor(names, elsewhere, objectsAt) {
  const services = names.map((name) => serviceOf(name, elsewhere, objectsAt));
  if (elsewhere) services.push(`(name = "elsewhere", external = (address = "${new URL(elsewhere).host}", http = ()))`);
  const http = '(forwardedProtoHeader = "X-Forwarded-Proto")';
  const sockets = names.map(
    (name) => `(name = "${name}", address = "127.0.0.1:0", http = ${http}, service = "${name}")`,
  );
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [${services}], sockets = [${sockets}], v8Flags = ${JSON.stringify(V8_FLAGS)});`;
}

/**
 * One process, with an isolate and a loopback port for each name. An inspector costs CPU, so it is optional.
 * `elsewhere` is the address of another process, which the Workers reach through their binding ELSEWHERE.
 * `objectsAt` is that of a process which was started with `servesObjects`: the objects then run there, over RPC.
 */
export async function startWorkerd(folder, names, options = {}) {
  const { onLogLine = (_line) => {}, hasInspector, servesObjects, elsewhere, objectsAt } = options;
  const flags = [
    "--control-fd=3",
    ...(hasInspector ? ["--inspector-addr=127.0.0.1:0"] : []),
    ...(servesObjects ? ["--debug-port=127.0.0.1:0"] : []),
    ...(servesObjects || objectsAt ? ["--experimental"] : []),
  ];
  const listeners = [...names, ...(hasInspector ? ["inspector"] : []), ...(servesObjects ? ["debug-port"] : [])];
  const config = `${randomUUID()}.capnp`;
  writeFileSync(join(folder, config), configFor(names, elsewhere, objectsAt));
  const child = spawn(BINARY, ["serve", config, ...flags], {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const kill = () => child.kill("SIGKILL");
  process.on("exit", kill);
  for (const input of [child.stdout, child.stderr]) createInterface({ input }).on("line", onLogLine);

  const urls = {};
  for await (const line of createInterface({ input: child.stdio[3] })) {
    const { socket = "inspector", port } = JSON.parse(line);
    urls[socket] = `http://127.0.0.1:${port}`;
    if (listeners.every((name) => name in urls)) break;
  }
  if (Object.keys(urls).length < listeners.length) throw new Error("workerd did not start");

  const proc = (path) => readFileSync(`/proc/${child.pid}/${path}`, "utf8");
  const cpuNow = () =>
    readdirSync(`/proc/${child.pid}/task`).reduce(
      (sum, task) => sum + Number.parseInt(proc(`task/${task}/schedstat`), 10),
      0,
    ) / 1e6;
  const megabytes = (field) => (Number(new RegExp(`${field}:\\s+(\\d+)`).exec(proc("status"))[1]) * 1024) / 1e6;
  return {
    urls,
    /** Milliseconds of every thread, the compiler's and the collector's too, once all are idle. */
    async cpu() {
      for (let before = cpuNow(), tries = 0; tries < 200; tries++) {
        await sleep(6);
        const after = cpuNow();
        if (after - before < 0.02) return after;
        before = after;
      }
      throw new Error("workerd does not come to rest");
    },
    /** Resident megabytes, without the pages of the program's own file. */
    memory: () => ({ now: megabytes("RssAnon"), peak: megabytes("VmHWM") - megabytes("RssFile") }),
    stop() {
      kill();
      process.off("exit", kill);
    },
  };
}
