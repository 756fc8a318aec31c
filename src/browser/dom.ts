export const IS_EMBED = document.body.classList.contains("embed");

/** The path that the app is mounted at. Requests use it, so that they stay on the page's own origin. */
export const BASE = new URL(`${document.body.dataset.root}/`).pathname.slice(0, -1);

/** A cache may have kept this page from another of the service's hosts. */
export const ROOT = location.origin + BASE;

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element as T;
}

/** The kind of control that was last clicked. */
let lastClicked = "";

/** Listens for clicks on whatever has `data-<name>`, now or after a later render. */
export function onClick(name: string, handle: (value: string, element: HTMLElement) => void): void {
  document.addEventListener("click", (event) => {
    const element = event.target instanceof Element ? event.target.closest<HTMLElement>(`[data-${name}]`) : null;
    if (!element) return;
    event.preventDefault();
    // A double click's first half may have put another control under the pointer, which the second half must not press.
    if (event.detail > 1 && name !== lastClicked) return;
    lastClicked = name;
    handle(element.dataset[name] ?? "", element);
  });
}

/** Writes a status line. */
export function setStatus(id: string, text: string, style: string): void {
  Object.assign(byId(id), { textContent: text, className: style });
}

export function downloadFile(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
