import { RailroadError } from "../../core/error.ts";
import { readResult } from "../../store/result-cache.ts";
import type { App, AppContext } from "../context.ts";
import { reporter } from "../log.ts";
import { parameter } from "../request/parameters.ts";
import { readBodyInput, readQueryInput, type SolveRequest } from "../request/upload.ts";
import { negotiate, replyWithResult } from "../response/reply.ts";
import { resultFor } from "../storage/cached-result.ts";
import { checkId } from "../storage/stored-share.ts";

/**
 * How long GET /v1/results/:id waits for a cached result from Cloudflare KV. The wait is long because that route has
 * only the input's id, and so cannot fall back to solving the input.
 */
const LOOKUP_TIMEOUT_MS = 3000;

export function addSolveRoutes(app: App): void {
  app.get("/v1/solve", (c) =>
    replyWithSolution(c, { reading: readQueryInput(c), wantsPlan: parameter(c, "plan") ?? false }),
  );
  app.on(["POST", "PUT"], "/v1/solve", async (c) => replyWithSolution(c, await readBodyInput(c)));

  app.get("/v1/results/:id", async (c) => {
    const id = c.req.param("id");
    checkId(id);
    if (parameter(c, "plan")) {
      throw new RailroadError("bad-parameter", "The cache holds no plans. Send the input to /v1/solve?plan=true.", {
        path: "plan",
      });
    }
    const { CACHE } = c.env.bindings;
    const solution = CACHE && (await readResult(CACHE, id, LOOKUP_TIMEOUT_MS, reporter(c)));
    c.header("X-Cache", solution ? "HIT" : "MISS");
    if (!solution)
      throw new RailroadError("not-found", "No result is cached under this id. Send the input to /v1/solve.");
    return replyWithResult(c, { id, solution, warnings: [] });
  });
}

async function replyWithSolution(c: AppContext, { reading, wantsPlan }: SolveRequest): Promise<Response> {
  const format = negotiate(c);
  return replyWithResult(c, await resultFor(c, reading, wantsPlan), format);
}
