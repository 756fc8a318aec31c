// Builds the URLs of an input's page, iframe, pictures and JSON result. Both the server and the browser use this file.

/**
 * The values of the `view` URL parameter. "ride" shows a best ride, "proof" a diagram of why no ride is shorter, "walk"
 * a step-by-step explanation of the algorithm, and "try" a puzzle in which the user orders the sections by hand.
 */
export const VIEWS = ["ride", "proof", "walk", "try"] as const;
export type View = (typeof VIEWS)[number];

/**
 * Identifies an input in a URL, either by the id under which the server stored it for a short link, or by a query
 * string that contains the whole input. The id is used if both are set. If neither is set, the input has no link.
 */
export interface Address {
  id?: string | undefined;
  /** A query string that contains the whole input, such as "s=1,4&t=7,3". */
  query?: string | undefined;
  /**
   * The optional second number on the first line of a contest input. With 0, an answer only has to tell whether the
   * minimum track length is zero; with 1, it must be exact. The server does not store this flag when it stores an input
   * for a short link, so URLs carry it as a separate parameter.
   */
  flag?: 0 | 1 | undefined;
}

/** The URL parameters that control how an input is displayed. Unset and default values are left out of URLs. */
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

/**
 * Returns the front page's URL for the app's base URL `root`. It ends in a slash if the app is at the root of its host
 * ("https://host/"), and has no trailing slash if the app is mounted under a path ("https://host/coaster").
 */
export function homeOf(root: string): string {
  return /^(?:\w+:\/\/[^/]*)?$/.test(root) ? `${root}/` : root;
}

/**
 * Removes the scheme and host from a URL. Links within the site use only the path, so that they still work when a cache
 * serves the page under another host name.
 */
export function pathOf(root: string): string {
  return root.replace(/^\w+:\/\/[^/]*/, "");
}

/**
 * Returns the URL of the page that explains the algorithm. The URL includes the user's input, so that the page can link
 * back to it.
 */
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

/**
 * Validates a URL's `view` parameter, which chooses what the page shows. Returns undefined for an unknown value, and
 * also for "ride", because that is the page's default.
 */
export function pageView(view: string | null | undefined): View | undefined {
  return VIEWS.find((name) => name === view && name !== "ride");
}

/**
 * Builds the URLs of an input's page, JSON result, images and iframe, with the given view and theme. Returns undefined
 * if the input has neither a short-link id nor a query string to identify it.
 */
export function urlsOf(
  root: string,
  { id, query, flag }: Address,
  { view, theme, step, width }: ViewParams = {},
): Urls | undefined {
  if (!id && !query) return undefined;
  const at = (stored: string, inline: string, more: Parameters<typeof withQuery>[2]): string =>
    id ? withQuery(root + stored, undefined, more) : withQuery(inline ? root + inline : homeOf(root), query, more);
  // A `step` parameter makes the page open at that step of the algorithm's explanation (the "walk" view), so a link
  // that asks for any other view must leave it out.
  const pageStep = view === undefined || view === "walk" ? step : undefined;
  return {
    page: at(`/s/${id}`, "", { flag, view, theme, step: pageStep }),
    json: `${at(`/s/${id}.json`, "/v1/solve", {})}${id ? "?" : "&"}plan=true`,
    image: at(`/s/${id}.svg`, "/v1/plot.svg", { view: view === "walk" ? "proof" : view, theme, width }),
    card: at(`/s/${id}.png`, "/v1/plot.png", { view: view === "try" ? view : undefined }),
    embed: at(`/embed/${id}`, "/embed", { flag, view, theme, step: view === "walk" ? step : undefined }),
  };
}
