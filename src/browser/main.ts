// The page's entry. The server has drawn the first result; this makes the page editable.

import { reloadWhenVisible } from "./awaited-share.ts";
import { offerCheck } from "./checking.ts";
import { IS_EMBED } from "./dom.ts";
import { Editor } from "./editor.ts";
import { EngineClient } from "./engine-client.ts";
import { offerPlan } from "./plan.ts";
import { followWithLinkBack, offerSharing, textInFragment } from "./sharing.ts";
import { acceptFiles, acceptLargePastes, offerTests } from "./sources.ts";
import { Workbench } from "./workbench.ts";

function startWorkbench(shareId: string | undefined): void {
  const engine = new EngineClient(document.body.dataset.engine ?? "");
  const workbench = new Workbench(new Editor(), engine, shareId);
  if (IS_EMBED) {
    followWithLinkBack(workbench);
    return;
  }
  engine.start();
  for (const feature of [acceptLargePastes, acceptFiles, offerTests, offerPlan, offerCheck, offerSharing])
    feature(workbench);
  const text = textInFragment();
  if (text !== undefined) workbench.load({ text });
}

const { awaited, share } = document.querySelector("main")?.dataset ?? {};
if (awaited) reloadWhenVisible(awaited);
if (document.getElementById("input")) startWorkbench(share);
