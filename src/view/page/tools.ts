// Renders the page's collapsible tool sections: Share, Check my answer, Judge a whole solution, and Generate a test.

import { LANGUAGE_NAMES } from "../../core/languages.ts";
import { LIMITS } from "../../core/limits.ts";
import { listed } from "../../core/wording.ts";
import { FAMILIES, FAMILY_NAMES } from "../../generate/families.ts";
import { MAX_SEED, TEST_DEFAULTS } from "../../generate/generate.ts";
import { speedsFor } from "../examples.ts";
import { type Markup, markup } from "../markup.ts";
import { NARROW_PICTURE } from "../narrow-picture.ts";
import { collapsible } from "./collapsible.ts";
import type { Address, View, ViewParams } from "./links.ts";
import { frameHeight, linksMarkup, puzzleHeight } from "./snippets.ts";

export function shareCard(
  root: string,
  address: Address,
  viewParams: ViewParams & { view: View },
  n: number | undefined,
): Markup {
  const choice = (name: keyof ViewParams, text: string, options: Record<string, string>): Markup => {
    const items = Object.entries(options).map(
      ([shown, value]) =>
        markup`<option value="${value}" ${value === viewParams[name] && "selected"}>${shown}</option>`,
    );
    return markup`<label>${text}<select id="share-${name}" autocomplete="off">${items}</select></label>`;
  };
  const { link, snippets } = linksMarkup(
    root,
    address,
    viewParams,
    viewParams.view === "try" ? puzzleHeight(n ?? 0) : frameHeight(viewParams.view),
  );
  const content = markup`<div id="share">
<div id="link">${link}</div>
<div class="fields needs-script">
${choice("view", "View", { Ride: "ride", Proof: "proof", Walkthrough: "walk", Puzzle: "try" })}
${choice("theme", "Theme", { Auto: "auto", Light: "light", Dark: "dark" })}
${choice("width", "Picture", { Wide: "", Narrow: String(NARROW_PICTURE.width) })}
</div>
<div class="row"><button type="button" id="store" class="needs-script" ${address.id !== undefined && "hidden"}>Store and get a short link</button>
<p class="note">Anyone with the link can read the input. A stored input is kept permanently.</p></div>
<progress id="upload-progress" aria-label="Upload" hidden></progress>
<p id="share-status" class="note" role="status"></p>
<details><summary>Embed it, or call it from code</summary><div id="links">${snippets}</div></details>
</div>`;
  return collapsible("Share", content);
}

/** The HTML of the check form and the generator form is the same on every page, so it is rendered once at start-up. */
const FIXED_CARDS = { check: checkCard(), generate: generateCard() };

export const toolCards = (root: string): Markup =>
  markup`${FIXED_CARDS.check}${judgeCard(root)}${FIXED_CARDS.generate}`;

function checkCard(): Markup {
  const form = markup`<form id="check">
<label for="output" class="note">Your program's output: the answer and, if you like, the order and the tracks, a line each. Type, paste, or drop a file.</label>
<textarea id="output" rows="2" spellcheck="false" required></textarea>
<div class="row"><select id="rule" aria-label="Rule">
<option value="">Rule as in the input</option><option value="4">Exact minimum</option><option value="3">Subtask 3: zero or not</option>
</select><button>Check</button></div>
<p id="verdict" role="status"></p>
<p id="explained" class="note"></p>
<div id="claimed"></div>
</form>`;
  return collapsible("Check my answer", form, { style: "needs-script spoiler" });
}

export function judgeCard(root: string): Markup {
  const content = markup`<div id="judge">
<p class="note">In ${listed(LANGUAGE_NAMES, "or")}, on your own machine. You get points by subtask, the smallest failing input and its cause. It needs Node 20 and your compiler.</p>
<pre><code>curl -O <span id="own-root">${root}</span>/<wbr>railroad.mjs
</code><code>node railroad.mjs judge sol.cpp</code></pre>
</div>`;
  return collapsible("Judge a whole solution", content);
}

function generateCard(): Markup {
  const field = (name: string, text: string, value: number, min: number, max: number): Markup =>
    markup`<label>${text}<input id="${name}" type="number" value="${value}" min="${min}" max="${max}" required></label>`;
  const families = FAMILY_NAMES.map((name) => markup`<option data-about="${FAMILIES[name].about}">${name}</option>`);
  const form = markup`<form id="generate">
<div class="fields">
<label>Family<select id="family" aria-describedby="family-about">${families}</select></label>
${field("count", "Sections", TEST_DEFAULTS.n, 1, LIMITS.sections)}
<label>Fastest speed<input id="max" type="number" min="1" max="${LIMITS.speed}" placeholder="${speedsFor(TEST_DEFAULTS.n)}"></label>
${field("seed", "Seed", TEST_DEFAULTS.seed, 0, MAX_SEED)}
</div>
<p id="family-about" class="note">${FAMILIES[TEST_DEFAULTS.family].about}</p>
<div class="row"><button>Generate</button><button id="download-test">Download input</button></div>
<p id="generate-status" role="status"></p>
</form>`;
  return collapsible("Generate a test", form, { style: "needs-script spoiler" });
}
