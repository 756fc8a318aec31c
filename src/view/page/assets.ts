import { ENGINE_SCRIPT, PAGE_SCRIPT, PAGE_STYLES } from "#built";
import { iconSvg } from "../card/icon.ts";
import { colourCss, figureCss, shapeCss } from "../chart/svg.ts";
import { paletteCss } from "../palette.ts";

export const SCRIPT_TYPE = "text/javascript; charset=utf-8";

const STYLES = paletteCss() + colourCss((name) => `var(--${name})`) + shapeCss() + figureCss() + PAGE_STYLES;

/** The assets are part of the Worker's script, so a mounted app needs no static-assets binding. */
export const ASSETS = new Map<string, { type: string; body: string }>([
  ["page.js", { type: SCRIPT_TYPE, body: PAGE_SCRIPT }],
  ["engine.js", { type: SCRIPT_TYPE, body: ENGINE_SCRIPT }],
  ["page.css", { type: "text/css; charset=utf-8", body: STYLES }],
  ["icon.svg", { type: "image/svg+xml", body: iconSvg() }],
]);
