import { RailroadError } from "../../core/error.ts";
import { LIMITS } from "../../core/limits.ts";
import { readInput } from "../../input/read-input.ts";

const NAMED_COUNT = /(\bn["']?\s*[:=]\s*)\d+/i;

/** The text with the count that its sections have, if that alone makes it readable. */
export async function fixCount(text: string): Promise<{ text: string; n: number } | undefined> {
  const place = NAMED_COUNT.test(text) ? NAMED_COUNT : /^([ \t]*)\d+(?=[\s,;]|$)/m;
  const withCount = (n: number): string => text.replace(place, `$1${n}`);
  // Given a count that is too high, the parser's error says how many sections it found.
  const found = await readInput(withCount(LIMITS.sections)).catch((error: unknown) => error);
  const n = (found instanceof RailroadError && found.sections) || 0;
  return readInput(withCount(n)).then(
    () => ({ text: withCount(n), n }),
    () => undefined,
  );
}
