// Code, tables and samples as people paste them: every token is understood, harmless, or refused by name.

import { expect, test } from "vitest";
import { readInput } from "../../src/index.ts";
import { pairsOf, SAMPLE, SAMPLE_TEXT } from "../support/coasters.ts";

const [S, T] = ["1, 4, 5, 6", "7, 3, 8, 6"];
const LISTS = `s = [${S}]\nt = [${T}]\n`;
const both = (spell) => `${spell("s", S)}\n${spell("t", T)}`;

test.each([
  `int64 plan_roller_coaster([${S}], [${T}])`,
  `assert(plan_roller_coaster({${S}}, {${T}}) == 3);`,
  `${LISTS}n = len(s)\nans = plan_roller_coaster(s, t)\nprint(ans, "m")`,
  `${LISTS}std::cout << plan_roller_coaster(s, t) << "\\n" << endl;`,
  `plan_roller_coaster(s, t)\n${LISTS}`,
  `a = [${S}]; b = [${T}]; plan_roller_coaster(a, b) -> 3`,
  `int n = 4, s[] = {${S}}, t[4] = {${T}};\nreturn plan_roller_coaster(n, s, t);`,
  `Input: s = [${S}], t = [${T}]`,
  `s = [${S}] and t = [${T}]`,
  `import numpy as np\n${both((name, list) => `${name} = np.array([${list}], dtype=np.int64)`)}`,
  `/* ${"long ".repeat(400)}*/\n${LISTS}`,
  both((name, list) => `let mut ${name}: Vec<i64> = vec![${list}];`),
  both((name, list) => `let ${name}: [i32; 4] = [${list.replace(",", "_i32,")}];`),
  both((name, list) => `std::vector<int64_t> ${name} = {${list.replaceAll(",", "LL,")}};`),
  both((name, list) => `const std::array<int, 4> ${name}{${list}};`),
  both((name, list) => `vector<int> ${name}({${list}});`),
  both((name, list) => `auto ${name} = std::vector<int>{${list}};`),
  both((name, list) => `${name} := []int{${list}}`),
  both((name, list) => `${name} <- c(${list})`),
  both((name, list) => `>>> ${name}: list[int] = [${list}]  # 4 items`),
  both((name, list) => `val ${name} = intArrayOf(${list})`),
  both((name, list) => `${name.toUpperCase()}: ${list}`),
  "s = [1，4，５，6]\nt = [07, +3, 08, 6.]",
  "array([[1, 7],\n       [4, 3],\n       [5, 8],\n       [6, 6]])",
  "[[1. 7.]\n [4. 3.]\n [5. 8.]\n [6. 6.]]",
  "[(np.int64(1), np.int64(7)), (4, 3), (5, 8), (6, 6)]",
  "vector<pair<int, int>> v = {{1, 7}, {4, 3}, make_pair(5, 8), {6, 6}};",
  "[1, 7]\n[4, 3]\n[5, 8]\n[6, 6]",
  `const input = { n: 4, s: [${S}], t: [${T}] };`,
  `{"N": 4, "S": [${S}], "T": [${T}]}`,
  `{'T': 1, 's': [${S}], 't': [${T}], 'N': -0.5}`,
  '{"Sections": [{"S": 1, "T": 7}, {"T": 3, "S": 4}, {"s": 5, "t": "8"}, [6, 6]]}',
  '{"s":{"0":1,"1":4,"2":5,"3":6},"note":{"0":"a","1":null},"t":{"0":7.0,"1":3,"2":8,"3":6}}',
  "{'s': {0: 1, 2: 4, 5: 5, 9: 6}, 't': {0: 7, 2: 3, 5: 8, 9: 6}}",
  '{"0":{"s":1,"t":7},"1":{"s":4,"t":3},"2":{"s":5,"t":8},"3":{"s":6,"t":6}}',
  `// my test\n{"s": [${S}], /* exits */ "t": [${T},],}`,
  '"s" "t"\n"1" 1 7\n"2" 4 3\n"3" 5 8\n"4" 6 6\n',
  "   t  s\n0  7  1\n1  3  4\n2  8  5\n3  6  6",
  "  s t\n1 1 7\n2 4 3\n3 5 8\n4 6 6",
  "     s t\n[1,] 1 7\n[2,] 4 3\n[3,] 5 8\n[4,] 6 6",
  "s,1,4,5,6\nt,7,3,8,6",
  'T;7,0;3;8;6;;\r\n"s";"1";4;5;6\r\n',
  "s\t1\t4\t5\t6\nt\t7\t3\t8\t6",
  "s 1 4 5 6\nt 7 3 8 6",
  "| s | 1 | 4 | 5 | 6 |\n|---|---|---|---|---|\n| t | 7 | 3 | 8 | 6 |",
])("reads %j", async (body) => {
  const { instance, warnings } = await readInput(body);
  expect([pairsOf(instance), warnings]).toEqual([SAMPLE, []]);
});

