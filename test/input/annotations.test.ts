// Text that people annotate: comments, a named count, a rule under the header, and columns named in words.

import { expect, test } from "vitest";
import { readInput } from "../../src/index.ts";
import { pairsOf, SAMPLE, SAMPLE_TEXT } from "../support/coasters.ts";

const rows = (row) => SAMPLE.map(([s, t], index) => `${row(s, t, index)}\n`).join("");
const PAIRS = rows((s, t) => `${s} ${t}`);
const CSV = rows((s, t) => `${s},${t}`);

test.each([
  "4  # sections\n1 7\n4 3  # the second climb\n5 8// 9 9\n6 6#last",
  `// Test 12, from 2016\n#\n${"# licence\n".repeat(200)}4 1 # n, flag\n# 9 9\n${PAIRS}# end\n`,
  `4\n# each line has s and t\n${PAIRS}`,
  `# s, t\n${SAMPLE_TEXT}`,
  `4\n# n, s, t\n${PAIRS}`,
  `4 # then s t on each line\n${rows((s, t) => `${s} ${t} # s t`)}`,
  `s,t # km/h\n# 9,9\n${rows((s, t) => `${s},${t} # fast, then "slow`)}`,
  `t s # exit first\n${rows((s, t) => `${t} ${s} // ok`)}`,
  `name,s,t\n${rows((s, t, index) => `Loop #${index},${s},${t} # a, b`)}`,
  `#,url,s,t\n${rows((s, t, index) => `#${index},see // here,${s},${t}`)}`,
  `s t note\n# 9 9 old\n${rows((s, t) => `${s} ${t} #tag`)}`,
  `i s t\n${rows((s, t, index) => `${index} ${s} ${t} # a b`)}`,
  `n = 4\n${PAIRS}`,
  `N: 4 // count\r\n${CSV}`,
  "n=4\n1 7 4 3 5 8 6 6",
  `4 sections\n${PAIRS}`,
  `Number of sections: 4\n${PAIRS}`,
  `n = 4\ns t\n${PAIRS}`,
  ` s  t\n -  -\n${PAIRS}`,
  `t,s\n=====\n${rows((s, t) => `${t},${s}`)}`,
  `name s t\n---- - -\n${rows((s, t) => `a ${s} ${t}`)}`,
  `Entry limit,Exit speed\n${CSV}`,
  `exit;limit\n${rows((s, t) => `${t};${s}`)}`,
  `Exit speed (km/h)  Speed limit (km/h)\n-----------------  ------------------\n${rows((s, t) => `${t} ${s}`)}`,
  `Entry,exit_speed,entryLimit\n${rows((s, t, index) => `${index + 1},${t},${s}`)}`,
  `entry\texit\n${rows((s, t) => `${s}\t${t}`)}`,
  `limit,t\n${CSV}`,
  `limit,exit,s,t\n${rows((s, t) => `9,9,${s},${t}`)}`,
  `| Exit | Limit |\n|---|---|\n${rows((s, t) => `| ${t} | ${s} |`)}`,
])("reads %j", async (body) => {
  const { instance, warnings } = await readInput(body);
  expect([pairsOf(instance), warnings]).toEqual([SAMPLE, []]);
});

test.each([
  [`${SAMPLE_TEXT}# output\n3\n`, "Skipped a note"],
  [`s,t\n${CSV}# output\n3\n`, "Skipped a note"],
  [` s | t\n---+---\n${rows((s, t) => ` ${s} | ${t}`)}(4 rows)\n`, "Skipped a note"],
  [`name,s,t\n# a note, with, many, commas\n${rows((s, t) => `a,${s},${t}`)}`, "Skipped 1 row"],
  [`name,s,t\n${rows((s, t, index) => `${index === 2 ? "# " : ""}a,${s},${t}`)}${"\n".repeat(20)}`, "starts with #"],
  [`n = 9\n${SAMPLE_TEXT}`, "as a title"],
  [`n = 4\n4 1\n${PAIRS}`, "as a title"],
  [`n = 9\ns,t\n${CSV}`, "The count on line 1 was ignored"],
  [`limit exit\n4 0\n${PAIRS}`, "as a title"],
  [`# Test 1\n~~~\n${SAMPLE_TEXT}~~~\n`, "as a title"],
  [`limit, exit\n${PAIRS}`, "as a title"],
  [`Coaster, limit, exit\n${SAMPLE_TEXT}`, "as a title"],
  [`Each exit may be above the limit\n${PAIRS}`, "as a title"],
  [`# exit speed first, then the limit\n${SAMPLE_TEXT}`, "as a title"],
])("reads %j with a warning", async (body, words) => {
  const { instance, warnings } = await readInput(body);
  expect([pairsOf(instance), warnings.join()]).toEqual([SAMPLE, expect.stringContaining(words)]);
});

test.each([
  ["n = 2\n1 1\n4 3\n", []],
  ["limit,exit\n1,1\n4,3\n", [expect.stringContaining("If it is the count")]],
])("in %j, the first row is a section and not a count", async (body, expected) => {
  const { instance, warnings } = await readInput(body);
  expect([[...instance.speeds], warnings]).toEqual([[1, 1, 4, 3], expected]);
});

test.each([
  ...["#N/A", "#REF!", "#DIV/0!", "#¡VALOR!", "####"].map((cell) => [`s,t\n1,7\n${cell},3\n5,8`, `s[1] is "${cell}"`]),
  ["limit,exit\n0,7\n4,3", "s[0] is 0"],
  ["limit,exit\n1,x\n4,3", 't[0] is "x"'],
  ["exit limit\nkm/h km/h\n7 1", 't[0] is "km/h"'],
  ["name,s,t\n#1,1,7\n#2,4,x\n#3,5,8", 't[1] is "x"'],
  ["s,t\n1,7\n4, # 3\n5,8", "t[1] is empty"],
  ["1 7\n# more\n4\n5 8", "found 1 number"],
  ["s t\n1 7\n4 3\n- -\n5 10", 's[2] is "-"'],
  [`# out,in\n${CSV}`, "may name the columns"],
  [`4\n# t, s\n${PAIRS}`, "not a number"],
  [`limit,limit,exit\n1,2,3`, "not a pair"],
  [`n = 3\n${PAIRS}`, "left over"],
  ["n = 4\n# 1 7\n", "has no sections"],
])("refuses %j", async (body, words) => {
  await expect(readInput(body)).rejects.toThrow(words);
});

test("a sentence about limits and exits is no header, even above a line with as many words", async () => {
  const { instance } = await readInput("The exit is above the limit\n[{'s': 4, 't': 7}] // 2");
  expect(pairsOf(instance)).toEqual([[4, 7]]);
});
