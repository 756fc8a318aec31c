// Renders the main page, which shows an input and its result, and the compact version of that page for an iframe.

import { grouped } from "../../core/wording.ts";
import { EXAMPLES } from "../examples.ts";
import { breakdownInWords, challenge, FRONT_TITLE, headline, pageTitle, TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { type Frame, type Head, htmlDocument } from "./document.ts";
import { type Draft, editorMarkup } from "./editor.ts";
import type { Solved } from "./interactive-ride.ts";
import { type Address, homeOf, methodUrl, pathOf, urlsOf, withQuery } from "./links.ts";
import { type DisplayOptions, resultMarkup } from "./result.ts";
import { STATEMENT } from "./statement.ts";
import { shareCard, toolCards } from "./tools.ts";

export interface CoasterPage {
  draft: Draft;
  address: Address;
  /** The input and its solution. It is unset if the input is invalid, in which case `error` has the message. */
  solved?: Solved;
  error?: string;
  display?: DisplayOptions;
  warnings?: string[];
  /** True if the URL contains no input, so that the page shows the example from the problem statement. */
  isFront?: boolean;
}

/** The options of the Examples menu. They are the same on every page, so they are rendered once at start-up. */
const EXAMPLE_OPTIONS = markup`${Object.keys(EXAMPLES).map((name) => markup`<option>${name}</option>`)}`;

export function coasterPage(frame: Frame, content: CoasterPage): string {
  return htmlDocument(
    { ...frame, address: content.isFront ? {} : content.address },
    headOf(frame, content),
    (frame.isEmbed ? embedMain : fullMain)(frame, content),
  );
}

function headOf({ root, theme }: Frame, { solved, address, display = {}, isFront }: CoasterPage): Head {
  const { view, step } = display;
  const urls = solved && urlsOf(root, address, { view });
  const [path, query] = (isFront ? homeOf(root) : (urlsOf(root, address)?.page ?? "")).split("?");
  const url = urls && withQuery(path, query, { view });
  const linked = withQuery(path, query, { view, theme, step });
  const more = url
    ? markup`${address.id && markup`<meta name="robots" content="noindex">`}
<link rel="alternate" type="application/json+oembed" href="${root}/oembed?url=${encodeURIComponent(linked).replaceAll("%2C", ",")}" title="${TASK}">`
    : undefined;
  if (!solved || !urls || (isFront && view !== "try")) {
    return {
      title: FRONT_TITLE,
      description: "Solve, check, understand and share an input, with the best ride drawn.",
      url,
      more,
    };
  }
  const { explanation } = solved;
  const [description, alt] =
    view === "try"
      ? [
          "Reorder the sections, and see how little track you need.",
          `${challenge(explanation.n)}, and a chart of the order given.`,
        ]
      : [
          `The least track is ${grouped(explanation.answer)} m: ${breakdownInWords(explanation)}. See the best ride, and why none is shorter.`,
          `${headline(explanation)}, and a chart of the best ride.`,
        ];
  return { title: pageTitle(explanation, view), description, url, card: { url: urls.card, alt }, more };
}

function resultOf({ root, theme, isEmbed }: Frame, { solved, address, display }: CoasterPage): Markup | undefined {
  const shown = urlsOf(pathOf(root), address, { theme, view: "walk" });
  const links = {
    method: methodUrl(root, address),
    answer: (isEmbed ? shown?.embed : shown && `${shown.page}#why`) ?? "",
  };
  return solved && resultMarkup(solved, { ...display, isEmbed, links });
}

/** Renders the opening <main> tag. Its data attributes tell the page's script which input and view were rendered. */
function mainTag({ address, solved, display, isFront }: CoasterPage): Markup {
  return markup`<main id="app" data-address="${JSON.stringify(solved ? address : {})}" data-view="${display?.view}" ${isFront && "data-front"}>`;
}

/**
 * Puts the input editor and the result in page order. The editor normally comes first. When the page is a puzzle for
 * the user to solve by hand, the puzzle comes first, and the editor follows it, collapsed.
 */
function inputAndOutcome({ display, error }: CoasterPage, input: Markup, outcome: Markup): Markup {
  const isPuzzle = display?.view === "try" && !error;
  const editing = markup`<details id="editing" class="collapsible" ${!isPuzzle && "open"}><summary>Change the sections</summary>${input}</details>`;
  return isPuzzle ? markup`${outcome}${editing}` : markup`${editing}${outcome}`;
}

function fullMain(frame: Frame, content: CoasterPage): Markup {
  const { root, theme } = frame;
  const { draft, address, solved, error, display, warnings } = content;
  const unsolved = markup`<p class="card note">This link has an error. Fix the input to see its best ride here.</p>`;
  const input = markup`<section id="source" aria-labelledby="input-title">
<div class="heading"><h2 id="input-title"><label for="input">Input</label></h2>
<div class="row needs-script">
<select id="example" class="spoiler" aria-label="Examples"><option value="">Examples</option>${EXAMPLE_OPTIONS}</select>
<button type="button" id="open">Open file</button><input type="file" id="file" hidden>
</div></div>
${editorMarkup(draft, error, warnings)}
<p class="note needs-script">The count, then <b>s t</b> on each line. Type, paste, or drop a file: CSV and JSON work too.</p>
<noscript><p class="note">Editing needs JavaScript.</p></noscript>
</section>`;
  const outcome = markup`<div id="outcome">
<div id="result">${resultOf(frame, content) ?? unsolved}</div>
${shareCard(root, address, { theme, step: display?.step, view: display?.view ?? "ride" }, solved?.instance.n)}
</div>`;
  return markup`${mainTag(content)}
<div class="intro">
<h1>${TASK} <small>IOI 2016</small></h1>
<p>${STATEMENT} <a href="${pathOf(root)}/hints">Solve it yourself, with hints.</a></p>
</div>
${inputAndOutcome(content, input, outcome)}
<div id="tools">${toolCards(root)}</div>
</main>`;
}

function embedMain(frame: Frame, content: CoasterPage): Markup {
  const { root, theme } = frame;
  const { draft, address, error, display, warnings } = content;
  const back = urlsOf(pathOf(root), address, { theme, view: display?.view })?.page ?? homeOf(pathOf(root));
  const input = markup`<div id="source"><label for="input" class="note">Count, then limit and exit</label>${editorMarkup(draft, error, warnings)}</div>`;
  return markup`${mainTag(content)}
<div class="heading"><h1>${TASK}</h1><a id="back" href="${back}" target="_blank" rel="noopener">Open in Railroad</a></div>
${inputAndOutcome(content, input, markup`<div id="outcome"><div id="result">${resultOf(frame, content)}</div></div>`)}
</main>`;
}
