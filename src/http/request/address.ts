// Repairs links that were damaged by being pasted into a sentence, a chat program or HTML: for example by a trailing
// full stop, by `&amp;` for `&`, or by added tracking parameters.

import { LIST_NAME } from "../../input/numbers/lists.ts";

const PATH_END = /[\s/.,;:!?)\]>'"*_…。，、！？）」]{1,16}$/;

/**
 * Matches punctuation that a link's query string has picked up from the sentence around it, such as a final ").", so
 * that it can be removed. It does not match "..", which means that the link was cut short and must be rejected.
 */
const QUERY_END = /(?<!\.|%E2%80%A6)(?:[.,;:!?]|%E3%80%82|%EF%BC%8C)?(?:[)\]*]|%2[27]|%3E){0,4}(?:(?<!\.)[.,;:!?])?$/;

export function cleanPath(path: string): string {
  return path.replace(PATH_END, "").replace(/\/[\da-f]{32}\b/i, (id) => id.toLowerCase()) || "/";
}

export function cleanQuery(search: string): URLSearchParams {
  const query = search.replace(/&(?:amp(?:;|%3B)|#0?38;)+/gi, "&");
  const ending = QUERY_END.exec(query.slice(-40))?.[0] ?? "";
  // A link pasted at the end of a sentence may gain punctuation, as in `?s=1,4.`, which is removed. That is done only
  // after a letter or digit: in `?s=.` the full stop is the whole value, so it stays and is reported as invalid.
  const isAfterValue = /\w$/.test(query.slice(0, query.length - ending.length));
  return new URLSearchParams(isAfterValue ? query.slice(0, query.length - ending.length) : query);
}

/**
 * X (Twitter) appends tracking parameters named `s` and `t` to links, and Railroad uses the same names for its two
 * lists of speeds. If a final two-digit `s`, such as `s=09`, makes the `s` list one longer than the `t` list, this
 * removes X's parameters from `query`. Returns warnings for the user.
 */
export function dropTracking(query: URLSearchParams): string[] {
  const all = [...query];
  const isToken = ([name, value]: [string, string]): boolean =>
    name === "t" && /^(?=.*[a-z])[\w-]{20,24}$/i.test(value);
  const listed = all.filter((entry) => LIST_NAME.test(entry[0]) && !isToken(entry));
  const items = (side: string): number =>
    listed.reduce((count, [name, value]) => count + (name[0] === side ? value.split(/[,\s]+/).length : 0), 0);
  const last = listed.at(-1);
  if (last?.[0] !== "s" || !/^\d\d$/.test(last[1]) || items("s") !== items("t") + 1) return [];
  for (const side of ["s", "t"]) query.delete(side);
  for (const entry of listed) if (entry !== last && entry[0].length === 1) query.append(...entry);
  return listed.length > 1 ? [`Left out s=${last[1]} at the end of the link, which X adds to links.`] : [];
}