test.each([
  [`Input\n${SAMPLE_TEXT}\nOutput\n3\n`, "output, from line 8"],
  [`${SAMPLE_TEXT}Sample Output 1\nCopy\n3\nThe order is 0 3 1 2.`, "output, from line 6"],
  [`Sample Input 1\tSample Output 1\n${SAMPLE_TEXT}\n3`, "output, from line 8"],
  [`输入 #1\n${SAMPLE_TEXT}输出 #1\n3`, "output, from line 7"],
  [`${LISTS}Output: 3`, "line 3"],
  [`>>> plan_roller_coaster([${S}], [${T}])\n3`, "line 2"],
  [`${LISTS}what is the answer`, "line 3"],
  ["Draft\nof 2016\ns,1,4,5,6\nt,7,3,8,6", "line 1"],
  [",0,1,2,3\ns,1,4,5,6\nt,7,3,8,6", "line 1"],
])("reads %j, and says what it skipped", async (body, words) => {
  const { instance, warnings } = await readInput(body);
  expect([pairsOf(instance), warnings.join()]).toEqual([SAMPLE, expect.stringContaining(words)]);
});

test("digits in groups", async () => {
  const { instance } = await readInput("s = [1 500, 2 000]\nt = {1'000'000, 1_000}");
  expect([...instance.speeds]).toEqual([1500, 1e6, 2000, 1000]);
});

