import { contestFlag, generate } from "../../generate/generate.ts";
import { readSubtask } from "../../input/numbers/subtask.ts";
import { graderText, instanceJson } from "../../output/instance.ts";
import type { App } from "../context.ts";
import { MEDIA } from "../request/negotiation.ts";
import { parameter } from "../request/parameters.ts";
import { negotiate, replyIfChanged, replyWithPieces } from "../response/reply.ts";

export function addGenerateRoutes(app: App): void {
  app.get("/v1/generate", (c) => {
    const named = parameter(c, "subtask");
    const subtask = named && readSubtask(named);
    const flag = parameter(c, "header") === "flag" ? contestFlag(subtask) : undefined;
    const [n, seed, max] = [parameter(c, "n"), parameter(c, "seed"), parameter(c, "max")];
    const instance = generate({ family: parameter(c, "family"), n, seed, max, subtask }, c.get("lease"));
    // Generated tests default to text. The default is set after the parameters have been validated, so that an invalid
    // parameter is still reported as JSON.
    c.set("defaultFormat", "text");
    const format = negotiate(c);
    const pieces = format === "text" ? graderText(instance, flag) : instanceJson(instance);
    return replyIfChanged(c, "immutable", format, () => replyWithPieces(c, pieces, MEDIA[format], instance.n));
  });
}
