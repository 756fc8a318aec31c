import { afterEach, expect, test, vi } from "vitest";
import { clearProgress, showStep } from "../../src/cli/io.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("a long step speaks every five seconds in a log, until it ends", () => {
  vi.useFakeTimers();
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  showStep("trying");
  vi.advanceTimersByTime(12_000);
  clearProgress();
  vi.advanceTimersByTime(12_000);
  expect(write.mock.calls.flat()).toEqual(["trying... 1 s\n", "trying... 6 s\n", "trying... 11 s\n"]);
});
