import { counted, grouped } from "../core/wording.ts";
import type { Solution } from "../solver/solve.ts";

export const TASK = "Roller Coaster Railroad";

/** The result in a few words, for titles. */
export function headline({ answer, n }: Solution): string {
  return `${grouped(answer)} m of track for ${counted(n, "section")}`;
}

export function breakdownInWords({ forced, joining }: Solution): string {
  return `${grouped(forced)} m forced + ${grouped(joining)} m to join loops`;
}
