import { readCheck, withSubtaskOf } from "../../input/claim/read-claim.ts";
import { readSubtask } from "../../input/numbers/subtask.ts";
import { judgementJson, judgementText } from "../../output/result.ts";
import { check } from "../../solver/check.ts";
import type { App } from "../context.ts";
import { withSolverMemory } from "../limits/solver-memory.ts";
import { MISTAKES_WORK } from "../limits/work.ts";
import { MEDIA } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { bodyChunks } from "../request/upload.ts";
import { negotiate, setWarnings } from "../response/reply.ts";

export function addCheckRoutes(app: App): void {
  app.post("/v1/check", async (c) => {
    const { reading, claim } = await readCheck(await bodyChunks(c), c.get("lease"), c.req.header("Content-Type"));
    const [format, subtask] = [negotiate(c), parameter(c, "subtask")];
    claim.subtask ??= subtask && readSubtask(subtask);
    if (claim.answer !== undefined) c.get("lease").spend(reading.instance.n * MISTAKES_WORK);
    const judgement = withSolverMemory(c, reading.instance, () =>
      check(reading.instance, withSubtaskOf(reading, claim)),
    );
    const warnings = [...reading.warnings, ...(claim.warnings ?? [])];
    setWarnings(c, warnings);
    const body = format === "text" ? judgementText(judgement) : judgementJson(judgement, warnings);
    return c.body(body, 200, { "Content-Type": MEDIA[format] });
  });
}
