// Creates the parts of the Kattis problem package other than its tests: the statement, validators and example
// solutions.

import { KATTIS_FILES, SOLUTIONS } from "#built";
import { FUNCTION, graderFiles } from "../languages/language.ts";

const JOINING = "total += gap.first;  // joining";

/**
 * Returns the contents of every file in the Kattis package except the tests, keyed by the file's path in the package.
 */
export function kattisFiles(): Record<string, string> {
  const { "subsets.cpp": subsets, ...fixed }: Record<string, string> = JSON.parse(KATTIS_FILES);
  const lesson: Record<string, string> = JSON.parse(SOLUTIONS);
  const graders = graderFiles();
  // Appends a grader to a solution's code, to make a whole program. The grader's first line is dropped, because it is a
  // comment about building the grader as a separate file.
  const withGrader = (code: string, ending: string): string =>
    `${code}\n${graders[`grader.${ending}`].replace(/.*\n/, "").replace(/^from railroad.*\n/gm, "")}`;
  const minimum = lesson["railroad.cpp"].replace(FUNCTION, "minimum");
  const answering = (answer: string, ...parts: string[]): string =>
    withGrader(
      `${parts.join("\n")}\nlong long ${FUNCTION}(std::vector<int> s, std::vector<int> t) {\n  return ${answer};\n}\n`,
      "cpp",
    );

  return {
    ...Object.fromEntries(Object.entries(fixed).map(([path, text]) => [path.replace("files/", ""), text])),
    "submissions/accepted/sweep.cpp": withGrader(lesson["railroad.cpp"], "cpp"),
    "submissions/accepted/sweep.py": withGrader(lesson["railroad.py"], "py"),
    "submissions/partially_accepted/subsets_or_zero_64.cpp": answering(
      "s.size() <= 16 ? by_subsets(s, t) : minimum(s, t) > 0",
      subsets,
      minimum,
    ),
    "submissions/partially_accepted/subsets_34.cpp": answering("s.size() <= 16 ? by_subsets(s, t) : -1", subsets),
    "submissions/partially_accepted/zero_or_not_30.cpp": answering("minimum(s, t) > 0", minimum),
    "submissions/wrong_answer/never_joined.cpp": withGrader(
      lesson["railroad.cpp"].replace(JOINING, "continue;  // wrong: joining is not free"),
      "cpp",
    ),
  };
}
