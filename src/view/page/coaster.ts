// The main page, and its compact form for an iframe.

import { EXAMPLES } from "../examples.ts";
import { breakdownInWords, headline, TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { type Frame, type Head, htmlDocument } from "./document.ts";
import { type Draft, editorMarkup } from "./editor.ts";
import { type Address, homeOf, urlsOf } from "./links.ts";
import { compactResult, fullResult, type Solved } from "./result.ts";
import { checkCard, generateCard, shareCard } from "./tools.ts";

export interface CoasterPage {
  draft: Draft;
  address: Address;
  /** One of the two. */
  solved?: Solved;
  error?: string;
  /** Of the plan's table. */
  page?: number | undefined;
  /** The front page, with no input of the visitor's. */
  isFront?: boolean;
}

export function coasterPage(frame: Frame, content: CoasterPage): string {
  return htmlDocument(frame, headOf(frame, content), (frame.isEmbed ? embedMain : fullMain)(frame.root, content));
}

function headOf({ root }: Frame, { solved, address, isFront }: CoasterPage): Head {
  if (!solved || isFront) {
    return {
      title: `Railroad: IOI 2016's ${TASK}`,
      description: "Solve, check, understand and share an input, with the best ride drawn.",
    };
  }
  const urls = urlsOf(root, address);
  return {
    title: `${headline(solved.explanation)} · ${TASK}`,
    description: `The least track is ${solved.explanation.answer} m: ${breakdownInWords(solved.explanation)}. See the best ride, and why none is shorter.`,
    more:
      urls && markup`<meta property="og:url" content="${urls.page}"><meta property="og:image" content="${urls.image}">`,
  };
}

function fullMain(root: string, { draft, address, solved, error, page }: CoasterPage): Markup {
  const unsolved = markup`<p class="card note">This link has an error. Mend the input, and its best ride is drawn here.</p>`;
  return markup`<main data-share="${address.id}">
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
${editorMarkup(draft, error)}
<p class="note needs-script">The count, then <b>s t</b> on each line. Type, paste, or drop a file: CSV, JSON and gzip work too.</p>
<noscript><p class="note">Editing needs JavaScript.</p></noscript>
</section>
<div id="outcome">
<div id="result">${solved ? fullResult(solved, page, address.id ? "" : address.query) : unsolved}</div>
${shareCard(root, address, solved !== undefined)}
</div>
<div id="tools" class="needs-script">${checkCard()}${generateCard()}</div>
</main>`;
}

function embedMain(root: string, { draft, address, solved, error }: CoasterPage): Markup {
  return markup`<main data-share="${address.id}">
<div class="heading"><h1>${TASK}</h1><a id="back" href="${urlsOf(root, address)?.page ?? homeOf(root)}" target="_blank" rel="noopener">Open in Railroad</a></div>
<div id="source"><label for="input" class="note">Count, then limit and exit</label>${editorMarkup(draft, error)}</div>
<div id="outcome"><div id="result">${solved && compactResult(solved)}</div></div>
</main>`;
}
