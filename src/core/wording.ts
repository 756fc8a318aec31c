const QUOTED_LENGTH = 40;

/**
 * Quotes a user's text for an error message. Long text is truncated, and invisible characters and line breaks are
 * escaped, so that the message stays on one line.
 */
export function quote(text: string): string {
  const shown = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  const spell = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${shown.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, spell)}"`;
}

/**
 * Formats a number with thousands separators, as in `1,234,567`. It avoids `Intl`, which would add several milliseconds
 * to a Worker's first request.
 */
export function grouped(value: number | bigint): string {
  const text = String(value);
  // Numbers of up to three digits need no separator. They are the most common, so they skip the regular expression.
  return text.length <= 3 ? text : text.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Formats a count with its noun in the singular or plural, as in `1 section` or `2 sections`. */
export function counted(count: number | bigint, noun: string): string {
  return `${grouped(count)} ${noun}${String(count) === "1" ? "" : "s"}`;
}

/** Joins items into an English list, as in `a, b and c`. */
export function listed(items: readonly (string | number)[], last: "and" | "or" = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}
