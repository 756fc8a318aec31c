import { expect, test, vi } from "vitest";
import { free } from "../../src/core/meter.ts";
import { generate, solve } from "../../src/index.ts";

vi.mock("../../src/core/meter.ts", { spy: true });

test("a request that is killed while it frees the kept arrays leaves the solver working", () => {
  const [small, large] = [9, 200_001].map((n) => generate({ family: "almost-zero", n }));
  solve(small);
  free.mockImplementationOnce((array) => {
    array.buffer.transfer(0);
    throw new Error("killed");
  });
  expect(() => solve(large)).toThrow("killed");
  expect(solve(small).answer).toBe(1n);
});
