import { html, raw } from "hono/html";
import type { HtmlEscapedString } from "hono/utils/html";

export type Markup = HtmlEscapedString;

type Part = string | number | bigint | boolean | undefined | Markup | readonly Part[];

/**
 * A template tag for HTML or SVG. It escapes every interpolated value that is not already markup. It is Hono's `html`
 * tag, with a type that rules out promises.
 */
export const markup = html as (strings: TemplateStringsArray, ...parts: Part[]) => Markup;

const referenceTo = (sign: string): string => `&#${sign.charCodeAt(0)};`;

/**
 * Replaces characters outside Latin-1, such as ∞, with HTML character references. This saves memory: a single such
 * character would make the V8 JavaScript engine store the whole page's string at two bytes per character, not one.
 */
export const latin1Html = (text: string): string => text.replace(/[\u0100-\ud7ff]/g, referenceTo);

/**
 * Escapes plain text for HTML, and also replaces characters outside Latin-1 with character references, so that V8 can
 * store the page at one byte per character.
 */
export const latin1Text = (text: string): Markup => raw(text.replace(/[&<>"'\u0100-\ud7ff]/g, referenceTo));

/** Matches the space between a number and its unit, where a line must not break. */
export const SPACE_BEFORE_UNIT = /(?<=\d) (?=(?:m|km\/h|sections?)\b)/g;

/** Puts a no-break space between each number and its unit, so that a browser keeps the two on one line. */
export const keepUnits = (text: string): string => text.replace(SPACE_BEFORE_UNIT, "\u00a0");
