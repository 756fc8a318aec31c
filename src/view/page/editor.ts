import { type Instance, instanceOf } from "../../core/instance.ts";
import { counted } from "../../core/wording.ts";
import { graderText } from "../../output/instance.ts";
import { joinPieces } from "../../output/pieces.ts";
import { type Markup, markup } from "../markup.ts";

/**
 * The contents of the input text box. If the input is too large to edit, `text` is only its first lines, the box is
 * read-only, and `partOf` is the name to display for the whole input.
 */
export interface Draft {
  text: string;
  partOf?: string | undefined;
}

/** The largest number of sections that the text box shows in full. A longer text would make typing and loading slow. */
const EDITABLE_SECTIONS = 1000;
export const PREVIEW_LINES = 100;

export function draftOf(instance: Instance, name: string, flag?: 0 | 1): Draft {
  if (instance.n <= EDITABLE_SECTIONS) return { text: joinPieces(graderText(instance, flag)) };
  const start = { ...instanceOf(instance.speeds.subarray(0, 2 * (PREVIEW_LINES - 1))), n: instance.n };
  return { text: joinPieces(graderText(start, flag)), partOf: `${name}, ${counted(instance.n, "section")}` };
}

export function editorMarkup({ text, partOf }: Draft, error: string | undefined, warnings: string[] = []): Markup {
  // An HTML parser discards a line break that directly follows <textarea>. The template has an extra one there, so that
  // an input that starts with a blank line keeps it.
  return markup`<div class="editor"><pre id="gutter" aria-hidden="true"></pre><div id="pointed-line" hidden></div><textarea id="input" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off" aria-describedby="error" ${partOf !== undefined && "readonly"}>
${text}</textarea></div>
<p id="large" class="note" ${partOf === undefined && "hidden"}><span><b id="large-name">${partOf}</b>: only the start is shown.</span> <button type="button" id="clear" class="needs-script">Clear</button></p>
<progress id="read-progress" aria-label="Working" hidden></progress>
<div id="error" role="alert" class="${error ? "" : "unseen"}"><span id="error-text">${error}</span> <span class="row"><button type="button" id="fix-count" hidden></button><button type="button" id="go-to-line" hidden></button></span></div>
<p id="warnings" class="note" role="status">${warnings.join(" ")}</p>
<p id="announcement" class="unseen" role="status"></p>`;
}

/**
 * Converts a URL's comma-separated `s` and `t` lists to the contest's text format, without validating them, so that the
 * user can fix an invalid link in the text box. A missing value is written as "?".
 */
export function draftOfLists({ s = "", t = "" }: { s?: string | undefined; t?: string | undefined }): Draft {
  const [limits, exits] = [s.split(","), t.split(",")];
  const n = Math.max(limits.length, exits.length);
  const rows = Array.from({ length: n }, (_, index) => `${limits[index] || "?"} ${exits[index] || "?"}\n`);
  return { text: `${n}\n${rows.join("")}` };
}
