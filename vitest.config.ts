import { cloudflareTest } from "@cloudflare/vitest-plugin";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { OFFLINE } from "./test/support/offline.ts";

Object.assign(process.env, OFFLINE);

type Options = TestProjectInlineConfiguration["test"];

const inFolders = (...folders: string[]): string[] => folders.map((folder) => `test/${folder}/**/*.test.ts`);

function project(name: string, include: string[], more: Options = {}) {
  return { test: { name, include, testTimeout: 120_000, hookTimeout: 120_000, ...more } };
}

function inWorkerd(name: string, include: string[], more: Options = {}) {
  const plugins = [cloudflareTest({ wrangler: { configPath: "wrangler.toml" } })];
  return {
    ...project(name, include, { setupFiles: "test/support/reset.ts", ...more }),
    assetsInclude: ["**/*.bin"],
    plugins,
  };
}

const SERVER = "test/support/dev-server.ts";

/** Extra certificates more than double each start of Node, and only the package's tests use the network. */
const env = { NODE_EXTRA_CA_CERTS: "" };

/** Full-size tests run without Vite, whose getters for imports make the scans ten times as slow. */
const LARGE = "test/input/limits.test.ts";
const unbundled = { experimental: { viteModuleRunner: false, nodeLoader: false }, isolate: false };

/** A mocked module needs a runtime of its own. */
const CACHE = "test/http/cache.test.ts";
const MOCKING = ["test/input/scans.test.ts", "test/solver/workspace.test.ts"];

const KV_CALLS = "test/store/kv-calls.test.ts";

export default defineConfig({
  test: {
    silent: "passed-only",
    maxWorkers: "100%",
    projects: [
      // The readers' tests run in Node and in workerd, since each runtime has its own streams and gzip.
      inWorkerd("workerd", inFolders("http", "store", "input"), {
        exclude: [LARGE, CACHE, KV_CALLS, ...MOCKING],
        isolate: false,
      }),
      inWorkerd("workerd-mocking", [CACHE], { setupFiles: [] }),
      project("node", [...inFolders("solver", "input", "judge", "generate", "view", "cli"), KV_CALLS], {
        ...unbundled,
        exclude: MOCKING,
      }),
      project("mocking", MOCKING),
      inWorkerd("workerd-large", [LARGE]),
      project("contest", inFolders("contest"), {
        ...unbundled,
        isolate: true,
        testTimeout: 600_000,
        maxConcurrency: 1,
        env,
      }),
      project("service", inFolders("service"), { globalSetup: [SERVER, "test/support/workers.ts"], env }),
      project("browser", inFolders("browser"), { globalSetup: SERVER, expect: { poll: { timeout: 20_000 } } }),
      project("package", inFolders("package"), { testTimeout: 600_000, hookTimeout: 600_000, fileParallelism: false }),
    ],
  },
});
