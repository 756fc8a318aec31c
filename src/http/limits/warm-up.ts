// Work done at start-up, which has a second of CPU, so that an isolate's first request, which may
// have 10 ms, finds its code compiled. It is kept small: the first request waits for it, and large
// work has time to warm itself.

import { LIMITS } from "../../core/limits.ts";
import { free } from "../../core/meter.ts";
import { ReadQuota } from "../../core/read-quota.ts";
import { generate } from "../../generate/generate.ts";
import { inputParser } from "../../input/formats.ts";
import { graderText, instanceJson } from "../../output/instance.ts";
import { joinPieces } from "../../output/pieces.ts";
import { explain } from "../../solver/solve.ts";
import { coasterPage } from "../../view/page/coaster.ts";
import type { Setting } from "../context.ts";
import { watchRead } from "../request/upload.ts";
import { budgetFor } from "./budget.ts";
import { serveOrHandOff } from "./hand-off.ts";
import { KEPT_BYTES, keep } from "./kept-body.ts";

/** Two sizes, since a page draws up to 16 sections one by one, and summarises more. */
const SAMPLES = [
  { n: 8, spell: instanceJson },
  { n: 40, spell: graderText },
];

export async function warmUp(): Promise<void> {
  // The first BYOB read detaches a buffer that has two views, and V8 then drops all code compiled before.
  free(new DataView(new Uint8Array(1).buffer));
  for (const { n, spell } of SAMPLES) {
    const parser = inputParser(new ReadQuota());
    parser.push(new TextEncoder().encode(joinPieces(spell(generate({ family: "tangled", n })))));
    const { instance } = parser.end();
    const solved = { instance, explanation: explain(instance) };
    coasterPage({ root: "http://localhost" }, { draft: { text: "" }, address: { query: "s" }, solved });
  }
  // No reply with a body can be made at start-up, but a 304 passes through most of the app, and a large GET through the hand-off.
  const HEAVY = { getByName: () => ({ fetch: async () => new Response(null) }) };
  const setting: Setting = { bindings: { HEAVY }, base: "", budget: budgetFor({}), place: "edge", keepAlive() {} };
  for (const n of [1, LIMITS.sections]) {
    const headers = { "If-None-Match": "*" };
    await serveOrHandOff(new Request(`http://localhost/v1/generate?n=${n}`, { headers }), setting);
  }
  await warmUpUploads();
  collectYoungGarbage();
}

/**
 * V8's next minor collection copies all that start-up has kept, which would add about 3 ms to the first request.
 * An array of 4 MB fills the young generation, so the next large array starts that collection now.
 */
function collectYoungGarbage(): void {
  for (const length of [2 ** 20, 2 ** 16]) new Array(length);
}

/** Start-up allows neither timers nor pipes, so each call fails at the first of those. It is compiled by then. */
async function warmUpUploads(): Promise<void> {
  const body = new ReadableStream({
    type: "bytes",
    start: (controller) => controller.enqueue(new Uint8Array(KEPT_BYTES)),
  });
  const keeping = keep(new Request("http://localhost/", { method: "POST", body }), body);
  await Promise.allSettled([watchRead(() => keeping), keeping.then(({ copy }) => copy())]);
}
