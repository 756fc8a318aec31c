// /embed.js, which runs in the site that embeds Railroad: it sizes the iframes to their content and the
// pictures to the screen, and has both follow the site's own dark mode.

import { NARROW_PICTURE } from "../../view/narrow-picture.ts";

const EMBEDS = new URL("embed", (document.currentScript as HTMLScriptElement).src);

const ROOT = new URL(".", EMBEDS).href;
const NARROW_SCREEN = matchMedia(NARROW_PICTURE.media);

function ownFrames(): HTMLIFrameElement[] {
  return [...document.querySelectorAll("iframe")].filter(({ src }) => src.startsWith(EMBEDS.href));
}

/** The theme that the site names on an element around the frame. Failing that, light text means a dark page. */
function themeAround(frame: HTMLElement): string {
  for (let element = frame.parentElement; element; element = element.parentElement) {
    const marks = [...element.attributes].filter(({ name }) => /^class$|theme$|mode$|scheme$/.test(name));
    const words = marks.map(({ value }) => value).join(" ");
    const named = /(?:^|\s)(?:theme-)?(dark|light)(?:-mode|-theme)?(?:\s|$)/.exec(words);
    if (named) return named[1];
  }
  // A canvas turns every notation of colour into bytes.
  const pen = document.createElement("canvas").getContext("2d");
  if (!pen) return "light";
  pen.fillStyle = getComputedStyle(frame).color;
  pen.fillRect(0, 0, 1, 1);
  const [red, green, blue] = pen.getImageData(0, 0, 1, 1).data;
  return red + green + blue > 3 * 128 ? "dark" : "light";
}

function tellTheme(frame: HTMLIFrameElement): void {
  const theme = /[?&]theme=(?:light|dark)/.test(frame.src) ? undefined : themeAround(frame);
  frame.contentWindow?.postMessage({ railroad: "theme", theme }, "*");
}

/** Each picture's address as the site wrote it, and as this script last changed it. */
const addresses = new WeakMap<Element, { written: string; made: string }>();

/** A theme or a width that the site names is left alone. */
function fitPictures(): void {
  for (const element of document.querySelectorAll<HTMLElement>("img[src], picture > source[srcset]")) {
    const name = element instanceof HTMLImageElement ? "src" : "srcset";
    const [now, known] = [element.getAttribute(name) ?? "", addresses.get(element)];
    const written = known?.made === now ? known.written : now;
    if (!written.startsWith(ROOT) || !/^(?:v1\/plot|s\/\w+)\.svg(?:\?\S*)?$/.test(written.slice(ROOT.length))) continue;
    const lacks = (parameter: string): boolean => !new URL(written).searchParams.has(parameter);
    const theme = lacks("theme") ? `&theme=${themeAround(element)}` : "";
    const width = lacks("width") && NARROW_SCREEN.matches ? `&width=${NARROW_PICTURE.width}` : "";
    const made = written + (written.includes("?") ? theme + width : (theme + width).replace("&", "?"));
    addresses.set(element, { written, made });
    if (made !== now) element.setAttribute(name, made);
  }
}

function tellAll(): void {
  ownFrames().forEach(tellTheme);
  fitPictures();
}

const greeted = new WeakSet<HTMLIFrameElement>();

addEventListener("message", ({ source, origin, data }) => {
  const frame = ownFrames().find(({ contentWindow }) => contentWindow === source);
  if (!frame || origin !== EMBEDS.origin || data?.railroad !== "height") return;
  const { boxSizing } = getComputedStyle(frame);
  const border = boxSizing === "border-box" ? frame.offsetHeight - frame.clientHeight : 0;
  frame.style.height = `${Math.ceil(Number(data.height)) + 1 + border}px`;
  if (greeted.has(frame)) return;
  greeted.add(frame);
  frame.addEventListener("load", () => tellTheme(frame));
  tellTheme(frame);
});

// A site may change its theme on any element around an embed, and may swap its pages without a load.
new MutationObserver((changes) => {
  const holdsAny = (node: Node): boolean => node instanceof Element && node.querySelector("iframe, img") !== null;
  if (changes.some(({ target }) => holdsAny(target))) tellAll();
}).observe(document.documentElement, { attributes: true, childList: true, subtree: true });
for (const media of [matchMedia("(prefers-color-scheme: dark)"), NARROW_SCREEN])
  media.addEventListener("change", tellAll);
addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && tellAll());
tellAll();
