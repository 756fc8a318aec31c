import { type Instance, instanceOf } from "../../core/instance.ts";
import { counted } from "../../core/wording.ts";
import { graderText } from "../../output/instance.ts";
import { joinPieces } from "../../output/pieces.ts";
import { type Markup, markup } from "../markup.ts";

/** What the text box holds. With `partOf`, which names the whole input, the text is only its start, and read-only. */
export interface Draft {
  text: string;
  partOf?: string | undefined;
}

/** A text box with more than this is slow to type in, and heavy to load. */
const EDITABLE_SECTIONS = 1000;
export const PREVIEW_LINES = 100;

export function draftOf(instance: Instance, name: string, flag?: 0 | 1): Draft {
  if (instance.n <= EDITABLE_SECTIONS) return { text: joinPieces(graderText(instance, flag)) };
  const start = { ...instanceOf(instance.speeds.subarray(0, 2 * (PREVIEW_LINES - 1))), n: instance.n };
  return { text: joinPieces(graderText(start, flag)), partOf: `${name}, ${counted(instance.n, "section")}` };
}

export function editorMarkup({ text, partOf }: Draft, error: string | undefined, warnings: string[] = []): Markup {
  // The HTML parser drops one line end after <textarea>, so one is added for it to drop.
  return markup`<div class="editor"><pre id="gutter" aria-hidden="true"></pre><div id="pointed-line" hidden></div><textarea id="input" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" aria-describedby="error" ${partOf !== undefined && "readonly"}>
${text}</textarea></div>
<p id="large" class="note" ${partOf === undefined && "hidden"}><span><b id="large-name">${partOf}</b>: only the start is shown.</span> <button type="button" id="clear" class="needs-script">Clear</button></p>
<progress id="read-progress" aria-label="Working" hidden></progress>
<div id="error" role="alert" class="${error ? "" : "unseen"}"><span id="error-text">${error}</span> <span class="row"><button type="button" id="fix-count" hidden></button><button type="button" id="go-to-line" hidden></button></span></div>
<p id="warnings" class="note" role="status">${warnings.join(" ")}</p>
<p id="announcement" class="unseen" role="status"></p>`;
}

/** Lists from a link, side by side as grader text, so that a faulty one can be mended in the box. */
export function draftOfLists({ s = "", t = "" }: { s?: string | undefined; t?: string | undefined }): Draft {
  const [limits, exits] = [s.split(","), t.split(",")];
  const n = Math.max(limits.length, exits.length);
  const rows = Array.from({ length: n }, (_, index) => `${limits[index] || "?"} ${exits[index] || "?"}\n`);
  return { text: `${n}\n${rows.join("")}` };
}
