// An embed's two conversations: with the site around it, and with the page that its link back opens.

import { homeOf, pageView, urlsOf, withQuery } from "../../view/page/links.ts";
import { byId, ROOT } from "../dom.ts";
import { findFigure } from "../ride/figure.ts";
import type { Loaded, Workbench } from "../state/controller.ts";

/** A fragment carries text that is too long for a query, or that has an error. It reaches no server. */
const FRAGMENT = "#input=";
const LONGEST_FRAGMENT = 8000;

/** A fragment also carries the reader's play: the order, the best so far, and whether the minimum was asked for. */
const PLAY = /^#order=([\d,]+)&best=([\d,]+)(&told)?$/;

/** Text too long for a fragment is sent by postMessage, since a frame and the page share no storage. */
const HAND_OVER = "#from-embed";
const HAND_OVER_PATIENCE_MS = 5000;

/** Tells the embedding site's script (host.ts) this frame's height, and takes the site's theme from it. */
export function followHost(): void {
  const tellHeight = (): void => parent.postMessage({ railroad: "height", height: document.body.offsetHeight }, "*");
  new ResizeObserver(tellHeight).observe(document.body);
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || data?.railroad !== "theme") return;
    if (data.theme === "light" || data.theme === "dark") document.documentElement.dataset.theme = data.theme;
    tellHeight();
  });
}

export function offerLinkBack(workbench: Workbench): void {
  const link = byId<HTMLAnchorElement>("back");
  const linkByFragment = (): void => {
    const { text, partOf } = workbench.state;
    const fragment = `#${new URLSearchParams({ input: text })}`;
    const fits = partOf === undefined && fragment.length <= LONGEST_FRAGMENT;
    link.href =
      withQuery(homeOf(ROOT), undefined, {
        ...workbench.viewParams,
        view: pageView(workbench.viewParams.view),
      }) + (fits ? fragment : HAND_OVER);
  };
  const linkByAddress = (): void => {
    const [page, figure] = [urlsOf(ROOT, workbench.address, workbench.viewParams)?.page, findFigure()];
    const play = figure?.isPlayed ? figure.play : undefined;
    if (page) link.href = play ? `${page}#order=${play.order}&best=${play.best}${play.isTold ? "&told" : ""}` : page;
  };
  workbench.addEventListener("edit", linkByFragment);
  workbench.addEventListener("result", linkByAddress);
  document.addEventListener("reorder", linkByAddress);
  if (findFigure()?.isPlayed) linkByAddress();
  link.addEventListener("click", (event) => {
    if (link.hash !== HAND_OVER) return;
    event.preventDefault();
    const [page, { state }] = [open(link.href), workbench];
    addEventListener("message", async ({ source, origin }) => {
      if (source !== page || origin !== location.origin) return;
      const whole = await workbench.whole(state);
      const draft = { text: state.text, partOf: state.partOf };
      page?.postMessage({ draft, whole: typeof whole === "string" ? undefined : whole } satisfies Loaded, origin);
    });
  });
}

/** Returns whether the page's address brings an input from an embed. */
export function acceptHandOver(workbench: Workbench): boolean {
  const { hash } = location;
  const [played, figure] = [PLAY.exec(hash), findFigure()];
  if (played && figure) {
    const [order, best] = played.slice(1, 3).map((list) => list.split(",").map(Number));
    const isOrder = (list: number[]): boolean => String(list.toSorted()) === String(figure.play.order.toSorted());
    if (isOrder(order) && isOrder(best)) figure.show({ order, best, isTold: played[3] !== undefined });
    workbench.locate();
  } else if (hash.startsWith(FRAGMENT)) {
    const text = new URLSearchParams(hash.slice(1)).get("input") ?? "";
    workbench.load(() => ({ draft: { text } }), { isNew: false });
  } else if (hash === HAND_OVER) workbench.load(askOpener, { isNew: false });
  return hash.startsWith(FRAGMENT) || hash === HAND_OVER;
}

function askOpener(): Promise<Loaded> {
  return new Promise((resolve, reject) => {
    addEventListener("message", ({ source, origin, data }) => {
      if (source === opener && origin === location.origin) resolve(data);
    });
    opener?.postMessage("ready", location.origin);
    const message = "The embed's input is too long for a link, and did not come across. Paste it here.";
    setTimeout(() => reject(new Error(message)), opener ? HAND_OVER_PATIENCE_MS : 0);
  });
}
