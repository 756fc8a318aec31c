import { expect, test, vi } from "vitest";
import { gunzip } from "../../src/bytes/gunzip.ts";
import { WORK } from "../../src/core/meter.ts";
import { ReadQuota } from "../../src/core/read-quota.ts";
import { generate, readInput, readOutput } from "../../src/index.ts";
import { cutUp, fileOf, gzip, multipart, utf8 } from "../support/bytes.ts";
import { pairsOf, SAMPLE_TEXT } from "../support/coasters.ts";
import { TEXT_FORMS } from "../support/forms.ts";

function peakMeter() {
  const meter = { held: 0, peak: 0, adopt: () => {}, release: (bytes) => meter.reserve(-bytes) };
  meter.reserve = (bytes) => {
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

test("gzip is unpacked no faster than it is read", async () => {
  const bomb = await gzip(utf8("\t\n".repeat(4e6)));
  const source = vi.fn(cutUp(bomb, [100]));
  await gunzip(source, new ReadQuota())();
  expect(source.mock.calls.length).toBeLessThan(bomb.length / 100 / 4);
});

test("a file in a form is not held whole", async () => {
  const meter = peakMeter();
  const body = await multipart({ input: fileOf(SAMPLE_TEXT + " ".repeat(17 * 2 ** 20)) });
  expect((await readInput(body, { meter })).instance.n).toBe(4);
  expect(meter.peak).toBeLessThan(2 ** 20);
});

test.each([
  ["a form's lists", `t=1&s=1${"+".repeat(16 * 2 ** 20)}`, /16 MiB.*as a file/],
  ["a pasted notation", `[(1, 7)${" ".repeat(8 * 2 ** 20)}]`, /8 MiB.*grader text/],
  ["what only the slow path takes", `s,t,x\n${`,,s${",".repeat(999)}\n`.repeat(9000)}`, /not ordinary rows/],
])("there is a stated limit on %s", async (_, body, message) => {
  await expect(readInput(body)).rejects.toMatchObject({
    code: "body-too-large",
    message: expect.stringMatching(message),
  });
});

const LARGE = generate({ family: "mixed-lengths", n: 60_000 });

/** The share of a body that its reader leaves to the slow path. */
async function irregularShare(text, read, sections = 0) {
  let work = -sections * WORK.section;
  const result = await read(cutUp(utf8(text), [65_537]), { ...peakMeter(), spend: (more) => (work += more) });
  return [result, work / WORK.slowPathCharacter / text.length];
}

test.each(Object.keys(TEXT_FORMS))("%s takes the fast path", async (form) => {
  const read = (source, meter) => readInput(source, { meter });
  const [{ instance }, share] = await irregularShare(TEXT_FORMS[form](pairsOf(LARGE)), read, LARGE.n);
  expect(instance.speeds.join()).toBe(LARGE.speeds.join());
  expect(share).toBeLessThan(0.1);
});

test("a full-size input may have a comment on every line", async () => {
  const row = "123456789 987654321  # a section with a fairly long remark about it\n";
  const { instance } = await readInput(`200000 // sections\n${row.repeat(200_000)}`);
  expect([instance.n, ...instance.speeds.subarray(-2)]).toEqual([200_000, 123456789, 987654321]);
});

test("a program's long output takes the fast path", async () => {
  const order = Array.from({ length: 400_000 }, (_, index) => (index % 3 ? index : 0));
  const [{ plan }, share] = await irregularShare(
    `5\n${order.join(" ")}\n${order.join("\t")} -1 1${"0".repeat(12)}`,
    readOutput,
  );
  expect([plan.order.join(), plan.tracks.join()]).toEqual([order.join(), [...order, -1, 1e12].join()]);
  expect(share).toBeLessThan(0.1);
});

test.each(["\t\n", ",,\r\n", '"";""\n'])("a million lines of %j cost the slow path nothing", async (line) => {
  const read = (source, meter) => readInput(source, { meter });
  const [{ instance }, share] = await irregularShare(line.repeat(5e5) + SAMPLE_TEXT + line.repeat(5e5), read);
  expect([instance.n, share < 0.001]).toEqual([4, true]);
});
