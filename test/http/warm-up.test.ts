import { expect, test } from "vitest";
import { warmUpText } from "../../src/http/warm-up.ts";
import { readInput, solve } from "../../src/index.ts";

test("the warm-up's input has loops to join and braking past 2^31", async () => {
  const { forced, joining } = solve((await readInput(warmUpText(44))).instance);
  expect(forced).toBeGreaterThan(2n ** 31n);
  expect(joining).toBeGreaterThan(0n);
});
