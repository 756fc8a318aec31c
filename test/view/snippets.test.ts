// The Share card's snippets, compiled as MDX and rendered by React as Docusaurus does, and compared with the manual.

import { evaluate } from "@mdx-js/mdx";
import { marked } from "marked";
import { createElement } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { linksMarkup } from "../../src/view/page/snippets.ts";
import { SAMPLE_ID, SAMPLE_QUERY } from "../support/coasters.ts";
import { codeBlocks } from "../support/markdown.ts";
import { snippetsIn } from "../support/snippets.ts";

const snippetsFor = (address, viewParams) =>
  snippetsIn(linksMarkup("http://localhost:8787", address, viewParams).snippets);

/** React reports a misspelled attribute through `console.error`, and only the first time that it sees it. */
async function renderMdx(source) {
  const consoleError = vi.spyOn(console, "error");
  onTestFinished(() => consoleError.mockRestore());
  const { default: Post } = await evaluate(source, runtime);
  return { html: renderToStaticMarkup(createElement(Post)), warnings: consoleError.mock.calls };
}

/** Removes the differences between equivalent ways to write a tag or an ampersand. */
const normalized = (html) => html.trim().replace(/ ?\/>/g, ">").replaceAll('=""', "").replaceAll("&amp;", "&");

const INLINE = snippetsFor({ query: SAMPLE_QUERY });
const STORED = snippetsFor({ id: SAMPLE_ID, flag: 0 }, { view: "walk", step: "join-1", theme: "dark", width: "360" });

test.each(["iframe", "picture", "script", "markdown"])(
  "the %s snippet gives the same HTML in MDX as in Markdown, with no warning from React",
  async (name) => {
    for (const snippet of [INLINE[name], STORED[name]]) {
      const { html, warnings } = await renderMdx(snippet);
      expect(warnings).toEqual([]);
      expect(normalized(html)).toContain(normalized(name === "markdown" ? marked.parse(snippet) : snippet));
    }
  },
);

test.each(["README.md", "docs/embedding.md"])("each line of HTML or Markdown in %s is a Share card snippet", (page) => {
  const blocks = [...codeBlocks(page, "html"), ...codeBlocks(page, "markdown")];
  for (const line of blocks.flatMap((block) => block.trim().split(/\n+/)))
    expect(Object.values(INLINE)).toContain(line);
});

test("the manual shows every snippet that goes into a site", () => {
  const code = ["html", "markdown", "js"].flatMap((language) => codeBlocks("docs/embedding.md", language)).join("");
  for (const name of ["iframe", "picture", "script", "markdown", "head"]) expect(code).toContain(INLINE[name]);
});
