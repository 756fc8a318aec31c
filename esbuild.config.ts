// Builds dist/built.js, which the app imports as #built, and then the package in dist/lib.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { describeApi } from "./src/http/openapi/document.ts";

async function bundleForBrowser(file: string): Promise<string> {
  const entryPoints = [`src/browser/${file}`];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: "es2022", write: false });
  return outputFiles[0].text;
}

function filesIn(folder: string): Record<string, string> {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

function hashOfSource(): string {
  const hash = createHash("sha256");
  const entries = readdirSync("src", { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  for (const file of [...files.sort(), "package-lock.json"]) hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}

const { version }: { version: string } = JSON.parse(readFileSync("package.json", "utf8"));
const built: Record<string, string> = {
  VERSION: version,
  API_DOCUMENT: JSON.stringify(describeApi(version)),
  GRADERS: JSON.stringify(filesIn("src/judge/graders")),
  BUILD_ID: hashOfSource(),
  PAGE_SCRIPT: await bundleForBrowser("main.ts"),
  ENGINE_SCRIPT: await bundleForBrowser("engine-worker.ts"),
  PAGE_STYLES: await bundleForBrowser("styles.css"),
};
const exports = Object.entries(built).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);

// Renamed into place, so that a server that is already running never reads half of it.
mkdirSync("dist", { recursive: true });
writeFileSync(`dist/built.${process.pid}`, exports.join(""));
renameSync(`dist/built.${process.pid}`, "dist/built.js");

// Separate builds would give the library and the app a RailroadError class each.
await build({
  entryPoints: { index: "src/index.ts", app: "src/app.ts", cli: "src/cli/main.ts" },
  outdir: "dist/lib",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  external: ["node:*", "hono", "zod"],
});
