// The mend for a wrong count, and where each section stands in a text. Both serve the editor.

import { RailroadError } from "../../core/error.ts";
import { exitOf, type Instance, limitOf } from "../../core/instance.ts";
import { LIMITS } from "../../core/limits.ts";
import { readInput } from "../../input/read-input.ts";

const NAMED_COUNT = /(\bn["']?\s*[:=]\s*)\d+/i;

/** The text with the count that its sections have, if that alone makes it readable. */
export async function recount(text: string): Promise<{ text: string; n: number } | undefined> {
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

/** Each section's line, or none unless each has its own. Counted from the end, since titles may stand at the top. */
export function linesOf(instance: Instance, text: string): number[] {
  const rows = text.split("\n").map((row) => (row.match(/\d+(?:\.\d+)?(?:e[-+]?\d+)?/gi) ?? []).map(Number));
  const lines: number[] = [];
  for (let section = instance.n - 1, line = rows.length; section >= 0; section--, line--) {
    const speeds = [limitOf(instance, section), exitOf(instance, section)];
    while (line > 0 && !speeds.every((speed) => rows[line - 1].includes(speed))) line--;
    if (line <= 0) return [];
    lines.push(line);
  }
  return lines.reverse();
}
