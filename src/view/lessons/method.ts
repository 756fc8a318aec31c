// Renders docs/method.md, the article that explains the algorithm, as the HTML of the /method page. Placeholders such
// as `<!-- code -->` become diagrams and code listings. This runs during the build, so that the deployed server does
// not have to include the Markdown parser or the syntax highlighter.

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

/** If a table's first cell has more characters than this, a phone shows the cells stacked instead of in columns. */
const LONG_CELL = 80;

/**
 * Converts the Markdown of docs/method.md to HTML. `solutions` maps each file name in docs/solutions to its source
 * code.
 */
export function methodHtml(markdown: string, solutions: Record<string, string>): string {
  const [s, t] = [STATEMENT_EXAMPLE.s, STATEMENT_EXAMPLE.t].map((list) => list.split(",").map(Number));
  const instance = toInstance({ s, t });
  const charts = new Map(walkthroughSteps(instance, explain(instance)).map(({ name, chart }) => [name, chart]));
  return (
    new Marked()
      .parse(keepUnits(markdown), { async: false })
      // Relative links point to files of the repository that the site does not serve, so replace them with their text.
      .replace(/<a href="(?!https:)[^"]*">(.*?)<\/a>/g, "$1")
      .replace(/<h2>(.*?)<\/h2>/g, (_, title: string) => heading(title))
      .replace(/<table>[\s\S]*?<\/table>/g, labelledTable)
      .replaceAll("<pre>", '<pre tabindex="0">')
      // Replace each static image with a placeholder such as `<!-- ride -->`, which the next replacement turns into an
      // inline SVG chart. The image's title says which chart to draw.
      .replace(/<p><img .*? title="(\S+)"><\/p>/g, "<!-- $1 -->")
      .replace(/<!-- (\S+) -->/g, (_, name: string) => {
        const chart = charts.get(name);
        return String(chart ? figure(chart) : codeTabs(solutions));
      })
  );
}

/**
 * Renders a heading that links to itself. Its id matches the one that GitHub generates from the same Markdown, so a
 * `#fragment` link works both on this site and on GitHub.
 */
function heading(title: string): string {
  const id = title
    .toLowerCase()
    .replace(/[^\w ]/g, "")
    .replaceAll(" ", "-");
  return `<h2 id="${id}"><a href="#${id}">${title}</a></h2>`;
}

/** Adds the column's name to each cell of an HTML table, so that CSS can label the cells when a phone stacks them. */
function labelledTable(table: string): string {
  const names = [...table.matchAll(/<th>(.*?)<\/th>/g)].map(([, name]) => name.replace(/<.*?>/g, ""));
  const isLong = (/<td>(.*?)<\/td>/.exec(table)?.[1].length ?? 0) > LONG_CELL;
  let cell = 0;
  return table
    .replace("<table>", `<table tabindex="0"${isLong ? ' class="stacked"' : ""}>`)
    .replaceAll("<td>", () => `<td data-column="${names[cell++ % names.length]}">`);
}

/**
 * Renders the solution's source code with one tab per language. The tabs are radio buttons, so they work without
 * JavaScript.
 */
function codeTabs(solutions: Record<string, string>): Markup {
  const tabs = Object.entries(LANGUAGES).map(([ending, name], index) => {
    const { value } = highlighter.highlight(solutions[`railroad.${ending}`], { language: ending });
    return markup`<input type="radio" class="unseen" name="language" id="in-${ending}" ${index === 0 && "checked"}><label for="in-${ending}">${name}</label>
<div class="panel"><button type="button" class="needs-script" data-copy="code-${ending}" aria-label="Copy the ${name} code">Copy</button><pre tabindex="0"><code id="code-${ending}">${raw(value)}</code></pre></div>`;
  });
  return markup`<div class="tabs">${tabs}</div>`;
}