test.each([
  ...[
    "t = reversed(t)",
    "t.reverse()",
    "swap(s, t);",
    "s, t = t, s",
    "t = t[::-1]",
    "t += [1]",
    "t[0] = 5",
    "del t",
    "sort(t.begin(), t.end());",
    "shuffle()",
    "u = t",
    "print(t.pop())",
  ].map((line) => [LISTS + line, `Line 3: "${line.replace(/^(?:del |u = |print\()/, "")}`]),
  [`${LISTS}plan_roller_coaster(t, s)`, "where the call takes s"],
  [`${LISTS}plan_roller_coaster(s=t, t=s)`, "where the call takes s"],
  [`${LISTS}plan_roller_coaster(s, [1, 1, 1, 1])`, "where the call takes t"],
  [`${LISTS}plan_roller_coaster(s[1:], t[1:])`, "Line 3"],
  [`${LISTS}plan_roller_coaster(3, s, t)`, "n is 3"],
  [`${LISTS}u = [1, 2]`, "neither s nor t"],
  ["plan_roller_coaster([1], [2])\nplan_roller_coaster([3], [4])", "another list"],
  ["s = sorted([4, 1])\nt = [7, 3]", "sorted"],
  ["s = [4, 1]\nt = [7, 3] reversed", '"reversed"'],
  ["s = [4, 1]\nt = [7, 3][::-1]", "::-1"],
  ["array([[1, 7], [4, 3]]).T", '".T"'],
  ["s = [4, 1 +2]\nt = [7, 3, 1]", '"+2]"'],
  ["s = [4, 1]\nt = [7 & 3]", '"& 3]"'],
  ["set<int> s{4, 1}, t{7, 3};", "set<int>"],
  ["s = [8 // 2,\n1]\nt = [7, 3]", "8 // 2"],
  ["s = [1, 4]\nt = np.array([8, 6]) // 2", "// 2"],
  ["s = np.array([300], dtype=np.int8)\nt = [1]", "np.int8"],
  ["s = vec![1; 2]\nt = vec![7; 2]", "; 2"],
  ["vector<int> s(2, 1), t(2, 7);", "s(2, 1)"],
  ["s = vector<int>(4)\nt = [1]", "vector<int>(4)"],
  ["s = set<int>{4, 1}\nt = [7, 3]", "set<int>"],
  ["array([[1, 7],\n ...,\n [6, 6]])", "left out"],
  ["s = [1, 4\n5, 6]\nt = [7, 3, 8, 6]", "commas between some"],
  ["int s[] = {010, 4};\nint t[] = {011, 4};", "8 in C"],
  ["[(010, 4)]", "8 in C"],
  ["s = [1.000]\nt = [1]", "may mean"],
  ["s = [0x10]\nt = [1]", "0x10"],
  ["[1, 4]\n[7, 3]", "two lists"],
  ["([1, 4], [7, 3])", "two lists"],
  ['{"S": [1, 0], "T": [7, 3]}', "s[1] is 0"],
  ['{"s":{"0":1,"1":4},"t":{"1":3,"0":7}}', "row labels"],
  ["s,t\n1,500,7\n2,500,9", "3 cells"],
  ["s t\n0 1 7\n1 4 3\n5 5 8", "not the next row number"],
  ["s t\n1 7 9", "3 cells"],
  ["Test (2016)\n2\n1 7\n0 3", "Line 4: s[1] is 0"],
  ["s\n7\n3", "no column t"],
  ["speed,t\n7,1\n4,3", "no column s"],
  ["s,note\n2,1\n1,7\n4,3", "no column t"],
  ["s,1,4\nt,7", "2 limits but t has 1"],
  ["s,1,4\nt,n/a,3", 't[0] is "n/a"'],
  ['{"N": null, "S": [1], "T": [7]}', "n is null"],
  ["s;1,500;4\nt;7;3", "may mean"],
  ["s 1 4\nt 7 3\nt = reversed(t)", "not a row of the table"],
  [`${SAMPLE_TEXT}Output\n3\nInput\n2\n1 1\n1 1`, "Send one sample"],
  ["2\n1 7\n4 3\n5 8\nOutput\n3", "left over"],
])("refuses %j", async (body, words) => {
  await expect(readInput(body)).rejects.toMatchObject({
    name: "RailroadError",
    message: expect.stringContaining(words),
  });
});

const ENCODED = "application/x-www-form-urlencoded";
const FIELD = `input=${encodeURIComponent(SAMPLE_TEXT)}`;
const part = (headers, preamble = "") => `${preamble}--b\r\n${headers}\r\n\r\n${SAMPLE_TEXT}\r\n--b--\r\n`;
const NAMED = 'Content-Disposition: form-data; name="input"';

test.each([
  ["escapes in lower case", "s%5b%5d=1&s%5b%5d=4&s%5b%5d=5&s%5b%5d=6&t=7,3,8,6"],
  ["a first field with no value", `debug&${FIELD}`],
  ["a long first field", `note=${"a b".repeat(900)}&${FIELD}`, ENCODED],
  ["a very long first field", `note=${"a%20".repeat(50_000)}&${FIELD}`, ENCODED],
  ["a long preamble", part(NAMED, "Some words.\r\n".repeat(300)), "multipart/form-data; boundary=b"],
  ["a very long preamble", part(NAMED, "Some words.\r\n".repeat(9000)), 'multipart/form-data; boundary="b"'],
  ["a folded header", part(NAMED.replace("; ", ";\r\n\t"))],
  ["MIME-Version first", part(`MIME-Version: 1.0\r\n${NAMED}`)],
  ["raw text that curl calls a form", SAMPLE_TEXT, ENCODED],
  ["code that curl calls a form", `s=[${S}];t=[${T}]`, ENCODED],
  ["raw text that is called multipart", SAMPLE_TEXT + " ".repeat(99_000), "multipart/form-data; boundary=b"],
])("%s", async (_, body, contentType) => {
  expect(pairsOf((await readInput(body, { contentType })).instance)).toEqual(SAMPLE);
});
