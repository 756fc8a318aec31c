// When Railroad is embedded in another site, its iframe has an "Open in Railroad" link that continues on the full page.
// This file puts the input and the user's order of the sections into that link, and reads them on the full page.

import { homeOf, urlsOf, withQuery } from "../../view/page/links.ts";
import { byId, ROOT } from "../dom.ts";
import { findFigure } from "../ride/figure.ts";
import type { Loaded, PageController } from "../state/controller.ts";

/**
 * A link from an embedded iframe to the full Railroad page can carry the input text after this prefix. Browsers do not
 * send a URL's fragment to the server, so this works even for input that the server would reject.
 */
const INPUT_FRAGMENT = "#input=";
const MAX_FRAGMENT_LENGTH = 8000;

/**
 * Matches the URL fragment in which a link passes on the user's progress in ordering the sections by hand: the current
 * order, the best order so far, and "&told" if the user has asked to see the minimum track length.
 */
const PROGRESS_FRAGMENT = /^#order=([\d,]+)&best=([\d,]+)(&told)?$/;

/**
 * Input that is too long for a URL cannot travel in a link from an embedded iframe to the full Railroad page. The link
 * then ends in this fragment, which tells the opened page to ask the iframe for the input with postMessage.
 */
const FROM_EMBED = "#from-embed";
const FROM_EMBED_TIMEOUT_MS = 5000;

/**
 * Sets up an embedded iframe's "Open in Railroad" link, so that it always opens the full page with the iframe's current
 * input and the user's order of the sections.
 */
export function setUpOpenInPage(controller: PageController): void {
  const link = byId<HTMLAnchorElement>("back");
  const linkByFragment = (): void => {
    const { text, partOf } = controller.state;
    const fragment = `#${new URLSearchParams({ input: text })}`;
    const fits = partOf === undefined && fragment.length <= MAX_FRAGMENT_LENGTH;
    link.href = withQuery(homeOf(ROOT), undefined, controller.viewParams) + (fits ? fragment : FROM_EMBED);
  };
  const linkByAddress = (): void => {
    const [page, figure] = [urlsOf(ROOT, controller.address, controller.viewParams)?.page, findFigure()];
    const progress = figure?.hasChanged ? figure.progress : undefined;
    if (page)
      link.href = progress
        ? `${page}#order=${progress.order}&best=${progress.best}${progress.isTold ? "&told" : ""}`
        : page;
  };
  controller.addEventListener("edit", linkByFragment);
  controller.addEventListener("result", linkByAddress);
  document.addEventListener("reorder", linkByAddress);
  if (findFigure()?.hasChanged) linkByAddress();
  link.addEventListener("click", (event) => {
    if (link.hash !== FROM_EMBED) return;
    event.preventDefault();
    const [page, { state }] = [open(link.href), controller];
    addEventListener("message", async ({ source, origin }) => {
      if (source !== page || origin !== location.origin) return;
      const whole = await controller.whole(state);
      const draft = { text: state.text, partOf: state.partOf };
      page?.postMessage({ draft, whole: typeof whole === "string" ? undefined : whole } satisfies Loaded, origin);
    });
  });
}

/**
 * When the full page is opened from an embedded iframe, continues where the user left off: loads the input text or the
 * order of the sections from the URL fragment. Returns true if that replaces the page's input.
 */
export function receiveFromEmbed(controller: PageController): boolean {
  const { hash } = location;
  const [played, figure] = [PROGRESS_FRAGMENT.exec(hash), findFigure()];
  if (played && figure) {
    const [order, best] = played.slice(1, 3).map((list) => list.split(",").map(Number));
    const isOrder = (list: number[]): boolean => String(list.toSorted()) === String(figure.progress.order.toSorted());
    if (isOrder(order) && isOrder(best)) figure.show({ order, best, isTold: played[3] !== undefined });
    controller.updateUrl();
  } else if (hash.startsWith(INPUT_FRAGMENT)) {
    const text = new URLSearchParams(hash.slice(1)).get("input") ?? "";
    controller.load(() => ({ draft: { text } }), { isNew: false });
  } else if (hash === FROM_EMBED) controller.load(askOpener, { isNew: false });
  return hash.startsWith(INPUT_FRAGMENT) || hash === FROM_EMBED;
}

function askOpener(): Promise<Loaded> {
  return new Promise((resolve, reject) => {
    addEventListener("message", ({ source, origin, data }) => {
      if (source === opener && origin === location.origin) resolve(data);
    });
    opener?.postMessage("ready", location.origin);
    const message = "The embed's input is too long for a link, and could not be transferred. Paste it here.";
    setTimeout(() => reject(new Error(message)), opener ? FROM_EMBED_TIMEOUT_MS : 0);
  });
}
