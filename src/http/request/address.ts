// Addresses as they come out of sentences, chat programs and HTML.

import { LIST_NAME } from "../../input/numbers/lists.ts";

const PATH_END = /[\s/.,;:!?)\]>'"*_…。，、！？）」]{1,16}$/;

/** Punctuation that a sentence left after a link. Two full stops stay: they mark a link that was cut short. */
const QUERY_END = /(?<!\.|%E2%80%A6)(?:[.,;:!?]|%E3%80%82|%EF%BC%8C)?(?:[)\]*]|%2[27]|%3E){0,4}(?:(?<!\.)[.,;:!?])?$/;

export function cleanPath(path: string): string {
  return path.replace(PATH_END, "").replace(/\/[\da-f]{32}\b/i, (id) => id.toLowerCase()) || "/";
}

export function cleanQuery(search: string): URLSearchParams {
  const query = search.replace(/&(?:amp(?:;|%3B)|#0?38;)+/gi, "&");
  const ending = QUERY_END.exec(query.slice(-40))?.[0] ?? "";
  // Punctuation is dropped only after a value, never in place of one.
  const isAfterValue = /\w$/.test(query.slice(0, query.length - ending.length));
  return new URLSearchParams(isAfterValue ? query.slice(0, query.length - ending.length) : query);
}

/**
 * X ends a shared link with `s=09` or the like, at times after a token in `t`. Takes them off a
 * page's query, and says so. A last `s` that the lists need to be as long as each other stays.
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
