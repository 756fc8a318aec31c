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
    // A generated test input is sent as plain text unless the client asks for JSON. That default is set only after the
    // query parameters have been validated, because errors about them should default to JSON.
    c.set("defaultFormat", "text");
    const format = negotiate(c);
    const pieces = format === "text" ? graderText(instance, flag) : instanceJson(instance);
    return replyIfChanged(c, "immutable", format, () => replyWithPieces(c, pieces, MEDIA[format], instance.n));
  });
}
