// docs/method.md as HTML, with the walk's pictures and the code where its comments ask for them. The build runs this,
// so the Worker carries neither the Markdown parser nor the highlighter.

import highlighter from "highlight.js";
import { raw } from "hono/html";
import { Marked } from "marked";
import { toInstance } from "../../core/instance.ts";
import { explain } from "../../solver/solve.ts";
import { figure } from "../chart/svg.ts";
import { STATEMENT_EXAMPLE } from "../examples.ts";
import { keepUnits, type Markup, markup } from "../markup.ts";
import { walkthroughSteps } from "../walkthrough/steps.ts";

const LANGUAGES = { cpp: "C++", py: "Python", java: "Java", ts: "TypeScript" };

/** A table with a first cell longer than this has no room for its columns on a phone. */
const LONG_CELL = 80;

/** `solutions` has the files of docs/solutions by name. */
export function methodHtml(markdown: string, solutions: Record<string, string>): string {
  const [s, t] = [STATEMENT_EXAMPLE.s, STATEMENT_EXAMPLE.t].map((list) => list.split(",").map(Number));
  const instance = toInstance({ s, t });
  const charts = new Map(walkthroughSteps(instance, explain(instance)).map(({ name, chart }) => [name, chart]));
  return (
    new Marked()
      .parse(keepUnits(markdown), { async: false })
      // The manual's other pages are not served, so a link to one stays plain text.
      .replace(/<a href="(?!https:)[^"]*">(.*?)<\/a>/g, "$1")
      .replace(/<h2>(.*?)<\/h2>/g, (_, title: string) => heading(title))
      .replace(/<table>[\s\S]*?<\/table>/g, labelledTable)
      .replaceAll("<pre>", '<pre tabindex="0">')
      // A picture for readers of the repository names its step in its title, and is drawn anew here.
      .replace(/<p><img .*? title="(\S+)"><\/p>/g, "<!-- $1 -->")
      .replace(/<!-- (\S+) -->/g, (_, name: string) => {
        const chart = charts.get(name);
        return String(chart ? figure(chart) : codeTabs(solutions));
      })
  );
}

/** Its id is the one that GitHub gives the same heading, so the manual's links fit both. */
function heading(title: string): string {
  const id = title
    .toLowerCase()
    .replace(/[^\w ]/g, "")
    .replaceAll(" ", "-");
  return `<h2 id="${id}"><a href="#${id}">${title}</a></h2>`;
}

/** Each cell gets its column's name, which a phone shows where it stacks the cells. */
function labelledTable(table: string): string {
  const names = [...table.matchAll(/<th>(.*?)<\/th>/g)].map(([, name]) => name.replace(/<.*?>/g, ""));
  const isLong = (/<td>(.*?)<\/td>/.exec(table)?.[1].length ?? 0) > LONG_CELL;
  let cell = 0;
  return table
    .replace("<table>", `<table tabindex="0"${isLong ? ' class="stacked"' : ""}>`)
    .replaceAll("<td>", () => `<td data-column="${names[cell++ % names.length]}">`);
}

/** Radio buttons choose the language, so it works without a script, and nothing above the code changes its height. */
function codeTabs(solutions: Record<string, string>): Markup {
  const tabs = Object.entries(LANGUAGES).map(([ending, name], index) => {
    const { value } = highlighter.highlight(solutions[`railroad.${ending}`], { language: ending });
    return markup`<input type="radio" class="unseen" name="language" id="in-${ending}" ${index === 0 && "checked"}><label for="in-${ending}">${name}</label>
<div class="panel"><button type="button" class="needs-script" data-copy="code-${ending}" aria-label="Copy the ${name} code">Copy</button><pre tabindex="0"><code id="code-${ending}">${raw(value)}</code></pre></div>`;
  });
  return markup`<div class="tabs">${tabs}</div>`;
}
