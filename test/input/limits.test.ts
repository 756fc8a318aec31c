import { expect, test } from "vitest";
import { readInput } from "../../src/index.ts";
import { gapOf, scanPairs } from "../../src/input/scan.ts";
import { fileOf, gzip, multipart, utf8 } from "../support/bytes.ts";
import { SAMPLE_TEXT } from "../support/coasters.ts";

function peakMeter() {
  const meter = { held: 0, peak: 0, adopt: () => {}, give: (bytes) => meter.take(-bytes) };
  meter.take = (bytes) => {
    meter.held += bytes;
    meter.peak = Math.max(meter.peak, meter.held);
  };
  return meter;
}

test.each(["2000000\n1 7\n", '{"n":2000000,"s":[1],"t":[7]}'])(
  "a count alone reserves nothing large: %j",
  async (body) => {
    const meter = peakMeter();
    await expect(readInput(body, { meter })).rejects.toMatchObject({ code: "count-mismatch" });
    expect(meter.peak).toBeLessThan(4096);
  },
);

test.each([
  ["bare pairs", (n) => "3 2\n".repeat(n)],
  ["JSON pairs", (n) => `[${"[3,2],".repeat(n - 1)}[3,2]]`],
  ["JSON lists", (n) => `{"t":[${"2,".repeat(n - 1)}2],"s":[${"3,".repeat(n - 1)}3]}`],
])("%s: 2,000,000 sections are read, and one more is refused", async (_, spell) => {
  const { instance } = await readInput(spell(2_000_000));
  expect([instance.n, instance.speeds.every((speed, index) => speed === 3 - (index % 2))]).toEqual([2_000_000, true]);
  await expect(readInput(spell(2_000_001))).rejects.toMatchObject({ code: "too-many-sections" });
});

test.each([" ", "\n", "1", "\0"])("a small gzip of endless %j is too large", async (character) => {
  const bomb = await gzip(...Array(65).fill(utf8(character.repeat(2 ** 20))));
  await expect(readInput(bomb)).rejects.toMatchObject({ code: "body-too-large" });
});

test("a form has a lower limit, and says how to get round it", async () => {
  const body = await multipart({ input: fileOf(SAMPLE_TEXT + " ".repeat(16 * 2 ** 20)) });
  await expect(readInput(body)).rejects.toMatchObject({
    code: "body-too-large",
    message: expect.stringMatching(/16 MiB.*--data-binary/),
  });
});

test("the scan takes every length of number, and stops before a pair that it cannot take whole", () => {
  const speeds = [1, 22, 333, 4444, 55555, 666666, 7777777, 88888888, 999999999, 1000000000];
  const clean = speeds.map((speed, index) => speed + (index % 2 ? "\r\n" : " ")).join("");
  for (const bad of ["5 1000000001", "5 10000000000", "5 07", "5 7.0", "5  7"]) {
    const [cursor, out] = [{ at: 0, index: 0 }, new Int32Array(20)];
    scanPairs(new DataView(utf8(`${clean}${bad}\r\n${clean}`).buffer), cursor, gapOf(" "), gapOf("\r\n"), out, 1);
    expect([cursor, [...out.subarray(0, 10)]]).toEqual([{ at: clean.length, index: 10 }, speeds]);
  }
});
