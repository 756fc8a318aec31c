// What people do with /openapi.json: lint it, and generate a typed client from it.

import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { run } from "../support/run.ts";

const cwd = mkdtempSync(join(tmpdir(), "railroad-client-"));
const env = {
  ...process.env,
  REDOCLY_TELEMETRY: "off",
  REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
  npm_config_local_prefix: undefined,
};
afterAll(() => rmSync(cwd, { recursive: true }));

async function output(file, ...args) {
  const { code, stdout, stderr } = await run(file, args, { cwd, env });
  expect(code, stdout + stderr).toBe(0);
  return stdout;
}

beforeAll(async () => {
  cpSync("test/service/client", cwd, { recursive: true });
  writeFileSync(join(cwd, "openapi.json"), await (await fetch(`${inject("origin")}/openapi.json`)).text());
  await output("npm", "ci", "--no-audit", "--prefer-offline");
}, 600_000);

test("Redocly finds no error", async () => {
  const { totals } = JSON.parse(await output("node_modules/.bin/redocly", "lint", "openapi.json", "--format=json"));
  expect(totals.errors).toBe(0);
});

test("a client made with openapi-typescript and openapi-fetch compiles and runs", async () => {
  await output("node_modules/.bin/openapi-typescript", "openapi.json", "-o", "api.d.ts");
  await output("node_modules/.bin/tsc", "--strict", "--module", "nodenext", "--target", "es2023", "client.ts");
  const program = `console.log(JSON.stringify(await (await import("./client.js")).useApi("${inject("origin")}")))`;
  expect(JSON.parse(await output("node", "--input-type=module", "-e", program))).toEqual([
    "1",
    "3",
    "1",
    "1",
    "2",
    9,
    "wrong-answer",
    "out-of-range",
  ]);
});
