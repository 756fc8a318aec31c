const QUOTED_LENGTH = 40;

/** A user's text, cut short and with anything invisible spelled out, so a message stays one line. */
export function quote(text: string): string {
  const shown = text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
  const spell = (character: string): string => `\\u{${character.codePointAt(0)?.toString(16)}}`;
  return `"${shown.replace(/[\p{C}\p{Zl}\p{Zp}]/gu, spell)}"`;
}

/** `1234567` as `1,234,567`. Intl would cost an isolate's first request several milliseconds. */
export function grouped(value: number | bigint): string {
  const text = String(value);
  // Most numbers on a page are short, and the pattern is most of their cost.
  return text.length <= 3 ? text : text.replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 section`, `2 sections`. */
export function counted(count: number | bigint, noun: string): string {
  return `${grouped(count)} ${noun}${String(count) === "1" ? "" : "s"}`;
}

/** `a, b and c`. */
export function listed(items: readonly (string | number)[], last: "and" | "or" = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}
