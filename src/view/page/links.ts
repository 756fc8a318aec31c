// The URLs of an input's page, embed, pictures and result. The server and the browser both build them.

export const VIEWS = ["ride", "proof", "walk", "try"] as const;
export type View = (typeof VIEWS)[number];

/** Where an input can be found. A stored share wins over a query. With neither, the input has no address yet. */
export interface Address {
  id?: string | undefined;
  /** The lists `s` and `t`. */
  query?: string | undefined;
  /** The contest's flag, which is no part of a share. */
  flag?: 0 | 1 | undefined;
}

/** Parameters for a link. One that is unset, or has its default, is left out. */
export interface ViewParams {
  view?: string | undefined;
  theme?: string | undefined;
  step?: string | undefined;
  width?: string | undefined;
}

export interface Urls {
  page: string;
  json: string;
  image: string;
  card: string;
  embed: string;
}

/** Mounted under a path, the front page is at that path, with no slash after it. */
export function homeOf(root: string): string {
  return /^(?:\w+:\/\/[^/]*)?$/.test(root) ? `${root}/` : root;
}

/** An address without its host. Such a link stays on its reader's host, whichever one the page was drawn for. */
export function pathOf(root: string): string {
  return root.replace(/^\w+:\/\/[^/]*/, "");
}

/** The method's page, with a link back to this input. */
export function methodUrl(root: string, { id, query, flag }: Address): string {
  return withQuery(`${pathOf(root)}/method`, id ? `share=${id}` : query, { flag });
}

export function withQuery(url: string, query: string | undefined, more: ViewParams & Pick<Address, "flag">): string {
  const set = Object.entries(more).filter(
    ([name, value]) =>
      value !== undefined && value !== "" && value !== "auto" && !(name === "view" && value === "ride"),
  );
  const all = [query, ...set.map(([name, value]) => `${name}=${encodeURIComponent(value)}`)].filter(Boolean);
  return all.length > 0 ? `${url}?${all.join("&")}` : url;
}

/** The page and the card show every view at once, so only the puzzle's `view` stays in their links. */
export function pageView(view: string | null | undefined): "try" | undefined {
  return view === "try" ? view : undefined;
}

export function urlsOf(
  root: string,
  { id, query, flag }: Address,
  { view, theme, step, width }: ViewParams = {},
): Urls | undefined {
  if (!id && !query) return undefined;
  const at = (stored: string, inline: string, more: Parameters<typeof withQuery>[2]): string =>
    id ? withQuery(root + stored, undefined, more) : withQuery(inline ? root + inline : homeOf(root), query, more);
  const puzzle = pageView(view);
  return {
    page: at(`/s/${id}`, "", { flag, view: puzzle, theme, step: puzzle ? undefined : step }),
    json: `${at(`/s/${id}.json`, "/v1/solve", {})}${id ? "?" : "&"}plan=true`,
    image: at(`/s/${id}.svg`, "/v1/plot.svg", { view: view === "walk" ? "proof" : view, theme, width }),
    card: at(`/s/${id}.png`, "/v1/plot.png", { view: puzzle }),
    embed: at(`/embed/${id}`, "/embed", { flag, view, theme, step: view === "walk" ? step : undefined }),
  };
}
