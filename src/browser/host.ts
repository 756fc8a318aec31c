// /embed.js, which runs in the site that embeds Railroad: it sizes the iframes to their content,
// and has them follow the site's own dark mode.

const EMBEDS = new URL("embed", (document.currentScript as HTMLScriptElement).src);

function ownFrames(): HTMLIFrameElement[] {
  return [...document.querySelectorAll("iframe")].filter(({ src }) => src.startsWith(EMBEDS.href));
}

/** As the site names it on an element around the frame; or else, light text means a dark page. */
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

const tellAll = (): void => ownFrames().forEach(tellTheme);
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

new MutationObserver((changes) => {
  if (changes.some(({ target }) => ownFrames().some((frame) => frame !== target && target.contains(frame)))) tellAll();
}).observe(document.documentElement, { attributes: true, subtree: true });
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", tellAll);
addEventListener("transitionend", ({ propertyName }) => propertyName === "color" && tellAll());
tellAll();
