// Inputs with two readings, words around an input, and refusals that must be true.

import { expect, test } from "vitest";
import { readInput } from "../../src/index.ts";
import { pairsOf, SAMPLE, SAMPLE_TEXT } from "../support/coasters.ts";

const ROWS = "0;1;7\n1;4;3\n2;5;8\n3;6;6\n";
/** Long enough that the fast path, and not the slow path, meets what follows. */
const LONG = `i,s,t\n${Array.from({ length: 100 }, (_, index) => `${index},3,2\n`).join("")}`;
const END = "\n".repeat(40);

test.each([
  ["{2, 4}, {9, 4}", 2, "If they are s and t"],
  ["({2, 4}, {9, 4})", 2, "If they are s and t"],
  ["c(2, 4)\nc(9, 4)", 2, "If they are s and t"],
  ["{[3 8] [9 4]}", 2, "If they are s and t"],
  ["name,s,t\nlift,10,70\ndrop,40,30\nturn,50,80\nbrake,60,60\nAverage,40,60", 5, "mean of the rows"],
  ["t;s\n10;70\n41;30\n50;81\n34;60\n", 4, "mean of the rows"],
  ["s,10,30,20\nt,70,30,50", 3, "mean of the columns"],
  ["s = [1,500, 2,500]\nt = [3,200, 4,100]", 4, "group the digits"],
  ['{"s": [7, 1,250,500], "t": [12,345, 6,789]}', 4, "group the digits"],
  [`s = [${"1,500, ".repeat(300)}]\nt = [${"2,500, ".repeat(300)}]`, 600, "group the digits"],
  ["s = 1,500, 20\nt = 3,200, 4", 3, "group the digits"],
  ["s = [1\u2009500 2\u2009500]\nt = [3\u2009200 4\u2009100]", 4, "group the digits"],
  ["s 1\u202f500 7\nt 3\u202f200 4", 3, "group the digits"],
  [`i;s;t\n${ROWS}4;16;24`, 5, "sum of the rows"],
  ["name,t,s\na,7,1\nb,3,4\n合計,10,5\n", 3, "sum of the rows"],
  ["1 7\n4 3\n5 10\n", 3, "sum of the rows"],
  ["| s | t |\n|-|-|\n| 1 | 7 |\n| 4 | 3 |\n| 5 | 10 |", 3, "sum of the rows"],
  ["s,1,4,5\nt,7,3,10", 3, "sum of the columns"],
  [`i;s;t\n${ROWS}Mittel;4;6`, 5, "a word or a blank"],
  [`i;s;t\n${ROWS};4;6`, 5, "a word or a blank"],
  [`${LONG}"Moyenne",3,2${END}`, 101, "a word or a blank"],
  ["s,t\n1.23457E+08,7\n4,3", 2, "rounded"],
  ["s;t\n4;1,23E+08", 1, "rounded"],
  ["1\n1.234568e+08 7", 1, "rounded"],
  [`${LONG}100,1.23457E+08,2${END}`, 101, "rounded"],
  ["s=1.23457E%2B08,4&t=7,3", 2, "rounded"],
  ["s=1,500,+2,500&t=3,200,+4,100", 4, "group the digits"],
  ["s=1%E2%80%89500+7&t=3%E2%80%89200+4", 3, "group the digits"],
])("%j keeps its reading, and names the other", async (body, n, words) => {
  const { instance, warnings } = await readInput(body);
  expect([instance.n, warnings.filter((warning) => warning.includes(words)).length]).toEqual([n, 1]);
});

test.each([
  "[[2, 4], [9, 4]]",
  "[(2, 4), (9, 4)]",
  "{{2, 4}, {9, 4}}",
  "s,t\n10,70\n30,30\n20,51\n",
  "{2, 4}, {4, 9}",
  '{"s": 2, "t": 4}\n{"s": 9, "t": 4}',
  "s = [100,200,300]\nt = [1,500,7]",
  "[[1,500], [2,500], [3,700]]",
  "s = [1\u2009500, 2]\nt = [3, 4]",
  "3\n1 7\n4 3\n5 10\n",
  "s,t\n1,7\n1,7\n",
  "name,s,t\nLoop 1,1,7\nLoop 2,4,3\nFinale,5,8\n",
  "s,t\n1e9,1.5e8\n1.23456789E+08,1E+09\n1.500000e+03,7\n",
  "s=1,+500,+2,+500&t=3,200,4,100",
  LONG + END,
])("%j has no warning", async (body) => {
  expect((await readInput(body)).warnings).toEqual([]);
});

