// Writes the solver's result and the checker's verdict, as text and as JSON.

import { subtasksFor } from "../core/limits.ts";
import type { Judgement } from "../solver/check.ts";
import type { Solution } from "../solver/solve.ts";
import { decimalPieces, type Pieces } from "./pieces.ts";

export interface Result {
  id: string;
  solution: Solution;
  warnings: string[];
}

/**
 * Writes the answer on one line, as the contest's grader does. If the solution includes a plan of the ride, two more
 * lines follow: the order of the sections, and the lengths of braking track between them.
 */
export function* resultText({ answer, plan }: Solution): Pieces {
  yield `${answer}\n`;
  for (const list of plan ? [plan.order, plan.tracks] : []) {
    yield* decimalPieces(list, "  ");
    yield "\n";
  }
}

/** Writes a solver's result as JSON. `more` holds extra members to include, such as the `url` of a shared link. */
export function* resultJson({ id, solution, warnings }: Result, more: object = {}): Pieces {
  const { n, answer, forced, joining, plan } = solution;
  const breakdown = { forced: String(forced), joining: String(joining) };
  const members = JSON.stringify({ ...more, id, n, answer: String(answer), breakdown, subtasks: subtasksFor(n) });
  yield members.slice(0, -1);
  if (plan) {
    yield ',"plan":{"order":[';
    yield* decimalPieces(plan.order, ",,");
    yield '],"tracks":[';
    yield* decimalPieces(plan.tracks, ",,");
    yield "]}";
  }
  yield `,"warnings":${JSON.stringify(warnings)}}\n`;
}

export function judgementText({ verdict, detail }: Judgement): string {
  return `${verdict}: ${detail}\n`;
}

export function judgementJson(judgement: Judgement, warnings: string[]): string {
  return `${JSON.stringify({ ...judgement, warnings }, (_, value) => (typeof value === "bigint" ? String(value) : value))}\n`;
}
