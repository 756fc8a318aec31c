// Work done at start-up, which has a second of CPU, so that an isolate's first request, which may
// have 10 ms, finds its code compiled. It is kept small: the first request waits for it, and large
// work has time to warm itself.

import { Effort } from "../../core/effort.ts";
import { free } from "../../core/meter.ts";
import { generate } from "../../generate/generate.ts";
import { inputParser } from "../../input/formats.ts";
import { graderText, instanceJson } from "../../output/instance.ts";
import { joinPieces } from "../../output/pieces.ts";
import { explain } from "../../solver/solve.ts";
import { coasterPage } from "../../view/page/coaster.ts";
import type { createApp } from "../app.ts";

/** A page draws sections one by one up to 16, and sums them up above. */
const SAMPLES = [
  { n: 8, spell: instanceJson },
  { n: 40, spell: graderText },
];

export async function warmUp(app: ReturnType<typeof createApp>): Promise<void> {
  // The first BYOB read detaches a buffer that has two views, and V8 then drops all code compiled before.
  free(new DataView(new Uint8Array(1).buffer));
  for (const { n, spell } of SAMPLES) {
    const parser = inputParser(new Effort());
    parser.push(new TextEncoder().encode(joinPieces(spell(generate({ family: "tangled", n })))));
    const { instance } = parser.end();
    const solved = { instance, explanation: explain(instance) };
    coasterPage({ root: "http://localhost" }, { draft: { text: "" }, address: { query: "s" }, solved });
  }
  // No reply with a body can be made at start-up, but a 304 passes through most of the app.
  await app.request("/v1/generate?n=1", { headers: { "If-None-Match": "*" } });
}
