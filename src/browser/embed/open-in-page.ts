// An embed's two conversations: with the site around it, and with the page that its link back opens.

import { homeOf, pageView, urlsOf, withQuery } from "../../view/page/links.ts";
import { byId, ROOT } from "../dom.ts";
import { findFigure } from "../ride/figure.ts";
import type { Loaded, PageController } from "../state/controller.ts";

/** A fragment carries text that is too long for a query, or that has an error. It reaches no server. */
const INPUT_FRAGMENT = "#input=";
const MAX_FRAGMENT_LENGTH = 8000;

/** A fragment also carries the reader's play: the order, the best so far, and whether the minimum was asked for. */
const PROGRESS_FRAGMENT = /^#order=([\d,]+)&best=([\d,]+)(&told)?$/;

/** Text too long for a fragment is sent by postMessage, since a frame and the page share no storage. */
const FROM_EMBED = "#from-embed";
const FROM_EMBED_TIMEOUT_MS = 5000;

export function setUpOpenInPage(controller: PageController): void {
  const link = byId<HTMLAnchorElement>("back");
  const linkByFragment = (): void => {
    const { text, partOf } = controller.state;
    const fragment = `#${new URLSearchParams({ input: text })}`;
    const fits = partOf === undefined && fragment.length <= MAX_FRAGMENT_LENGTH;
    link.href =
      withQuery(homeOf(ROOT), undefined, {
        ...controller.viewParams,
        view: pageView(controller.viewParams.view),
      }) + (fits ? fragment : FROM_EMBED);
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

/** Returns whether the page's address brings an input from an embed. */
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
    const message = "The embed's input is too long for a link, and did not come across. Paste it here.";
    setTimeout(() => reject(new Error(message)), opener ? FROM_EMBED_TIMEOUT_MS : 0);
  });
}
