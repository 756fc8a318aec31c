// Builds dist/built.js, which the app imports as #built, and then the package in dist/lib.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { Marked } from "marked";
import opentype from "opentype.js";
import { describeApi } from "./src/http/openapi/document.ts";

async function bundleForBrowser(file: string): Promise<string> {
  const entryPoints = [`src/browser/${file}`];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, target: "es2022", write: false });
  return outputFiles[0].text;
}

function filesIn(folder: string): Record<string, string> {
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

/** The manual's other pages are not served, so a link to one stays plain text. */
function methodHtml(): string {
  const html = new Marked().parse(readFileSync("docs/method.md", "utf8"), { async: false });
  return html
    .replace(/<a href="(?!https:)[^"]*">(.*?)<\/a>/g, "$1")
    .replaceAll("<pre>", '<pre tabindex="0">')
    .replaceAll("<table>", '<table tabindex="0">');
}

/** Each curve as a few straight lines. */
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
  for (const file of [...files.sort(), "docs/method.md", "package-lock.json"]) hash.update(readFileSync(file));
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
  HOST_SCRIPT: await bundleForBrowser("host.ts"),
  METHOD_HTML: methodHtml(),
  GLYPHS: JSON.stringify(glyphs()),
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
