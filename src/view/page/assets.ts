import { ENGINE_SCRIPT, PAGE_SCRIPT, PAGE_STYLES } from "#built";
import { chartCss, gutterCss } from "../chart/style.ts";
import { PALETTE, paletteCss } from "../palette.ts";

const SCRIPT = "text/javascript; charset=utf-8";

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="${PALETTE.section[0]}"/><g fill="none" stroke-width="3.5" stroke-linecap="round" stroke-linejoin="round"><path d="M13 9l6 12" stroke="${PALETTE.brake[1]}"/><path d="M6 24l7-15M19 21l7-8" stroke="#fff"/></g></svg>`;

/** They are part of the Worker's script, so a mounted app needs no static-assets binding. */
export const ASSETS = new Map<string, { type: string; body: string }>([
  ["page.js", { type: SCRIPT, body: PAGE_SCRIPT }],
  ["engine.js", { type: SCRIPT, body: ENGINE_SCRIPT }],
  [
    "page.css",
    {
      type: "text/css; charset=utf-8",
      body: paletteCss() + chartCss((name) => `var(--${name})`) + gutterCss() + PAGE_STYLES,
    },
  ],
  ["icon.svg", { type: "image/svg+xml", body: ICON }],
]);
