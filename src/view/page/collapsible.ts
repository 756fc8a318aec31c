import { type Markup, markup } from "../markup.ts";

/**
 * Renders a card with a title that the user clicks to show the content. The page's script also opens the card when the
 * URL fragment points to an element inside it.
 */
export function collapsible(title: string, content: Markup, { isOpen = false, style = "" } = {}): Markup {
  return markup`<details class="collapsible ${style}" ${isOpen && "open"}><summary><h2>${title}</h2></summary>${content}</details>`;
}
