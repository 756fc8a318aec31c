// Work done at start-up, which has a second of CPU, so that an isolate's first request, which may
// have 10 ms, finds its code parsed. Nothing is optimised here: only large work needs that, and it has 30 s.

import { free } from "../core/memory.ts";
import { Effort } from "../input/effort.ts";
import { inputParser } from "../input/input-parser.ts";
import { explain } from "../solver/solve.ts";
import { coasterPage } from "../view/page/coaster.ts";
import type { createApp } from "./app.ts";

const SAMPLES = ["4\n1 7\n4 3\n5 8\n6 6\n", '[{"s":1,"t":7},[4,3]]'];

export async function warmUp(app: ReturnType<typeof createApp>): Promise<void> {
  // The first BYOB read detaches a buffer that has two views, and V8 then drops all code compiled before.
  free(new DataView(new Uint8Array(1).buffer));
  const [instance] = SAMPLES.map((text) => {
    const parser = inputParser(new Effort());
    parser.push(new TextEncoder().encode(text.padEnd(64, "\n")));
    return parser.end().instance;
  });
  const solved = { instance, explanation: explain(instance) };
  coasterPage({ root: "http://localhost" }, { draft: { text: "" }, address: { query: "s" }, solved });
  // No reply with a body can be made at start-up, but a 304 passes through most of the app.
  await app.request("/v1/generate?n=1", { headers: { "If-None-Match": "*" } });
}
