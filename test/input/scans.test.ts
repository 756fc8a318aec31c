// The fast paths only save time: with them switched off, every result and error is the same.

import { expect, test, vi } from "vitest";
import { seededRandom } from "../../src/generate/random.ts";
import { readInput } from "../../src/index.ts";
import { cutUp, utf8 } from "../support/bytes.ts";
import { messyInput } from "../support/messy.ts";

const { scans, switched } = vi.hoisted(() => {
  const scans = { areOn: true };
  const switched = (names) => async (original) => {
    const real = await original();
    const gated = names.map((name) => [name, (...values) => (scans.areOn ? real[name](...values) : undefined)]);
    return { ...real, ...Object.fromEntries(gated) };
  };
  return { scans, switched };
});
vi.mock("../../src/input/text/scan-words.ts", switched(["scanWords", "scanPiece", "skipEmptyRows"]));
vi.mock("../../src/input/text/scan-table.ts", switched(["scanTable"]));
vi.mock("../../src/input/json/scan-items.ts", switched(["scanNumbers", "scanSections"]));
vi.mock("../../src/input/json/scan-syntax.ts", switched(["skipNested"]));

async function outcomeOf(source, areOn) {
  let work = 0;
  scans.areOn = areOn;
  const meter = { reserve() {}, release() {}, adopt() {}, spend: (more) => (work += more) };
  const outcome = await readInput(source, { meter }).then(
    ({ instance, ...rest }) => ({ speeds: instance.speeds.join(), ...rest }),
    ({ code, line, path, message }) => ({ code, line, path, message }),
  );
  return { outcome, work };
}

test("in any chunks", async () => {
  const random = seededRandom(2016);
  const counts = { read: 0, refused: 0, scanned: 0 };
  for (let round = 0; round < 4000; round++) {
    const bytes = utf8(messyInput(random));
    const slow = await outcomeOf(bytes, false);
    const fast = await outcomeOf(cutUp(bytes, [[bytes.length, random(1, 50), random(1, 3000)][round % 3]]), true);
    expect(fast.outcome, `round ${round}`).toEqual(slow.outcome);
    counts[slow.outcome.code ? "refused" : "read"]++;
    if (fast.work < slow.work / 2) counts.scanned++;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(300);
});
