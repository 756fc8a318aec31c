import { html } from "hono/html";
import type { HtmlEscapedString } from "hono/utils/html";

export type Markup = HtmlEscapedString;

type Part = string | number | bigint | boolean | undefined | Markup | readonly Part[];

/** HTML or SVG in which everything put in is escaped, unless it is markup itself. No part is a promise. */
export const markup = html as (strings: TemplateStringsArray, ...parts: Part[]) => Markup;
