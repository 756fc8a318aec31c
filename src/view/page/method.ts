// docs/method.md as the build renders it, with the walk's pictures and the code where its comments ask for them.

import { raw } from "hono/html";
import { METHOD_HTML, SOLUTIONS } from "#built";
import { toInstance } from "../../core/instance.ts";
import { explain } from "../../solver/solve.ts";
import { figure } from "../chart/svg.ts";
import { STATEMENT_EXAMPLE } from "../examples.ts";
import { TASK } from "../headline.ts";
import { type Markup, markup } from "../markup.ts";
import { walkSteps } from "../walk/steps.ts";
import { type Frame, htmlDocument } from "./document.ts";
import { homeOf, pathOf, urlsOf } from "./links.ts";

const LANGUAGES = { cpp: "C++", py: "Python", java: "Java", ts: "TypeScript" };

export function methodPage(frame: Frame): string {
  const description = "The solution in pictures, its proof, and the code in four languages.";
  const [s, t] = [STATEMENT_EXAMPLE.s, STATEMENT_EXAMPLE.t].map((list) => list.split(",").map(Number));
  const instance = toInstance({ s, t });
  const charts = new Map(walkSteps(instance, explain(instance)).map(({ name, chart }) => [name, chart]));
  const article = METHOD_HTML.replace(/<!-- (\S+) -->/g, (_, name: string) => {
    const chart = charts.get(name);
    return String(chart ? figure(chart) : solutions());
  });
  const path = pathOf(frame.root);
  const walk = urlsOf(path, frame.address ?? {}, { step: "arrows" })?.page ?? `${homeOf(path)}?step=arrows`;
  const back = markup`<p><a href="${walk}">Walk through it on your own input</a></p>`;
  const main = markup`<main class="prose"><article class="card">${raw(article.replace("</h1>", () => `</h1>${back}`))}${back}</article></main>`;
  return htmlDocument(frame, { title: `The method · ${TASK}`, description, url: `${frame.root}/method` }, main);
}

function solutions(): Markup {
  const files: Record<string, string> = JSON.parse(SOLUTIONS);
  return markup`${Object.entries(LANGUAGES).map(
    ([ending, name], index) =>
      markup`<details name="language" ${index === 0 && "open"}><summary>${name}</summary><pre tabindex="0"><code>${files[`railroad.${ending}`]}</code></pre></details>`,
  )}`;
}
