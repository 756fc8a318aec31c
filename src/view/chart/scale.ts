import { leftLabel, line, type Shape } from "./shapes.ts";

const UNITS = ["", "k", "M", "B", "T", "Q"];

/** Exact below 10,000, and to three digits above: `735M`. */
export function brief(value: number): string {
  if (value < 10_000) return String(Math.round(value));
  const rounded = Number(value.toPrecision(3));
  const unit = Math.floor((String(rounded).length - 1) / 3);
  return `${rounded / 1000 ** unit}${UNITS[unit]}`;
}

export function signed(value: number): string {
  return value === 0 ? "0" : `${value > 0 ? "+" : "−"}${brief(Math.abs(value))}`;
}

/** An axis between round numbers that take in `lowest` and `highest`, with its grid and its unit. */
export function valueAxis(
  [lowest, highest]: [number, number],
  [top, bottom]: [number, number],
  unit: string,
): { y: (value: number) => number; grid: Shape[] } {
  const span = highest - lowest;
  const power = 10 ** Math.max(0, Math.floor(Math.log10(span / 5)));
  const step = [1, 2, 5].map((factor) => factor * power).find((size) => span / size <= 5) ?? 10 * power;
  const [first, last] = [Math.floor(lowest / step), Math.ceil(highest / step)];
  const y = (value: number): number => bottom - ((value / step - first) / (last - first)) * (bottom - top);
  const grid = Array.from({ length: last - first + 1 }, (_, tick) => (first + tick) * step).flatMap((value) => [
    line("rule", "thin", 0, y(value), 100, y(value)),
    leftLabel(y(value), lowest < 0 ? signed(value) : brief(value)),
  ]);
  return { y, grid: [leftLabel(top - 18, unit), ...grid] };
}
