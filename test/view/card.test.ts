import { crc32, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { FAMILY_NAMES, generate } from "../../src/index.ts";
import { explain } from "../../src/solver/solve.ts";
import { Canvas } from "../../src/view/card/canvas.ts";
import { card, errorCard } from "../../src/view/card/card.ts";
import { pngOf } from "../../src/view/card/png.ts";

/** Splits a PNG file into its chunks by name, and checks each chunk's checksum. */
function chunksOf(png) {
  const [file, chunks] = [Buffer.from(png), {}];
  expect(file.toString("latin1", 0, 8)).toBe("\x89PNG\r\n\x1a\n");
  for (let at = 8; at < file.length; at += 12 + file.readUInt32BE(at)) {
    const end = at + 8 + file.readUInt32BE(at);
    expect(file.readUInt32BE(end)).toBe(crc32(file.subarray(at + 4, end)));
    chunks[file.toString("latin1", at + 4, at + 8)] = file.subarray(at + 8, end);
  }
  return chunks;
}

async function expectCard(canvas) {
  const png = await pngOf(canvas);
  const { IHDR, PLTE, IDAT } = chunksOf(png);
  const rows = inflateSync(IDAT);
  expect([IHDR.readUInt32BE(0), IHDR.readUInt32BE(4), rows.length]).toEqual([1200, 630, 1201 * 630]);
  expect(rows.reduce((most, value) => Math.max(most, value))).toBeLessThan(Math.min(256, PLTE.length / 3));
  expect(png.length).toBeLessThan(300_000);
  // These rows hold the headline in large type, so many of their pixels must be painted.
  expect(rows.subarray(1201 * 100, 1201 * 215).filter(Boolean).length).toBeGreaterThan(4000);
}

test.each(FAMILY_NAMES)("the card of %s is a small, valid PNG", async (family) => {
  for (const n of [16, 5000]) {
    const instance = generate({ family, n });
    await expectCard(card(instance, explain(instance), n === 16 ? "light" : "dark"));
  }
});

test("an error of any length and script is drawn", () =>
  expectCard(errorCard(`s[1] is "数${"W".repeat(999)}"`, "auto")));

test("a shape covers just its area, and a hole none", () => {
  const canvas = new Canvas(40, 40, "#ffffff");
  canvas.fill("#000000", [
    [2.5, 2, 38, 5.25, 9, 37],
    [12, 12, 12, 16, 16, 16, 16, 12],
  ]);
  const covered = canvas.rows.reduce((sum, value) => sum + (value % 16) / 15, 0);
  expect(Math.abs(covered - ((35.5 * 35 - 6.5 * 3.25) / 2 - 16))).toBeLessThan(2);
});
