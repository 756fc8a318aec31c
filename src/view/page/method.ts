// Renders the /method page, which explains the solution. Its article is docs/method.md, converted to HTML by the build.

import { raw } from "hono/html";
import { METHOD_HTML } from "#built";
import { TASK } from "../headline.ts";
import { markup } from "../markup.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { homeOf, pathOf, urlsOf } from "./links.ts";

export function methodPage(frame: Frame): string {
  const description = "The solution in pictures, its proof, and the code in four languages.";
  const path = pathOf(frame.root);
  const walk = urlsOf(path, frame.address ?? {}, { step: "arrows" })?.page ?? `${homeOf(path)}?step=arrows`;
  const back = markup`<p><a href="${walk}">Walk through it on your own input</a></p>`;
  const main = markup`<main class="prose"><article class="card">${raw(METHOD_HTML.replace("</h1>", () => `</h1>${back}`))}${back}</article></main>`;
  return htmlDocument(frame, { title: `The method · ${TASK}`, description, url: `${frame.root}/method` }, main);
}
