// The main page, and its compact form for an iframe.

import { EXAMPLES } from "../examples.ts";
import { breakdownInWords, headline, TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { type Frame, type Head, htmlDocument } from "./document.ts";
import { type Draft, editorMarkup } from "./editor.ts";
import { type Address, homeOf, urlsOf } from "./links.ts";
import { resultMarkup, type Showing, type Solved } from "./result.ts";
import { checkCard, generateCard, shareCard } from "./tools.ts";

export interface CoasterPage {
  draft: Draft;
  address: Address;
  /** One of the two. */
  solved?: Solved;
  error?: string;
  showing?: Showing;
  warnings?: string[];
  /** The front page, with no input of the visitor's. */
  isFront?: boolean;
}

export function coasterPage(frame: Frame, content: CoasterPage): string {
  return htmlDocument(frame, headOf(frame, content), (frame.isEmbed ? embedMain : fullMain)(frame, content));
}

function headOf({ root }: Frame, { solved, address, isFront }: CoasterPage): Head {
  const urls = solved && urlsOf(root, address);
  const url = isFront ? homeOf(root) : urls?.page;
  const more = url
    ? markup`<meta property="og:url" content="${url}">${address.id && markup`<meta name="robots" content="noindex">`}
<link rel="alternate" type="application/json+oembed" href="${root}/oembed?url=${encodeURIComponent(url).replaceAll("%2C", ",")}" title="${TASK}">`
    : undefined;
  if (!solved || !urls || isFront) {
    const description = "Solve, check, understand and share an input, with the best ride drawn.";
    return { title: `Railroad: IOI 2016's ${TASK}`, description, more };
  }
  return {
    title: `${headline(solved.explanation)} · ${TASK}`,
    description: `The least track is ${solved.explanation.answer} m: ${breakdownInWords(solved.explanation)}. See the best ride, and why none is shorter.`,
    card: { url: urls.card, alt: `${headline(solved.explanation)}, and a chart of the best ride.` },
    more,
  };
}

/** The script starts from what the server drew. */
function mainTag({ address, solved, showing, isFront }: CoasterPage): Markup {
  return markup`<main id="workbench" data-address="${JSON.stringify(solved ? address : {})}" data-view="${showing?.view}" ${isFront && "data-front"}>`;
}

function fullMain({ root, theme }: Frame, content: CoasterPage): Markup {
  const { draft, address, solved, error, showing, warnings } = content;
  const unsolved = markup`<p class="card note">This link has an error. Mend the input, and its best ride is drawn here.</p>`;
  return markup`${mainTag(content)}
<div class="intro">
<h1>${TASK} <small>IOI 2016</small></h1>
<p>A train may enter section <i>i</i> at no more than <b>s<sub>i</sub></b> km/h, and always leaves it at <b>t<sub>i</sub></b> km/h.
It starts at 1 km/h and must ride every section once. Each metre of plain track between two sections <b class="forced">brakes</b> it by 1 km/h.
Which order needs the least track?</p>
</div>
<section class="card" id="source" aria-labelledby="input-title">
<div class="heading"><h2 id="input-title"><label for="input">Input</label></h2>
<div class="row needs-script">
<select id="example" aria-label="Examples"><option value="">Examples</option>${Object.keys(EXAMPLES).map((name) => markup`<option>${name}</option>`)}</select>
<button type="button" id="open">Open file</button><input type="file" id="file" hidden>
</div></div>
${editorMarkup(draft, error, warnings)}
<p class="note needs-script">The count, then <b>s t</b> on each line. Type, paste, or drop a file: CSV, JSON and gzip work too.</p>
<noscript><p class="note">Editing needs JavaScript.</p></noscript>
</section>
<div id="outcome">
<div id="result">${solved ? resultMarkup(solved, root, showing) : unsolved}</div>
${shareCard(root, address, { theme, step: showing?.step }, solved !== undefined)}
</div>
<div id="tools" class="needs-script">${checkCard()}${generateCard()}</div>
</main>`;
}

function embedMain({ root, theme }: Frame, content: CoasterPage): Markup {
  const { draft, address, solved, error, showing, warnings } = content;
  return markup`${mainTag(content)}
<div class="heading"><h1>${TASK}</h1><a id="back" href="${urlsOf(root, address, { theme })?.page ?? homeOf(root)}" target="_blank" rel="noopener">Open in Railroad</a></div>
<div id="source"><label for="input" class="note">Count, then limit and exit</label>${editorMarkup(draft, error, warnings)}</div>
<div id="outcome"><div id="result">${solved && resultMarkup(solved, root, showing)}</div></div>
</main>`;
}
