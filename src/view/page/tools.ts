// The cards beside the result: share, check and generate.

import { LIMITS } from "../../core/limits.ts";
import { FAMILIES, FAMILY_NAMES } from "../../generate/families.ts";
import { MAX_SEED, TEST_DEFAULTS } from "../../generate/generate.ts";
import { IMAGE_WIDTHS } from "../image.ts";
import { type Markup, markup } from "../markup.ts";
import { type Address, type Look, linksMarkup } from "./links.ts";

export function shareCard(root: string, address: Address, look: Look, hasResult: boolean): Markup {
  const choice = (name: keyof Look, text: string, options: Record<string, string>): Markup => {
    const items = Object.entries(options).map(
      ([shown, value]) => markup`<option value="${value}" ${value === look[name] && "selected"}>${shown}</option>`,
    );
    return markup`<label>${text}<select id="share-${name}" autocomplete="off">${items}</select></label>`;
  };
  return markup`<section class="card" id="share" aria-labelledby="share-title" ${!hasResult && "hidden"}>
<div class="heading"><h2 id="share-title">Share</h2>
<button type="button" id="store" class="primary needs-script" ${address.id !== undefined && "hidden"}>Store and get a short link</button></div>
<p class="note">Anyone with the link can read the input. A stored one is kept for good.</p>
<progress id="upload-progress" aria-label="Upload" hidden></progress>
<p id="share-status" class="note" role="status"></p>
<div class="fields needs-script" id="look">
${choice("view", "View", { Ride: "ride", Proof: "proof", Walk: "walk" })}
${choice("theme", "Theme", { Auto: "auto", Light: "light", Dark: "dark" })}
${choice("width", "Picture", { Wide: "", Narrow: String(IMAGE_WIDTHS.narrow) })}
</div>
<div id="links">${linksMarkup(root, address, look)}</div>
</section>`;
}

export function checkCard(): Markup {
  return markup`<form class="card" id="check" aria-labelledby="check-title">
<h2 id="check-title">Check my answer</h2>
<label for="output" class="note">Your program's output: the answer and, if you like, the order and the tracks, a line each. Type, paste, or drop a file.</label>
<textarea id="output" rows="3" spellcheck="false" required></textarea>
<div class="row"><select id="rule" aria-label="Rule">
<option value="">Rule as in the input</option><option value="4">Exact minimum</option><option value="3">Subtask 3: zero or not</option>
</select><button>Check</button></div>
<p id="verdict" role="status"></p>
<div id="claimed"></div>
</form>`;
}

export function generateCard(): Markup {
  const field = (name: string, text: string, value: number, min: number, max: number): Markup =>
    markup`<label>${text}<input id="${name}" type="number" value="${value}" min="${min}" max="${max}" required></label>`;
  const families = FAMILY_NAMES.map((name) => markup`<option data-about="${FAMILIES[name].about}">${name}</option>`);
  return markup`<form class="card" id="generate" aria-labelledby="generate-title">
<h2 id="generate-title">Generate a test</h2>
<div class="fields">
<label>Family<select id="family" aria-describedby="family-about">${families}</select></label>
${field("count", "Sections", TEST_DEFAULTS.n, 1, LIMITS.sections)}
${field("max", "Fastest speed", 20, 1, LIMITS.speed)}
${field("seed", "Seed", TEST_DEFAULTS.seed, 0, MAX_SEED)}
</div>
<p id="family-about" class="note">${FAMILIES[TEST_DEFAULTS.family].about}</p>
<div class="row"><button>Generate</button><button id="download-test">Download input</button></div>
<p id="generate-status" role="status"></p>
</form>`;
}