test.each([
  [10.5, 10, true],
  [10.5, 11, true],
  [10.49, 10, true],
  [10.49, 11, false],
  [10.51, 10, false],
])("below a column whose mean is %s, a last row of %s is taken for a rounded mean: %s", async (mean, last, isMean) => {
  const column = [...Array.from({ length: 100 }, (_, row) => (row < Math.round(100 * (mean - 10)) ? 11 : 10)), last];
  for (const row of [(speed) => `${speed},50`, (speed) => `50,${speed}`]) {
    const { warnings } = await readInput(["s,t", ...column.map(row)].join("\n"));
    expect(warnings).toEqual(isMean ? [expect.stringContaining("mean of the rows")] : []);
  }
});

const WHOLE = {
  "grader text": SAMPLE_TEXT,
  "a table": "s,t\n1,7\n4,3\n5,8\n6,6\n",
  "bare pairs": SAMPLE_TEXT.slice(2),
  JSON: '{"s": [1, 4, 5, 6], "t": [7, 3, 8, 6]}\n',
  code: "s = [1, 4, 5, 6]\nt = [7, 3, 8, 6]\n",
  "a code block": `~~~\n${SAMPLE_TEXT}~~~\n`,
  "a Markdown table": "|s|t|\n|-|-|\n|1|7|\n|4|3|\n|5|8|\n|6|6|\n",
  "a table on its side": "s 1 4 5 6\nt 7 3 8 6\n",
};

test.each(Object.entries(WHOLE))("words after %s are skipped, in any language", async (name, input) => {
  const fence = name === "a code block" ? [] : ["```"];
  for (const words of ["thanks!", "\nSalida\n3\n", "Why isn't it right? (It's mine.)", "谢谢。", ...fence]) {
    const { instance, warnings } = await readInput(input + words);
    expect([pairsOf(instance), warnings.join()], words).toEqual([SAMPLE, expect.stringContaining("Skipped a note")]);
  }
});

test.each(["Each line has s and t", "t and s", "Given s and t for each s", "Lines have s and t\nGood luck"])(
  "%j is a title, and no header",
  async (title) => {
    const { instance, warnings } = await readInput(`${title}\n${SAMPLE_TEXT}`);
    expect([pairsOf(instance), warnings]).toEqual([SAMPLE, [expect.stringContaining("as a title")]]);
  },
);

test.each(["s=1,4,5,6 t=7,3,8,6", "s=1,4,5,6; t=7,3,8,6", "s=1,4,5,6,t=7,3,8,6"])("%j is read", async (body) => {
  expect(pairsOf((await readInput(body)).instance)).toEqual(SAMPLE);
});

test.each([
  ["s,t\n1,7\nx,y\n4,3\n5,8", 's[1] is "x"'],
  ["1 7\noops\n4 3", 's[1] is "oops"'],
  ["1\n1 7\n4 3 # one more", "left over"],
  ["t and s\n7 2\n3 4", "2 cells"],
  ["s = [1, 4] ?\nt = [7, 3]", "not understood"],
  ["s = [1, Infinity]\nt = [7, 3]", "not understood"],
  ["s = std::vector of length 2, capacity 2 = {1, 4}\nt = [7, 3]", "not understood"],
  ["s = size=2 {[0] = 1, [1] = 4}\nt = [7, 3]", "not understood"],
  ["s = [1, 4]\nt = [7, 3]\nt.reverse()", "could change"],
  ["s = [1, 4]\nt = [7] * 2", "could change"],
  ["s = sorted([4, 1])\nt = [7, 3]", "could change"],
  ["set<int> s{4, 1}, t{7, 3};", "could change"],
])("%j is refused in true words", async (body, words) => {
  await expect(readInput(body)).rejects.toThrow(words);
});

