// The page's entry. The server has drawn the first result; this makes the page editable.

import { reloadWhenVisible } from "./awaited-share.ts";
import { offerCheck } from "./checking.ts";
import { byId, IS_EMBED } from "./dom.ts";
import { acceptHandOver, followHost, offerLinkBack } from "./embed.ts";
import { offerTests } from "./generating.ts";
import { acceptFiles, offerEditing, offerFilePicker } from "./inputs.ts";
import { offerPlan } from "./plan.ts";
import { markWhatIsPointedAt } from "./pointing.ts";
import { offerReordering } from "./reordering.ts";
import { offerSharing } from "./sharing.ts";
import { HistoryJournal, NO_JOURNAL, type State } from "./state.ts";
import { offerWalk } from "./walk.ts";
import { Workbench } from "./workbench.ts";

const EVERYWHERE = [offerEditing, acceptFiles, offerWalk, markWhatIsPointedAt];

function startEmbed(): void {
  const workbench = new Workbench(NO_JOURNAL);
  for (const feature of [...EVERYWHERE, offerLinkBack]) feature(workbench);
}

function startPage(): void {
  const journal = new HistoryJournal();
  const workbench = new Workbench(journal);
  const features = [offerFilePicker, offerTests, offerPlan, offerReordering, offerCheck, offerSharing];
  for (const feature of [...EVERYWHERE, ...features]) feature(workbench);
  // The engine is most of the script, and a reader who only looks never needs it.
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, () => workbench.engine.start(), { once: true });

  const showEntry = (state: State | undefined): void => {
    if (!state) journal.record(workbench.state, false);
    else if (JSON.stringify(state) !== JSON.stringify(workbench.state)) workbench.restore(state);
  };
  addEventListener("popstate", () => {
    workbench.look.step = new URLSearchParams(location.search).get("step") ?? undefined;
    showEntry(journal.current());
  });
  const kept = journal.current();
  showEntry(kept);
  const isBare = "front" in byId("workbench").dataset && location.search === "";
  const draft = !kept && !acceptHandOver(workbench) && isBare && journal.draft();
  if (!draft) return;
  journal.record(draft, false);
  workbench.restore(draft).then(() => byId("warnings").prepend("This is your last draft, which this browser kept. "));
}

const awaited = document.querySelector("main")?.dataset.awaited;
if (awaited) reloadWhenVisible(awaited);
if (IS_EMBED) followHost();
if (document.getElementById("workbench")) (IS_EMBED ? startEmbed : startPage)();
