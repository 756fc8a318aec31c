import { type Markup, markup } from "../markup.ts";

/** A card that stays closed until it is wanted. A link to an id inside it opens it. */
export function collapsible(title: string, content: Markup, { isOpen = false, style = "" } = {}): Markup {
  return markup`<details class="collapsible ${style}" ${isOpen && "open"}><summary><h2>${title}</h2></summary>${content}</details>`;
}
