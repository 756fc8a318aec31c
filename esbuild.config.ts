// Builds dist/built.js, which the app imports as #built, and then the package in dist/lib.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build, type Plugin } from "esbuild";
import opentype from "opentype.js";
import { describeApi } from "./src/http/openapi/document.ts";
import { hintsHtml } from "./src/view/lessons/hints.ts";
import { methodHtml } from "./src/view/lessons/method.ts";
import { latin1Html } from "./src/view/markup.ts";

/**
 * A line that defines `require` in the one-file command. Node loads a built-in module faster through `require`, because
 * `import` also loads all of the module's lazy parts.
 */
const REQUIRE = 'const require=process.getBuiltinModule??(await import("node:module")).createRequire(import.meta.url);';

async function bundleForBrowser(file: string): Promise<string> {
  const entryPoints = [`src/browser/${file}`];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: "es2022", write: false });
  return outputFiles[0].text;
}

/** Reads a folder's files into an object keyed by relative path. By default it skips TypeScript, which is bundled. */
function filesIn(folder: string, isWanted = (name: string): boolean => !name.endsWith(".ts")): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter(
    (entry) => entry.isFile() && isWanted(entry.name),
  );
  const paths = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(
    paths.map((path) => [relative(folder, path).replaceAll(sep, "/"), readFileSync(path, "utf8")]),
  );
}

const moduleOf = (values: Record<string, string>): string =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`)
    .join("");

/** Bundles an entry point for Node. The bundle is CommonJS, because Node starts that faster than an ES module. */
async function bundleForNode(entry: string, built: Record<string, string> = {}): Promise<string> {
  const withBuilt: Plugin = {
    name: "built",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^#built$/ }, () => ({ path: "built", namespace: "built" }));
      onLoad({ filter: /./, namespace: "built" }, () => ({ contents: moduleOf(built) }));
    },
  };
  const options = {
    bundle: true,
    minify: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    write: false,
  } as const;
  return (await build({ ...options, entryPoints: [entry], plugins: [withBuilt] })).outputFiles[0].text;
}

/** Extracts the font's outlines for the PNG link previews, approximating each curve with a few straight lines. */
function glyphs(): Record<string, (number | number[])[]> {
  const file = readFileSync("node_modules/@fontsource/inter/files/inter-latin-600-normal.woff");
  const font = opentype.parse(Uint8Array.from(file).buffer);
  const characters = [...Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)), "…"];
  const entries = characters.map((character) => {
    const glyph = font.charToGlyph(character);
    const outlines: number[][] = [];
    for (const { type, x, y, x1, y1 } of glyph.getPath(0, 0, 1000).commands) {
      if (type === "M") outlines.push([]);
      const points = outlines[outlines.length - 1];
      const [x0, y0] = points.slice(-2);
      const along = (t: number, from: number, by: number, to: number): number =>
        Math.round((1 - t) ** 2 * from + 2 * t * (1 - t) * by + t * t * to);
      if (type === "Q") for (const t of [1 / 3, 2 / 3]) points.push(along(t, x0, x1, x), along(t, y0, y1, y));
      if (type !== "Z") points.push(Math.round(x), Math.round(y));
    }
    return [character, [Math.round((1000 * glyph.advanceWidth) / font.unitsPerEm), ...outlines]];
  });
  return Object.fromEntries(entries);
}

function hashOfSource(): string {
  const hash = createHash("sha256");
  const entries = readdirSync("src", { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  for (const file of [
    ...files.sort(),
    "docs/method.md",
    ...Object.keys(filesIn("docs/solutions", () => true)).map((name) => `docs/solutions/${name}`),
    "package-lock.json",
  ])
    hash.update(readFileSync(file));
  return hash.digest("hex").slice(0, 12);
}

const { version }: { version: string } = JSON.parse(readFileSync("package.json", "utf8"));
const forCommand = {
  VERSION: version,
  GRADERS: JSON.stringify(filesIn("src/judge/graders")),
  KATTIS_FILES: JSON.stringify(filesIn("src/judge/kattis")),
  SOLUTIONS: JSON.stringify(filesIn("docs/solutions", () => true)),
  HARNESSES: JSON.stringify({
    ...filesIn("src/judge/harness"),
    "harness.cjs": await bundleForNode("src/judge/harness/node-harness.ts"),
  }),
};
const SUBCOMMANDS = await bundleForNode("src/cli/subcommands.ts", forCommand);
const command = await bundleForNode("src/cli/main.ts", { SUBCOMMANDS });
const built: Record<string, string> = {
  ...forCommand,
  COMMAND: `${REQUIRE}\n${command}`,
  API_DOCUMENT: JSON.stringify(describeApi(version)),
  BUILD_ID: hashOfSource(),
  PAGE_SCRIPT: await bundleForBrowser("main.ts"),
  ENGINE_SCRIPT: await bundleForBrowser("engine/worker.ts"),
  HOST_SCRIPT: await bundleForBrowser("embed/host-script.ts"),
  METHOD_HTML: latin1Html(methodHtml(readFileSync("docs/method.md", "utf8"), JSON.parse(forCommand.SOLUTIONS))),
  HINTS_HTML: latin1Html(hintsHtml()),
  GLYPHS: JSON.stringify(glyphs()),
  PAGE_STYLES: await bundleForBrowser("styles.css"),
};

/**
 * Writes a build output atomically, and only if it has changed, because a running server may be reading or watching it.
 */
function writeIfChanged(path: string, text: string, mode = 0o644): void {
  if (existsSync(path) && readFileSync(path, "utf8") === text) return;
  mkdirSync("dist/lib", { recursive: true });
  writeFileSync(`dist/${process.pid}`, text, { mode });
  renameSync(`dist/${process.pid}`, path);
}

writeIfChanged("dist/built.js", moduleOf(built));
// The installed command loads the subcommands' bundle only when one is asked for.
writeIfChanged("dist/lib/subcommands.cjs", SUBCOMMANDS);
const installed = await bundleForNode("src/cli/main.ts", { SUBCOMMANDS: 'require("./subcommands.cjs")' });
writeIfChanged("dist/lib/cli.cjs", `#!/usr/bin/env node\n${installed}`, 0o755);
writeIfChanged("dist/lib/cli.js", `#!/usr/bin/env node\n${built.COMMAND}`, 0o755);

// The library and the app are built together so that they share one RailroadError class, and `instanceof` works.
const { metafile } = await build({
  metafile: true,
  entryPoints: { index: "src/index.ts", app: "src/app.ts" },
  outdir: "dist/lib",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  external: ["node:*", "hono", "zod"],
});
const stale = readdirSync("dist/lib").filter(
  (name) => name.startsWith("chunk-") && !(`dist/lib/${name}` in metafile.outputs),
);
for (const name of stale) rmSync(`dist/lib/${name}`, { force: true });
