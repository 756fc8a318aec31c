export const IS_EMBED = document.body.classList.contains("embed");

/**
 * The URL path under which the app is mounted, such as "/coaster", or "" at the root of a host. Requests are built from
 * this path, so that they always go to the page's own origin.
 */
export const BASE = new URL(`${document.body.dataset.root}/`).pathname.slice(0, -1);

/**
 * The app's absolute URL. The host comes from the browser's location and not from the HTML, because a CDN cache may
 * serve HTML that was rendered for another of the service's host names.
 */
export const ROOT = location.origin + BASE;

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element as T;
}

/**
 * Which kind of button was clicked last, such as "undo" for `data-undo`. It is used to ignore a double click's second
 * click if that lands on a different kind of button.
 */
let lastClicked = "";

/**
 * Calls `handle` when the user clicks an element that has a `data-<name>` attribute, and passes the attribute's value.
 * The listener is on the document, so it also covers elements that are rendered later.
 */
export function onClick(name: string, handle: (value: string, element: HTMLElement) => void): void {
  document.addEventListener("click", (event) => {
    const element = event.target instanceof Element ? event.target.closest<HTMLElement>(`[data-${name}]`) : null;
    if (!element) return;
    event.preventDefault();
    // The first click of a double click can replace a button with a different button. Ignore the second click in that
    // case, because the user did not mean to press the new button.
    if (event.detail > 1 && name !== lastClicked) return;
    lastClicked = name;
    handle(element.dataset[name] ?? "", element);
  });
}

/** Sets the text and the CSS class of the status message element with this id. */
export function setStatus(id: string, text: string, style: string): void {
  Object.assign(byId(id), { textContent: text, className: style });
}

export function downloadFile(file: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
