import { listed } from "../core/wording.ts";
import { FAMILIES, FAMILY_NAMES } from "../generate/families.ts";
import { TEST_DEFAULTS } from "../generate/generate.ts";
import { LANGUAGES } from "../judge/languages/all.ts";
import { RUN_DEFAULTS } from "./contestant.ts";
import { JUDGE_DEFAULTS } from "./judge.ts";
import { STRESS_DEFAULTS } from "./stress.ts";

const SLOWER = LANGUAGES.flatMap(({ name, timeFactor }) => (timeFactor > 1 ? `${name} x${timeFactor}` : [])).join(", ");

const ENDINGS = LANGUAGES.map(({ endings }) => endings[0]).join(" ");
const FAMILY_ROWS = FAMILY_NAMES.map((name) => `  ${name.padEnd(19)}${FAMILIES[name].about}`);

export const HELP = `Solve, judge and stress-test IOI 2016's Roller Coaster Railroad.

railroad [FILE] [--plan] [--json]
  Prints the minimum total track length, as the contest's sample grader does.
  Reads standard input if FILE is - or is left out.
  --plan             also print an optimal order and its track lengths
  --json             print the result as JSON

railroad judge SOLUTION [OPTIONS] [--json]
  Scores a solution by subtask, on Railroad's own tests. If the solution fails,
  prints the smallest failing input and the likely causes.

railroad stress SOLUTION [OPTIONS] [--subtask K] [--for SECONDS] [--seed S]
  Tries every tiny input, then random inputs, then the judge's tests. If the
  solution fails, prints the smallest failing input.
  --subtask K        use the limits and the rule of subtask K (default ${STRESS_DEFAULTS.subtask})
  --for SECONDS      time for the random inputs (default ${STRESS_DEFAULTS.for}); if given, it
                     also limits the time for the tiny inputs
  --seed S           seed for the random inputs (default ${STRESS_DEFAULTS.seed})

A SOLUTION is one of these. It is not sandboxed: it runs with your permissions.
  sol.cpp            a source file (${ENDINGS}) that has either
                     a main or the function plan_roller_coaster
  ./a.out            an executable
  -- COMMAND...      a command and its arguments, run without a shell

The OPTIONS of judge and stress:
  --header KIND      what the solution expects on line 1: count for "n", or
                     flag for "n flag" (by default, both are tried)
  --timeout SECONDS  time limit for one test (default ${JUDGE_DEFAULTS.seconds} for judge and ${STRESS_DEFAULTS.seconds} for
                     stress; ${SLOWER})
  --memory MIB       memory and stack limit for one test (default ${RUN_DEFAULTS.memory})
  --shrink SECONDS   time for shrinking a failing input (default ${JUDGE_DEFAULTS.shrink} for judge
                     and ${STRESS_DEFAULTS.shrink} for stress)
  --url URL          the Railroad service that reports link to
                     (default ${RUN_DEFAULTS.url})
  To choose other compilers or flags, set these environment variables:
  ${listed(LANGUAGES.flatMap(({ variables }) => variables))}.

railroad check INPUT OUTPUT [ANSWER] [--subtask K] [--json]
  Checks the answer or the plan in OUTPUT, and the jury's ANSWER if it is given.
  Subtask 3 accepts any positive answer when the minimum is positive.

railroad generate [--family NAME] [--n N] [--seed S] [--max SPEED]
                  [--subtask K] [--header flag] [--json]
  Prints a generated test. The same options always give the same test.
  The defaults are --family ${TEST_DEFAULTS.family} --n ${TEST_DEFAULTS.n} --seed ${TEST_DEFAULTS.seed} --max ${TEST_DEFAULTS.max}.
${FAMILY_ROWS.join("\n")}

railroad tests DIR [--header flag] [--format kattis]
  Writes the judge's tests to DIR as .in and .ans files, grouped by subtask,
  together with the headers and graders.
  --format kattis    write a problem package for Kattis, with fewer tests

railroad --help, railroad --version

Exit codes:
  0                  success: solved, accepted, or 100 points
  1                  not accepted, under 100 points, or a failing input found
  2                  bad input or usage, or a file could not be read or written
  3                  a bug in Railroad itself
  130                interrupted
`;
