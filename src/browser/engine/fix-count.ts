import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { readInput } from "../../input/read-input.ts";

/**
 * Patterns that find where an input's text may state its number of sections, so that a wrong number can be corrected.
 * They match `"n": 4`, `n = 4`, `count: 4` or a 4 that starts a line. The first group is the text before the number.
 */
const COUNT_PATTERNS = [/(\bn["']?\s*[:=]\s*)\d+/gi, /^([a-z \t]*(?:[:=,;][ \t]*)?)\d+/gim];

/**
 * When an input states the wrong number of sections, the page offers to correct that number, and looks for it with
 * regular expressions. Up to this many matches of each are tried, because an earlier number may be unrelated.
 */
const MAX_CANDIDATES = 5;

/**
 * Corrects an input that announces the wrong number of sections. Returns the corrected text and the actual number `n`,
 * or undefined if changing the number is not enough to make the input valid.
 */
export async function fixCount(text: string): Promise<{ text: string; n: number } | undefined> {
  const candidates = COUNT_PATTERNS.flatMap((pattern) => [...text.matchAll(pattern)].slice(0, MAX_CANDIDATES));
  for (const { 0: match, 1: label, index } of candidates) {
    const withCount = (n: number): string => `${text.slice(0, index)}${label}${n}${text.slice(index + match.length)}`;
    // Find out how many sections the text really has, by making it claim the largest allowed number. The parser then
    // runs out of sections, and its error's `sections` field says how many it found.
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
