// Work done at start-up, which has a second of CPU, so that an isolate's first request, which may
// have 10 ms, finds its code compiled.

import { inputParser } from "../input/parser.ts";
import { free, UNMETERED } from "../solver/memory.ts";
import { solveInstance } from "../solver/solve.ts";
import type { App } from "./context.ts";

/** Numbers of every length, forced braking, and loops to join: a path left out would be compiled twice. */
const ROWS = [
  ...["1 1000000000", "12 3", "3 12", "73421598 734215987", "654321 7654321", "654321 7654321"],
  ...Array.from({ length: 44 }, (_, index) => `${9000 - index ** 2 * 4} ${9000 - index ** 2 * 4}`),
];
const COPIES = 40;
const ROUNDS = 12;

export async function warmUp(app: App): Promise<void> {
  // The first BYOB read detaches a buffer that has two views, and V8 then drops all code compiled before.
  free(new DataView(new Uint8Array(1).buffer));
  const text = new TextEncoder().encode(`${ROWS.length * COPIES}\n${`${ROWS.join("\n")}\n`.repeat(COPIES)}`);
  for (let round = 0; round < ROUNDS; round++) {
    const parser = inputParser(UNMETERED);
    parser.push(text);
    solveInstance(parser.end().instance, false);
  }
  // No reply with a body can be made at start-up, but a 304 passes through most of the app.
  await app.request("/v1/generate?n=1", { headers: { "If-None-Match": "*" } });
}
