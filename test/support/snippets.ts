const CHARACTERS = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };

/** Returns the text of each of the Share card's fields in this HTML, by name: `iframe`, `picture` and so on. */
export function snippetsIn(html) {
  const fields = [...String(html).matchAll(/id="snippet-(\w+)" readonly value="([^"]*)"/g)];
  return Object.fromEntries(
    fields.map(([, name, value]) => [name, value.replace(/&#?\w+;/g, (reference) => CHARACTERS[reference])]),
  );
}
