// The entry point of the page's script. The server has already rendered the first result as HTML, and this script adds
// the interactive features, such as editing the input and reordering the sections.

import { pageView } from "../view/page/links.ts";
import { byId, IS_EMBED } from "./dom.ts";
import { setUpEditing, setUpFileDrop, setUpFilePicker } from "./editor/file-input.ts";
import { setUpHostMessages } from "./embed/host-messages.ts";
import { receiveFromEmbed, setUpOpenInPage } from "./embed/open-in-page.ts";
import { setUpHighlighting } from "./result/highlight.ts";
import { setUpPlanTable } from "./result/plan.ts";
import { setUpWalkthrough } from "./result/walkthrough.ts";
import { setUpRideControls } from "./ride/controls.ts";
import { setUpShowMethod } from "./ride/show-method.ts";
import { reloadWhenVisible } from "./share/pending-share.ts";
import { setUpShareCard } from "./share/share-card.ts";
import { PageController } from "./state/controller.ts";
import { type State, StateHistory } from "./state/history.ts";
import { setUpCheckForm } from "./tools/check.ts";
import { setUpExamplesAndGenerator } from "./tools/generate.ts";
import { setUpTextUndo } from "./undo/text-undo.ts";
import { setUpUndoKeys } from "./undo/undo-stack.ts";
import { setUpCollapsibles } from "./widgets/collapsible.ts";
import { setUpCopyButtons } from "./widgets/copy.ts";

/** The set-up functions that run both on Railroad's own page and when it is embedded in another site's iframe. */
const SHARED_FEATURES = [
  setUpEditing,
  setUpFileDrop,
  setUpTextUndo,
  setUpWalkthrough,
  setUpShowMethod,
  setUpHighlighting,
  loadEngineWhenIdle,
];

/** How long after the page's load event the solver's script starts to download, in milliseconds. */
const IDLE_MS = 1000;

/**
 * Starts the Web Worker that holds the parser and solver. Its script is large, so it is left out of the first page
 * load. It is fetched shortly afterwards, or at the first interaction, so that editing still works if the user then
 * goes offline.
 */
function loadEngineWhenIdle({ engine }: PageController): void {
  addEventListener("load", () => setTimeout(() => engine.start(), IDLE_MS));
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => engine.start(), { once: true });
}

function startEmbed(): void {
  const controller = new PageController();
  for (const feature of [...SHARED_FEATURES, setUpOpenInPage]) feature(controller);
}

function startPage(): void {
  const stateHistory = new StateHistory();
  const controller = new PageController(stateHistory);
  const features = [setUpFilePicker, setUpExamplesAndGenerator, setUpPlanTable, setUpCheckForm, setUpShareCard];
  for (const feature of [...SHARED_FEATURES, ...features]) feature(controller);

  const showEntry = (state: State | undefined, isSameView = true): void => {
    if (!state) stateHistory.record(controller.state, false);
    else if (!isSameView || JSON.stringify(state) !== JSON.stringify(controller.state)) controller.restore(state);
  };
  addEventListener("popstate", () => {
    const [query, before] = [new URLSearchParams(location.search), controller.viewParams.view];
    controller.viewParams.step = query.get("step") ?? undefined;
    controller.viewParams.view = pageView(query.get("view"));
    showEntry(stateHistory.current(), controller.viewParams.view === before);
  });
  const saved = stateHistory.current();
  showEntry(saved);
  const isBare = "front" in byId("app").dataset && /^(?:\?step=\w+)?$/.test(location.search);
  const draft = !saved && !receiveFromEmbed(controller) && isBare && stateHistory.draft();
  if (!draft) return;
  controller
    .enter(draft, false)
    .then(() => byId("warnings").prepend("This is your last draft, which was saved in this browser. "));
}

const pendingId = document.querySelector("main")?.dataset.awaited;
if (pendingId) reloadWhenVisible(pendingId);
if (IS_EMBED) setUpHostMessages();
for (const feature of [setUpCollapsibles, setUpCopyButtons, setUpRideControls, setUpUndoKeys]) feature();
if (document.getElementById("app")) (IS_EMBED ? startEmbed : startPage)();
