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
 * Returns "dark" or "light": the theme of the site that embeds a Railroad iframe or picture. The nearest ancestor
 * element that names a theme decides, as in `class="dark"` or `data-theme="light"`. If no ancestor names a theme,
 * light-coloured text is taken to mean that the site is dark.
 */
function themeAround(embedded: HTMLElement): string {
  for (let element = embedded.parentElement; element; element = element.parentElement) {
    const attributes = [...element.attributes].filter(({ name }) => /^class$|theme$|mode$|scheme$/.test(name));
    const words = attributes.map(({ value }) => value).join(" ");
    const named = /(?:^|\s)(?:theme-)?(dark|light)(?:-mode|-theme)?(?:\s|$)/.exec(words);
    if (named) return named[1];
  }
  // Guess whether the site is dark or light from the colour of its text. Links have a colour of their own, so for a
  // picture inside a link, use the text around the link.
  const textColor = getComputedStyle(embedded.closest("a")?.parentElement ?? embedded).color;
  // A CSS colour can be in many notations, such as oklch(). Painting one pixel on a canvas converts any colour to RGB.
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return "light";
  context.fillStyle = textColor;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  return red + green + blue > 3 * 128 ? "dark" : "light";
}

/**
 * Tells an embedded Railroad iframe whether the site around it is light or dark. The iframe answers with its height. If
 * the iframe's URL already sets a theme, the message carries no theme and only asks for the height.
 */
function sendTheme(frame: HTMLIFrameElement): void {
  const theme = /[?&]theme=(?:light|dark)/.test(frame.src) ? undefined : themeAround(frame);
  frame.contentWindow?.postMessage({ railroad: "theme", theme }, "*");
}

/**
 * The URL of each Railroad <img> embedded in a site, before and after this script added `theme` and `width` parameters
 * to it. When the site's theme changes, the new URL is built from the original, so no parameter is added twice.
 */
const pictureUrls = new WeakMap<Element, { original: string; rewritten: string }>();

/**
 * Makes every Railroad picture match the site that embeds it, by adding `theme=dark` or `theme=light` to its URL, and a
 * smaller `width` if the screen is narrow. A parameter that the site's author put in the URL is never replaced.
 */
function updatePictures(): void {
  for (const element of document.querySelectorAll<HTMLElement>("img[src], picture > source[srcset]")) {
    const name = element instanceof HTMLImageElement ? "src" : "srcset";
    const [current, known] = [element.getAttribute(name) ?? "", pictureUrls.get(element)];
    const original = known?.rewritten === current ? known.original : current;
    if (!original.startsWith(ROOT) || !/^(?:v1\/plot|s\/\w+)\.svg(?:\?\S*)?$/.test(original.slice(ROOT.length)))
      continue;
    // Stop an embedded Railroad picture from overflowing the site's text column. An author who embeds it with Markdown
    // has no way to limit its width.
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

/**
 * The embedded Railroad iframes that have sent this script a message. An iframe's first message shows that it has
 * loaded, so it is then told whether the site is light or dark.
 */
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

// Keep Railroad's iframes and pictures in the same light or dark theme as the site that embeds them. The whole document
// is watched, because a site may switch theme through an attribute of any element, or add an embed at any time.
new MutationObserver((changes) => {
  const mayContainEmbed = (node: Node): boolean =>
    node instanceof Element && node.querySelector("iframe, img") !== null;
  if (changes.some(({ target }) => mayContainEmbed(target))) updateEmbeds();
}).observe(document.documentElement, { attributes: true, childList: true, subtree: true });
for (const media of [matchMedia("(prefers-color-scheme: dark)"), NARROW_SCREEN])
  media.addEventListener("change", updateEmbeds);
// The site's light or dark theme may be guessed from its text colour. Some sites fade that colour when they switch
// theme, so update the embedded iframes and pictures again once the fade has ended.
addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && updateEmbeds());
updateEmbeds();
