import { counted, grouped } from "../core/wording.ts";
import type { Solution } from "../solver/solve.ts";

export const TASK = "Roller Coaster Railroad";

/** The result in a few words, for titles. */
export function headline({ answer, n }: Solution): string {
  return `${grouped(answer)} m of track for ${counted(n, "section")}`;
}

export const FRONT_TITLE = `Railroad: IOI 2016's ${TASK}`;

/** A puzzle's title, which does not give the answer away. */
export function challenge(n: number): string {
  return `Find the best order of ${counted(n, "section")}`;
}

export const GIVEN_ORDER = "Here they are in the order given. Which order needs the least track?";

export function pageTitle(solution: Solution, view: string | undefined): string {
  return `${view === "try" ? challenge(solution.n) : headline(solution)} · ${TASK}`;
}

export function breakdownInWords({ forced, joining }: Solution): string {
  return `${grouped(forced)} m forced + ${grouped(joining)} m to join loops`;
}

export const UNDRAWABLE = "This coaster cannot be drawn";

/** Breaks text into lines for a picture, which does not wrap by itself. */
export function wrapped(text: string, columns: number): string[] {
  return text.match(new RegExp(`\\S.{0,${columns - 1}}(?=\\s|$)|\\S{${columns}}`, "gu")) ?? [];
}
