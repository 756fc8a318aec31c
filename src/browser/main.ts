// The page's entry. The server has drawn the first result; this makes the page editable.

import { pageView } from "../view/page/links.ts";
import { byId, IS_EMBED } from "./dom.ts";
import { acceptFiles, offerEditing, offerFilePicker } from "./editor/file-input.ts";
import { acceptHandOver, followHost, offerLinkBack } from "./embed/open-in-page.ts";
import { markWhatIsPointedAt } from "./result/highlight.ts";
import { offerPlan } from "./result/plan.ts";
import { offerWalkthrough } from "./result/walkthrough.ts";
import { offerPlaying } from "./ride/controls.ts";
import { keepReadersOrder } from "./ride/show-method.ts";
import { reloadWhenVisible } from "./share/pending-share.ts";
import { offerSharing } from "./share/share-card.ts";
import { Workbench } from "./state/controller.ts";
import { Journal, type State } from "./state/history.ts";
import { offerCheck } from "./tools/check.ts";
import { offerTests } from "./tools/generate.ts";
import { undoTextToo } from "./undo/text-undo.ts";
import { offerUndo } from "./undo/undo-stack.ts";
import { offerCopying, offerFolds } from "./widgets/collapsible.ts";

const EVERYWHERE = [
  offerEditing,
  acceptFiles,
  undoTextToo,
  offerWalkthrough,
  keepReadersOrder,
  markWhatIsPointedAt,
  loadEngineWhenIdle,
];

/** By this time the page's first load is over. */
const IDLE_MS = 1000;

/** The engine is most of the script, so it loads late; but before the first edit, when the reader may be offline. */
function loadEngineWhenIdle({ engine }: Workbench): void {
  addEventListener("load", () => setTimeout(() => engine.start(), IDLE_MS));
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => engine.start(), { once: true });
}

function startEmbed(): void {
  const workbench = new Workbench();
  for (const feature of [...EVERYWHERE, offerLinkBack]) feature(workbench);
}

function startPage(): void {
  const journal = new Journal();
  const workbench = new Workbench(journal);
  const features = [offerFilePicker, offerTests, offerPlan, offerCheck, offerSharing];
  for (const feature of [...EVERYWHERE, ...features]) feature(workbench);

  const showEntry = (state: State | undefined, isSameView = true): void => {
    if (!state) journal.record(workbench.state, false);
    else if (!isSameView || JSON.stringify(state) !== JSON.stringify(workbench.state)) workbench.restore(state);
  };
  addEventListener("popstate", () => {
    const [query, before] = [new URLSearchParams(location.search), workbench.viewParams.view];
    workbench.viewParams.step = query.get("step") ?? undefined;
    workbench.viewParams.view = pageView(query.get("view"));
    showEntry(journal.current(), workbench.viewParams.view === before);
  });
  const kept = journal.current();
  showEntry(kept);
  const isBare = "front" in byId("workbench").dataset && /^(?:\?step=\w+)?$/.test(location.search);
  const draft = !kept && !acceptHandOver(workbench) && isBare && journal.draft();
  if (!draft) return;
  workbench
    .enter(draft, false)
    .then(() => byId("warnings").prepend("This is your last draft, which this browser kept. "));
}

const awaited = document.querySelector("main")?.dataset.awaited;
if (awaited) reloadWhenVisible(awaited);
if (IS_EMBED) followHost();
for (const feature of [offerFolds, offerCopying, offerPlaying, offerUndo]) feature();
if (document.getElementById("workbench")) (IS_EMBED ? startEmbed : startPage)();
