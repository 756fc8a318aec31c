import { expect, test, vi } from "vitest";
import { free } from "../../src/core/meter.ts";
import { generate, solve } from "../../src/index.ts";
import { extraWorkspaceBytes } from "../../src/solver/workspace.ts";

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

test("room for a contest-size input is kept; a larger one takes 25 bytes a section, and frees all but its plan", () => {
  expect([1, 200_000, 200_004].map(extraWorkspaceBytes)).toEqual([0, 0, 100]);
  const bytesFreedBy = (n, options) => {
    const [instance, sizes] = [generate({ family: "almost-zero", n }), []];
    free.mockImplementation((array) => void sizes.push(array.byteLength));
    solve(instance, options);
    free.mockReset();
    return sizes.reduce((sum, size) => sum + size, 0);
  };
  expect([bytesFreedBy(200_000), bytesFreedBy(200_000, { plan: true })]).toEqual([0, 0]);
  expect([bytesFreedBy(200_001), bytesFreedBy(200_001, { plan: true })]).toEqual([
    25 * (200_001 + 200_002),
    21 * 200_002,
  ]);
});
