import { ENGINE_SCRIPT, PAGE_SCRIPT, PAGE_STYLES } from "#built";
import { iconSvg } from "../card/icon.ts";
import { colourCss, figureCss, shapeCss } from "../chart/svg.ts";
import { paletteCss } from "../palette.ts";

export const SCRIPT_TYPE = "text/javascript; charset=utf-8";

const STYLES = paletteCss() + colourCss((name) => `var(--${name})`) + shapeCss() + figureCss() + PAGE_STYLES;

/**
 * The page's scripts, style sheet and icon, by file name. They are bundled into the server's code, so that a developer
 * who adds this service to their own web application does not have to set up static file hosting.
 */
export const ASSETS = new Map<string, { type: string; body: string }>([
  ["page.js", { type: SCRIPT_TYPE, body: PAGE_SCRIPT }],
  ["engine.js", { type: SCRIPT_TYPE, body: ENGINE_SCRIPT }],
  ["page.css", { type: "text/css; charset=utf-8", body: STYLES }],
  ["icon.svg", { type: "image/svg+xml", body: iconSvg() }],
]);
