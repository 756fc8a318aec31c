import { raw } from "hono/html";
import { METHOD_HTML } from "#built";
import { TASK } from "../headline.ts";
import { markup } from "../markup.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { homeOf } from "./links.ts";

/** docs/method.md, as the build renders it. */
export function methodPage(frame: Frame): string {
  const head = { title: `The method · ${TASK}`, description: "The solution, its proof, and the code in thirty lines." };
  const main = markup`<main class="prose"><article class="card">${raw(METHOD_HTML)}
<p><a href="${homeOf(frame.root)}?step=arrows">Walk through it on your own input</a></p></article></main>`;
  return htmlDocument(frame, head, main);
}
