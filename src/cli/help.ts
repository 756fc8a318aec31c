import { FAMILIES, FAMILY_NAMES } from "../generate/families.ts";
import { TEST_DEFAULTS } from "../generate/generate.ts";
import { STRESS_DEFAULTS } from "./stress.ts";

export const HELP = `Solve, check and stress-test IOI 2016's Roller Coaster Railroad.

railroad [FILE] [--plan] [--json]
  Prints the answer, as the sample grader does. With no FILE, or -, reads standard input.
  --plan             add the order and the tracks, a line each
  --json             print the result as JSON

railroad check INPUT OUTPUT [--subtask K] [--json]
  Judges an answer or a plan. Subtask 3 takes any positive answer for a positive minimum.

railroad generate [--family NAME] [--n N] [--seed S] [--max SPEED] [--subtask K] [--header flag] [--json]
  Prints a seeded test; by default ${TEST_DEFAULTS.family}, n ${TEST_DEFAULTS.n}, seed ${TEST_DEFAULTS.seed}, max ${TEST_DEFAULTS.max}.
${FAMILY_NAMES.map((name) => `  ${name.padEnd(19)}${FAMILIES[name].about}`).join("\n")}

railroad stress [OPTIONS] -- COMMAND...
  Runs COMMAND, with no shell, on generated tests. Prints the smallest failing input that it finds.
  --subtask K        keep to that subtask's limits and rule (${STRESS_DEFAULTS.subtask})
  --header flag      write line 1 as "n flag", as the contest's files do
  --timeout SECONDS  for one run (${STRESS_DEFAULTS.timeout})
  --shrink SECONDS   for shrinking a failing input (${STRESS_DEFAULTS.shrink})
  --seed S           another seed gives other tests (${STRESS_DEFAULTS.seed})
  --url URL          the Railroad service to link to (${STRESS_DEFAULTS.url})

railroad --help, railroad --version

Exit codes: 0 done or accepted; 1 not accepted, or a failing input found; 2 bad input or usage;
3 a fault in Railroad itself.
`;
