import type { App } from "./context.ts";
export async function warmUp(_app: App): Promise<void> {}