const underHeader = (header) => (body) => `${header}\n${body}`;
const asHeader = (body) => body.replace(/.*/, "s,t");
const asRows = (body) => `s ${body.replace("\n", "\nt ")}`;

test.each([
  ["0,1\n3,9\n4,2\n8,5", "If this line is a header", asHeader, 3],
  ["salida,entrada\n9,1\n3,4\n8,5", '"salida,entrada" is a header', asHeader, 3],
  ["salida,entrada\n1,1\n3,4\n8,5", '"salida,entrada" is a header', asHeader, 3],
  ["2 6 9 3 4\n8 1 5 7 2", "all s and the next all t", asRows, 5],
  ["90 6 9 3\n8 1 5 7\n", "all s and the next all t", asRows, 4],
  ["500000000 6 9\n8 1 5\n", "all s and the next all t", asRows, 3],
  ["1. 30 40\n2. 55 20\n3. 10 70", '"i s t"', underHeader("i s t"), 3],
  ["0 30 40\n1 55 20\n2 10 70\n", '"i s t"', underHeader("i s t"), 3],
])("%j is told what was assumed, and advice that works", async (body, advice, follow, n) => {
  const error = await readInput(body).catch((thrown) => thrown);
  expect(error.message).toMatch(/^Line \d: "[\d.]+" was read as the count/);
  expect([error.message, error.sections]).toEqual([expect.stringContaining(advice), undefined]);
  expect(error.message).not.toMatch(/announced|cut short|no sections|correct the count/);
  expect((await readInput(follow(body))).instance.n).toBe(n);
});

test.each(["9 1\n3 4\n8 5", "30\n40\n55\n20", "1 1\n4 3\n5 8"])("%j may have a wrong count, or none", async (body) => {
  await expect(readInput(body)).rejects.toThrow(/correct the count\. If "\d+" is a speed and not the count/);
});

test.each([
  ["4 1 7\n4 3\n5 8", 3],
  ["4\n1 7\n4 3\n5 8\n", 3],
  ["4 0\n1 7\n4 3\n5 8\n", 3],
  ["4 1\n1500 7000\n4200 300\n", 2],
  ["4 10 70 40 30 50 80", 3],
  ["4\n1\n7\n4\n3", 2],
  ["n = 4 # sections (all)\n1 7 # s = 1\n4 3\n", 2],
  ["4\ns t\n1 7\n", 1],
])("%j is told only that it is cut short, and its error has the right count", async (body, sections) => {
  const fix = "The input may be cut short: send all of it, or correct the count.";
  await expect(readInput(body)).rejects.toMatchObject({
    message: `Line 1: 4 sections announced, but ${sections} found. ${fix}`,
    line: 1,
    sections,
  });
});

test.each([
  ["2 1 7\n4 3\n5 8\n6 6", /^Line 3: "5" is left over .* correct the count\.$/],
  ["hello", /^Line 1: "hello" is not a number\..* s and t\.$/],
  ["1 74 35 86 6", /--data-binary/],
  ["9 41 # first15 34 # second", /--data-binary/],
  ...[
    "2\\n1 7\\n4 3\\n",
    "2\\r\\n1 7\\r\\n4 3\n",
    "s,t\\n1,7",
    "2`n1 7`n4 3",
    "s = [1]\\nt = [7]",
    '{"input": "1\\\\n1 7"}',
  ].map((body) => [
    body,
    /^Line 1: the input has the two characters \\n where its line breaks should be\. Send real[^@]*$/,
  ]),
  ["s[0]=1 t[0]=7\ns[1]=4 t[1]=3", /^Line 1: "s\[0\]=1 t\[0\]=7" does not assign a whole list to s\./],
  ["int s[2], t[2];\ns[0] = 1;", /does not assign a whole list to s\./],
  [">>> s\n[1, 4]\n>>> t\n[7, 3]", /^Line 1: "s" does not assign a whole list to s\./],
  [">>> s = [1, 4]\n>>> s\n[1, 4]", /^Line 2: "s" was not understood/],
  ["s = [1, 4]\nt = [7, 3]\ndel t", /could change/],
])("%j is given its true cause, and no other", async (body, message) => {
  await expect(readInput(body)).rejects.toThrow(message);
});
