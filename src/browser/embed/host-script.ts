// This script is served as /embed.js, and runs in a site that embeds Railroad. It resizes Railroad's iframes to fit
// their content, loads narrower pictures on a phone, and makes iframes and pictures follow the site's dark mode.

import { NARROW_PICTURE } from "../../view/narrow-picture.ts";

const EMBED_URL = new URL("embed", (document.currentScript as HTMLScriptElement).src);

const ROOT = new URL(".", EMBED_URL).href;
const NARROW_SCREEN = matchMedia(NARROW_PICTURE.media);

function railroadFrames(): HTMLIFrameElement[] {
  return [...document.querySelectorAll("iframe")].filter(({ src }) => src.startsWith(EMBED_URL.href));
}

/**
 * Returns "dark" or "light": the site's theme at the place where an iframe or a picture is embedded.
 * The nearest ancestor that names a theme decides, as in `class="dark"` or `data-theme="light"`.
 * If no ancestor names a theme, light-colored text is taken to mean that the page is dark.
 */
function themeAround(embedded: HTMLElement): string {
  for (let element = embedded.parentElement; element; element = element.parentElement) {
    const attributes = [...element.attributes].filter(({ name }) => /^class$|theme$|mode$|scheme$/.test(name));
    const words = attributes.map(({ value }) => value).join(" ");
    const named = /(?:^|\s)(?:theme-)?(dark|light)(?:-mode|-theme)?(?:\s|$)/.exec(words);
    if (named) return named[1];
  }
  // A link's color says nothing about the theme, so a picture inside a link is judged by the text around the link.
  const textColor = getComputedStyle(embedded.closest("a")?.parentElement ?? embedded).color;
  // A CSS color can be in many notations, such as oklch(). Painting one pixel on a canvas converts any color to RGB.
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return "light";
  context.fillStyle = textColor;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return red + green + blue > 3 * 128 ? "dark" : "light";
}

/**
 * Posts the site's theme to an iframe, which answers with a message that gives its height.
 * If the iframe's URL already sets a theme, the message carries no theme and only prompts that answer.
 */
function sendTheme(frame: HTMLIFrameElement): void {
  const theme = /[?&]theme=(?:light|dark)/.test(frame.src) ? undefined : themeAround(frame);
  frame.contentWindow?.postMessage({ railroad: "theme", theme }, "*");
}

/**
 * Remembers two URLs for each picture: the original that the site's author wrote, and the version with a theme and a
 * width that this script last set. Each update starts again from the original, so old parameters do not pile up.
 */
const pictureUrls = new WeakMap<Element, { original: string; rewritten: string }>();

/**
 * Adds the site's theme to the URL of every Railroad picture on the page, and a smaller width if the screen is narrow.
 * A `theme` or `width` parameter that the site's author put in the URL is never replaced.
 */
function updatePictures(): void {
  for (const element of document.querySelectorAll<HTMLElement>("img[src], picture > source[srcset]")) {
    const name = element instanceof HTMLImageElement ? "src" : "srcset";
    const [current, known] = [element.getAttribute(name) ?? "", pictureUrls.get(element)];
    const original = known?.rewritten === current ? known.original : current;
    if (!original.startsWith(ROOT) || !/^(?:v1\/plot|s\/\w+)\.svg(?:\?\S*)?$/.test(original.slice(ROOT.length)))
      continue;
    // Markdown cannot limit an image's width, so without this rule a picture can overflow its column.
    if (getComputedStyle(element).maxWidth === "none") element.style.maxWidth = "100%";
    const lacks = (parameter: string): boolean => !new URL(original).searchParams.has(parameter);
    const theme = lacks("theme") ? `&theme=${themeAround(element)}` : "";
    const width = lacks("width") && NARROW_SCREEN.matches ? `&width=${NARROW_PICTURE.width}` : "";
    const rewritten = original + (original.includes("?") ? theme + width : (theme + width).replace("&", "?"));
    pictureUrls.set(element, { original, rewritten });
    if (rewritten !== current) element.setAttribute(name, rewritten);
  }
}

function updateEmbeds(): void {
  railroadFrames().forEach(sendTheme);
  updatePictures();
}

/** The iframes that have reported their height at least once. An iframe is sent the site's theme on its first report. */
const connectedFrames = new WeakSet<HTMLIFrameElement>();

addEventListener("message", ({ source, origin, data }) => {
  const frame = railroadFrames().find(({ contentWindow }) => contentWindow === source);
  if (!frame || origin !== EMBED_URL.origin || data?.railroad !== "height") return;
  const { boxSizing } = getComputedStyle(frame);
  const border = boxSizing === "border-box" ? frame.offsetHeight - frame.clientHeight : 0;
  frame.style.height = `${Math.ceil(Number(data.height)) + 1 + border}px`;
  if (connectedFrames.has(frame)) return;
  connectedFrames.add(frame);
  frame.addEventListener("load", () => sendTheme(frame));
  sendTheme(frame);
});

// A site can switch its theme by changing an attribute of any element that contains an embed, and client-side
// navigation can add new embeds without a page load. So this observer watches the whole document for both changes.
new MutationObserver((changes) => {
  const mayContainEmbed = (node: Node): boolean =>
    node instanceof Element && node.querySelector("iframe, img") !== null;
  if (changes.some(({ target }) => mayContainEmbed(target))) updateEmbeds();
}).observe(document.documentElement, { attributes: true, childList: true, subtree: true });
for (const media of [matchMedia("(prefers-color-scheme: dark)"), NARROW_SCREEN])
  media.addEventListener("change", updateEmbeds);
// Some sites animate a change of theme, so the text color shows the new theme only after its CSS transition has ended.
addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && updateEmbeds());
updateEmbeds();
