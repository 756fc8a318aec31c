// The cards beside the result: share, check and generate.

import { LIMITS } from "../../core/limits.ts";
import { FAMILIES, FAMILY_NAMES } from "../../generate/families.ts";
import { MAX_SEED, TEST_DEFAULTS } from "../../generate/generate.ts";
import { speedsFor } from "../examples.ts";
import { type Markup, markup } from "../markup.ts";
import { NARROW_PICTURE } from "../narrow-picture.ts";
import { type Address, type Look, linksMarkup, puzzleHeight } from "./links.ts";

export function shareCard(root: string, address: Address, look: Look, n: number | undefined): Markup {
  const choice = (name: keyof Look, text: string, options: Record<string, string>): Markup => {
    const items = Object.entries(options).map(
      ([shown, value]) => markup`<option value="${value}" ${value === look[name] && "selected"}>${shown}</option>`,
    );
    return markup`<label>${text}<select id="share-${name}" autocomplete="off">${items}</select></label>`;
  };
  return markup`<section class="card" id="share" aria-labelledby="share-title" ${n === undefined && "hidden"}>
<div class="heading"><h2 id="share-title">Share</h2>
<button type="button" id="store" class="primary needs-script" ${address.id !== undefined && "hidden"}>Store and get a short link</button></div>
<p class="note">Anyone with the link can read the input. A stored one is kept for good.</p>
<progress id="upload-progress" aria-label="Upload" hidden></progress>
<p id="share-status" class="note" role="status"></p>
<div class="fields needs-script" id="look">
${choice("view", "View", { Ride: "ride", Proof: "proof", Walk: "walk", Puzzle: "try" })}
${choice("theme", "Theme", { Auto: "auto", Light: "light", Dark: "dark" })}
${choice("width", "Picture", { Wide: "", Narrow: String(NARROW_PICTURE.width) })}
</div>
<div id="links">${linksMarkup(root, address, look, look.view === "try" ? puzzleHeight(n ?? 0) : undefined)}</div>
</section>`;
}

export function checkCard(): Markup {
  return markup`<form class="card needs-script" id="check" aria-labelledby="check-title">
<h2 id="check-title">Check my answer</h2>
<label for="output" class="note">Your program's output: the answer and, if you like, the order and the tracks, a line each. Type, paste, or drop a file.</label>
<textarea id="output" rows="2" spellcheck="false" required></textarea>
<div class="row"><select id="rule" aria-label="Rule">
<option value="">Rule as in the input</option><option value="4">Exact minimum</option><option value="3">Subtask 3: zero or not</option>
</select><button>Check</button></div>
<p id="verdict" role="status"></p>
<p id="explained" class="note"></p>
<div id="claimed"></div>
</form>`;
}

export function judgeCard(root: string): Markup {
  return markup`<section class="card" id="judge" aria-labelledby="judge-title">
<h2 id="judge-title">Judge a whole solution</h2>
<p class="note">In C++, C, Java, Python or JavaScript, on your own machine. You get points by subtask, the smallest failing input and its cause. It needs Node 20 and your compiler.</p>
<pre><code>curl -O <span id="own-root">${root}</span>/<wbr>railroad.mjs
</code><code>node railroad.mjs judge sol.cpp</code></pre>
</section>`;
}

export function generateCard(): Markup {
  const field = (name: string, text: string, value: number, min: number, max: number): Markup =>
    markup`<label>${text}<input id="${name}" type="number" value="${value}" min="${min}" max="${max}" required></label>`;
  const families = FAMILY_NAMES.map((name) => markup`<option data-about="${FAMILIES[name].about}">${name}</option>`);
  return markup`<form class="card needs-script" id="generate" aria-labelledby="generate-title">
<h2 id="generate-title">Generate a test</h2>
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
}
