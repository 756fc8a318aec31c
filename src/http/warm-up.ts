// Work done at start-up, which has a second of CPU, so that an isolate's first request, which may
// have 10 ms, finds its code compiled.

import { free } from "../core/memory.ts";
import { inputParser } from "../input/input-parser.ts";
import { solveInstance } from "../solver/solve.ts";
import type { createApp } from "./app.ts";
import { Effort } from "../input/effort.ts";

const shuffledSpeed = (index: number): number => ((index % 40) + 3) ** 5;
const MIXED_ROWS = Array.from({ length: 40 }, (_, index) => `${shuffledSpeed(7 * index)} ${shuffledSpeed(11 * index)}`);

/** Loops to join, numbers of every length, and braking past 2^31: a path left out would be compiled twice. */
const ROWS = ["2 2", "5 5", "11 11", "20 20", ...MIXED_ROWS, "99 1000000000"];

/** Short inputs first, so that each loop is seen to end before it is compiled. */
const STAGES = [
  { copies: 2, rounds: 4 },
  { copies: 44, rounds: 22 },
];

/** One climb lies above the slow loops, however many copies there are, so they always cost something to join. */
export function warmUpText(copies: number): string {
  return `${1 + copies * ROWS.length}\n1 99\n${`${ROWS.join("\n")}\n`.repeat(copies)}`;
}

export async function warmUp(app: ReturnType<typeof createApp>): Promise<void> {
  // The first BYOB read detaches a buffer that has two views, and V8 then drops all code compiled before.
  free(new DataView(new Uint8Array(1).buffer));
  // No reply with a body can be made at start-up, but a 304 passes through most of the app.
  await app.request("/v1/generate?n=1", { headers: { "If-None-Match": "*" } });
}
