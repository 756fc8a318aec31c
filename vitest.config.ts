import { cloudflareTest } from "@cloudflare/vitest-plugin";
import { defineConfig, type TestProjectInlineConfiguration } from "vitest/config";
import { OFFLINE } from "./test/support/offline.ts";

Object.assign(process.env, OFFLINE);

function project(name: string, folders: string[], more: TestProjectInlineConfiguration["test"] = {}) {
  const include = folders.map((folder) => `test/${folder}/**/*.test.ts`);
  return { test: { name, include, testTimeout: 120_000, hookTimeout: 120_000, ...more } };
}

const withServer = { globalSetup: "test/support/dev-server.ts", fileParallelism: false };

export default defineConfig({
  test: {
    silent: "passed-only",
    projects: [
      // The readers run in both: streams, gzip and forms are each runtime's own.
      {
        ...project("workerd", ["http", "store", "input"]),
        assetsInclude: ["**/*.bin"],
        plugins: [cloudflareTest({ wrangler: { configPath: "wrangler.toml" } })],
      },
      project("node", ["solver", "input", "scan", "judge", "generate", "view", "cli"]),
      project("contest", ["contest"], { testTimeout: 600_000, maxConcurrency: 2, fileParallelism: false }),
      project("service", ["service"], withServer),
      project("browser", ["browser"], { ...withServer, expect: { poll: { timeout: 20_000 } } }),
      project("package", ["package"], { hookTimeout: 600_000 }),
    ],
  },
});
