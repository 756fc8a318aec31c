import type { Solution } from "../solver/solve.ts";
import { counted, grouped } from "../solver/wording.ts";

export const TASK = "Roller Coaster Railroad";

/** The result in a few words, for titles. */
export function headline({ answer, n }: Solution): string {
  return `${grouped(answer)} m of track for ${counted(n, "section")}`;
}

export function breakdownInWords({ forced, joining }: Solution): string {
  return `${grouped(forced)} m forced + ${grouped(joining)} m to join loops`;
}
