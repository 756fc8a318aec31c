/** Opens every collapsed <details> element that contains `element`, so that it is visible. Returns `element`. */
export function expandAncestors(element: HTMLElement | null): HTMLElement | null {
  for (let ancestor = element; ancestor; ancestor = ancestor.parentElement) {
    if (ancestor instanceof HTMLDetailsElement) ancestor.open = true;
  }
  return element;
}

/**
 * Opens a collapsed <details> element when the URL's fragment points at something inside it. Also opens all those of an
 * article while it is printed, so that no text is missing on paper.
 */
export function setUpCollapsibles(): void {
  const follow = (): void => expandAncestors(document.getElementById(location.hash.slice(1)))?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();

  // Open an article's collapsed <details> elements while it is printed, and close them afterwards. The print style
  // sheet does the same with ::details-content, but not every browser supports that selector.
  addEventListener("beforeprint", () => {
    const closed = [...document.querySelectorAll<HTMLDetailsElement>(".prose details:not([open])")];
    for (const details of closed) details.open = true;
    const close = (): void => closed.forEach((details) => void details.removeAttribute("open"));
    addEventListener("afterprint", close, { once: true });
  });
}
