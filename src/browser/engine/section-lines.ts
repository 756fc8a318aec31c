import { exitOf, type Instance, limitOf } from "../../core/instance.ts";

/**
 * Returns, for each section, the line of the input `text` on which its two speeds are written, counted from 1. Returns
 * an empty array if the sections are not on separate lines. The search runs from the last line upward, so that numbers
 * above the list of sections, such as the section count, are not mistaken for speeds.
 */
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
