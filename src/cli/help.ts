import { listed } from "../core/wording.ts";
import { FAMILIES, FAMILY_NAMES } from "../generate/families.ts";
import { TEST_DEFAULTS } from "../generate/generate.ts";
import { LANGUAGES } from "../judge/languages/all.ts";
import { RUN_DEFAULTS } from "./contestant.ts";
import { JUDGE_DEFAULTS } from "./judge.ts";
import { STRESS_DEFAULTS } from "./stress.ts";

const SLOWER = LANGUAGES.flatMap(({ name, timeFactor }) => (timeFactor > 1 ? `${name} x${timeFactor}` : [])).join(", ");

export const HELP = `Solve, judge and stress-test IOI 2016's Roller Coaster Railroad.

railroad [FILE] [--plan] [--json]
  Prints the answer, as the sample grader does. With no FILE, or -, reads standard input.
  --plan             add the order and the tracks, a line each
  --json             print the result as JSON

railroad judge SOLUTION [OPTIONS] [--json]
  Scores a solution by subtask, on Railroad's own tests, and prints the smallest failing input and its causes.

railroad stress SOLUTION [OPTIONS] [--subtask K] [--for SECONDS] [--seed S]
  Tries every tiny input, then random ones, then the judge's tests. Prints the smallest failing input.
  --subtask K        keep to that subtask's limits and rule (${STRESS_DEFAULTS.subtask})
  --for SECONDS      for the random tests (${STRESS_DEFAULTS.for}); if it is given, the tiny ones get no longer
  --seed S           the same seed gives the same tests (${STRESS_DEFAULTS.seed})

  A SOLUTION is a source file (${LANGUAGES.map(({ endings }) => endings[0]).join(" ")}) with the task's function or a main;
  or an executable; or -- COMMAND..., which no shell reads. It runs with your rights, in no sandbox.
  ${listed(LANGUAGES.flatMap(({ variables }) => variables))} name other tools and flags. The OPTIONS:
  --header KIND      count, for "n" on line 1; or flag, for "n flag" (found by trying both)
  --timeout SECONDS  for one test (judge ${JUDGE_DEFAULTS.seconds}, stress ${STRESS_DEFAULTS.seconds}; ${SLOWER})
  --memory MIB       for one test, and for its stack (${RUN_DEFAULTS.memory})
  --shrink SECONDS   for shrinking a failing input (judge ${JUDGE_DEFAULTS.shrink}, stress ${STRESS_DEFAULTS.shrink})
  --url URL          the Railroad service to link to (${RUN_DEFAULTS.url})

railroad check INPUT OUTPUT [ANSWER] [--subtask K] [--json]
  Judges an answer or a plan. Subtask 3 takes any positive answer for a positive minimum.
  The jury's ANSWER, if given, is checked too.

railroad generate [--family NAME] [--n N] [--seed S] [--max SPEED] [--subtask K] [--header flag] [--json]
  Prints a seeded test; by default ${TEST_DEFAULTS.family}, n ${TEST_DEFAULTS.n}, seed ${TEST_DEFAULTS.seed}, max ${TEST_DEFAULTS.max}.
${FAMILY_NAMES.map((name) => `  ${name.padEnd(19)}${FAMILIES[name].about}`).join("\n")}

railroad tests DIR [--header flag] [--format kattis]
  Writes the judge's tests by subtask, as .in and .ans files, with the headers and graders.
  --format kattis    write a whole problem package for Kattis, with fewer tests

railroad --help, railroad --version

Exit codes: 0 done, accepted or 100 points; 1 not accepted, fewer points, or a failing input found;
2 bad input or usage; 3 a fault in Railroad itself; 130 interrupted.
`;
