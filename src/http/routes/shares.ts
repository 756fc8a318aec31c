// Routes that store an input so that it can be shared by link (a "share"), and that return a share as JSON or text. A
// share's HTML page is in pages.ts, and its images are in pictures.ts.

import { RailroadError } from "../../core/error.ts";
import { graderText } from "../../output/instance.ts";
import { type Result, resultJson } from "../../output/result.ts";
import { writeShare } from "../../store/shares.ts";
import type { App, AppContext } from "../context.ts";
import { reporter } from "../log.ts";
import { MEDIA } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { readBodyInput } from "../request/upload.ts";
import { prepareProblem } from "../response/problems.ts";
import { negotiate, replyIfChanged, replyWithPieces, replyWithResult } from "../response/reply.ts";
import { resultFor } from "../storage/cached-result.ts";
import { loadShare, sharesOf } from "../storage/stored-share.ts";

export function addShareRoutes(app: App): void {
  app.on(["POST", "PUT"], "/v1/shares", async (c) => {
    const { reading, wantsPlan } = await readBodyInput(c);
    const format = negotiate(c);
    await checkRate(c);
    const result = await resultFor(c, reading, wantsPlan);
    const shares = sharesOf(c);
    if (!shares || !(await writeShare(shares, result.id, reading.instance))) return replyWithStorageError(c, result);
    const url = `${c.env.root}/s/${result.id}`;
    c.status(201);
    c.header("Location", url);
    return replyWithResult(c, result, format, url);
  });

  app.get("/s/:file{[^/]+\\.json}", async (c) => {
    const id = c.req.param("file").replace(/\.json$/, "");
    const [wantsPlan, instance] = [parameter(c, "plan") ?? false, await loadShare(c, id)];
    return replyIfChanged(c, "immutable", `${id}-${wantsPlan ? "plan" : "json"}`, async () =>
      replyWithResult(c, await resultFor(c, { instance, warnings: [] }, wantsPlan, id), "json"),
    );
  });

  app.get("/s/:file{[^/]+\\.txt}", async (c) => {
    c.set("defaultFormat", "text");
    const id = c.req.param("file").replace(/\.txt$/, "");
    const instance = await loadShare(c, id);
    return replyIfChanged(c, "immutable", `${id}-text`, () =>
      replyWithPieces(c, graderText(instance), MEDIA.text, instance.n),
    );
  });
}

/**
 * Throws a 429 error if the client's IP address has stored too many inputs for sharing recently. If no rate limiter is
 * configured, or it fails, the request is allowed.
 */
async function checkRate(c: AppContext): Promise<void> {
  const key = c.req.header("CF-Connecting-IP") ?? "unknown";
  const outcome = await c.env.bindings.SHARE_LIMITER?.limit({ key }).catch((error: unknown) =>
    reporter(c)("limiter-failed", error),
  );
  if (outcome?.success !== false) return;
  throw new RailroadError(
    "rate-limited",
    "Your IP address has stored too many shares. Wait a minute, or use a ?s=&t= link, which has no rate limit.",
  );
}

function replyWithStorageError(c: AppContext, result: Result): Response {
  const { answer, n, plan } = result.solution;
  const error = new RailroadError(
    "storage-unavailable",
    `The input could not be stored, so there is no link. Try again later. The answer is ${answer}.`,
  );
  if (negotiate(c) === "text") throw error;
  return replyWithPieces(c, resultJson(result, prepareProblem(c, error)), MEDIA.problem, plan ? n : 0);
}
