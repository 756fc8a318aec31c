// The entry of `roller-coaster-railroad/app`, apart so that the library loads no web framework.

export { createApp } from "./http/app.ts";
export type { Bindings } from "./http/context.ts";
export { createHeavy } from "./http/limits/durable-object.ts";
