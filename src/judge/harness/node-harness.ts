// The test harness for JavaScript, which runs a solution on many tests in one Node process. Each test gets a new `vm`
// context and fresh copies of the solution's modules. ../harness-pool.ts describes the protocol.
// Usage: node --experimental-vm-modules harness.cjs FILE

import { Console } from "node:console";
import fs from "node:fs";
import { createRequire, isBuiltin, syncBuiltinESMExports } from "node:module";
import { dirname } from "node:path";
import { Readable, Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import vm from "node:vm";

const [, , FILE] = process.argv;
const EXIT = new Error("exit");

/**
 * How many turns of the event loop the harness waits for a solution that reads standard input as a stream, so that the
 * solution's callbacks can run and print the answer.
 */
const MAX_TURNS = 20;

const real = { ...fs };
const test = { input: 0, output: 0, hasFailed: false };
const fail = (thrown: unknown): void => {
  test.hasFailed ||= thrown !== EXIT;
};

/**
 * Patches `fs` so that a solution's use of standard input and output goes to the current test's files. The harness
 * needs the real standard input and output to communicate with the judge.
 */
function redirectFiles(): void {
  const redirected = (file: unknown): unknown => {
    if (file === 0 || file === 1) return file === 0 ? test.input : test.output;
    return file === "/dev/stdin" || file === "/dev/stdout" ? file.slice("/dev/".length) : file;
  };
  for (const name of ["readFileSync", "readSync", "writeSync", "writeFileSync", "openSync", "fstatSync"] as const) {
    Reflect.set(fs, name, (file: unknown, ...rest: unknown[]) =>
      Reflect.apply(real[name], fs, [redirected(file), ...rest]),
    );
  }
  syncBuiltinESMExports();
}

const stdout = new Writable({
  write(chunk: Buffer, _, done) {
    real.writeSync(test.output, chunk);
    done();
  },
});
const stderr = new Writable({ write: (_chunk, _encoding, done) => done() });
const console = new Console(stdout, stderr);

function exit(code = 0): never {
  test.hasFailed ||= code !== 0;
  throw EXIT;
}

const scripts = new Map<string, vm.Script>();
const sourceOf = (path: string): string => real.readFileSync(path, "utf8").replace(/^#!/, "//");

/** Returns a function that runs a CommonJS or ES module, and the modules that it imports, inside a `vm` context. */
function loaderFor(context: vm.Context): (path: string) => Promise<unknown> {
  const required = new Map<string, { exports: unknown }>();
  const imported = new Map<string, vm.Module>();
  const load = (path: string): unknown => {
    const own = createRequire(path);
    if (path.endsWith(".json")) return JSON.parse(sourceOf(path));
    const known = required.get(path);
    if (known) return known.exports;
    const module = { exports: {} };
    required.set(path, module);
    const require = (name: string): unknown => (isBuiltin(name) ? own(name) : load(own.resolve(name)));
    const script =
      scripts.get(path) ??
      new vm.Script(`(function (exports, require, module, __filename, __dirname) {${sourceOf(path)}\n})`);
    scripts.set(path, script);
    script.runInContext(context)(
      module.exports,
      Object.assign(require, { main: required.get(FILE) }),
      module,
      path,
      dirname(path),
    );
    return module.exports;
  };
  const link = (name: string, from: { identifier: string }): vm.Module => {
    const path = isBuiltin(name) ? name : fileURLToPath(new URL(name, pathToFileURL(from.identifier)));
    const module = imported.get(path) ?? (isBuiltin(name) || path.endsWith(".cjs") ? wrap(path) : parse(path));
    imported.set(path, module);
    return module;
  };
  const parse = (identifier: string): vm.Module =>
    new vm.SourceTextModule(sourceOf(identifier), { context, identifier });
  const wrap = (path: string): vm.Module => {
    const exports = (isBuiltin(path) ? createRequire(FILE)(path) : load(path)) as object;
    const members = Object.entries({ ...exports, default: exports });
    const module: vm.SyntheticModule = new vm.SyntheticModule(
      members.map(([name]) => name),
      () => {
        for (const [name, value] of members) module.setExport(name, value);
      },
      { context },
    );
    return module;
  };
  return async (path) => {
    if (!path.endsWith(".mjs")) return load(path);
    const module = parse(path);
    await module.link(link);
    return module.evaluate();
  };
}

async function runTest(): Promise<void> {
  const text = real.readFileSync("stdin");
  Object.assign(test, { input: real.openSync("stdin", "r"), output: real.openSync("stdout", "w"), hasFailed: false });
  const stdin = Object.assign(Readable.from([text], { objectMode: false }), { fd: 0 });
  Object.defineProperty(process, "stdin", { value: stdin, configurable: true });
  const context = vm.createContext({
    console,
    process,
    Buffer,
    TextDecoder,
    TextEncoder,
    URL,
    performance,
    structuredClone,
    queueMicrotask,
  });
  context.global = vm.runInContext("globalThis", context);
  await loaderFor(context)(FILE).catch(fail);
  const readsStream = (): boolean => stdin.readableFlowing !== null || stdin.readableDidRead;
  for (let turn = 0; turn < MAX_TURNS && (turn === 0 || readsStream()); turn++) await nextTurn();
  real.closeSync(test.input);
  real.closeSync(test.output);
}

async function serve(): Promise<void> {
  redirectFiles();
  Object.defineProperties(process, {
    fs: { value: fs },
    stdout: { value: stdout },
    stderr: { value: stderr },
    exit: { value: exit },
  });
  process.on("uncaughtException", fail);
  real.writeSync(1, "r");
  while (real.readSync(0, Buffer.alloc(1)) > 0) {
    await runTest();
    real.writeSync(1, test.hasFailed ? "1" : "0");
  }
}

serve();
