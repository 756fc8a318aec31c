import { expect, onTestFinished, test, vi } from "vitest";
import { warmUp } from "../../src/http/limits/warm-up.ts";
import { SAMPLE_TEXT } from "../support/coasters.ts";
import { send } from "../support/requests.ts";

/** Runs the warm-up, and returns the lines that it logged. */
async function logOfWarmUp() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await warmUp();
  return warn.mock.calls.map(([line]) => JSON.parse(line));
}

test("the warm-up runs without an error", async () => {
  expect(await logOfWarmUp()).toEqual([]);
});

test("an exception in the warm-up is logged, and leaves the Worker able to serve", async () => {
  const before = [setTimeout, clearTimeout, Response];
  vi.stubGlobal(
    "ReadableStream",
    class {
      constructor() {
        throw new Error("not allowed at start-up");
      }
    },
  );
  const log = await logOfWarmUp().finally(vi.unstubAllGlobals);
  expect(log).toEqual([{ event: "warm-up-failed", cause: "Error: not allowed at start-up" }]);
  expect([setTimeout, clearTimeout, Response]).toEqual(before);
  expect((await send("/v1/solve", { body: SAMPLE_TEXT })).text).toBe("3\n");
});
