/**
 * Runs inside an embedded iframe and talks to /embed.js, the optional script on the site around it. The iframe reports
 * its content height so that the site can resize it, and the site answers with its light or dark theme.
 */
export function setUpHostMessages(): void {
  const postHeight = (): void => parent.postMessage({ railroad: "height", height: document.body.offsetHeight }, "*");
  new ResizeObserver(postHeight).observe(document.body);
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.railroad !== "theme") return;
    if (data.theme === "light" || data.theme === "dark") document.documentElement.dataset.theme = data.theme;
    postHeight();
  });
}
