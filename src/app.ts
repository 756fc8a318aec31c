// The entry point of `roller-coaster-railroad/app`, which exports the web service. It is separate from the package's
// main entry point so that importing the solver library does not load Hono.

export { createApp } from "./http/app.ts";
export type { Bindings } from "./http/context.ts";
export { createHeavy } from "./http/limits/durable-object.ts";
