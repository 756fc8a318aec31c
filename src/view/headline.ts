import { counted, grouped } from "../core/wording.ts";
import type { Solution } from "../solver/solve.ts";
import { SPACE_BEFORE_UNIT } from "./markup.ts";

export const TASK = "Roller Coaster Railroad";

/** Summarises a solution for the heading of a web page or an image, as in "3 m of track for 4 sections". */
export function headline({ answer, n }: Solution): string {
  return `${grouped(answer)} m of track for ${counted(n, "section")}`;
}

export const FRONT_TITLE = `Railroad: IOI 2016's ${TASK}`;

/** Returns the title of the puzzle in which the user orders `n` sections by hand. It does not reveal the answer. */
export function challenge(n: number): string {
  return `Find the best order of ${counted(n, "section")}`;
}

export const GIVEN_ORDER = "Here they are in the order given. Which order needs the least track?";

export function pageTitle(solution: Solution, view: string | undefined): string {
  return `${view === "try" ? challenge(solution.n) : headline(solution)} · ${TASK}`;
}

/**
 * Lists the two parts that add up to the minimum track length: "forced" track, which sheds speed that every order must
 * lose, and "joining" track, the extra needed to connect all sections into one ride. A part of 0 m is left out.
 */
export function partsOfAnswer(solution: Solution): { name: "forced" | "joining"; length: string }[] {
  const names = (["forced", "joining"] as const).filter((name) => solution[name] > 0n);
  return names.map((name) => ({ name, length: grouped(solution[name]) }));
}

export function breakdownInWords(solution: Solution): string {
  const parts = partsOfAnswer(solution).map(
    ({ name, length }) => `${length} m ${name === "forced" ? name : "to join loops"}`,
  );
  return parts.join(" + ") || "no braking is needed";
}

export const ERROR_TITLE = "This coaster cannot be drawn";

/** Splits text into lines of at most `columns` characters, for an image. A number stays on the line of its unit. */
export function wrapped(text: string, columns: number): string[] {
  const wholeWords = `\\S.{0,${columns - 1}}(?=\\s|$)(?!${SPACE_BEFORE_UNIT.source})`;
  return text.match(new RegExp(`${wholeWords}|\\S{1,${columns}}`, "gu")) ?? [];
}
