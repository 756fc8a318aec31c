/** Opens the folds around an element, and returns it. */
export function expandAncestors(element: HTMLElement | null): HTMLElement | null {
  for (let ancestor = element; ancestor; ancestor = ancestor.parentElement) {
    if (ancestor instanceof HTMLDetailsElement) ancestor.open = true;
  }
  return element;
}

export function setUpCollapsibles(): void {
  const follow = (): void => expandAncestors(document.getElementById(location.hash.slice(1)))?.scrollIntoView();
  addEventListener("hashchange", follow);
  follow();

  // Browsers that cannot style a closed fold's content print it closed.
  addEventListener("beforeprint", () => {
    const closed = [...document.querySelectorAll<HTMLDetailsElement>(".prose details:not([open])")];
    for (const details of closed) details.open = true;
    const close = (): void => closed.forEach((details) => void details.removeAttribute("open"));
    addEventListener("afterprint", close, { once: true });
  });
}
