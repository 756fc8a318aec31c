import { html, raw } from "hono/html";
import type { HtmlEscapedString } from "hono/utils/html";

export type Markup = HtmlEscapedString;

type Part = string | number | bigint | boolean | undefined | Markup | readonly Part[];

/** HTML or SVG in which everything put in is escaped, unless it is markup itself. No part is a promise. */
export const markup = html as (strings: TemplateStringsArray, ...parts: Part[]) => Markup;

/** Escapes signs such as ∞ too. One of them would double the bytes of a whole page's string, and the time to send it. */
export function narrowText(text: string): Markup {
  return raw(text.replace(/[&<>"'\u0100-\ud7ff]/g, (sign) => `&#${sign.charCodeAt(0)};`));
}
