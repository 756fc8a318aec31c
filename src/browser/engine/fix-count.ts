import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { readInput } from "../../input/read-input.ts";

const NAMED_COUNT = /(\bn["']?\s*[:=]\s*)\d+/i;

/**
 * Corrects an input that announces the wrong number of sections. Returns the corrected text and the actual number `n`,
 * or undefined if changing the number is not enough to make the input valid.
 */
export async function fixCount(text: string): Promise<{ text: string; n: number } | undefined> {
  const place = NAMED_COUNT.test(text) ? NAMED_COUNT : /^([ \t]*)\d+(?=[\s,;]|$)/m;
  const withCount = (n: number): string => text.replace(place, `$1${n}`);
  // Parse the text with the largest allowed count. The parser then fails with an error whose `sections` field says how
  // many sections the text really has.
  const found = await readInput(withCount(LIMITS.sections)).catch((error: unknown) => error);
  const n = (found instanceof RailroadError && found.sections) || 0;
  return readInput(withCount(n)).then(
    () => ({ text: withCount(n), n }),
    () => undefined,
  );
}
