import { html, raw } from "hono/html";
import type { HtmlEscapedString } from "hono/utils/html";

export type Markup = HtmlEscapedString;

type Part = string | number | bigint | boolean | undefined | Markup | readonly Part[];

/** HTML or SVG in which every value is escaped, unless it is markup itself. Unlike Hono's `html`, never a promise. */
export const markup = html as (strings: TemplateStringsArray, ...parts: Part[]) => Markup;

const referenceTo = (sign: string): string => `&#${sign.charCodeAt(0)};`;

/** Escapes signs such as ∞ in HTML. One such character makes V8 store a whole page at two bytes a character. */
export const latin1Html = (text: string): string => text.replace(/[\u0100-\ud7ff]/g, referenceTo);

/** Text as markup, with such signs escaped too. */
export const latin1Text = (text: string): Markup => raw(text.replace(/[&<>"'\u0100-\ud7ff]/g, referenceTo));

/** Matches the space between a number and its unit, where a line must not break. */
export const SPACE_BEFORE_UNIT = /(?<=\d) (?=(?:m|km\/h|sections?)\b)/g;

/** Puts a no-break space between each number and its unit, so that a browser keeps the two on one line. */
export const keepUnits = (text: string): string => text.replace(SPACE_BEFORE_UNIT, "\u00a0");
