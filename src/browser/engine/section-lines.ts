import { exitOf, type Instance, limitOf } from "../../core/instance.ts";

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
