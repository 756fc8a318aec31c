// Every honest solution gets just its own points. test/package has a whole run of right.cpp, by the installed command.

import { stripTypeScriptTypes } from "node:module";
import { test } from "vitest";
import { BY_SUBSETS, ENTRY, SUBSETS, ZERO_OR_NOT } from "./planted.ts";
import { changed, judged, lesson, saved, solution } from "./support.ts";

test.for([
  ["C", "sol.c", solution("right.c"), 100],
  ...["cpp", "py", "java"].map((ending) => [`the lesson's ${ending}`, `my solution.${ending}`, lesson(ending), 100]),
  ["the lesson's ts", "sol.mjs", stripTypeScriptTypes(lesson("ts")), 100],
  ["subsets", "sol.cpp", BY_SUBSETS, 34],
  ["zero or not", "sol.cpp", ZERO_OR_NOT, 30],
  [
    "both",
    "sol.cpp",
    SUBSETS + changed(ZERO_OR_NOT, ENTRY, `${ENTRY} if (s.size() <= 16) return by_subsets(s, t);`),
    64,
  ],
])("%s", async ([, name, text, score], { expect }) => {
  const report = await judged(saved(name, text));
  expect(report, report.stderr).toMatchObject({ score, code: score === 100 ? 0 : 1 });
});
