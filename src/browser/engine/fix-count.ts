import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { readInput } from "../../input/read-input.ts";

/**
 * Match the numbers that may be an input's section count: a value named n, as in JSON or code, and a number that starts
 * a line or follows a label such as "count:". The first group is the text before the number.
 */
const COUNT_PATTERNS = [/(\bn["']?\s*[:=]\s*)\d+/gi, /^([a-z \t]*(?:[:=,;][ \t]*)?)\d+/gim];

/** How many matches of each count pattern to try. The first match may be a number in a title or a comment. */
const MAX_CANDIDATES = 5;

/**
 * Corrects an input that announces the wrong number of sections. Returns the corrected text and the actual number `n`,
 * or undefined if changing the number is not enough to make the input valid.
 */
export async function fixCount(text: string): Promise<{ text: string; n: number } | undefined> {
  const candidates = COUNT_PATTERNS.flatMap((pattern) => [...text.matchAll(pattern)].slice(0, MAX_CANDIDATES));
  for (const { 0: match, 1: label, index } of candidates) {
    const withCount = (n: number): string => `${text.slice(0, index)}${label}${n}${text.slice(index + match.length)}`;
    // Parse the text with the largest allowed count. The parser then fails with an error whose `sections` field says
    // how many sections the text really has.
    const n = (await errorOf(withCount(LIMITS.sections)))?.sections;
    if (n && !(await errorOf(withCount(n)))) return { text: withCount(n), n };
  }
  return undefined;
}

/** Parses an input, and returns the parser's error, or undefined if the input is valid. */
async function errorOf(text: string): Promise<RailroadError | undefined> {
  try {
    await readInput(text);
    return undefined;
  } catch (error) {
    if (error instanceof RailroadError) return error;
    throw error;
  }
}
