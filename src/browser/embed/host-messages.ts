/** Tells the embedding site's script (host.ts) this frame's height, and takes the site's theme from it. */
export function setUpHostMessages(): void {
  const postHeight = (): void => parent.postMessage({ railroad: "height", height: document.body.offsetHeight }, "*");
  new ResizeObserver(postHeight).observe(document.body);
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.railroad !== "theme") return;
    if (data.theme === "light" || data.theme === "dark") document.documentElement.dataset.theme = data.theme;
    postHeight();
  });
}
